package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.metricut.cli.terminal.StandardError;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Solution;
import org.metricut.solver.Progress;

class CheckpointsTest {
  private static final long SECOND = 1_000_000_000;
  private static final Progress ANY = new Progress(Duration.ZERO, OptionalDouble.of(1), 0, 0);

  private final AtomicLong clock = new AtomicLong();
  private final List<Design> saved = new ArrayList<>();

  @Test
  void theFirstIsSavedAtOnceAndTheRestTakeATwentiethOfTheTime() {
    try (Checkpoints checkpoints = whole(this::saveInASecond)) {
      for (int second = 1; second <= 200; second++) {
        offer(checkpoints, second, second);
        assertEquals(1 + second / 20, saved.size());
      }
    }
    assertEquals(design(200), saved.get(saved.size() - 1));
  }

  @Test
  void aDesignThatCameTooEarlyIsSavedLaterAndOnce() {
    try (Checkpoints checkpoints = whole(this::saveInASecond)) {
      offer(checkpoints, 0, 1);
      offer(checkpoints, 2, 2);
      assertEquals(List.of(design(1)), saved);
      for (int second : new int[] {20, 100}) {
        clock.set(second * SECOND);
        checkpoints.saveIfDue();
      }
    }
    assertEquals(List.of(design(1), design(2)), saved);
  }

  @Test
  void pathsThatWouldTakeMinutesAreNotEvenBuilt() {
    try (Checkpoints checkpoints =
        new Checkpoints(found -> fail("paths"), saved::add, Duration.ofMinutes(2), clock::get)) {
      checkpoints.onDesign(ANY, design(3), () -> fail("built"));
      checkpoints.saveIfDue();
    }
    assertEquals(List.of(design(3)), saved);
  }

  @Test
  void aFailedSaveDoesNotEndTheSearch() {
    StringWriter err = new StringWriter();
    StandardError.sendTo(new PrintWriter(err));
    Consumer<Solution> full =
        solution -> {
          throw new InputException("disk full");
        };
    try (Checkpoints checkpoints = whole(full)) {
      offer(checkpoints, 20, 1);
    }
    assertTrue(err.toString().contains("not saved: disk full"));
  }

  private Checkpoints whole(Consumer<Solution> save) {
    return new Checkpoints(save, design -> fail("no paths"), Duration.ofSeconds(1), clock::get);
  }

  private void offer(Checkpoints checkpoints, int second, int count) {
    clock.set(second * SECOND);
    checkpoints.onDesign(ANY, design(count), () -> new Solution(design(count), Map.of()));
    checkpoints.saveIfDue();
  }

  private void saveInASecond(Solution solution) {
    clock.addAndGet(SECOND);
    saved.add(solution.design());
  }

  private static Design design(int count) {
    return Design.builder().buy("L", 1, count).build();
  }
}

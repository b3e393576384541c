package org.metricut.cli.commands;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.output.Messages;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;

/**
 * Saves improving designs while the search runs, so that a killed run loses little. A save starts
 * only if, taking as long as the last one, it keeps all saves within a twentieth of the time so
 * far. Saves run beside the search, which therefore keeps its deadline.
 */
final class Checkpoints implements ProgressListener, AutoCloseable {
  private static final int RUN_TIME_PER_SAVE_TIME = 20;
  private static final long FILE_NANOS = 50_000_000;
  private static final long ROUTE_NANOS = 700;

  private final Consumer<Solution> save;
  private final Executor executor;
  private final LongSupplier nanoClock;
  private @Nullable Supplier<Solution> unsaved;
  private CompletableFuture<Long> running = CompletableFuture.completedFuture(0L);
  private long spentNanos;
  private long expectedNanos;

  Checkpoints(
      Consumer<Solution> save, long expectedNanos, Executor executor, LongSupplier nanoClock) {
    this.save = save;
    this.expectedNanos = expectedNanos;
    this.executor = executor;
    this.nanoClock = nanoClock;
  }

  /** Until one save has been timed, its length is guessed from the number of routes. */
  static Checkpoints of(Problem problem, Consumer<Solution> save) {
    Executor beside = task -> new Thread(task, "metricut-checkpoint").start();
    return new Checkpoints(
        save, FILE_NANOS + timeToWrite(problem).toNanos(), beside, System::nanoTime);
  }

  /** A guess at how long it takes to write every demand's paths in every scenario. */
  static Duration timeToWrite(Problem problem) {
    long routes =
        problem.scenarios().stream()
            .mapToLong(scenario -> scenario.matrix().demands().size())
            .sum();
    return Duration.ofNanos(ROUTE_NANOS * routes);
  }

  @Override
  public void onDesign(Progress progress, Supplier<Solution> solution) {
    unsaved = solution;
    onProgress(progress);
  }

  @Override
  public void onProgress(Progress progress) {
    Supplier<Solution> solution = unsaved;
    if (solution == null || !running.isDone()) {
      return;
    }
    account();
    if (spentNanos + expectedNanos <= progress.elapsed().toNanos() / RUN_TIME_PER_SAVE_TIME) {
      unsaved = null;
      running = CompletableFuture.supplyAsync(() -> timedSave(solution), executor);
    }
  }

  /** Waits for the save under way, which must not land on top of the final solution. */
  @Override
  public void close() {
    account();
  }

  private void account() {
    long nanos = running.join();
    running = CompletableFuture.completedFuture(0L);
    if (nanos > 0) {
      spentNanos += nanos;
      expectedNanos = nanos;
    }
  }

  private long timedSave(Supplier<Solution> solution) {
    long start = nanoClock.getAsLong();
    try {
      save.accept(solution.get());
    } catch (InputException e) {
      // The disk may have room again by the end, and the search is worth more than one save.
      Messages.warning("the design so far was not saved: " + e.getMessage());
    }
    return nanoClock.getAsLong() - start;
  }
}

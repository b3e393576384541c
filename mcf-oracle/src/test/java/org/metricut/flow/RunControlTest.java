package org.metricut.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.flow.RandomProblems.Variant;
import org.metricut.flow.internal.FlowOutcome;
import org.metricut.flow.internal.FlowRun;
import org.metricut.flow.internal.MaximumFlow;
import org.metricut.flow.internal.Options;

class RunControlTest {
  private static final FlowNetwork TIGHT = RandomProblems.tight(3, 8, 400);
  private static final FlowProblem CONCURRENT = FlowProblem.concurrent(TIGHT);

  @ParameterizedTest
  @EnumSource(names = {"CONCURRENT", "WEIGHTED_TOTAL", "BUDGETED_CONCURRENT"})
  @Tag("slow")
  void threadsDoNotChangeTheAnswer(Variant variant) {
    // Large enough for the batches to be shared between threads.
    SplittableRandom random = new SplittableRandom(4);
    FlowNetwork network =
        RandomProblems.network(random, LinkKind.UNDIRECTED, 420, 2000, () -> random.nextInt(1, 9));
    FlowProblem problem = RandomProblems.problem(random, network, variant);
    FlowSettings.Builder settings = FlowSettings.builder().epsilon(0.4);
    FlowResult one = Flows.solve(problem, settings.build());
    FlowResult three = Flows.solve(problem, settings.threads(3).build());
    assertTrue(one.value() > 0, "seed 4");
    assertEquals(one.value(), three.value(), "seed 4");
    assertEquals(one.upperBound(), three.upperBound(), "seed 4");
    assertEquals(one.trees(), three.trees(), "seed 4");
    assertEquals(one.paths(), three.paths(), "seed 4");
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void aRunCancelledAtAnyMomentReturnsValidBounds(Variant variant) {
    SplittableRandom random = new SplittableRandom(7);
    FlowNetwork network = RandomProblems.tight(7, 4, 12);
    // A budget of 0 can leave nothing to do, and so nothing to cancel.
    FlowProblem problem =
        Stream.generate(() -> RandomProblems.problem(random, network, variant))
            .filter(drawn -> drawn.budgets().stream().allMatch(budget -> budget.limit() > 0))
            .findFirst()
            .orElseThrow();
    int cancelled = 0;
    for (FlowMethod method : FlowMethod.values()) {
      for (int polls = 1; polls < 3000; polls *= 2) {
        AtomicInteger left = new AtomicInteger(polls);
        FlowResult result =
            Flows.solve(
                problem,
                Certified.settings(method, 0.001)
                    .cancellation(() -> left.decrementAndGet() <= 0)
                    .build());
        assertEquals(List.of(), FlowChecker.check(result).faults(), "seed 7, polls " + polls);
        assertTrue(left.get() >= 0, "polled again after being cancelled");
        cancelled += result.status() == FlowStatus.CANCELLED ? 1 : 0;
      }
    }
    assertTrue(cancelled >= 12, "seed 7: cancelled " + cancelled);
  }

  @ParameterizedTest
  @EnumSource(FlowMethod.class)
  void theTimeLimitReturnsTheBoundsSoFar(FlowMethod method) {
    FlowResult result =
        Flows.solve(CONCURRENT, Certified.settings(method, 0.01).timeLimit(Duration.ZERO).build());
    assertEquals(FlowStatus.TIME_LIMIT, result.status());
    assertTrue(FlowChecker.check(result).isValid());
    Certified.brackets(1, result, "seed 3");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aStalledRunIsFinishedByThePaperMethod(boolean concurrent) {
    FlowNetwork network = RandomProblems.tight(8, 4, 20);
    FlowProblem problem = concurrent ? FlowProblem.concurrent(network) : FlowProblem.total(network);
    Options oneSweep = new Options(0.1, FlowMethod.TUNED, LengthUpdate.LINEAR, true, 0.1);
    try (FlowRun run = FlowSettings.builder().build().startRun()) {
      FlowOutcome outcome = MaximumFlow.solve(Instances.of(problem), oneSweep, run, null);
      FlowProgress last = run.report(outcome.flow().value(), outcome.upperBound());
      Certified.within(
          new FlowResult(problem, outcome, FlowStatus.CONVERGED, last, run.phases()),
          0.1,
          "seed 8");
      long tuned = Flows.solve(problem, FlowSettings.builder().epsilon(0.1).build()).trees();
      assertTrue(last.trees() > 2 * tuned, "seed 8: " + last.trees() + " against " + tuned);
    }
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    Thread.currentThread().interrupt();
    FlowStatus status = Flows.solve(CONCURRENT).status();
    assertTrue(Thread.interrupted());
    assertEquals(FlowStatus.CANCELLED, status);
  }

  @Test
  void progressClosesInOnTheResult() {
    List<FlowProgress> events = new ArrayList<>();
    FlowResult result =
        Flows.solve(CONCURRENT, FlowSettings.builder().listener(events::add).build());
    assertTrue(events.size() > 3);
    for (int index = 1; index < events.size(); index++) {
      FlowProgress before = events.get(index - 1);
      FlowProgress after = events.get(index);
      assertTrue(after.value() >= before.value() - 1e-12 && after.value() <= 1 + 1e-12);
      assertTrue(after.upperBound() <= before.upperBound() && after.upperBound() >= 1 - 1e-12);
      assertTrue(after.trees() >= before.trees());
    }
    assertEquals(
        new FlowProgress(result.value(), result.upperBound(), result.trees(), result.elapsed()),
        events.get(events.size() - 1));
  }

  @Test
  void aWarmStartSavesTreesAndLeavesTheEarlierResultAlone() {
    FlowResult earlier = Flows.solve(CONCURRENT);
    List<FlowPath> paths = earlier.paths();
    SplittableRandom random = new SplittableRandom(6);
    FlowNetwork.Builder changed = FlowNetwork.builder(TIGHT.nodes(), TIGHT.kind());
    TIGHT.links().forEach(link -> changed.link(link.source(), link.target(), link.capacity()));
    for (FlowNetwork.Commodity old : TIGHT.commodities()) {
      changed.commodity(old.source(), old.target(), old.demand() * random.nextDouble(0.98, 1.02));
    }
    FlowProblem problem = FlowProblem.concurrent(changed.build());
    FlowResult warm = Flows.solve(problem, FlowSettings.builder().warmStart(earlier).build());
    Certified.within(warm, 0.01, "seed 6");
    long cold = Flows.solve(problem).trees();
    assertTrue(warm.trees() < cold, "seed 6: " + warm.trees() + " against " + cold);
    assertEquals(paths, earlier.paths());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1, 1e200})
  void lengthsAtAnyScaleAreAWarmStart(double scale) {
    FlowResult earlier = Flows.solve(CONCURRENT);
    double[] lengths = new double[TIGHT.links().size()];
    Arrays.setAll(lengths, link -> scale * earlier.length(link, true));
    List<FlowProgress> events = new ArrayList<>();
    FlowSettings settings =
        FlowSettings.builder().warmStart(lengths, lengths).listener(events::add).build();
    FlowResult warm = Certified.within(Flows.solve(CONCURRENT, settings), 0.01, "seed 3");
    assertEquals(earlier.upperBound(), events.get(0).upperBound(), 1e-6);
    assertTrue(warm.trees() < earlier.trees(), warm.trees() + " against " + earlier.trees());
  }
}

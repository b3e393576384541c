package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.MetricSource;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;

/**
 * The searches that change metrics: {@link MetricTuner}, and the solver with {@code tuneMetrics}.
 */
@Tag("slow")
class MetricTuningTest {
  private static final int[] SOME_METRICS = {1, 2, 3, 4};

  private static Problem small(long seed) {
    return IpNetworks.problem(3, 0, 0, seed).growth(9).build();
  }

  private static TuneSettings.Builder oneThread() {
    return TuneSettings.builder().threads(1);
  }

  /** Every way to give the first links of a problem small metrics. */
  private static List<Design> metricsFor(Problem problem, int links) {
    List<Design> designs = List.of(Design.EMPTY);
    for (Link link : problem.network().links().subList(0, links)) {
      designs =
          designs.stream()
              .flatMap(
                  design ->
                      Arrays.stream(SOME_METRICS)
                          .mapToObj(
                              m -> design.toBuilder().metric(link.id(), LinkMetric.of(m)).build()))
              .toList();
    }
    return designs;
  }

  @Test
  void tunesAtLeastAsWellAsTryingAllSmallMetrics() {
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = small(seed);
      double best =
          metricsFor(problem, 5).stream()
              .mapToDouble(design -> ReferenceEcmp.headroom(problem, design))
              .max()
              .orElseThrow();
      TuneResult result = MetricTuner.tune(problem, Design.EMPTY, oneThread().seed(seed).build());
      assertEquals(
          ReferenceEcmp.headroom(problem, Design.EMPTY),
          result.headroomBefore(),
          1e-12,
          "seed " + seed);
      assertEquals(
          ReferenceEcmp.headroom(problem, result.check().solution().design()),
          result.headroom(),
          1e-12,
          "seed " + seed);
      assertTrue(result.headroom() >= best * (1 - 1e-4), "seed " + seed);
      CheckResult free =
          CapacityCheck.check(
              problem.withRouting(RoutingKind.SPLITTABLE, MetricSource.INPUT),
              Design.EMPTY,
              1e-5,
              1);
      assertTrue(result.headroomUpperBound() >= free.headroom() * (1 - 1e-9), "seed " + seed);
      assertEquals(
          free.headroom(), result.headroomUpperBound(), 0.01 * free.headroom(), "seed " + seed);
    }
  }

  @Test
  void plansAtLeastAsCheaplyAsTryingAllSmallMetrics() {
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = small(seed);
      ReferencePlans plans = new ReferencePlans(problem);
      double best =
          metricsFor(problem, 5).stream()
              .mapToDouble(design -> plans.cost(ReferenceEcmp.inService(problem, design)))
              .min()
              .orElseThrow();
      SolveResult result = Solver.solve(problem, Samples.exact().tuneMetrics().seed(seed).build());
      double free = ReferenceMip.solve(problem).orElseThrow().cost();
      assertTrue(result.cost().orElseThrow() <= best, "seed " + seed);
      assertEquals(
          plans.optimum(problem.metrics()),
          result.costWithGivenMetrics().orElseThrow(),
          1e-9,
          "seed " + seed);
      assertEquals(free, result.costWithFreeRouting().orElseThrow(), 1e-6, "seed " + seed);
      assertEquals(free, result.lowerBound().orElseThrow(), 1e-3, "seed " + seed);
      boolean meetsBound = result.cost().orElseThrow() < free + 1e-6;
      assertEquals(meetsBound ? Status.OPTIMAL : Status.FEASIBLE, result.status(), "seed " + seed);
      assertEquals(
          meetsBound ? StopReason.GAP : StopReason.STALLED, result.stopReason(), "seed " + seed);
    }
  }

  @Test
  void keepsEveryRuleOnEveryMixOfOptions() {
    int changed = 0;
    int first = Integer.getInteger("metricut.firstSeed", 980);
    for (int seed = first; seed < first + Integer.getInteger("metricut.seeds", 60); seed++) {
      String name = "RandomProblems.ecmp(" + seed + ")";
      Problem problem = RandomProblems.ecmp(seed);
      int most = seed % 3 == 0 ? 100 : seed % 3;
      SolveResult result =
          Solver.solve(
              problem, Samples.exact().tuneMetrics().maxMetricChanges(most).seed(seed).build());
      Optional<ReferenceMip.Optimum> free = ReferenceMip.solve(problem);
      assertEquals(free.isEmpty(), result.status() == Status.INFEASIBLE, name);
      if (result.solution().isPresent()) {
        double cost = result.cost().orElseThrow();
        Design design = result.solution().get().design();
        assertTrue(
            result.lowerBound().orElseThrow() <= free.orElseThrow().cost() * (1 + 1e-5), name);
        assertTrue(cost <= result.costWithGivenMetrics().orElse(cost) * (1 + 1e-9), name);
        assertTrue(ReferenceEcmp.headroom(problem, design) >= 1 - 1e-6, name);
        checkChanges(
            name,
            problem,
            design,
            result.metricChanges(),
            most,
            undone ->
                new ReferencePlans(problem).cost(ReferenceEcmp.inService(problem, undone))
                    > cost * (1 - 1e-7) + (problem.constraints().isEmpty() ? 2e-7 * cost : 0));
        changed += result.metricChanges().size();
      }
    }
    assertTrue(changed > 5, "changes were tested: " + changed);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 100})
  void changesNoMoreMetricsThanAllowedAndNoneForNothing(int most) {
    Problem problem = IpNetworks.problem(5, 1, 0, 2).build();
    TuneResult result =
        MetricTuner.tune(problem, Design.EMPTY, oneThread().maxMetricChanges(most).build());
    assertEquals(most > 0, result.headroom() > result.headroomBefore());
    checkChanges(
        "at most " + most,
        problem,
        result.check().solution().design(),
        result.metricChanges(),
        most,
        undone -> ReferenceEcmp.headroom(problem, undone) < result.headroom() * (1 - 1e-13));
  }

  private static void checkChanges(
      String name,
      Problem problem,
      Design design,
      List<MetricChange> changes,
      int most,
      Predicate<Design> isWorse) {
    List<MetricChange> expected = new ArrayList<>();
    boolean oneWay = problem.model().links() == LinkModel.DIRECTED;
    for (Link link : problem.network().links()) {
      LinkMetric given = problem.metrics().get(link.id());
      LinkMetric before = oneWay ? LinkMetric.of(given.forward()) : given;
      LinkMetric after = design.metrics().get(link.id());
      if (!after.equals(before)) {
        assertTrue(
            before.forward() != before.reverse() || after.forward() == after.reverse(), name);
        assertTrue(Math.max(after.forward(), after.reverse()) <= LinkMetric.MAX_TUNED, name);
        assertTrue(design.capacity(link) > 0, name + ": " + link.id() + " is not built");
        assertTrue(
            isWorse.test(design.toBuilder().metric(link.id(), before).build()),
            name + ": " + link.id() + " saves nothing");
        if (link.installedCapacity() > 0) {
          expected.add(new MetricChange(link.id(), before, after));
        }
      }
    }
    assertEquals(expected, changes, name);
    assertTrue(changes.size() <= most, name);
  }

  @Test
  void aSearchThatStallsRepeatsExactly() {
    Problem problem = IpNetworks.problem(4, 0, 1, 3).growth(7).build();
    SolverSettings settings = SolverSettings.builder().tuneMetrics().threads(2).seed(5).build();
    SolveResult first = Solver.solve(problem, settings);
    assertEquals(StopReason.STALLED, first.stopReason());
    assertEquals(first.solution(), Solver.solve(problem, settings).solution());
  }

  @Test
  void startsFromAnEarlierPlanAndItsMetrics() {
    Problem problem = IpNetworks.problem(4, 0, 1, 3).growth(7).build();
    SolveResult earlier = Solver.solve(problem, Samples.exact().tuneMetrics().build());
    Design start = earlier.solution().orElseThrow().design();
    assertTrue(earlier.cost().orElseThrow() < earlier.costWithGivenMetrics().orElseThrow());
    assertEquals(
        earlier.cost(),
        Solver.solve(problem, Samples.exact().tuneMetrics().start(start).nodeLimit(0).build())
            .cost());
    SolveResult untuned = Solver.solve(problem, Samples.exact().start(start).build());
    assertEquals(earlier.costWithGivenMetrics(), untuned.cost());
    assertEquals(
        List.of(),
        Solver.solve(
                problem,
                Samples.exact().tuneMetrics().maxMetricChanges(0).start(start).nodeLimit(0).build())
            .metricChanges());
  }

  @Test
  void aCancelledSearchReturnsItsBestSoFar() {
    Problem problem = IpNetworks.problem(8, 8, 2, 1).growth(2).build();
    Cancellation solving = new Cancellation();
    double given = Solver.solve(problem).cost().orElseThrow();
    ProgressListener atFirstGain =
        progress -> {
          if (progress.cost().orElse(given) < given) {
            solving.cancel();
          }
        };
    SolveResult result =
        Solver.solve(
            problem,
            Samples.exact()
                .nodeLimit(1)
                .tuneMetrics()
                .cancellation(solving)
                .listener(atFirstGain)
                .build());
    assertEquals(
        List.of(Status.FEASIBLE, StopReason.CANCELLED),
        List.of(result.status(), result.stopReason()));
    assertTrue(result.cost().orElseThrow() < given);
    assertEquals(given, result.costWithGivenMetrics().orElseThrow());

    Cancellation tuning = new Cancellation();
    tuning.cancel();
    TuneResult tuned =
        MetricTuner.tune(problem, Design.EMPTY, oneThread().cancellation(tuning).build());
    assertEquals(StopReason.CANCELLED, tuned.stopReason());
    assertEquals(
        ReferenceEcmp.headroom(problem, tuned.check().solution().design()),
        tuned.headroom(),
        1e-12);
  }

  @Test
  void claimsNoCostForFreeRoutingThatItHasNotLookedFor() {
    Problem problem = IpNetworks.problem(4, 0, 1, 3).growth(7).build();
    SolveResult result = Solver.solve(problem, Samples.exact().tuneMetrics().nodeLimit(0).build());
    assertEquals(StopReason.NODE_LIMIT, result.stopReason());
    assertEquals(OptionalDouble.empty(), result.costWithFreeRouting());
  }

  @Test
  void refusesTuningWhereMetricsSteerNothing() {
    Problem splittable = Problem.builder(Samples.triangle()).build();
    assertThrows(
        InputException.class,
        () -> Solver.solve(splittable, Samples.exact().tuneMetrics().build()));
    assertThrows(InputException.class, () -> Samples.exact().maxMetricChanges(1).build());
    assertThrows(
        InputException.class,
        () -> MetricTuner.tune(splittable, Design.EMPTY, TuneSettings.DEFAULT));
  }
}

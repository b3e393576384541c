package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.metricut.flow.FlowProblem;
import org.metricut.flow.FlowProgress;
import org.metricut.flow.FlowSettings;
import org.metricut.flow.Flows;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.SideConstraint;
import org.metricut.model.TrafficMatrix;

class ChangedCopiesTest {
  private static final Network LINE =
      Network.builder()
          .node("A")
          .node("B")
          .link(Link.builder("AB", "A", "B").module(10, 1).build())
          .demand(Demand.of("d", "A", "B", 8))
          .build();
  private static final Duration SECOND = Duration.ofSeconds(1);

  @Test
  void aProblemsCopyHasItsOptionsUntilTheyAreTakenOff() {
    Problem full =
        Problem.builder(LINE)
            .growth(2)
            .periods(2)
            .firstPeriod(2030)
            .discount(0.1)
            .budget("2030", 5)
            .order(Order.placed("AB", 10, 1).inPeriod("2030"))
            .surviveLinkFailures()
            .skipDisconnected()
            .uniformBundles()
            .constraint(
                SideConstraint.atMost("few", List.of(new SideConstraint.Term("AB", 10, 1)), 9))
            .build();
    Problem bare =
        full.toBuilder()
            .growth(1)
            .withoutPeriods()
            .withoutBudgets()
            .withoutOrders()
            .withoutFailures()
            .withoutConstraints()
            .uniformBundles(false)
            .build();
    assertEquals(facts(Problem.builder(LINE).build()), facts(bare));
    assertEquals(facts(full), facts(full.toBuilder().build()));
    assertEquals(1, full.toBuilder().build().constraints().size());
  }

  @Test
  void aCopyTakesAnotherNetworkOrTrafficAndGrowsItOnce() {
    Problem twice = Problem.builder(LINE).growth(2).build();
    Network busier = LINE.toBuilder().demands(List.of(Demand.of("d", "A", "B", 14))).build();
    assertEquals(3, cost(twice.toBuilder().network(busier)));
    List<TrafficMatrix> peak =
        List.of(new TrafficMatrix("peak", List.of(Demand.of("d", "A", "B", 24))));
    Problem busiest = twice.toBuilder().traffic(peak).build();
    assertEquals(5, cost(busiest.toBuilder()));
    assertEquals(2, cost(busiest.toBuilder().withoutMatrices()));
  }

  @Test
  void theSolversSettingsCanAllBeTakenOff() throws ReflectiveOperationException {
    SolverSettings full =
        SolverSettings.builder()
            .timeLimit(SECOND)
            .nodeLimit(1)
            .start(Design.EMPTY)
            .tuneMetrics()
            .maxMetric(9)
            .maxMetricChanges(1)
            .bestWithinBudget()
            .keep(Design.EMPTY)
            .keepWithin(0.5)
            .disable(Component.FPTAS)
            .cancellation(new Cancellation())
            .listener(progress -> {})
            .lazyConstraint(design -> List.of())
            .build();
    assertEquals(values(full), values(full.toBuilder().build()));
    assertEquals(
        values(SolverSettings.DEFAULT),
        values(
            full.toBuilder()
                .withoutTimeLimit()
                .withoutNodeLimit()
                .withoutStart()
                .withoutTuning()
                .bestWithinBudget(false)
                .withoutKeep()
                .enable(Component.FPTAS)
                .unwatched()
                .withoutExtensions()
                .build()));
  }

  @Test
  void theOtherSettingsAreCopiedWhole() throws ReflectiveOperationException {
    Cancellation token = new Cancellation();
    CheckSettings check =
        CheckSettings.builder()
            .epsilon(0.2)
            .threads(7)
            .timeLimit(SECOND)
            .cancellation(token)
            .disable(Component.FPTAS)
            .listener(progress -> {})
            .build();
    assertEquals(values(check), values(check.toBuilder().build()));
    assertEquals(
        values(CheckSettings.builder().epsilon(0.2).threads(7).build()),
        values(check.toBuilder().withoutTimeLimit().unwatched().enable(Component.FPTAS).build()));
    TuneSettings tune =
        TuneSettings.builder()
            .timeLimit(SECOND)
            .maxMetric(9)
            .maxMetricChanges(1)
            .threads(7)
            .seed(3)
            .cancellation(token)
            .listener((time, headroom) -> {})
            .build();
    assertEquals(values(tune), values(tune.toBuilder().build()));
    RiskSettings risk =
        RiskSettings.builder()
            .cutsPer1000Km(1)
            .repairHours(2)
            .accuracy(0.5)
            .threads(7)
            .timeLimit(SECOND)
            .cancellation(token)
            .listener(result -> {})
            .build();
    assertEquals(values(risk), values(risk.toBuilder().build()));
  }

  @Test
  void aFlowsCopyRunsAsItsOriginalDoes() {
    FlowProblem flow =
        FlowProblem.concurrent(
            FlowView.of(
                    Problem.builder(
                            LINE.toBuilder()
                                .links(
                                    List.of(
                                        Link.builder("AB", "A", "B").installedCapacity(4).build()))
                                .build())
                        .build())
                .network());
    List<FlowProgress> heard = new ArrayList<>();
    FlowSettings settings =
        FlowSettings.builder().listener(heard::add).timeLimit(Duration.ZERO).build();
    assertEquals(
        0.5, Flows.solve(flow, settings.toBuilder().withoutTimeLimit().build()).value(), 0.005);
    assertFalse(heard.isEmpty());
  }

  private static double cost(Problem.Builder problem) {
    return Solver.solve(problem.build()).cost().orElseThrow();
  }

  private static List<Object> facts(Problem problem) {
    return List.of(
        problem.scenarios().toString(),
        problem.matrices().get(0).demands().get(0).volume(),
        problem.periods().size(),
        problem.discount(),
        problem.budget(0),
        problem.orders(),
        problem.constraints(),
        problem.uniformBundles(),
        problem.warnings());
  }

  /** By reflection, so that a setting that is added later is compared too. */
  private static Map<String, Object> values(Object settings) throws ReflectiveOperationException {
    Map<String, Object> values = new TreeMap<>();
    for (Method getter : settings.getClass().getDeclaredMethods()) {
      if (getter.getModifiers() == Modifier.PUBLIC && !getter.getName().equals("toBuilder")) {
        Object value = getter.invoke(settings);
        values.put(getter.getName(), value);
      }
    }
    return values;
  }
}

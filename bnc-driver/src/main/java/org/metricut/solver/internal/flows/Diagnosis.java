package org.metricut.solver.internal.flows;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.PathRule;
import org.metricut.model.internal.Reachability;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.supply.Supply;

/** Finds the plainest reason why not even the largest design carries the traffic. */
public record Diagnosis(Instance instance, FlowOracles oracles, SplittableOracle oracle) {
  /** The reason, given the violations that the oracle found for the largest capacities. */
  public Infeasibility explain(double[] largest, List<SplittableOracle.Violation> violations) {
    Problem problem = instance.problem;
    double[] capacity =
        problem.network().withoutTransit().isEmpty() ? largest : withRoomForTransit();
    for (int period = 0; period < instance.periods; period++) {
      Network network = instance.orders.networkIn(period);
      Reachability reachability = new Reachability(network, problem.model());
      for (Scenario scenario : problem.scenarios()) {
        List<Demand> cutOff =
            scenario.period() == period ? reachability.cutOff(scenario) : List.of();
        if (!cutOff.isEmpty()) {
          return Explanation.cutOff(problem, network, scenario, cutOff, false);
        }
      }
    }
    // A failure is not to blame for what does not fit even without it, nor a period for what does
    // not fit in an earlier one.
    int last =
        violations.stream().mapToInt(known -> known.scenario().original().period()).min().orElse(0);
    SplittableOracle.Violation violation =
        Stream.of(
                instance.scenarios.stream().filter(c -> c.original().isNormal()),
                violations.stream().map(SplittableOracle.Violation::scenario),
                instance.searched.stream().filter(c -> c.original().period() < last))
            .flatMap(some -> some)
            .sorted(Comparator.comparingInt(c -> c.original().period()))
            .flatMap(scenario -> oracle.violationOf(scenario, capacity).stream())
            .findFirst()
            .or(() -> violations.stream().findFirst())
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "the oracle cannot decide whether the largest design fits"));
    CompiledScenario scenario = violation.scenario();
    double[] usable = instance.usable(capacity, scenario);
    Metric plainest =
        Bottleneck.plainest(
            instance,
            oracles.own(),
            scenario,
            violation.metric(),
            usable,
            1 - Tolerances.VIOLATION);
    Explanation reason = Explanation.tooSmall(instance, scenario, plainest, usable, false);
    return PathRules.blamedFor(reason, problem, scenario.original(), usable, oracles.own().meter());
  }

  /** The search buys a site without transit only what it needs itself, but more is on sale. */
  private double[] withRoomForTransit() {
    Instance freer =
        new Instance(
            instance.problem, Scope.of(instance.problem).waiving(Set.of(PathRule.TRANSIT)));
    Supply supply = Supply.of(freer);
    return supply.capacity(supply.largest());
  }
}

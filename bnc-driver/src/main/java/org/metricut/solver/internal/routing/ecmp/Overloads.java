package org.metricut.solver.internal.routing.ecmp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.metricut.model.Demand;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.PathMeasure;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.flows.PathRules;
import org.metricut.solver.internal.routing.ecmp.loads.Arcs;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpInstance;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpRouting;
import org.metricut.solver.internal.routing.ecmp.loads.LoadTable;
import org.metricut.solver.internal.supply.Supply;

/** Says in a planner's words why traffic does not fit under shortest-path routing. */
final class Overloads {
  /** What comes before the reason why one setting fails, where all do. */
  static final String LEAD =
      "No choice of links and modules carries the traffic under these metrics. The nearest fails as follows. ";

  private Overloads() {}

  /** Why some demands of a scenario are stranded. */
  static Explanation stranded(Problem problem, EcmpRouting routing, int scenario) {
    Scenario state = problem.scenarios().get(scenario);
    List<Demand> cutOff = routing.stranded(scenario, true);
    if (!cutOff.isEmpty()) {
      return Explanation.cutOff(problem, state, cutOff, true);
    }
    List<Demand> demands = routing.stranded(scenario, false);
    List<String> ids = demands.stream().map(Demand::id).toList();
    List<String> limits = new ArrayList<>();
    if (problem.model().hopLimits() && demands.stream().anyMatch(d -> d.maxHops().isPresent())) {
      limits.add("the hop limit");
    }
    for (PathMeasure measure : PathMeasure.ALL) {
      if (demands.stream().anyMatch(demand -> measure.limit(demand).isPresent())) {
        limits.add(PathRules.named(Set.of(measure.rule)));
      }
    }
    String message =
        "%s, shortest paths break %s of %s."
            .formatted(
                Explanation.where(state),
                String.join(" or ", limits),
                Names.some(ids, Explanation.NAMES_SHOWN));
    return Explanation.ofDemands(state, demands, message)
        .before(Explanation.beyondReach(problem, problem.network(), state, demands));
  }

  /** A resource carries more than this capacity allows. */
  static Explanation overloaded(
      EcmpInstance instance, LoadTable loads, int resource, int scenario, double capacity) {
    Scenario state = instance.problem.scenarios().get(scenario);
    String link = instance.problem.network().links().get(instance.arcs.networkLink(resource)).id();
    double load = loads.load(resource, scenario);
    double usable = state.share() * capacity;
    String message =
        "%s, shortest paths put traffic of %s on link %s, whose usable capacity is %s."
            .formatted(
                Explanation.where(state), Numbers.rounded(load), link, Numbers.rounded(usable));
    return new Explanation(
        Optional.of(state.name()), List.of(), Map.of(link, 1.0), load, usable, message);
  }

  /**
   * Why no choice of candidates works, shown on the routed setting, which comes nearest, and in the
   * first period that fails.
   */
  static Explanation unbuildable(RoutedSetting routed, Supply supply) {
    Problem problem = routed.instance.problem;
    LoadTable loads = routed.loads();
    double[] largest = supply.capacity(supply.largest());
    double[] need = loads.need();
    Arcs arcs = routed.instance.arcs;
    Optional<Integer> overloaded =
        IntStream.range(0, need.length)
            .filter(r -> !EcmpWitness.holds(largest[arcs.link(r)], need[r]))
            .boxed()
            .min(
                Comparator.<Integer>comparingInt(r -> arcs.link(r) / arcs.linksEach)
                    .thenComparingDouble(r -> largest[arcs.link(r)] / need[r]));
    int period = overloaded.map(r -> arcs.link(r) / arcs.linksEach).orElse(Integer.MAX_VALUE);
    for (int s = 0; s < problem.scenarios().size(); s++) {
      if (loads.stranded(s) > 0 && problem.scenarios().get(s).period() <= period) {
        return stranded(problem, routed.routing(), s).after(LEAD);
      }
    }
    if (overloaded.isEmpty()) {
      return Explanation.sideConstraints(problem, supply.lazy().names());
    }
    int worst = overloaded.get();
    return overloaded(
            routed.instance, loads, worst, loads.worstScenario(worst), largest[arcs.link(worst)])
        .before(" It can get no more.")
        .after(LEAD);
  }
}

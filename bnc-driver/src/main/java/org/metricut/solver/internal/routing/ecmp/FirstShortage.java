package org.metricut.solver.internal.routing.ecmp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.routing.ecmp.loads.Arcs;
import org.metricut.solver.internal.routing.ecmp.loads.LoadTable;
import org.metricut.solver.internal.supply.Supply;

/**
 * Finds where ports run out under shortest paths. Shown every setting, it keeps the one that gets
 * furthest through the scenarios before a node lacks ports, among those that fail for no other
 * reason.
 */
final class FirstShortage {
  private final Supply supply;
  private final Covering covering;
  private final double[] largest;

  /** No setting so far has the ports for the scenarios up to this one. */
  private int scenario = -1;

  private int[] nodes = new int[0];

  FirstShortage(Supply supply, Covering covering) {
    this.covering = covering;
    this.supply = supply;
    largest = supply.capacity(supply.largest());
  }

  void consider(RoutedSetting routed) {
    LoadTable loads = routed.loads();
    double[] all = loads.byLink(loads.need());
    if (loads.stranded() > 0
        || IntStream.range(0, all.length).anyMatch(e -> !EcmpWitness.holds(largest[e], all[e]))) {
      return;
    }
    Arcs arcs = routed.instance.arcs;
    List<Scenario> scenarios = routed.instance.problem.scenarios();
    double[] need = new double[arcs.links];
    boolean grown = true;
    for (int s = 0; s < scenarios.size(); s++) {
      for (int r = 0; r < arcs.resources; r++) {
        double needed = loads.load(r, s) / scenarios.get(s).share();
        grown |= needed > need[arcs.link(r)];
        need[arcs.link(r)] = Math.max(need[arcs.link(r)], needed);
      }
      if (s >= scenario && grown) {
        grown = false;
        int[] lacking = supply.shortOfPorts(supply.cover(need));
        if (lacking.length > 0 && covering.isImpossible(routed.setting(), need)) {
          nodes = s > scenario || lacking.length < nodes.length ? lacking : nodes;
          scenario = s;
          return;
        }
      }
    }
  }

  /** Empty if no setting has failed for its ports alone. */
  Optional<Explanation> explain(Problem problem) {
    List<String> names =
        Arrays.stream(nodes).mapToObj(node -> problem.network().nodes().get(node).id()).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Explanation.ports(
                    problem.network().equipment(), problem.scenarios().get(scenario), names)
                .after(Overloads.LEAD));
  }
}

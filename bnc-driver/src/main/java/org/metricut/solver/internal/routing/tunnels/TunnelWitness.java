package org.metricut.solver.internal.routing.tunnels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.Solution;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;

/** The routes of all states, with their loads added up afresh. */
final class TunnelWitness implements Witness {
  final Route[][] routes;

  /** By row and resource. */
  final double[][] load;

  /** The rows in which some connection is not routed. */
  final BitSet incomplete = new BitSet();

  private final TunnelScheme scheme;
  private final double[] peak;
  private final double[] required;

  /** Takes the routes over. */
  TunnelWitness(TunnelScheme scheme, Route[][] routes) {
    this.scheme = scheme;
    this.routes = routes;
    Instance instance = scheme.instance;
    load = new double[scheme.rows.length][instance.graph.resources];
    for (State state : scheme.states) {
      for (int k = 0; k < state.size(); k++) {
        if (routes[state.index][k].total() != state.toRoute(routes, k)) {
          Arrays.stream(state.loaded).forEach(row -> incomplete.set(row.index()));
        }
        add(state, k, routes[state.index][k]);
      }
    }
    peak = new double[instance.links];
    required = new double[instance.links];
    for (CompiledScenario scenario : instance.scenarios) {
      for (int r = 0; r < instance.graph.resources; r++) {
        int e = scenario.firstLink() + instance.graph.link(r);
        peak[e] = Math.max(peak[e], load[scenario.index()][r]);
        required[e] = Math.max(required[e], load[scenario.index()][r] / scenario.ceiling());
      }
    }
  }

  private void add(State state, int k, Route route) {
    for (int i = 0; i < route.units.length; i++) {
      for (State.Row row : state.loaded) {
        if (!row.outage().hits(route.tunnels[i])) {
          double amount = route.units[i] * row.volume()[k];
          for (int r : route.tunnels[i].resources) {
            load[row.index()][r] += amount;
          }
        }
      }
    }
  }

  @Override
  public double[] peakLoads() {
    return peak.clone();
  }

  @Override
  public double[] requiredCapacity() {
    return required.clone();
  }

  @Override
  public boolean fits(double[] capacity) {
    return incomplete.isEmpty()
        && IntStream.range(0, required.length)
            .allMatch(e -> required[e] <= capacity[e] * (1 + Tolerances.OVERLOAD));
  }

  @Override
  public Solution toSolution(Design design) {
    return new Solution(design, new Routings(scheme).write(routes));
  }
}

package org.metricut.solver.internal.routing.tunnels.rerouted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metricut.model.RoutingKind;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.tunnels.State;
import org.metricut.solver.internal.routing.tunnels.TrafficSet;
import org.metricut.solver.internal.routing.tunnels.TunnelScheme;

/** Integer or single-path routing in which each scenario is routed by itself. */
public final class ReroutedScheme extends TunnelScheme {
  /** See {@link TunnelScheme.Kind}. */
  public ReroutedScheme(Instance instance, Meter meter) {
    super(instance, statesOf(instance), meter);
  }

  private static List<State> statesOf(Instance instance) {
    Map<String, TrafficSet> traffic = new HashMap<>();
    List<State> states = new ArrayList<>();
    for (CompiledScenario scenario : instance.scenarios) {
      TrafficSet own =
          traffic.computeIfAbsent(
              scenario.original().matrix().name(),
              name -> new TrafficSet(instance, List.of(scenario.original())));
      states.add(new State(instance.graph, states.size(), own, List.of(scenario), null));
    }
    return states;
  }

  @Override
  public String rules() {
    return instance.problem.routing() == RoutingKind.INTEGER
        ? "in whole routing units"
        : "with each demand on a single path";
  }
}

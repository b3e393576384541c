package org.metricut.solver.internal.routing.tunnels;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metricut.graph.internal.Graph;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;
import org.metricut.solver.internal.instance.Instance;

/** Converts between the routes of connections and the model's routings of demands. */
final class Routings {
  private final TunnelScheme scheme;
  private final Instance instance;
  private final Network network;

  Routings(TunnelScheme scheme) {
    this.scheme = scheme;
    instance = scheme.instance;
    network = instance.problem.network();
  }

  /** A routing for each scenario. A failure holds its changes to the normal one before it. */
  @SuppressWarnings("ReferenceEquality") // Only a shortcut.
  Map<String, Routing> write(Route[][] routes) {
    Map<String, Routing> routings = new LinkedHashMap<>();
    Scenario normal = instance.problem.scenarios().get(0);
    Routing base = Routing.builder().build();
    for (Scenario scenario : instance.problem.scenarios()) {
      Routing.Builder routing = scenario.isNormal() ? Routing.builder() : Routing.basedOn(base);
      TrafficSet traffic = scheme.stateOf(scenario).traffic;
      TrafficSet.Span[] spans = traffic.spansOf(scenario.matrix());
      boolean alike = !scenario.isNormal() && scenario.matrix() == normal.matrix();
      for (int d = 0; d < spans.length; d++) {
        Demand demand = scenario.matrix().demands().get(d);
        Route route = scenario.carries(demand) ? routeOf(scenario, routes, spans[d]) : Route.NONE;
        if (!alike || route != routeOf(normal, routes, spans[d])) {
          List<PathFlow> flows = flows(route, demand, traffic, spans[d]);
          if (scenario.isNormal() || !flows.equals(base.paths(demand.id()))) {
            routing.route(demand.id(), flows);
          }
        }
      }
      Routing built = routing.build();
      routings.put(scenario.name(), built);
      normal = scenario.isNormal() ? scenario : normal;
      base = scenario.isNormal() ? built : base;
    }
    return routings;
  }

  private Route routeOf(Scenario scenario, Route[][] routes, TrafficSet.Span span) {
    Route sum = scheme.routeIn(scenario, routes, span.first());
    for (int k = span.first() + 1; k < span.end(); k++) {
      sum = sum.plus(scheme.routeIn(scenario, routes, k));
    }
    return sum;
  }

  /** The working paths, the fullest first. */
  private List<PathFlow> flows(
      Route route, Demand demand, TrafficSet traffic, TrafficSet.Span span) {
    boolean reversed = isReversed(traffic.connections.get(span.first()));
    List<PathFlow> flows = new ArrayList<>();
    for (int i = 0; i < route.units.length; i++) {
      int[] path = route.tunnels[i].working();
      List<String> links =
          Arrays.stream(reversed ? IntArrays.reverse(path) : path)
              .mapToObj(r -> instance.link(instance.graph.link(r)).id())
              .toList();
      boolean all = route.units.length == 1 && span.flowPerUnit() != 1;
      flows.add(new PathFlow(all ? demand.value() : route.units[i] * span.flowPerUnit(), links));
    }
    flows.sort(Comparator.comparingDouble(flow -> -flow.flow()));
    return flows;
  }

  private boolean isReversed(Connection connection) {
    return instance.commodities.source[connection.commodity()]
        != network.nodeIndex(connection.demand().source());
  }

  /** What routings say of the connections, as far as their demands and links are known. */
  Starts.Hints read(Map<String, Routing> routings) {
    Map<String, int[]> demandsOf = new HashMap<>();
    return (state, k) ->
        scheme.routeFrom(
            state,
            k,
            scenario -> {
              Routing routing = routings.get(scenario.name());
              TrafficMatrix matrix = scenario.matrix();
              int d = demandsOf.computeIfAbsent(matrix.name(), name -> demands(state, matrix))[k];
              return routing == null || d < 0
                  ? Route.NONE
                  : route(routing.paths(matrix.demands().get(d).id()), state.connection(k));
            });
  }

  /** By connection, the position of its demand in a matrix, or -1. */
  private static int[] demands(State state, TrafficMatrix matrix) {
    TrafficSet.Span[] spans = state.traffic.spansOf(matrix);
    int[] demands = new int[state.size()];
    Arrays.fill(demands, -1);
    for (int d = 0; d < spans.length; d++) {
      Arrays.fill(demands, spans[d].first(), spans[d].end(), d);
    }
    return demands;
  }

  private Route route(List<PathFlow> flows, Connection connection) {
    double total = flows.stream().mapToDouble(PathFlow::flow).sum();
    double largest = flows.stream().mapToDouble(PathFlow::flow).max().orElse(0);
    Route route = Route.NONE;
    for (PathFlow flow : flows) {
      long units =
          Math.max(
              flow.flow() == largest ? 1 : 0, Math.round(flow.flow() / total * connection.units()));
      int[] path = resources(flow.links(), connection.commodity());
      route = units > 0 && path.length > 0 ? route.plus(Tunnel.of(path), units) : route;
    }
    return route;
  }

  /** From the commodity's source on, whichever end the path is written from. Empty if unknown. */
  private int[] resources(List<String> ids, int commodity) {
    Graph graph = instance.graph;
    int[] links = ids.stream().mapToInt(network::linkIndex).toArray();
    for (int turn = 0; turn < 2 && Arrays.stream(links).allMatch(e -> e >= 0); turn++) {
      int[] path = new int[links.length];
      int node = instance.commodities.source[commodity];
      for (int i = 0; i < links.length; i++) {
        boolean forward = graph.linkSource[links[i]] == node;
        path[i] = graph.resource(links[i], forward);
        node =
            forward
                ? graph.linkTarget[links[i]]
                : graph.linkTarget[links[i]] == node ? graph.linkSource[links[i]] : -1;
      }
      if (node == instance.commodities.target[commodity]) {
        return path;
      }
      IntArrays.reverse(links);
    }
    return new int[0];
  }
}

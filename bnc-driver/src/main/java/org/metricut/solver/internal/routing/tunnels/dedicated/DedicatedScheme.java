package org.metricut.solver.internal.routing.tunnels.dedicated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.model.Network;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.tunnels.Outage;
import org.metricut.solver.internal.routing.tunnels.Route;
import org.metricut.solver.internal.routing.tunnels.State;
import org.metricut.solver.internal.routing.tunnels.TrafficSet;
import org.metricut.solver.internal.routing.tunnels.Tunnel;
import org.metricut.solver.internal.routing.tunnels.TunnelScheme;

/**
 * Dedicated 1+1 protection. Each period has one state, in which the tunnel of a protected
 * connection is a {@linkplain DiversePairs diverse pair}.
 */
public final class DedicatedScheme extends TunnelScheme {
  /** By period, which is also the position of its state. */
  private final List<DiversePairs> pairs = new ArrayList<>();

  private final Map<Scenario, Outage> outages = new HashMap<>();

  /** By period and link, the scenarios in which it fails. */
  private final Map<List<Integer>, List<Scenario>> failures = new HashMap<>();

  /** See {@link TunnelScheme.Kind}. */
  public DedicatedScheme(Instance instance, Meter meter) {
    super(instance, statesOf(instance), meter);
    Network network = instance.problem.network();
    states.forEach(state -> pairs.add(new DiversePairs(instance.graph, paths, state)));
    for (Scenario scenario : instance.problem.scenarios()) {
      int[] links = scenario.failedLinks().stream().mapToInt(network::linkIndex).toArray();
      Outage outage = new Outage(instance.graph, links);
      outages.put(scenario, outage);
      if (links.length > 1) {
        pairs.get(scenario.period()).addRisk(outage, stateOf(scenario).traffic.volumes(scenario));
      } else if (links.length == 1) {
        failures
            .computeIfAbsent(List.of(scenario.period(), links[0]), key -> new ArrayList<>())
            .add(scenario);
      }
    }
  }

  private static List<State> statesOf(Instance instance) {
    List<State> states = new ArrayList<>();
    for (List<CompiledScenario> normal : byPeriod(instance)) {
      List<Scenario> all =
          instance.problem.scenarios().stream().filter(s -> s.period() == states.size()).toList();
      states.add(
          new State(instance.graph, states.size(), new TrafficSet(instance, all), normal, null));
    }
    return states;
  }

  private boolean isPaired(State state, int k) {
    return instance.commodities.diversity.isPaired(state.connection(k).commodity());
  }

  @Override
  public String rules() {
    return "with a working and a backup path for each demand";
  }

  @Override
  public State stateOf(Scenario scenario) {
    return states.get(scenario.period());
  }

  @Override
  public Route routeIn(Scenario scenario, Route[][] routes, int k) {
    Route route = routes[scenario.period()][k];
    if (route.units.length == 0) {
      return route;
    }
    Tunnel pair = route.tunnels[0];
    Outage outage = Objects.requireNonNull(outages.get(scenario));
    return outage.hits(pair) && outage.hits(Tunnel.of(pair.working()))
        ? Route.NONE.plus(Tunnel.of(pair.backup()), 1)
        : route;
  }

  @Override
  public Route routeFrom(State state, int k, Function<Scenario, Route> taken) {
    Route working = super.routeFrom(state, k, taken);
    if (!isPaired(state, k) || working.units.length == 0) {
      return working;
    }
    int[] path = working.tunnels[0].resources;
    return failures
        .getOrDefault(List.of(state.index, instance.graph.link(path[0])), List.of())
        .stream()
        .flatMap(failure -> Arrays.stream(taken.apply(failure).tunnels))
        .findFirst()
        .map(backup -> Route.NONE.plus(Tunnel.of(path, backup.resources), 1))
        .orElse(Route.NONE);
  }

  /** The oracle's pair is two paths in a row, of which the first ends at the target. */
  @Override
  public Tunnel fromOracle(int commodity, int[] resources) {
    Graph graph = instance.graph;
    int hops = 0;
    for (int node = instance.commodities.source[commodity];
        hops < resources.length && node != instance.commodities.target[commodity]; ) {
      node = graph.arcHead[graph.arc(node, resources[hops++])];
    }
    return new Tunnel(
        resources, instance.commodities.diversity.isPaired(commodity) ? hops : resources.length);
  }

  @Override
  public boolean allows(State state, int k, Tunnel tunnel) {
    return isPaired(state, k)
        ? !state.outage.hits(tunnel) && pairs.get(state.index).allows(k, tunnel)
        : super.allows(state, k, tunnel);
  }

  @Override
  public @Nullable Tunnel shortest(State state, int k, double[] lengths, @Nullable Tunnel present) {
    return isPaired(state, k)
        ? pairs.get(state.index).shortest(k, lengths, present)
        : super.shortest(state, k, lengths, present);
  }

  @Override
  public boolean isBlocked(State state, int k, double[] lengths) {
    return isPaired(state, k)
        ? pairs.get(state.index).isBlocked(k, lengths)
        : super.isBlocked(state, k, lengths);
  }

  @Override
  public String tunnelName(State state, int k) {
    return isPaired(state, k) ? "diverse pair of allowed paths" : super.tunnelName(state, k);
  }

  @Override
  public Optional<List<Tunnel>> all(State state, int k, double[] lengths, int most) {
    Optional<List<Tunnel>> single = super.all(state, k, lengths, most);
    return isPaired(state, k)
        ? single.flatMap(each -> pairs.get(state.index).among(k, each, most))
        : single;
  }

  /** The shorter path of a pair is the one that works. */
  @Override
  public Tunnel forPeople(Tunnel tunnel, double[] lengths) {
    int[] one = tunnel.working();
    int[] other = tunnel.backup();
    return other.length > 0 && Tunnel.of(other).length(lengths) < Tunnel.of(one).length(lengths)
        ? Tunnel.of(other, one)
        : tunnel;
  }
}

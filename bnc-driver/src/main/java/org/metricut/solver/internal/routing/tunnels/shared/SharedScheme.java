package org.metricut.solver.internal.routing.tunnels.shared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.tunnels.Layout;
import org.metricut.solver.internal.routing.tunnels.Part;
import org.metricut.solver.internal.routing.tunnels.Route;
import org.metricut.solver.internal.routing.tunnels.State;
import org.metricut.solver.internal.routing.tunnels.TrafficSet;
import org.metricut.solver.internal.routing.tunnels.Tunnel;
import org.metricut.solver.internal.routing.tunnels.TunnelScheme;

/**
 * Shared protection. Each period has a state of working paths, and for each failure a state with
 * the backups of what it breaks. Moving a working path takes its backups away, and places new ones.
 */
public final class SharedScheme extends TunnelScheme {
  /** See {@link TunnelScheme.Kind}. */
  public SharedScheme(Instance instance, Meter meter) {
    super(instance, statesOf(instance), meter);
  }

  private static List<State> statesOf(Instance instance) {
    List<State> states = new ArrayList<>();
    for (List<CompiledScenario> period : byPeriod(instance)) {
      TrafficSet traffic =
          new TrafficSet(instance, period.stream().map(CompiledScenario::original).toList());
      Map<List<Set<String>>, List<CompiledScenario>> byFailure = new LinkedHashMap<>();
      for (CompiledScenario c : period) {
        byFailure
            .computeIfAbsent(
                List.of(c.original().failedLinks(), c.original().failedNodes()),
                failure -> new ArrayList<>())
            .add(c);
      }
      // A period's first scenario is a normal one.
      State working = null;
      for (List<CompiledScenario> scenarios : byFailure.values()) {
        State state = new State(instance.graph, states.size(), traffic, scenarios, working);
        states.add(state);
        working = working == null ? state : working;
      }
    }
    return states;
  }

  @Override
  public String rules() {
    return "under shared protection";
  }

  /** The flows of one failure have nothing to do with those of another. */
  @Override
  public boolean resemblesFlows() {
    return states.size() == instance.periods;
  }

  @Override
  public Route routeIn(Scenario scenario, Route[][] routes, int k) {
    State state = stateOf(scenario);
    if (state.base == null) {
      return routes[state.index][k];
    }
    Route working = routes[state.base.index][k];
    Route unbroken = working;
    for (int i = 0; i < working.units.length; i++) {
      if (state.outage.hits(working.tunnels[i])) {
        unbroken = unbroken.plus(working.tunnels[i], -working.units[i]);
      }
    }
    return unbroken.plus(routes[state.index][k]);
  }

  @Override
  public Route routeFrom(State state, int k, Function<Scenario, Route> taken) {
    Route route = super.routeFrom(state, k, taken);
    Route working = state.base == null ? Route.NONE : super.routeFrom(state.base, k, taken);
    for (int i = 0; i < working.units.length; i++) {
      long present = route.on(working.tunnels[i]);
      // What rounding leaves of a working path is no backup.
      boolean all = state.connection(k).isDust(present - working.units[i]);
      route =
          present > 0 ? route.plus(working.tunnels[i], all ? -present : -working.units[i]) : route;
    }
    return route;
  }

  @Override
  public boolean add(Layout layout, Part part, long units) {
    layout.shift(part, units);
    boolean routed = true;
    for (State failure : part.state().dependants) {
      routed &=
          !breaks(failure, part) || layout.place(failure, part.k(), units, Layout.ANYWHERE, null);
    }
    return routed;
  }

  @Override
  public void remove(Layout layout, Part part, long units) {
    layout.shift(part, -units);
    for (State failure : part.state().dependants) {
      // A check goes on with connections that a failure cuts off, which have no backups.
      long open =
          breaks(failure, part)
              ? Math.min(units, layout.routes[failure.index][part.k()].total())
              : 0;
      while (open > 0) {
        Route backups = layout.routes[failure.index][part.k()];
        int worst = 0;
        for (int i = 1; i < backups.units.length; i++) {
          double more =
              layout.penalty(failure, backups.tunnels[i])
                  - layout.penalty(failure, backups.tunnels[worst]);
          worst = more > 0 || (more == 0 && backups.units[i] < backups.units[worst]) ? i : worst;
        }
        long taken = Math.min(open, backups.units[worst]);
        layout.shift(new Part(failure, part.k(), backups.tunnels[worst]), -taken);
        open -= taken;
      }
    }
  }

  private static boolean breaks(State failure, Part working) {
    return failure.outage.hits(working.tunnel()) && failure.need(working.k()) > 0;
  }

  /** Backups move at least cost. Working paths follow: those on the resource, and the broken. */
  @Override
  public List<List<Part>> carriers(Layout layout, State.Row row, int resource) {
    State state = stateOf(row.scenario().original());
    List<Part> own = layout.crossing(state, row, resource);
    if (state.base == null) {
      return List.of(own);
    }
    List<Part> working = layout.crossing(state.base, row, resource);
    for (Part backup : own) {
      for (Tunnel tunnel : layout.routes[state.base.index][backup.k()].tunnels) {
        if (state.outage.hits(tunnel)) {
          working.add(new Part(state.base, backup.k(), tunnel));
        }
      }
    }
    return List.of(own, working);
  }
}

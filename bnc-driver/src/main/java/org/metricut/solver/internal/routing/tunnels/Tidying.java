package org.metricut.solver.internal.routing.tunnels;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.flows.ShortestRoutes;
import org.metricut.solver.internal.instance.Instance;

/**
 * Makes routes that fit into routes for people. Normal traffic takes the shortest tunnels that have
 * room, which also joins split parts. Under free rerouting, a failure then starts from the normal
 * routes, and moves little more than it must.
 */
final class Tidying {
  /** A move may make room for another, so a state gets up to this many passes. */
  private static final int MOST_PASSES = 4;

  /** The times that a failure's repair may get stuck before it keeps the search's routes. */
  private static final int MOST_RISES = 200;

  private final TunnelScheme scheme;
  private final Meter meter;
  private final Fitting fitting;
  private final Layout layout;
  private final double[] length;
  private final double[] scratch;
  private final double[] capacity;
  private Route[][] tidied;

  /** Takes routes that fit the capacities. */
  Tidying(TunnelScheme scheme, Meter meter, Route[][] routes, double[] capacity) {
    this.scheme = scheme;
    this.meter = meter;
    tidied = routes;
    Instance instance = scheme.instance;
    length = instance.byResource(ShortestRoutes.lengths(instance.problem.network()), 0, 1);
    scratch = new double[length.length];
    fitting = new Fitting(scheme, meter, 0);
    layout = fitting.layout;
    this.capacity = capacity.clone();
  }

  /** Works up to a limit on the meter, or until it is stopped, and returns what it has by then. */
  Route[][] run(long workLimit) {
    try {
      fitting.turnTo(capacity);
      layout.restore(tidied);
      layout.refresh(1);
      // Within the tolerance, the routes may be fuller than the search would let them become.
      Arrays.setAll(capacity, e -> Math.max(capacity[e], layout.loads.peakNeed(e) / (1 + 1e-7)));
      fitting.turnTo(capacity);
      tidied = layout.snapshot();
      Starts.Hints normal = fitting.starts.normalRoutes();
      for (State state : scheme.states) {
        if (meter.work() < workLimit) {
          tidy(state, normal, workLimit);
        }
      }
    } catch (Meter.Stopped stopped) {
      // The states done so far stay.
    }
    return withRoles();
  }

  private void tidy(State state, Starts.Hints normal, long workLimit) {
    boolean follows = state.base == null && !state.scenario().original().isNormal();
    if (follows && !(fitting.starts.fill(state, normal) && fitting.repair(MOST_RISES, workLimit))) {
      for (int k = 0; k < state.size(); k++) {
        layout.set(state, k, tidied[state.index][k]);
      }
    }
    layout.commit();
    boolean changed = true;
    for (int pass = 0; pass < MOST_PASSES && changed && meter.work() < workLimit; pass++) {
      changed = false;
      for (int k = 0; k < state.size() && meter.work() < workLimit; k++) {
        for (Tunnel tunnel : layout.routes[state.index][k].tunnels) {
          changed |=
              improve(new Part(state, k, tunnel), follows ? normal.of(state, k) : Route.NONE);
        }
      }
      tidied[state.index] = layout.routes[state.index].clone();
      state.dependants.forEach(other -> tidied[other.index] = layout.routes[other.index].clone());
    }
    tidied[state.index] = layout.routes[state.index].clone();
  }

  /** Moves a part to its normal tunnel, to a shorter one, or to one that its connection has. */
  private boolean improve(Part part, Route normal) {
    if (normal.on(part.tunnel()) > 0 || layout.unitsOn(part) == 0) {
      return false;
    }
    Route own = layout.routes[part.state().index][part.k()];
    double present = part.tunnel().length(length);
    return Arrays.stream(normal.tunnels)
            .anyMatch(tunnel -> !part.state().outage.hits(tunnel) && moved(part, tunnel))
        || Optional.ofNullable(shortestWithRoom(part))
            .filter(tunnel -> tunnel.length(length) < present * (1 - 1e-9) && moved(part, tunnel))
            .isPresent()
        || Arrays.stream(own.tunnels)
            .anyMatch(tunnel -> !tunnel.equals(part.tunnel()) && moved(part, tunnel));
  }

  private @Nullable Tunnel shortestWithRoom(Part part) {
    Arrays.fill(scratch, 0);
    for (State.Row row : part.state().rows) {
      layout.loads.addPenalties(row, layout.unitsOn(part) * row.need(part.k()), scratch);
    }
    Arrays.stream(part.tunnel().resources).forEach(r -> scratch[r] = 0);
    Arrays.setAll(scratch, r -> scratch[r] > 0 ? Double.POSITIVE_INFINITY : length[r]);
    part.state().outage.set(scratch, Double.POSITIVE_INFINITY);
    return scheme.shortest(part.state(), part.k(), scratch, part.tunnel());
  }

  private boolean moved(Part part, Tunnel to) {
    long units = layout.unitsOn(part);
    scheme.remove(layout, part, units);
    boolean fits =
        scheme.add(layout, new Part(part.state(), part.k(), to), units)
            && layout.loads.overloads() == 0;
    if (!fits) {
      layout.undoTo(0);
    }
    layout.commit();
    return fits;
  }

  /** The routes with each tunnel in the form that people should see. */
  @SuppressWarnings("ReferenceEquality") // Most tunnels come back as they are.
  private Route[][] withRoles() {
    Route[][] routes = Route.copyOf(tidied);
    for (Route[] own : routes) {
      for (int k = 0; k < own.length; k++) {
        if (own[k].units.length == 1) {
          Tunnel tunnel = scheme.forPeople(own[k].tunnels[0], length);
          own[k] = tunnel == own[k].tunnels[0] ? own[k] : Route.NONE.plus(tunnel, own[k].units[0]);
        }
      }
    }
    return routes;
  }
}

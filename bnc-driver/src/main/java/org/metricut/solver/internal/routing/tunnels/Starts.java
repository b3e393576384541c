package org.metricut.solver.internal.routing.tunnels;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.Demand;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.SourceFlows;
import org.metricut.oracle.internal.SourcePaths;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.instance.Instance;

/** Fills a layout afresh, with routes like those of some other routing. */
final class Starts {
  private final Layout layout;
  private final TunnelScheme scheme;
  private final Instance instance;

  /** Routes to imitate. They need not be allowed, nor have the right number of units. */
  @FunctionalInterface
  interface Hints {
    /** Asked once for each connection that a state must route, in their order. */
    Route of(State state, int k);
  }

  Starts(Layout layout) {
    this.layout = layout;
    scheme = layout.scheme;
    instance = scheme.instance;
  }

  /** Each failure stays with the normal state before it, wherever it can. */
  Hints normalRoutes() {
    State[] normal = new State[scheme.states.size()];
    Map<TrafficSet, State> firsts = new HashMap<>();
    scheme.states.forEach(s -> normal[s.index] = firsts.computeIfAbsent(s.traffic, set -> s));
    return (state, k) ->
        state.base == null && normal[state.index].index < state.index
            ? layout.routes[normal[state.index].index][k]
            : Route.NONE;
  }

  /**
   * Rounds splittable flows if there are any and that helps, and else keeps to the normal routes.
   */
  Hints near(Optional<SplittableFlows> flows) {
    return flows
        .filter(any -> scheme.resemblesFlows())
        .map(this::rounding)
        .orElseGet(this::normalRoutes);
  }

  /**
   * Rounds splittable flows. Connections of one commodity take its paths by what is left on them.
   */
  private Hints rounding(SplittableFlows flows) {
    return new Hints() {
      private final SourceFlows forms = new SourceFlows(instance.commodities);
      private final Map<Integer, SourcePaths> sources = new HashMap<>();
      private final Map<Integer, double[]> left = new HashMap<>();
      private int current = -1;

      @Override
      public Route of(State state, int k) {
        if (state.index != current) {
          current = state.index;
          sources.clear();
          left.clear();
        }
        State.Row row =
            state.rows.stream().filter(r -> r.volume()[k] > 0).findFirst().orElseThrow();
        FixedRouting routing = flows.of(instance.dominating[row.index()]);
        Connection connection = state.connection(k);
        int commodity = connection.commodity();
        int found = Arrays.binarySearch(instance.commodities.groupStart, commodity);
        SourcePaths paths =
            sources.computeIfAbsent(
                (found >= 0 ? found : -found - 2) * instance.scenarios.size() + row.index(),
                key -> forms.paths(routing, key / instance.scenarios.size()));
        int first = paths.first(commodity);
        double total = row.scenario().traffic().volume[commodity];
        double[] room =
            left.computeIfAbsent(
                commodity * instance.scenarios.size() + row.index(),
                key ->
                    Arrays.stream(paths.share, first, paths.first(commodity + 1))
                        .map(share -> share * total)
                        .toArray());
        Route route = Route.NONE;
        for (long open = connection.units(); open > 0 && room.length > 0; ) {
          int p = 0;
          for (int other = 1; other < room.length; other++) {
            p = room[other] > room[p] ? other : p;
          }
          long fitting = Math.round(room[p] / row.volume()[k]);
          long units =
              connection.isDust(open - fitting) || room[p] <= 0 ? open : Math.max(1, fitting);
          route = route.plus(scheme.fromOracle(commodity, paths.path[first + p]), units);
          room[p] -= units * row.volume()[k];
          open -= units;
        }
        return route;
      }
    };
  }

  /**
   * Routes everything: as hinted where that is allowed, and the rest where it is charged least.
   * Returns false if some connection finds no tunnel.
   */
  boolean fill(Hints hints) {
    scheme.states.forEach(this::clear);
    layout.refresh(1);
    boolean routed = true;
    for (State state : scheme.states) {
      routed &= complete(state, hints);
    }
    layout.refresh(1);
    return routed;
  }

  /** The same for one state, on which no other depends. */
  boolean fill(State state, Hints hints) {
    clear(state);
    return complete(state, hints);
  }

  private void clear(State state) {
    for (int k = 0; k < state.size(); k++) {
      layout.set(state, k, Route.NONE);
    }
    layout.commit();
  }

  private boolean complete(State state, Hints hints) {
    for (int k = 0; k < state.size(); k++) {
      long units = missing(state, k);
      if (units > 0 && layout.routes[state.index][k].units.length == 0) {
        follow(hints.of(state, k), state, k, units);
      }
    }
    layout.commit();
    return placeMissing(state);
  }

  /** A demand that found no tunnel, if there is one. */
  Optional<Demand> unrouted() {
    for (State state : scheme.states) {
      for (int k = 0; k < state.size(); k++) {
        if (missing(state, k) > 0) {
          return Optional.of(state.connection(k).demand());
        }
      }
    }
    return Optional.empty();
  }

  private long missing(State state, int k) {
    return state.toRoute(layout.routes, k) - layout.routes[state.index][k].total();
  }

  private void follow(Route hint, State state, int k, long units) {
    double scale = (double) units / Math.max(1, hint.total());
    Route kept = Route.NONE;
    long before = 0;
    long sum = 0;
    boolean same = hint.total() == units;
    for (int i = 0; i < hint.units.length; i++) {
      sum += hint.units[i];
      long upTo =
          hint.total() == units
              ? sum
              : i == hint.units.length - 1 ? units : Math.round(sum * scale);
      if (upTo > before && scheme.allows(state, k, hint.tunnels[i])) {
        kept = kept.plus(hint.tunnels[i], upTo - before);
      } else {
        same = false;
      }
      before = upTo;
    }
    // Sharing the hint saves the memory of a route for each failure.
    layout.set(state, k, same ? hint : kept);
  }

  /** The largest go first, while there is room. */
  private boolean placeMissing(State state) {
    int[] open = IntStream.range(0, state.size()).filter(k -> missing(state, k) > 0).toArray();
    double[] size = new double[state.size()];
    Arrays.stream(open).forEach(k -> size[k] = state.need(k) * missing(state, k));
    IntArrays.stableSort(open, (a, b) -> Double.compare(size[b], size[a]));
    boolean routed = true;
    for (int k : open) {
      routed &= layout.place(state, k, missing(state, k), Layout.ANYWHERE, null);
      layout.commit();
    }
    return routed;
  }
}

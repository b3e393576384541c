package org.metricut.solver.internal.routing.tunnels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Meter;

/** A routing of all states that is being worked on, with its loads. Any change can be undone. */
public final class Layout {
  /** Stands for no resource. */
  public static final int ANYWHERE = -1;

  /**
   * The toll of an overload, as a fraction of the median unit, which is the least that can be
   * moved.
   */
  private static final double TOLL = 0.3;

  private static final int WORK_PER_CELL = 8;
  private static final int WORK_PER_SHIFT = 60;

  /** By state and connection. Only this class writes it. */
  public final Route[][] routes;

  final TunnelScheme scheme;
  final Loads loads;
  final PeakCost peak;
  final Meter meter;

  /** By link and period, for {@link #peak}. */
  final double[] price;

  private final List<Shift> journal = new ArrayList<>();
  private final double[] lengths;

  /** The capacity that a connection needs, on average. */
  final double usualNeed;

  /** What an overloaded cell counts beyond its overload: see {@link Loads}. */
  final double toll;

  /** A change of the units on a tunnel. */
  record Shift(Part part, long units, Route before) {}

  /** Starts with nothing routed. */
  Layout(TunnelScheme scheme, Meter meter) {
    this.scheme = scheme;
    this.meter = meter;
    loads = new Loads(scheme);
    price = new double[scheme.instance.links];
    peak = PeakCost.of(scheme.instance, loads, price);
    lengths = new double[scheme.instance.graph.resources];
    routes = new Route[scheme.states.size()][];
    for (State state : scheme.states) {
      routes[state.index] = new Route[state.size()];
      Arrays.fill(routes[state.index], Route.NONE);
    }
    State first = scheme.states.get(0);
    usualNeed =
        IntStream.range(0, first.size())
            .mapToDouble(k -> first.need(k) * first.connection(k).units())
            .average()
            .orElse(1);
    double[] units = IntStream.range(0, first.size()).mapToDouble(first::need).sorted().toArray();
    toll = units.length == 0 ? 0 : TOLL * units[units.length / 2];
  }

  /** Brings the peak's charges up to date. With a softness of 1, a usual connection sways them. */
  void refresh(double softness) {
    if (peak.isSmooth()) {
      double cells = (double) loads.need.length * lengths.length / price.length;
      peak.refresh(softness * usualNeed * cells);
      meter.spend(12L * loads.need.length * lengths.length);
    }
  }

  /** Changes the units on one tunnel, and nothing else. */
  public void shift(Part part, long units) {
    Route before = routes[part.state().index][part.k()];
    journal.add(new Shift(part, units, before));
    change(part, units, before.plus(part.tunnel(), units));
  }

  private void change(Part part, long units, Route after) {
    Route[] own = routes[part.state().index];
    int tunnels = after.units.length - own[part.k()].units.length;
    own[part.k()] = after;

    Tunnel tunnel = part.tunnel();
    State.Row[] rows = part.state().loaded;
    for (State.Row row : rows) {
      double amount = units * row.need(part.k());
      if (amount != 0 && !row.outage().hits(tunnel)) {
        for (int r : tunnel.resources) {
          loads.charge += peak.charge(row, r, amount);
          loads.add(row, r, amount, tunnels);
        }
      }
    }
    meter.spend(WORK_PER_SHIFT + (long) WORK_PER_CELL * rows.length * tunnel.resources.length);
  }

  /** Puts units on the tunnel that is charged least, and says whether there was one. */
  public boolean place(State state, int k, long units, int barred, @Nullable Tunnel present) {
    Arrays.fill(lengths, 0);
    for (State.Row row : state.loaded) {
      double amount = units * row.need(k);
      if (amount > 0) {
        peak.addCharges(row, amount, lengths);
        loads.addPenalties(row, amount, lengths);
      }
    }
    meter.spend(3L * lengths.length * state.loaded.length);
    state.outage.set(lengths, Double.POSITIVE_INFINITY);
    if (barred != ANYWHERE) {
      lengths[barred] = Double.POSITIVE_INFINITY;
    }
    Tunnel tunnel = scheme.shortest(state, k, lengths, present);
    return tunnel != null && scheme.add(this, new Part(state, k, tunnel), units);
  }

  /** Moves units to the tunnel that is charged least. If it fails, it must be undone. */
  boolean move(Part part, long units, int barred) {
    scheme.remove(this, part, units);
    return place(part.state(), part.k(), units, barred, part.tunnel());
  }

  /** The units on a part's tunnel; 0 if it is no longer used. */
  long unitsOn(Part part) {
    return routes[part.state().index][part.k()].on(part.tunnel());
  }

  /** The parts of a state that load a resource in a row. */
  public List<Part> crossing(State state, State.Row row, int resource) {
    List<Part> parts = new ArrayList<>();
    Route[] own = routes[state.index];
    for (int k = 0; k < own.length; k++) {
      if ((own[k].signature & 1L << resource) != 0 && row.volume()[k] > 0) {
        for (Tunnel tunnel : own[k].tunnels) {
          if (tunnel.crosses(resource) && !row.outage().hits(tunnel)) {
            parts.add(new Part(state, k, tunnel));
          }
        }
      }
    }
    meter.spend(3L * own.length + 30L * parts.size());
    return parts;
  }

  /** What the overloads along a tunnel of a state are charged. */
  public double penalty(State state, Tunnel tunnel) {
    double sum = 0;
    for (State.Row row : state.rows) {
      for (int r : tunnel.resources) {
        sum += loads.weight[row.index()][r] * loads.excess(row, r);
      }
    }
    return sum;
  }

  /** A moment to go back to, until the next {@link #commit}. */
  int mark() {
    return journal.size();
  }

  /** The changes since a mark, as a view. */
  List<Shift> since(int mark) {
    return journal.subList(mark, journal.size());
  }

  void undoTo(int mark) {
    while (journal.size() > mark) {
      Shift last = journal.remove(journal.size() - 1);
      change(last.part(), -last.units(), last.before());
    }
  }

  void commit() {
    journal.clear();
  }

  /** A copy of the routes. */
  Route[][] snapshot() {
    meter.spend(Arrays.stream(routes).mapToLong(own -> own.length).sum());
    return Route.copyOf(routes);
  }

  /** Takes other routes, and commits. */
  @SuppressWarnings("ReferenceEquality") // Only a shortcut.
  void restore(Route[][] other) {
    for (State state : scheme.states) {
      for (int k = 0; k < state.size(); k++) {
        if (routes[state.index][k] != other[state.index][k]) {
          set(state, k, other[state.index][k]);
        }
      }
    }
    commit();
  }

  /** Gives a connection another route in one state, and changes nothing else. */
  void set(State state, int k, Route route) {
    Route before = routes[state.index][k];
    for (int i = 0; i < before.units.length; i++) {
      shift(new Part(state, k, before.tunnels[i]), -before.units[i]);
    }
    for (int i = 0; i < route.units.length; i++) {
      shift(new Part(state, k, route.tunnels[i]), route.units[i]);
    }
    routes[state.index][k] = route;
  }
}

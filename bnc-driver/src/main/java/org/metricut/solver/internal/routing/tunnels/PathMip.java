package org.metricut.solver.internal.routing.tunnels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.metricut.graph.internal.Graph;
import org.metricut.model.RoutingKind;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.engine.StepwiseMip;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.master.FlowVariables;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * The exact model of a scheme, with a variable x for the units of a connection on each of its
 * tunnels in each state:
 *
 * <pre>
 * Σ tunnels x = the connection's units, or in a state with a base, the units that it breaks there;
 * Σ tunnels that load a cell volume·x ≤ ceiling·capacity.
 * </pre>
 *
 * <p>It is built only where all tunnels can be listed, and are few.
 */
public final class PathMip {
  /**
   * The work of one step of the MIP. It is long, since SCIP takes a while to go on after a stop.
   */
  static final long TURN = 100 * WorkMeter.MILLISECOND;

  /** Beyond these, SCIP does not get past the root in the time that a run has. */
  private static final int MOST_COLUMNS = 30_000;

  private static final int MOST_TUNNELS_EACH = 2000;
  private static final long MOST_TERMS = 600_000;

  /** The usual work of the root, for each coefficient. */
  private static final long WORK_PER_TERM = 10_000;

  /** Less of a splittable connection than this is the LP's rounding error. */
  private static final double DUST = 1e-8;

  private final TunnelScheme scheme;
  private final Meter meter;
  private final boolean whole;

  /** By state and connection. */
  private final List<List<List<Tunnel>>> tunnels;

  /** Its number of coefficients, roughly. */
  private final long terms;

  /**
   * What a step found.
   *
   * @param point new purchases, with a routing that fits them
   * @param bound what every solution costs at least, or else the cutoff
   */
  public record Outcome(
      Optional<Point> point, Optional<Witness> witness, double bound, long nodes, long work) {}

  /** The model in a master, being solved. */
  public final class Solving implements AutoCloseable {
    private final Master master;
    private final Optional<double[]> fixed;
    private final int[][] first;
    private final StepwiseMip mip;

    private Solving(Master master, Optional<double[]> fixed, Function<Master, StepwiseMip> engine) {
      this.master = master;
      this.fixed = fixed;
      first = describe(new FlowVariables(master, fixed));
      mip = engine.apply(master);
    }

    /** See {@link StepwiseMip#advance}. */
    public Outcome advance(long work, double cutoff) {
      StepwiseMip.Step step = mip.advance(work, cutoff);
      Optional<Point> point =
          Optional.of(step.columns())
              .filter(values -> values.length > 0)
              .map(values -> master.point(values).rounded());
      return new Outcome(
          point,
          point.map(found -> witness(fixed.orElse(found.capacity), first, step.columns())),
          step.bound(),
          step.nodes(),
          step.work());
    }

    @Override
    public void close() {
      mip.close();
      master.close();
    }
  }

  private PathMip(TunnelScheme scheme, Meter meter, List<List<List<Tunnel>>> tunnels, long terms) {
    this.scheme = scheme;
    this.meter = meter;
    this.tunnels = tunnels;
    this.terms = terms;
    whole = scheme.instance.problem.routing() != RoutingKind.SPLITTABLE;
  }

  /** Lists the tunnels that could fit the largest capacities; empty if they are too many. */
  public static Optional<PathMip> of(TunnelScheme scheme, Meter meter, double[] largest) {
    List<List<List<Tunnel>>> tunnels = new ArrayList<>();
    int left = MOST_COLUMNS;
    long terms = 0;
    for (State state : scheme.states) {
      double[] room = scheme.room(state, largest);
      List<List<Tunnel>> own = new ArrayList<>();
      for (int k = 0; k < state.size(); k++) {
        double need = state.need(k);
        int most = Math.min(left, MOST_TUNNELS_EACH);
        Optional<List<Tunnel>> all =
            need == 0
                ? Optional.of(List.of())
                : scheme.all(state, k, Obstacles.over(room, need), most);
        for (Tunnel tunnel : all.orElse(List.of())) {
          left--;
          terms += (long) tunnel.resources.length * state.loaded.length;
        }
        if (all.isEmpty() || terms > MOST_TERMS) {
          return Optional.empty();
        }
        own.add(all.get());
      }
      tunnels.add(own);
    }
    return Optional.of(new PathMip(scheme, meter, tunnels, terms));
  }

  /**
   * Adds the model to a master, which is closed with it.
   *
   * @param fixed the link capacities, if the master is {@linkplain Master#bare bare}
   */
  public Solving open(
      Master master, Optional<double[]> fixed, Function<Master, StepwiseMip> engine) {
    try {
      return new Solving(master, fixed, engine);
    } catch (RuntimeException stopped) {
      master.close();
      throw stopped;
    }
  }

  /** About the work of its root. It should wait until the search has had as much. */
  public long rootWork() {
    return WORK_PER_TERM * terms;
  }

  /** The units that a value of 1 stands for. */
  private long scale(Connection connection) {
    return whole ? 1 : connection.units();
  }

  /** Returns the first column of each connection in each state. */
  private int[][] describe(FlowVariables model) {
    Graph graph = scheme.instance.graph;
    int[][] first = new int[scheme.states.size()][];
    Map<Integer, FlowVariables.Sum> cells = new TreeMap<>();
    for (State state : scheme.states) {
      first[state.index] = new int[state.size()];
      for (int k = 0; k < state.size(); k++) {
        if (state.need(k) > 0) {
          describe(model, state, k, first, cells);
        }
      }
      meter.spend(terms / scheme.states.size() * 100);
    }
    cells.forEach(
        (cell, load) -> {
          CompiledScenario scenario = scheme.rows[cell / graph.resources].scenario();
          int link = scenario.firstLink() + graph.link(cell % graph.resources);
          model.carry(link, scenario.ceiling(), load);
        });
    return first;
  }

  private void describe(
      FlowVariables model,
      State state,
      int k,
      int[][] first,
      Map<Integer, FlowVariables.Sum> cells) {
    Graph graph = scheme.instance.graph;
    Connection connection = state.connection(k);
    double all = (double) connection.units() / scale(connection);
    FlowVariables.Sum routed = new FlowVariables.Sum();
    Map<Integer, FlowVariables.Sum> shares = new TreeMap<>();
    List<Tunnel> own = tunnels.get(state.index).get(k);
    for (int i = 0; i < own.size(); i++) {
      int column = model.add(all, whole);
      first[state.index][k] = column - i;
      routed.add(column, 1);
      Tunnel tunnel = own.get(i);
      for (State.Row row : state.loaded) {
        for (int r :
            row.volume()[k] > 0 && !row.outage().hits(tunnel) ? tunnel.resources : new int[0]) {
          cells
              .computeIfAbsent(row.index() * graph.resources + r, cell -> new FlowVariables.Sum())
              .add(column, scale(connection) * row.volume()[k]);
        }
      }
      Arrays.stream(tunnel.resources)
          .map(graph::link)
          .distinct()
          .forEach(
              e -> shares.computeIfAbsent(e, link -> new FlowVariables.Sum()).add(column, 1 / all));
    }
    List<Tunnel> working = state.base == null ? List.of() : tunnels.get(state.base.index).get(k);
    for (int i = 0; i < working.size(); i++) {
      if (state.base != null && state.outage.hits(working.get(i))) {
        routed.add(first[state.base.index][k] + i, -1);
      }
    }
    double total = state.base == null ? all : 0;
    model.limit(routed, total, total);
    int firstLink = state.scenario().firstLink();
    shares.forEach(
        (e, share) -> model.open(firstLink + e, share, state.need(k) * connection.units()));
  }

  /** It is made after a stop too, since the solve may have taken all the time. */
  private Witness witness(double[] capacity, int[][] first, double[] values) {
    Fitting fitting = new Fitting(scheme, new Meter(() -> false), 0);
    fitting.turnTo(capacity);
    fitting.starts.fill(
        (state, k) -> {
          Route route = Route.NONE;
          List<Tunnel> own = tunnels.get(state.index).get(k);
          for (int i = 0; i < own.size(); i++) {
            double value = values[first[state.index][k] + i];
            long units = value < DUST ? 0 : Math.round(value * scale(state.connection(k)));
            route = units > 0 ? route.plus(own.get(i), units) : route;
          }
          return route;
        });
    return fitting.witness();
  }
}

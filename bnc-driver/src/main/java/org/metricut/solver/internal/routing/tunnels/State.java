package org.metricut.solver.internal.routing.tunnels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.solver.internal.instance.CompiledScenario;

/**
 * A routing to be found: a route for each connection, which serves one or more scenarios. If it has
 * a {@link #base}, it routes only what its outage breaks of that state's routes.
 */
public final class State {
  public final int index;
  public final TrafficSet traffic;
  public final Outage outage;
  public final @Nullable State base;

  /** Its own scenarios. */
  public final List<Row> rows;

  /** The states that have it as their base. */
  public final List<State> dependants = new ArrayList<>();

  /** The rows that its tunnels load, unless they are broken there: its own and its dependants'. */
  Row[] loaded;

  /**
   * A scenario, as a row of loads.
   *
   * @param volume by connection, what one unit loads
   * @param firstResource the position, among those of all periods, of its period's first resource
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Row(CompiledScenario scenario, Outage outage, double[] volume, int firstResource) {
    /** Its position among the instance's scenarios. */
    public int index() {
      return scenario.index();
    }

    /** The capacity that one unit of a connection needs. */
    public double need(int k) {
      return volume[k] / scenario.ceiling();
    }
  }

  /** Takes scenarios of one period that have the same links down. */
  public State(
      Graph graph,
      int index,
      TrafficSet traffic,
      List<CompiledScenario> scenarios,
      @Nullable State base) {
    this.index = index;
    this.traffic = traffic;
    this.base = base;
    outage = new Outage(graph, scenarios.get(0).traffic().failedLinks);
    int firstResource = scenarios.get(0).original().period() * graph.resources;
    rows =
        scenarios.stream()
            .map(c -> new Row(c, outage, traffic.volumes(c.original()), firstResource))
            .toList();
    loaded = rows.toArray(Row[]::new);
    if (base != null) {
      base.dependants.add(this);
      base.loaded = Stream.concat(Arrays.stream(base.loaded), rows.stream()).toArray(Row[]::new);
    }
  }

  /** Its first scenario. The others have the same period, and the same links down. */
  public CompiledScenario scenario() {
    return rows.get(0).scenario();
  }

  /** The number of connections. */
  public int size() {
    return traffic.connections.size();
  }

  /** The connection at a position. */
  public Connection connection(int k) {
    return traffic.connections.get(k);
  }

  /** The most capacity that one unit of a connection needs in its scenarios; 0 if not carried. */
  public double need(int k) {
    double most = 0;
    for (int i = 0; i < rows.size(); i++) {
      most = Math.max(most, rows.get(i).need(k));
    }
    return most;
  }

  /** The units of a connection that it must route, given the routes of all states. */
  public long toRoute(Route[][] routes, int k) {
    if (need(k) == 0) {
      return 0;
    } else if (base == null) {
      return connection(k).units();
    }
    Route working = routes[base.index][k];
    long broken = 0;
    for (int i = 0; i < working.units.length; i++) {
      broken += outage.hits(working.tunnels[i]) ? working.units[i] : 0;
    }
    return broken;
  }
}

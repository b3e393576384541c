package org.metricut.solver.internal.routing.tunnels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.metricut.graph.internal.Graph;
import org.metricut.solver.internal.instance.Instance;

/**
 * The capacity that a routing needs in each <em>cell</em>, which is a resource in a scenario, and
 * what the search charges for it. A cell that needs δ more than its link's <em>level</em> costs
 *
 * <pre>weight(cell)·(δ + toll(link)),</pre>
 *
 * <p>on top of the {@link PeakCost}. The toll makes one large overload cheaper than two small ones.
 */
final class Loads {
  /** An overload within this fraction is a rounding error, and well within the tolerance. */
  static final double SLACK = 1 + 2e-7;

  private static final int NONE = -1;

  /** By row and resource. */
  final double[][] need;

  final double[][] weight;

  /** By link and period. */
  final double[] level;

  /** The sum of all changes of the charge that tunnels have made. */
  double charge;

  /** Multiplies the penalties that lengths show, to keep a search clear of overloads. */
  double firmness = 1;

  private final Graph graph;
  private final State.Row[] rows;
  private final State.Row[][] rowsOfPeriod;

  /** The tunnels in each cell, so that an empty one is exactly 0. */
  private final int[][] users;

  // By resource and period.
  private final double[] limit;
  private final double[] toll;

  private final IntArrayList overloaded = new IntArrayList();
  private final int[][] position;

  Loads(TunnelScheme scheme) {
    Instance instance = scheme.instance;
    graph = instance.graph;
    rows = scheme.rows;
    rowsOfPeriod = new State.Row[instance.periods][];
    Arrays.setAll(
        rowsOfPeriod,
        p ->
            Arrays.stream(rows)
                .filter(row -> row.scenario().original().period() == p)
                .toArray(State.Row[]::new));
    need = new double[rows.length][graph.resources];
    weight = new double[rows.length][graph.resources];
    users = new int[rows.length][graph.resources];
    position = new int[rows.length][graph.resources];
    Arrays.stream(position).forEach(row -> Arrays.fill(row, NONE));
    level = new double[instance.links];
    limit = new double[instance.periods * graph.resources];
    toll = new double[limit.length];
  }

  /** The rows in which a link of some period has cells. */
  State.Row[] rowsAt(int link) {
    return rowsOfPeriod[link / graph.links];
  }

  /** The first of a link's resources, within its period. Any other follows it. */
  int resourceOf(int link) {
    return graph.resource(link % graph.links, true);
  }

  /** The link, by period, that a cell belongs to. */
  int linkOf(State.Row row, int r) {
    return graph.link(row.firstResource() + r);
  }

  void setLevel(int link, double capacity, double itsToll) {
    level[link] = capacity;
    for (int side = 0; side < graph.resourcesPerLink(); side++) {
      limit[graph.resource(link, true) + side] = capacity * SLACK;
      toll[graph.resource(link, true) + side] = itsToll;
      for (State.Row row : rowsAt(link)) {
        note(row, resourceOf(link) + side);
      }
    }
  }

  /** Changes a cell's need, and the number of its tunnels. */
  void add(State.Row row, int r, double amount, int tunnels) {
    int s = row.index();
    double before = need[s][r];
    users[s][r] += tunnels;
    double after = users[s][r] == 0 ? 0 : before + amount;
    double own = limit[row.firstResource() + r];
    if (before > own || after > own) {
      charge -= weight[s][r] * excess(row, r);
      need[s][r] = after;
      charge += weight[s][r] * excess(row, r);
      note(row, r);
    }
    need[s][r] = after;
  }

  private void note(State.Row row, int r) {
    int[] at = position[row.index()];
    if (need[row.index()][r] > limit[row.firstResource() + r]) {
      if (at[r] == NONE) {
        at[r] = overloaded.size();
        overloaded.add(row.index() * graph.resources + r);
      }
    } else if (at[r] != NONE) {
      int last = overloaded.popInt();
      if (at[r] < overloaded.size()) {
        overloaded.set(at[r], last);
        position[last / graph.resources][last % graph.resources] = at[r];
      }
      at[r] = NONE;
    }
  }

  /** What a cell's weight is charged on: its overload and toll, or 0. */
  double excess(State.Row row, int r) {
    double over = need[row.index()][r] - limit[row.firstResource() + r];
    return over > 0 ? over + toll[row.firstResource() + r] : 0;
  }

  /** What all the cells of a link are charged for overloads. */
  double penalty(int link) {
    double sum = 0;
    for (State.Row row : rowsAt(link)) {
      for (int side = 0; side < graph.resourcesPerLink(); side++) {
        int r = resourceOf(link) + side;
        sum += weight[row.index()][r] * excess(row, r);
      }
    }
    return sum;
  }

  /** Adds to each resource's length the penalty for needing this much more in a row. */
  void addPenalties(State.Row row, double amount, double[] lengths) {
    double[] own = need[row.index()];
    double[] weights = weight[row.index()];
    int first = row.firstResource();
    for (int r = 0; r < own.length; r++) {
      double over = own[r] - limit[first + r];
      if (over + amount > 0) {
        lengths[r] += firmness * weights[r] * (over > 0 ? amount : over + amount + toll[first + r]);
      }
    }
  }

  /** The number of overloaded cells. */
  int overloads() {
    return overloaded.size();
  }

  /** The row of overloaded cell number i. */
  State.Row overloadedRow(int i) {
    return rows[overloaded.getInt(i) / graph.resources];
  }

  int overloadedResource(int i) {
    return overloaded.getInt(i) % graph.resources;
  }

  /** The most that any cell of a link needs. */
  double peakNeed(int link) {
    double peak = 0;
    int r = resourceOf(link);
    int last = r + graph.resourcesPerLink() - 1;
    for (State.Row row : rowsAt(link)) {
      double[] own = need[row.index()];
      double larger = own[r] > own[last] ? own[r] : own[last];
      peak = larger > peak ? larger : peak;
    }
    return peak;
  }

  /** Its largest load. */
  double peakLoad(int link) {
    double peak = 0;
    int r = resourceOf(link);
    int last = r + graph.resourcesPerLink() - 1;
    for (State.Row row : rowsAt(link)) {
      double[] own = need[row.index()];
      peak = Math.max(peak, Math.max(own[r], own[last]) * row.scenario().ceiling());
    }
    return peak;
  }
}

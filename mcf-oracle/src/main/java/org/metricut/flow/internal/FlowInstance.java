package org.metricut.flow.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;

/**
 * A flow problem as a packing problem. Its <em>rows</em> are the graph's resources, then the
 * budgets; each has a capacity, a load and a length. A row of capacity 0 is <em>closed</em>, and
 * has an infinite length in every length array.
 */
public final class FlowInstance {
  public final Graph graph;
  final double[] capacity;
  final List<Group> groups;
  final boolean concurrent;
  final int rows;
  final int budgets;

  private final Function<FlowInstance, Router> routing;
  private final @Nullable Router[] routers = new Router[FlowRun.MOST_THREADS];

  /** Allows every path. Takes the arguments without copying them. */
  public FlowInstance(Graph graph, double[] capacity, List<Group> groups, boolean concurrent) {
    this(graph, capacity, groups, concurrent, TreeRouter::new);
  }

  /**
   * Allows the paths that the routers do. The caller may change the capacities and the groups
   * between runs, which then share the routers' scratch space.
   */
  public FlowInstance(
      Graph graph,
      double[] capacity,
      List<Group> groups,
      boolean concurrent,
      Function<FlowInstance, Router> routing) {
    this.routing = routing;
    this.graph = graph;
    this.capacity = capacity;
    this.groups = groups;
    this.concurrent = concurrent;
    rows = capacity.length;
    budgets = rows - graph.resources;
  }

  /** This instance with a budget on the costs to minimise. */
  FlowInstance withCostLimit(double limit) {
    double[] extended = Arrays.copyOf(capacity, rows + 1);
    extended[rows] = limit;
    return new FlowInstance(graph, extended, groups, concurrent, routing);
  }

  /** The router of one of a run's threads. */
  public Router router(int worker) {
    Router router = routers[worker];
    if (router == null) {
      router = routing.apply(this);
      routers[worker] = router;
    }
    return router;
  }

  /** The lengths 1/capacity, under which every open row weighs the same. */
  double[] evenLengths() {
    double[] length = new double[rows];
    Arrays.setAll(length, row -> 1 / capacity[row]);
    return length;
  }

  /** D(l) = Σ capacity·length over the open rows. */
  double volume(double[] length) {
    double volume = 0;
    for (int row = 0; row < rows; row++) {
      if (capacity[row] > 0) {
        volume += capacity[row] * length[row];
      }
    }
    return volume;
  }

  /** The largest load/capacity of an open row. */
  double congestion(double[] load) {
    double congestion = 0;
    for (int row = 0; row < rows; row++) {
      if (capacity[row] > 0) {
        congestion = Math.max(congestion, load[row] / capacity[row]);
      }
    }
    return congestion;
  }

  /** What a group pays under one table of costs for a unit on an arc. */
  double cost(Group group, int table, int arc) {
    return group.costs[table][graph.link(graph.arcResource[arc])];
  }

  /** Whether a resource has capacity. */
  public boolean isOpen(int resource) {
    return capacity[resource] > 0;
  }

  /** Whether an arc takes the group's flow without drawing on a closed row. */
  boolean isOpen(Group group, int arc) {
    for (int budget = 0; budget < budgets; budget++) {
      if (capacity[graph.resources + budget] == 0 && cost(group, budget, arc) > 0) {
        return false;
      }
    }
    return capacity[graph.arcResource[arc]] > 0;
  }
}

package org.metricut.flow.internal;

/** Commodities with the same source and costs, which one shortest-path tree serves. */
public final class Group {
  public final int source;
  public final int[] commodity;
  public final int[] target;

  /** Each member's demand in a concurrent flow, or its weight in a total flow. Positive. */
  public final double[] size;

  /** Costs by link: one table for each budget, then one for the costs to minimise, if any. */
  final double[][] costs;

  /** Takes the arrays without copying them. */
  public Group(int source, int[] commodity, int[] target, double[] size, double[][] costs) {
    this.source = source;
    this.commodity = commodity;
    this.target = target;
    this.size = size;
    this.costs = costs;
  }

  /** The member with the least distance/weight in a router's last search. */
  int nearest(Router router) {
    int nearest = 0;
    for (int member = 1; member < target.length; member++) {
      if (weightedDistance(router, member) < weightedDistance(router, nearest)) {
        nearest = member;
      }
    }
    return nearest;
  }

  double weightedDistance(Router router, int member) {
    return router.distance(this, member) / size[member];
  }

  /** Σ demand·distance in a router's last search. */
  public double demandDistance(Router router) {
    double sum = 0;
    for (int member = 0; member < target.length; member++) {
      sum += size[member] * router.distance(this, member);
    }
    return sum;
  }
}

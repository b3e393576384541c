package org.metricut.flow.internal;

/** Commodities with the same source and costs, which one shortest-path tree serves. */
public final class Group {
  final int source;
  final int[] commodity;
  final int[] target;

  /** Each member's demand in a concurrent flow, or its weight in a total flow. Positive. */
  final double[] size;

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
}

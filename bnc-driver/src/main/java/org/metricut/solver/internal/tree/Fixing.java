package org.metricut.solver.internal.tree;

import java.util.Arrays;

/**
 * Fixing by reduced costs: no decision may move so far from its favoured bound that this alone
 * would lift the node's bound to the limit.
 */
final class Fixing {
  private final NodeLp lp;
  private final Decisions decisions;
  private double lastLimit = Double.POSITIVE_INFINITY;
  private double rootBound;
  private double[] rootReduced = new double[0];
  private double[] rootAt = new double[0];

  Fixing(NodeLp lp) {
    this.lp = lp;
    decisions = lp.decisions;
  }

  /**
   * Narrows the node in hand, whose bound must be below the limit, and returns whether that rules
   * out its point.
   */
  boolean atNode(Multipliers multipliers, double[] values, double limit, boolean isRoot) {
    double[] reduced = multipliers.reduced;
    if (isRoot) {
      rootBound = multipliers.bound;
      rootReduced = reduced.clone();
      rootAt = new double[reduced.length];
      Arrays.setAll(rootAt, j -> reduced[j] > 0 ? decisions.lower[j] : decisions.upper[j]);
    }
    double room = limit - multipliers.bound;
    boolean moved = false;
    for (int j = 0; j < decisions.count; j++) {
      double lower = decisions.lower[j];
      double upper = decisions.upper[j];
      if (decisions.isInteger(j) && Math.abs(reduced[j]) * (upper - lower) > room) {
        double steps = Math.floor(room / Math.abs(reduced[j]));
        decisions.narrow(
            j, reduced[j] < 0 ? upper - steps : lower, reduced[j] > 0 ? lower + steps : upper);
        lp.update(j);
        moved |= values[j] < decisions.lower[j] || values[j] > decisions.upper[j];
      }
    }
    return moved;
  }

  /** The root, as it is branched. */
  Root root(NodeLp.Snapshot start) {
    return new Root(start, rootBound, rootReduced, rootAt);
  }

  /** Narrows all nodes from the next on, if the limit has fallen. */
  void byRoot(Root root, double limit) {
    if (limit >= lastLimit) {
      return;
    }
    lastLimit = limit;
    for (int j = 0; j < decisions.count; j++) {
      double reduced = root.reduced()[j];
      if (decisions.isInteger(j) && reduced != 0) {
        double steps = Math.floor(Math.max(0, limit - root.bound()) / Math.abs(reduced));
        decisions.narrowAll(
            j,
            reduced < 0 ? root.at()[j] - steps : 0,
            reduced > 0 ? root.at()[j] + steps : Double.POSITIVE_INFINITY);
      }
    }
  }
}

package org.metricut.solver.internal.supply;

/**
 * A design being put together, with its cost at every moment. It changes a <em>schedule</em> at a
 * time: the purchases of one of the graph's links in all periods.
 */
public interface Draft {
  /** The purchases by link and period. The array is its own: never write it. */
  Purchase[] purchases();

  /** What they cost, with a prohibitive price on each broken rule. */
  double cost();

  /** A link's purchases, by period. */
  Purchase[] schedule(int link);

  /** Gives a link another schedule. */
  void set(int link, Purchase[] schedule);

  /**
   * By how much another schedule would raise the cost.
   *
   * @param cardShare the part of the change in cards that is counted. Below 1, a link can be the
   *     first to want a card that others may come to share.
   */
  default double rise(int link, Purchase[] schedule, double cardShare) {
    Purchase[] before = schedule(link);
    double cost = cost();
    set(link, schedule);
    double rise = cost() - cost;
    set(link, before);
    return rise;
  }

  /** Gives a link the cheapest schedule found with its capacities among these, or the largest. */
  void hold(int link, double[] capacity);
}

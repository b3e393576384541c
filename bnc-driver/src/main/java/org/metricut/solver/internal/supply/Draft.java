package org.metricut.solver.internal.supply;

import java.util.Arrays;

/**
 * A design being put together, with its cost at every moment. It changes a <em>schedule</em> at a
 * time: the purchases of one of the graph's links in all periods.
 */
public sealed class Draft permits PlanDraft {
  final Supply supply;
  final Purchase[] purchases;

  Draft(Supply supply, Purchase[] start) {
    this.supply = supply;
    purchases = start.clone();
  }

  /** The purchases by link and period. The array is its own: never write it. */
  public final Purchase[] purchases() {
    return purchases;
  }

  /** What they cost, with a prohibitive price on each broken rule. */
  public double cost() {
    return supply.cost(purchases) + supply.prohibitive * supply.breach(purchases);
  }

  /** A link's purchases, by period. */
  public final Purchase[] schedule(int link) {
    return schedule(link, purchases, supply.instance.periods);
  }

  /** Reads a link's schedule from a design. */
  static Purchase[] schedule(int link, Purchase[] design, int periods) {
    Purchase[] schedule = new Purchase[periods];
    Arrays.setAll(schedule, p -> design[p * (design.length / periods) + link]);
    return schedule;
  }

  /** Gives a link another schedule. */
  public void set(int link, Purchase[] schedule) {
    put(link, schedule, purchases);
  }

  /** Writes a link's schedule into a design. */
  static void put(int link, Purchase[] schedule, Purchase[] design) {
    int links = design.length / schedule.length;
    for (int p = 0; p < schedule.length; p++) {
      design[p * links + link] = schedule[p];
    }
  }

  /**
   * By how much another schedule would raise the cost.
   *
   * @param cardShare the part of the change in cards that is counted. Below 1, a link can be the
   *     first to want a card that others may come to share.
   */
  public double rise(int link, Purchase[] schedule, double cardShare) {
    Purchase[] before = schedule(link);
    double cost = cost();
    set(link, schedule);
    double rise = cost() - cost;
    set(link, before);
    return rise;
  }

  /** Gives a link the cheapest schedule found with its capacities among these, or the largest. */
  public void hold(int link, double[] capacity) {
    Purchase before = purchases[link];
    double breach = supply.breach(purchases);
    purchases[link] = supply.cover(link, capacity[link]);
    // A side constraint may ask for more than the traffic does.
    if (supply.breach(purchases) > breach
        && before.capacity >= supply.missing(link, capacity[link])) {
      purchases[link] = before;
    }
  }
}

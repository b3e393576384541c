package org.metricut.solver.internal.supply;

import java.util.List;

/** A draft of one period in which only side constraints tie links together. */
final class LinkDraft implements Draft {
  private final LinkModules supply;
  private final Purchase[] purchases;
  private final double prohibitive;

  LinkDraft(LinkModules supply, Purchase[] start) {
    this.supply = supply;
    purchases = start.clone();
    prohibitive = PlanSupply.prohibitive(supply, List.of());
  }

  @Override
  public Purchase[] purchases() {
    return purchases;
  }

  @Override
  public double cost() {
    return supply.cost(purchases) + prohibitive * supply.breach(purchases);
  }

  @Override
  public Purchase[] schedule(int link) {
    return new Purchase[] {purchases[link]};
  }

  @Override
  public void set(int link, Purchase[] schedule) {
    purchases[link] = schedule[0];
  }

  @Override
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

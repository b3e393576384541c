package org.metricut.solver.internal.supply;

import org.jspecify.annotations.Nullable;

/** What is bought for one link, up to one period. */
public final class Purchase {
  /** By the position in {@link LinkCatalogue#modules}. */
  public final double[] counts;

  /** What it adds to the installed capacity, after any retirement. */
  public final double capacity;

  /** The modules' cost and that of opening the link. */
  public final double price;

  /** The part of that which counts in the objective: see {@link LinkCatalogue#weight}. */
  public final double cost;

  /**
   * By node, period and card: those of the design that this was made for. A budget can call for
   * other cards than the cheapest, which {@link Sites} cannot tell from the modules.
   */
  final int @Nullable [][][] cards;

  @Nullable Purchase larger;
  @Nullable Purchase smaller;

  Purchase(double[] counts, double capacity, double price, double weight) {
    this.counts = counts;
    this.capacity = capacity;
    this.price = price;
    cost = weight * price;
    cards = null;
  }

  private Purchase(Purchase other, int[][][] cards) {
    counts = other.counts;
    capacity = other.capacity;
    price = other.price;
    cost = other.cost;
    this.cards = cards;
  }

  Purchase with(int[][][] chosenCards) {
    return new Purchase(this, chosenCards);
  }
}

package org.metricut.solver.internal.instance;

import org.jspecify.annotations.Nullable;

/** A purchase for one link. */
public final class Offer {
  /** By the position in {@link LinkMenu#modules}. */
  public final double[] counts;

  /** What it adds to the installed capacity. */
  public final double capacity;

  /** The modules' cost and that of opening the link. */
  public final double cost;

  @Nullable Offer larger;
  @Nullable Offer smaller;

  Offer(double[] counts, double capacity, double cost) {
    this.counts = counts;
    this.capacity = capacity;
    this.cost = cost;
  }
}

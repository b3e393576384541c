package org.metricut.model;

import org.metricut.model.internal.Require;

/**
 * A unit of capacity on sale for one link. Its capacity identifies it on that link.
 *
 * @param name what the catalogue calls it, or empty
 */
public record CapacityModule(double capacity, double cost, String name) {
  /** Refuses a capacity that is not positive, or a negative cost. */
  public CapacityModule {
    capacity = Require.positive("a module's capacity", capacity);
    cost = Require.nonNegative("a module's cost", cost);
  }

  /** A module without a name. */
  public CapacityModule(double capacity, double cost) {
    this(capacity, cost, "");
  }
}

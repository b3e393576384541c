package org.metricut.model;

import java.util.List;
import org.metricut.model.internal.Require;

/** Demands that must be carried at the same time. */
public record TrafficMatrix(String name, List<Demand> demands) {
  /** Refuses an empty name and repeated demand ids. */
  public TrafficMatrix {
    Require.id("traffic matrix", name);
    demands = List.copyOf(demands);
    Require.index("demand", demands, Demand::id);
  }

  /** This matrix with every demand multiplied by a positive factor. */
  public TrafficMatrix scaled(double factor) {
    if (Require.positive("the growth factor", factor) == 1) {
      return this;
    }
    return new TrafficMatrix(
        name, demands.stream().map(d -> d.toBuilder().value(d.value() * factor).build()).toList());
  }
}

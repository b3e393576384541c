package org.metricut.model;

import java.util.List;
import org.metricut.model.internal.Require;

/** A period of a plan, such as a year, with the matrices that must each fit in it. */
public record PlanningPeriod(String name, List<TrafficMatrix> matrices) {
  /** Refuses an empty name, and a period without a matrix. */
  public PlanningPeriod {
    Require.id("period", name);
    matrices = List.copyOf(matrices);
    if (matrices.isEmpty()) {
      throw new InputException("period " + name + " has no traffic matrix");
    }
  }
}

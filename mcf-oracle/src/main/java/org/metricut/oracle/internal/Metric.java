package org.metricut.oracle.internal;

/** The inequality Σ length·capacity ≥ Σ volume·distance, which all routable capacities meet. */
public final class Metric {
  /** By resource, finite, and 0 on failed links. */
  public final double[] length;

  /** The right-hand side, from shortest allowed paths under these very lengths. */
  public final double traffic;

  Metric(double[] length, double traffic) {
    this.length = length;
    this.traffic = traffic;
  }

  /** The left-hand side. */
  public double capacity(double[] capacity) {
    double sum = 0;
    for (int r = 0; r < length.length; r++) {
      sum += length[r] * capacity[r];
    }
    return sum;
  }

  /** Whether the capacities fall short by more than the tolerance. */
  public boolean violatedBy(double[] capacity) {
    return capacity(capacity) < traffic * (1 - Tolerances.VIOLATION);
  }
}

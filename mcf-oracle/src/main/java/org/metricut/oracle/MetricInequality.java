package org.metricut.oracle;

import java.util.Arrays;

/**
 * Σ weight(link)·capacity(link) ≥ {@link #least}, which all capacities that carry the traffic meet.
 * The weights are link lengths, and the right-hand side is Σ demand·shortest distance under them.
 * Immutable.
 */
public final class MetricInequality {
  private final double[] weights;
  private final double least;

  MetricInequality(double[] weights, double least) {
    this.weights = weights;
    this.least = least;
  }

  /**
   * A link's coefficient, from 0 to 1. It is 0 on a failed link. On a bidirected link it is the sum
   * of the lengths of both directions.
   */
  public double weight(int link) {
    return weights[link];
  }

  /** The right-hand side. Where no capacities can help, all weights are 0 and this is 1. */
  public double least() {
    return least;
  }

  @Override
  public String toString() {
    return Arrays.toString(weights) + " · capacities ≥ " + least;
  }
}

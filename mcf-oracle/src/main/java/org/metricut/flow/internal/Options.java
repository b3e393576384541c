package org.metricut.flow.internal;

import org.metricut.flow.FlowMethod;
import org.metricut.flow.LengthUpdate;

/**
 * The settings that shape the algorithms. The tuned method stalls after patience/ε idle sweeps.
 *
 * @param enough a value that ends a run, however far the bound is
 * @param tooLittle a bound below this ends a run, however far the value is
 */
public record Options(
    double epsilon,
    FlowMethod method,
    LengthUpdate lengthUpdate,
    boolean earlyStop,
    double patience,
    double enough,
    double tooLittle) {
  /** Long, because the paper's schedule that takes over needs some 1/ε² phases. */
  public static final double PATIENCE = 50;

  /** For a run that ends only when its bounds meet. */
  public Options(
      double epsilon,
      FlowMethod method,
      LengthUpdate lengthUpdate,
      boolean earlyStop,
      double patience) {
    this(epsilon, method, lengthUpdate, earlyStop, patience, Double.POSITIVE_INFINITY, 0);
  }

  /** Whether two bounds are as close as was asked, or either decides. */
  public boolean accepts(double value, double upperBound) {
    return value >= (1 - epsilon) * upperBound || value >= enough || upperBound < tooLittle;
  }

  /** The gap that is left to close. Beyond the value that is enough, the bound does not matter. */
  double gap(double value, double upperBound) {
    return 1 - value / Math.min(upperBound, enough / (1 - epsilon));
  }

  Options withEpsilon(double other) {
    return new Options(other, method, lengthUpdate, earlyStop, patience, enough, tooLittle);
  }

  Options withEarlyStop() {
    return new Options(epsilon, method, lengthUpdate, true, patience, enough, tooLittle);
  }
}

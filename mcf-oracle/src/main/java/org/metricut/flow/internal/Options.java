package org.metricut.flow.internal;

import org.metricut.flow.FlowMethod;
import org.metricut.flow.LengthUpdate;

/** The settings that shape the algorithms. The tuned method stalls after patience/ε idle sweeps. */
public record Options(
    double epsilon,
    FlowMethod method,
    LengthUpdate lengthUpdate,
    boolean earlyStop,
    double patience) {
  /** Long, because the paper's schedule that takes over needs some 1/ε² phases. */
  public static final double PATIENCE = 50;

  /** Whether two bounds are as close as was asked. */
  public boolean accepts(double value, double upperBound) {
    return value >= (1 - epsilon) * upperBound;
  }

  Options withEpsilon(double other) {
    return new Options(other, method, lengthUpdate, earlyStop, patience);
  }

  Options withEarlyStop() {
    return new Options(epsilon, method, lengthUpdate, true, patience);
  }
}

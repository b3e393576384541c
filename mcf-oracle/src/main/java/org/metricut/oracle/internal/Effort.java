package org.metricut.oracle.internal;

import java.util.Optional;
import org.metricut.flow.FlowMethod;

/**
 * What one call of the oracle must find, and by which methods.
 *
 * @param rounds of {@link Relief} that come first
 * @param method how the concurrent flow is then approximated; empty to go on to the exact step
 * @param epsilon the accuracy of the approximation
 */
public record Effort(Goal goal, int rounds, Optional<FlowMethod> method, double epsilon) {
  /** The exact step alone. */
  public static final Effort EXACT = new Effort(Goal.FIT, 0, Optional.empty(), 0);

  /** The routing that ends a call in which no inequality is violated. */
  public enum Goal {
    /** One that fits. */
    FIT,
    /** One with a congestion of at most 1 + ε. */
    WITHIN_EPSILON,
    /** One that fits, if relief finds it. Otherwise the question stays open. */
    TRY
  }

  /** Relief alone. */
  public static Effort relief(int rounds) {
    return new Effort(Goal.TRY, rounds, Optional.empty(), 0);
  }

  /** The overload that settles a call. */
  public double overload() {
    return goal == Goal.WITHIN_EPSILON ? epsilon : 0;
  }
}

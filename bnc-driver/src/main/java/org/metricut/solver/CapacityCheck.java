package org.metricut.solver;

import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.solver.internal.RoutingMethods;
import org.metricut.solver.internal.routing.Check;

/** Tells whether given capacities carry a problem's traffic, and how far that can grow. */
public final class CapacityCheck {
  private CapacityCheck() {}

  /** Checks a design, or with {@link Design#EMPTY} the installed network, to an accuracy of 1%. */
  public static CheckResult check(Problem problem, Design design) {
    return check(problem, design, 0.01, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Checks a design. It needs no native code.
   *
   * @param epsilon the relative accuracy of the headroom, in (0, 1); the verdict does not depend on
   *     it, nor does anything under {@code ECMP} routing
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static CheckResult check(Problem problem, Design design, double epsilon, int threads) {
    return check(
        problem, design, CheckSettings.builder().epsilon(epsilon).threads(threads).build());
  }

  /**
   * Checks a design, perhaps within a time limit.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static CheckResult check(Problem problem, Design design, CheckSettings settings) {
    return Check.run(problem, design, settings, RoutingMethods.of(problem));
  }
}

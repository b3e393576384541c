package org.metricut.solver.internal.routing;

import org.metricut.solver.CheckResult;

/** Whether given capacities carry some traffic. */
public enum Verdict {
  FITS,
  UNDECIDED,
  FAILS;

  /** That of a check. */
  public static Verdict of(CheckResult result) {
    return result.routable() ? FITS : result.decided() ? FAILS : UNDECIDED;
  }

  /** The verdict on this traffic and another, each by itself. */
  public Verdict and(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }
}

package org.metricut.solver;

import java.util.Optional;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.solver.internal.estimate.Comparison;
import org.metricut.solver.internal.estimate.Estimation;

/**
 * Makes traffic from the {@linkplain Link#measuredLoad measured loads} and the sites' {@linkplain
 * Network#ingress totals}, and holds given traffic against them.
 *
 * <p>Measurements are of today. So both methods take a problem's traffic before any growth, and
 * send it on shortest paths over the links with installed capacity, under the problem's metrics and
 * with nothing failed, whatever its routing. They need no native code, and may run on several
 * threads at once.
 */
public final class TrafficEstimator {
  private TrafficEstimator() {}

  /**
   * Finds the traffic that fits the measurements and is nearest to the problem's own, the prior. A
   * problem without traffic starts from gravity on the sites' totals.
   *
   * @throws InputException if nothing is measured, a link in service has no metric, the problem has
   *     several matrices, or the totals, loads and capacities cannot be in one unit
   */
  public static EstimateResult estimate(Problem problem) {
    return Estimation.of(problem);
  }

  /**
   * Holds the loads of the problem's first matrix against the measured ones. Empty if no load is
   * measured, or a link in service has no metric.
   */
  public static Optional<LoadComparison> compare(Problem problem) {
    return Comparison.of(problem);
  }
}

package org.metricut.solver;

import java.util.List;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.solver.internal.RoutingMethods;
import org.metricut.solver.internal.risk.RiskRun;

/**
 * Finds the hours in a year in which given capacities do not carry the traffic.
 *
 * <p>Fibres, links and nodes fail independently. Each is down for the share f·r / (8760 + f·r) of
 * the time, with f failures a year of r hours each. A state is <em>bad</em> if {@link
 * CapacityCheck} would find that the traffic does not fit it under the failure ceiling, which here
 * holds also while nothing fails. The failures that the problem must survive play no part.
 */
public final class RiskAnalysis {
  private RiskAnalysis() {}

  /**
   * Analyses a design, or with {@link Design#EMPTY} the installed network.
   *
   * @throws InputException if nothing has a failure rate, if a rate lacks its repair time, or under
   *     shared or dedicated protection
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static RiskResult analyse(Problem problem, Design design, RiskSettings settings) {
    return RiskRun.run(problem, design, settings, RoutingMethods.of(problem));
  }

  /** The {@linkplain RiskResult#warnings warnings} that an analysis would give, found at once. */
  public static List<String> warnings(Problem problem, Design design, RiskSettings settings) {
    return RiskRun.warnings(problem, design, settings);
  }
}

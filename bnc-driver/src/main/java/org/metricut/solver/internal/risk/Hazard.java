package org.metricut.solver.internal.risk;

import java.util.List;
import org.metricut.solver.RiskResult;

/**
 * A fibre, link or node that fails by itself.
 *
 * @param links the ids of those that it takes down
 * @param nodes the id of the node, if it is one
 */
record Hazard(
    String name, List<String> links, List<String> nodes, double failuresPerYear, double repairHours)
    implements RiskResult.Element {
  /** The time that it is down over the time that it is up. */
  double odds() {
    return failuresPerYear * repairHours / RiskResult.HOURS_PER_YEAR;
  }
}

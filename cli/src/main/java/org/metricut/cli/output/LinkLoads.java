package org.metricut.cli.output;

import java.util.List;
import java.util.Optional;
import org.metricut.model.Scenario;

/**
 * A link's loads over some scenarios.
 *
 * @param normal the largest load while nothing fails
 * @param worst the largest load in any scenario
 * @param worstScenario the first scenario with that load; empty if the link is never used
 * @param utilization the largest share that a load takes of its own period's capacity; not a number
 *     on a link without any
 */
public record LinkLoads(
    double normal, double worst, Optional<Scenario> worstScenario, double utilization) {
  /** Loads this close count as equal, so that rounding errors do not choose the worst scenario. */
  private static final double TIE = 1e-9;

  /** Takes one period's scenarios, with the link's load in each. */
  static LinkLoads of(List<Scenario> scenarios, double[] loads, double capacity) {
    double normal = 0;
    double worst = 0;
    for (int s = 0; s < loads.length; s++) {
      worst = Math.max(worst, loads[s]);
      normal = scenarios.get(s).isNormal() ? Math.max(normal, loads[s]) : normal;
    }
    Optional<Scenario> first = Optional.empty();
    for (int s = 0; s < loads.length && first.isEmpty(); s++) {
      if (loads[s] > 0 && loads[s] >= worst * (1 - TIE)) {
        first = Optional.of(scenarios.get(s));
      }
    }
    return new LinkLoads(normal, worst, first, capacity > 0 ? worst / capacity : Double.NaN);
  }

  /** These together with those of a later period. */
  LinkLoads and(LinkLoads later) {
    return new LinkLoads(
        Math.max(normal, later.normal),
        Math.max(worst, later.worst),
        worst >= later.worst * (1 - TIE) ? worstScenario : later.worstScenario,
        Double.isNaN(utilization) || later.utilization > utilization
            ? later.utilization
            : utilization);
  }

  /** The full name of the worst scenario. */
  public Optional<String> worstName() {
    return worstScenario.map(Scenario::name);
  }
}

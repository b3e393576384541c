package org.metricut.solver.internal.instance;

import java.util.Arrays;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Traffic;

/**
 * A scenario as the oracle sees it.
 *
 * @param index its position among the problem's scenarios
 * @param shareClass the position of its share among the instance's
 */
public record Case(int index, Scenario scenario, Traffic traffic, int shareClass) {
  /** The usable share of capacity. */
  public double share() {
    return scenario.share();
  }

  /** Whether a link is down. */
  public boolean fails(int link) {
    return Arrays.binarySearch(traffic.failedLinks, link) >= 0;
  }
}

package org.metricut.solver;

import java.time.Duration;
import java.util.OptionalDouble;

/**
 * The state of a run at one moment.
 *
 * @param cost that of the best design, if there is one
 * @param lowerBound what every design costs at least
 * @param nodes the nodes of the tree visited
 */
public record Progress(Duration elapsed, OptionalDouble cost, double lowerBound, long nodes) {
  /**
   * The share of the cost that is not yet proved necessary: (cost − bound) / cost, or 0 at no cost.
   */
  public OptionalDouble gap() {
    return cost.stream()
        .map(best -> best > 0 ? Math.max(0, best - lowerBound) / best : 0)
        .findAny();
  }
}

package org.metricut.model;

import java.util.List;
import org.metricut.model.internal.Require;

/**
 * Part of a demand on one path.
 *
 * @param flow the amount, in the demand's routing units
 * @param links the ids of the path's links, in order
 */
public record PathFlow(double flow, List<String> links) {
  /** Refuses a negative flow. */
  public PathFlow {
    flow = Require.nonNegative("a path's flow", flow);
    links = List.copyOf(links);
  }
}

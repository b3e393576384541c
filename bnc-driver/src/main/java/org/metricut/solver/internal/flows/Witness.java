package org.metricut.solver.internal.flows;

import java.util.Optional;
import org.metricut.model.Design;
import org.metricut.model.Solution;

/**
 * A routing of every scenario under some routing method. It is immutable, and safe on any thread.
 */
public interface Witness {
  /** Each link's largest load. */
  double[] peakLoads();

  /** The capacity that each link needs for its loads, under the scenarios' ceilings. */
  double[] requiredCapacity();

  /** Whether this is a valid routing on these link capacities. */
  boolean fits(double[] capacity);

  /**
   * Whether a link may have capacity at all. Under shortest paths that would draw traffic to it.
   */
  default boolean admits(int link) {
    return true;
  }

  /** The solution that the verifier is to check. It may make its paths on request. */
  Solution toSolution(Design design);

  /** Purchases with whatever else of the routing a design holds. */
  default Design complete(Design purchases) {
    return purchases;
  }

  /**
   * The same routing as splittable flows, if it is at hand in that form. Heuristics start from it.
   */
  default Optional<SplittableFlows> flows() {
    return Optional.empty();
  }
}

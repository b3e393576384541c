package org.metricut.verify;

import java.util.List;
import java.util.Optional;
import org.metricut.model.Demand;

/** How a kind of routing lets a demand be divided over its paths, and over those of each matrix. */
interface SplitRule {
  /** What a demand's paths in one scenario do that they must not, if anything. */
  Optional<String> fault(Demand demand, PathVolumes paths);

  /**
   * How a connection's routing strays from that in another matrix, with which it shares its paths.
   *
   * @param other with no more traffic than {@code own}
   * @param paths all that either uses
   */
  Optional<String> mismatch(Use own, Use other, Iterable<List<String>> paths);

  /** What one demand of a connection sends in one scenario. */
  interface Use {
    Demand demand();

    /** All its paths. */
    PathVolumes whole();

    /** Its traffic on a path, less what a failure left there. */
    double placed(List<String> path);
  }
}

package org.metricut.solver;

import java.time.Duration;
import java.util.Map;

/** What a run did. Apart from the times, the same seed and thread count give the same numbers. */
public interface Statistics {
  /** The nodes of the tree visited. */
  long nodes();

  /** Those of them that were branched. The portable engine cannot see into its trees, and has 0. */
  default long nodesBranched() {
    return 0;
  }

  /**
   * The branched nodes whose last point came with flows, or was judged by the approximate oracle in
   * every scenario.
   */
  default long nodesChecked() {
    return 0;
  }

  /** How often each step of the oracle was asked. */
  Map<String, Long> oracleCalls();

  /** The cuts added to the master, by origin. */
  Map<String, Long> cuts();

  /** The improving designs, by origin. */
  Map<String, Long> designs();

  /** The time spent in each part of the solver. The parts do not overlap. */
  Map<String, Duration> times();

  /** The scenarios that were searched: those that no other one dominates. */
  int scenariosSearched();
}

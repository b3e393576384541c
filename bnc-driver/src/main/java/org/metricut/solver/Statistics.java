package org.metricut.solver;

import java.time.Duration;
import java.util.Map;

/** What a run did. Apart from the times, the same seed and thread count give the same numbers. */
public interface Statistics {
  /**
   * The nodes visited, in all trees of a takeover together. Those of sub-MIPs and of the path MIP
   * do not count. Where a bound was searched for twice, the larger tree counts.
   */
  long nodes();

  /** Those of them that were branched. The portable engine cannot see into its trees, and has 0. */
  default long nodesBranched() {
    return 0;
  }

  /**
   * The branched nodes whose last point the oracle judged in every scenario. A node with flow
   * variables is not one.
   */
  default long nodesChecked() {
    return 0;
  }

  /**
   * The largest ε within which the oracle could pass a fractional point: with loads of up to 1 + ε
   * times its capacities. 0 if it had to fit wherever the oracle was asked, as a design always
   * must.
   */
  default double oracleEpsilon() {
    return 0;
  }

  /** How often each step of the oracle ran, and under {@code memory} how often none had to. */
  Map<String, Long> oracleCalls();

  /** The cuts added to the master and to its sub-MIPs, by origin. */
  Map<String, Long> cuts();

  /** The improving designs, by origin. */
  Map<String, Long> designs();

  /** The calling thread's time in each part of the solver. The parts do not overlap. */
  Map<String, Duration> times();

  /** The scenarios that no other one dominates. Under {@code ECMP} routing, all are searched. */
  int scenariosSearched();
}

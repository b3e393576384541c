package org.metricut.solver;

/** Which steps the routability oracle takes. Both modes give exact verdicts on whole designs. */
public enum OracleMode {
  /** All steps. */
  TUNED,
  /** Leaves out rebalancing, so that Fleischer's scheme does more of the work. */
  FPTAS
}

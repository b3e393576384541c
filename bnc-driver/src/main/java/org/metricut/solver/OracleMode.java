package org.metricut.solver;

/** How the routability oracle approximates. All modes give exact verdicts on whole designs. */
public enum OracleMode {
  /** Relieves overloads, and then runs the flow library's tuned method. */
  TUNED,
  /** Runs Fleischer's scheme, with no relief, no tuned method and no flow variables. */
  FPTAS,
  /**
   * Runs Fleischer's scheme. On a large network relief goes first, and the tuned method helps with
   * whole designs.
   */
  AUTO
}

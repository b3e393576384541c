package org.metricut.solver;

/** How the routability oracle approximates. All modes give exact verdicts on whole designs. */
public enum OracleMode {
  /** Relieves overloads, and then runs the flow library's tuned method. */
  TUNED,
  /** Runs the schedule of Fleischer's paper, which is slower. */
  FPTAS,
  /** Leaves the choice to the solver, which takes {@link #TUNED}. */
  AUTO
}

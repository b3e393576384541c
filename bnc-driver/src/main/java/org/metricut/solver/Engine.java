package org.metricut.solver;

/** What searches the master problem. */
public enum Engine {
  /**
   * One branch-and-cut tree: {@linkplain Component#OWN_TREE our own} where that suits the problem,
   * and otherwise SCIP's. Where SCIP cannot be bound, the portable engine takes over.
   */
  SCIP,
  /** Solves, separates and solves again, through OR-Tools' {@code MPSolver} alone. Slower. */
  PORTABLE
}

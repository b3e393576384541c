package org.metricut.solver;

/**
 * The tree that searches the master problem: in settings the one asked for, and in a result the one
 * that ran. Where a tree that was named gives up, another takes over, and {@link
 * SolveResult#warnings} says why.
 */
public enum Engine {
  /** SCIP's branch-and-cut tree. Where SCIP cannot be bound, the portable engine takes over. */
  SCIP,
  /** Solves, separates and solves again, through OR-Tools' {@code MPSolver} alone. Slower. */
  PORTABLE,
  /** SCIP's tree, or our own where flow variables pay. Never in a result. */
  AUTO,
  /**
   * Our own branch-and-cut tree. It refuses large networks, side and lazy constraints, periods,
   * uniform bundles and ports.
   */
  OWN,
  /** No tree ran, as when the first design is already proved. Only in a result. */
  NONE
}

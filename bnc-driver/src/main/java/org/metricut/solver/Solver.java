package org.metricut.solver;

import org.metricut.model.Problem;
import org.metricut.solver.internal.RoutingMethods;
import org.metricut.solver.internal.Solve;

/** Finds the cheapest design of a problem, and proves how far from the optimum it can be. */
public final class Solver {
  private Solver() {}

  /** Solves with the default settings. */
  public static SolveResult solve(Problem problem) {
    return solve(problem, SolverSettings.DEFAULT);
  }

  /**
   * Solves on the calling thread. If that thread is interrupted, the best design so far is returned
   * and the thread stays interrupted.
   *
   * @throws SolverUnavailableException if the native libraries do not load
   */
  public static SolveResult solve(Problem problem, SolverSettings settings) {
    return Solve.run(problem, settings, RoutingMethods.of(problem));
  }
}

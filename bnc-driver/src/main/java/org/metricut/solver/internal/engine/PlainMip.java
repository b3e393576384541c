package org.metricut.solver.internal.engine;

import com.google.ortools.linearsolver.MPSolver;
import java.util.Optional;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Solves a master as it stands, for callers that have put in every row themselves.
 */
public final class PlainMip {
  private static final long WORK_TO_START = 5 * WorkMeter.MILLISECOND;

  /** Purchases on their own are easy; this ends the rare case that is not. */
  private static final int MOST_NODES = 20_000;

  private PlainMip() {}

  /**
   * The best point found, and what every point costs at least: infinite if there is none.
   *
   * @param columns the values of all the model's columns at that point; empty without one
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Outcome(Optional<Point> point, double[] columns, double bound, long work) {}

  /** Solves to a gap of 0. */
  public static Outcome solve(Master master, Deadline deadline) {
    return solve(master, deadline, MOST_NODES, "");
  }

  /** The same for a master with {@link org.metricut.solver.internal.master.FlowColumns}. */
  public static Outcome solveWithFlows(Master master, Deadline deadline, long nodes, long seed) {
    return solve(
        master, deadline, nodes, "\nrandomization/randomseedshift = " + Math.floorMod(seed, 1_000_000) + System.getProperty("scip", "").replace(";", "\n"));
  }

  private static Outcome solve(Master master, Deadline deadline, long nodes, String settings) {
    try (MasterCopy mip = new MasterCopy(master, deadline, "SCIP", true)) {
      mip.solver.setSolverSpecificParametersAsString(
          "misc/catchctrlc = FALSE\nlimits/gap = 0\nnumerics/feastol = 1e-8\nlimits/totalnodes = "
              + nodes + settings);
      if (master.ownColumns() < master.model.numVariables()) {
        mip.preferPurchases();
      }
      MPSolver.ResultStatus status = mip.solve();
      long work = WORK_TO_START + mip.work;
      if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
        return new Outcome(
            Optional.of(mip.point()), mip.values(), master.cost(mip.solver.objective().bestBound()), work);
      }
      return new Outcome(
          Optional.empty(),
          new double[0],
          status == MPSolver.ResultStatus.INFEASIBLE ? Double.POSITIVE_INFINITY : 0,
          work);
    }
  }
}

package org.metricut.solver.internal.engine;

import com.google.ortools.linearsolver.MPSolver;
import java.util.Optional;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/** Solves a master as it stands, for callers that have put in every row themselves. */
public final class PlainMip {
  private static final long WORK_TO_START = 5 * WorkMeter.MILLISECOND;

  /** Purchases on their own are easy; this ends the rare case that is not. */
  private static final int MOST_NODES = 20_000;

  private PlainMip() {}

  /** The best point found, and what every point costs at least: infinite if there is none. */
  public record Outcome(Optional<Point> point, double bound, long work) {}

  /** Solves to a gap of 0. */
  public static Outcome solve(Master master, Deadline deadline) {
    try (MasterCopy mip = new MasterCopy(master, deadline, "SCIP", true)) {
      mip.solver.setSolverSpecificParametersAsString(
          "misc/catchctrlc = FALSE\nlimits/gap = 0\nnumerics/feastol = 1e-8\nlimits/totalnodes = "
              + MOST_NODES);
      MPSolver.ResultStatus status = mip.solve();
      long work = WORK_TO_START + mip.work;
      if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
        return new Outcome(
            Optional.of(mip.point()), master.cost(mip.solver.objective().bestBound()), work);
      }
      return new Outcome(
          Optional.empty(),
          status == MPSolver.ResultStatus.INFEASIBLE ? Double.POSITIVE_INFINITY : 0,
          work);
    }
  }
}

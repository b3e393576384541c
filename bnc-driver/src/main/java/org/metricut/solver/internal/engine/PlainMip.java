package org.metricut.solver.internal.engine;

import com.google.ortools.linearsolver.MPSolver;
import java.util.Optional;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/** Solves a master as it stands, for callers that have put in every row themselves. */
public final class PlainMip {
  private static final long WORK_TO_START = 5 * WorkMeter.MILLISECOND;

  /** Purchases on their own are mostly proved at the root. Mixed modules with cards can be hard. */
  private static final int NODES_OF_A_TRY = 1000;

  private static final double SHARE_OF_A_TRY = 0.15;
  private static final double LEAST_SECONDS_OF_A_TRY = 2;

  private PlainMip() {}

  /** The best point found, and what every point costs at least: infinite if there is none. */
  public record Outcome(Optional<Point> point, double bound, long work) {}

  /** When a solve ends. */
  public record Limits(long nodes, double seconds, double gap) {
    /** A try for the very optimum, which leaves most of the time to other work. */
    public static Limits brief(Deadline deadline) {
      double left = deadline.secondsLeft();
      double seconds = Math.max(LEAST_SECONDS_OF_A_TRY, SHARE_OF_A_TRY * left);
      return new Limits(NODES_OF_A_TRY, Math.min(left, seconds), 0);
    }
  }

  /** Solves its LP. The outcome has no point, and its bound is never infinite. */
  public static Outcome relax(Master master, Deadline deadline) {
    try (MasterCopy lp = new MasterCopy(master, deadline, "GLOP", false)) {
      boolean solved = lp.solve() == MPSolver.ResultStatus.OPTIMAL;
      double bound = solved ? master.cost(lp.solver.objective().value()) : 0;
      return new Outcome(
          Optional.empty(), bound * (1 - Tolerances.PRECISION), WORK_TO_START + lp.work);
    }
  }

  /** Solves in SCIP's tree. */
  public static Outcome solve(Master master, Deadline deadline, Limits limits) {
    try (MasterCopy mip = new MasterCopy(master, deadline, "SCIP", true)) {
      mip.solver.setSolverSpecificParametersAsString(
          "misc/catchctrlc = FALSE\nnumerics/feastol = 1e-8\nlimits/gap = %s\nlimits/totalnodes = %s"
              .formatted(limits.gap(), limits.nodes()));
      MPSolver.ResultStatus status = mip.solve(limits.seconds());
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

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

  /** A try gets this share of the time left, so that a hard one cannot take the whole run. */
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
    try (MasterCopy lp = MasterCopy.lp(master, deadline)) {
      boolean solved =
          lp.solve(deadline.secondsLeft()) && lp.status == MPSolver.ResultStatus.OPTIMAL;
      double bound = solved ? master.cost(lp.solver.objective().value()) : 0;
      return new Outcome(
          Optional.empty(), bound * (1 - Tolerances.PRECISION), WORK_TO_START + lp.work);
    }
  }

  /** Solves in SCIP's tree. */
  public static Outcome solve(Master master, Deadline deadline, Limits limits) {
    double tolerance = Scip.TOLERANCE_OF_WHOLE_MODEL;
    try (MasterCopy mip =
        MasterCopy.mip(master, deadline, limits.nodes(), limits.gap(), tolerance, 0)) {
      Optional<Point> point =
          mip.solve(limits.seconds()) ? Optional.of(mip.point()) : Optional.empty();
      return new Outcome(point, mip.bound(), WORK_TO_START + mip.work);
    }
  }
}

package org.metricut.report.internal.result;

import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.metricut.model.Problem;
import org.metricut.report.internal.format.Figures;
import org.metricut.solver.SolveResult;

/** The share of each period's traffic that a solve's budgets buy room for. */
public final class Headrooms {
  /** A gap that is well below the last digit of a share. */
  private static final double UNSEEN = 2e-4;

  private Headrooms() {}

  /** Whether a solve's plan is only the best that the budgets buy. */
  public static boolean fallShort(Problem problem, SolveResult result) {
    return IntStream.range(0, Math.max(1, problem.periods().size()))
        .anyMatch(period -> result.headroom(period).orElse(1) < 1);
  }

  /** No plan has more in a period, unless it has less in an earlier one. */
  public static double bound(SolveResult result, int period) {
    return result.headroomUpperBound(period).orElse(1);
  }

  /** Whether no plan has visibly more. */
  public static boolean isBest(SolveResult result, int period) {
    return isWithin(result, period, UNSEEN);
  }

  /** Whether no plan has more by over this share. */
  public static boolean isWithin(SolveResult result, int period, double gap) {
    return bound(result, period) <= result.headroom(period).orElse(1) * (1 + gap);
  }

  /** The share of a period's traffic that fits. */
  public static String fitting(SolveResult result, int period) {
    double headroom = result.headroom(period).orElse(1);
    return Figures.share(headroom < 1 ? Math.min(headroom, 0.999) : 1, RoundingMode.FLOOR);
  }

  /** The most that could fit with any plan. */
  public static String most(SolveResult result, int period) {
    return isBest(result, period)
        ? fitting(result, period)
        : Figures.share(bound(result, period), RoundingMode.CEILING);
  }
}

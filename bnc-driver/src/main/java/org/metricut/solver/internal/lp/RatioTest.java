package org.metricut.solver.internal.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Chooses the entering variable of the dual simplex. It passes over variables that can move to
 * their other bound instead (Fourer, 1994), and among near ties takes the largest pivot (Harris,
 * 1973).
 */
final class RatioTest {
  static final int NONE = -1;

  /** By how much a reduced cost may have the wrong sign. */
  static final double TOLERANCE = 1e-9;

  /** Smaller entries may be rounding errors, and a pivot on one would magnify all others. */
  private static final double LEAST_PIVOT = 1e-7;

  /** A pivot below this fraction of one passed over gives way to that one. */
  private static final double STABLE = 0.01;

  /** The first {@link #flips} of these go to their other bound. */
  int[] candidate = new int[0];

  int flips;

  /** Where no variable enters: the step that passes them all, and the gain for each unit beyond. */
  double lastStep;

  double slope;

  private double[] pivot = new double[0];
  private double[] room = new double[0];

  /**
   * Returns the entering variable, or NONE if the dual is unbounded.
   *
   * @param direction by variable: 1 if it may rise, −1 if it may fall, else 0
   * @param excess by how much the leaving variable is above its bounds; negative if below
   */
  int choose(Tableau lp, double[] alpha, double[] reduced, double[] direction, double excess) {
    int count = collect(lp.variables, alpha, reduced, direction, Math.signum(excess));
    slope = Math.abs(excess);
    lastStep = 0;
    int stable = NONE;
    int stableFlips = 0;
    for (flips = 0; flips < count; ) {
      lastStep = harrisStep(count);
      int end = flips;
      int best = flips;
      for (int i = flips; i < count; i++) {
        if (room[i] <= lastStep * pivot[i]) {
          slope -= pivot[i] * (lp.upper[candidate[i]] - lp.lower[candidate[i]]);
          swap(i, end);
          best = pivot[end] > pivot[best] ? end : best;
          end++;
        }
      }
      if (stable == NONE || pivot[best] >= STABLE * Math.min(1, pivot[stable])) {
        stable = best;
        stableFlips = flips;
      }
      if (!(slope > DualSimplex.FEASIBILITY) || end == flips) {
        flips = stableFlips;
        return candidate[stable];
      }
      flips = end;
    }
    return NONE;
  }

  private int collect(
      int variables, double[] alpha, double[] reduced, double[] direction, double sign) {
    if (candidate.length < variables) {
      candidate = new int[2 * variables];
      pivot = new double[candidate.length];
      room = new double[candidate.length];
    }
    int count = 0;
    for (int j = 0; j < variables; j++) {
      double entry = sign * alpha[j] * direction[j];
      if (entry > LEAST_PIVOT) {
        double left = reduced[j] * direction[j];
        candidate[count] = j;
        pivot[count] = entry;
        room[count++] = left > -TOLERANCE / 2 ? left : -TOLERANCE / 2;
      }
    }
    return count;
  }

  private double harrisStep(int count) {
    double step = Double.MAX_VALUE;
    for (int i = flips; i < count; i++) {
      if (room[i] + TOLERANCE < step * pivot[i]) {
        step = (room[i] + TOLERANCE) / pivot[i];
      }
    }
    return step;
  }

  private void swap(int a, int b) {
    IntArrays.swap(candidate, a, b);
    DoubleArrays.swap(pivot, a, b);
    DoubleArrays.swap(room, a, b);
  }
}

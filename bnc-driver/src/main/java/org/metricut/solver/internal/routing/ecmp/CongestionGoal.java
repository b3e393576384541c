package org.metricut.solver.internal.routing.ecmp;

import java.util.Arrays;
import org.metricut.solver.internal.routing.ecmp.loads.Arcs;
import org.metricut.solver.internal.routing.ecmp.loads.LoadTable;

/**
 * The largest utilisation of given capacities, relative to each scenario's ceiling. The guide is a
 * high norm of the utilisations, which also falls when the second fullest link is relieved.
 */
final class CongestionGoal implements Goal {
  /**
   * The norm's exponent is 2 to a power between these, as squaring is quick. A low exponent guides
   * the search, and a high one tells the fullest link from the next.
   */
  private static final int LEAST_SQUARINGS = 4;

  private static final int MOST_SQUARINGS = 13;

  /** A gain shows in the guide if it is this large, over the exponent. */
  private static final double RESOLUTION = 0.1;

  /** A typical change of the guide is this much, over the exponent. */
  private static final double TYPICAL_CHANGE = 0.035;

  /** A term that has fallen below this before its last squaring does not count. */
  private static final double NEGLIGIBLE = 1e-3;

  private final double[] perCapacity;
  private final double[] heat;
  private int squarings = LEAST_SQUARINGS;

  CongestionGoal(Arcs arcs, double[] capacity) {
    perCapacity = new double[arcs.resources];
    Arrays.setAll(perCapacity, r -> capacity[arcs.link(r)] > 0 ? 1 / capacity[arcs.link(r)] : 0);
    heat = new double[arcs.resources];
  }

  @Override
  public Score score(LoadTable loads) {
    double[] need = loads.need();
    double most = 0;
    for (int r = 0; r < need.length; r++) {
      double use = need[r] * perCapacity[r];
      if (use > most) {
        most = use;
      }
    }
    double sum = 0;
    double scale = most > 0 ? 1 / most : 0;
    for (int r = 0; r < need.length; r++) {
      double term = need[r] * perCapacity[r] * scale;
      for (int i = 0; i < squarings && term > 0; i++) {
        term = term > NEGLIGIBLE ? term * term : 0;
      }
      heat[r] = term;
      sum += term;
    }
    double norm =
        StrictMath.log(Math.max(most, Double.MIN_NORMAL))
            + StrictMath.log(Math.max(1, sum)) / (1 << squarings);
    return new Score(Score.STRANDED * (double) loads.stranded(), most, norm);
  }

  @Override
  public double scale() {
    return TYPICAL_CHANGE / (1 << squarings);
  }

  /** The sharpness at which the guide tells a gain of this fraction from none. */
  static double sharpnessFor(double gain) {
    double squarings = StrictMath.log(RESOLUTION / gain) / StrictMath.log(2);
    return Math.max(
        0, Math.min(1, (squarings - LEAST_SQUARINGS) / (MOST_SQUARINGS - LEAST_SQUARINGS)));
  }

  @Override
  public void sharpen(double sharpness) {
    squarings = LEAST_SQUARINGS + (int) Math.ceil(sharpness * (MOST_SQUARINGS - LEAST_SQUARINGS));
  }

  @Override
  public double[] heat() {
    return heat;
  }
}

package org.metricut.solver.internal.estimate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.metricut.model.Demand;
import org.metricut.model.Problem;
import org.metricut.model.internal.Limits;

/**
 * Where a fit starts: the given demands or else gravity, in the scale of the measurements.
 *
 * <p>Relative entropy never raises an amount of 0. So each pair that the prior lacks, and each site
 * with itself, gets a <em>seed</em>: a trace of its gravity, which grows only if the measurements
 * cannot be met without it. Their columns follow those of the given demands.
 */
final class Prior {
  /** A seed's share of its gravity. Noise seldom makes a price that lifts it to {@link #NEEDED}. */
  private static final double SEED = 1e-4;

  /** That of a site's traffic with itself, which has no link to hold its price down. */
  private static final double LOCAL_SEED = 1e-6;

  /** A seed that grows to this share of its gravity is needed. */
  private static final double NEEDED = 0.01;

  /** A prior is scaled if the measurements count this share of it. Fewer may not speak for all. */
  private static final double SEEN = 0.5;

  /** It is also scaled if it is off by this factor, and so hardly in their unit. */
  static final double OTHER_UNIT = 10;

  /** Pairs below this share of the mean are all about equally loose, or they could never grow. */
  private static final double SMALL = 0.03;

  final RoutingMatrix matrix;

  /** By column. */
  final double[] amounts;

  /** By column, its variance over its amount, which is 1 for the mean unit of traffic. */
  final double[] looseness;

  /** The factor on the given demands. */
  final double scale;

  /** The sites whose totals are taken to leave out their {@link OwnSiteTraffic}. */
  final BitSet uncounted;

  private final int given;

  /** By column that is no given demand. For a site with itself it is the lesser of its totals. */
  private final double[] gravity;

  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();

  /** Takes the value of each row, or NaN. */
  Prior(
      Problem problem,
      List<Demand> demands,
      Measurements measured,
      double[] values,
      BitSet uncounted) {
    this.uncounted = uncounted;
    matrix = new RoutingMatrix(problem, measured, demands, uncounted);
    given = demands.size();
    addLackingPairs(measured.paths);
    Gravity model = Gravity.of(measured, values);
    gravity = new double[matrix.columns()];
    amounts = new double[matrix.columns()];
    // A measured 0 is met exactly, and only in the limit by any price.
    BitSet barred = matrix.seenBy(row -> values[row] == 0);
    for (int k = barred.nextClearBit(0); k < amounts.length; k = barred.nextClearBit(k + 1)) {
      if (k < given) {
        amounts[k] = demands.get(k).volume();
      } else if (isLocal(k)) {
        double most =
            Math.min(values[measured.ingressRow(source(k))], values[measured.egressRow(source(k))]);
        gravity[k] = Double.isNaN(most) ? 0 : most;
      } else {
        gravity[k] = model.between(source(k), target(k));
      }
    }
    scale = scale(values);
    Arrays.setAll(amounts, k -> amounts[k] * scale);
    for (int k = given; k < amounts.length; k++) {
      amounts[k] = gravity[k] * (isLocal(k) ? LOCAL_SEED : isSeed(k) ? SEED : 1);
    }
    looseness = looseness();
  }

  /**
   * Gravity errs by more in large pairs than counts would, so its variance is taken to grow as the
   * amount to the power 1.5. Given demands all have the same looseness, so that the classes of one
   * pair keep their proportions.
   */
  private double[] looseness() {
    double mean = Arrays.stream(amounts).map(q -> q * q).sum() / Arrays.stream(amounts).sum();
    return IntStream.range(0, amounts.length)
        .mapToDouble(
            k ->
                given > 0 || isLocal(k) || amounts[k] == 0
                    ? 1
                    : Math.sqrt(amounts[k] / mean + SMALL))
        .toArray();
  }

  private void addLackingPairs(ShortestPaths paths) {
    Limits.DEMANDS.check((long) paths.nodes * (paths.nodes - 1), "an estimate for all pairs");
    List<BitSet> covered = IntStream.range(0, paths.nodes).mapToObj(matrix::sourcesOf).toList();
    for (int source = 0; source < paths.nodes; source++) {
      for (int target = 0; target < paths.nodes; target++) {
        if (!covered.get(target).get(source) && paths.joins(source, target)) {
          matrix.add(source, target);
          sources.add(source);
          targets.add(target);
        }
      }
    }
  }

  private double scale(double[] values) {
    double ratio = ratio(values, matrix.simulate(amounts));
    BitSet counted = matrix.seenBy(row -> values[row] > 0);
    double seen = counted.stream().mapToDouble(k -> amounts[k]).sum();
    // No more loads would show what stays at its site, so it does not count as missed.
    double hidden =
        matrix.ownSiteParts().stream()
            .filter(part -> !counted.get(part.column()))
            .mapToDouble(part -> part.fraction() * amounts[part.column()])
            .sum();
    return seen >= SEEN * (Arrays.stream(amounts).sum() - hidden)
            || Math.max(ratio, 1 / ratio) >= OTHER_UNIT
        ? ratio
        : 1;
  }

  /** The sum of the measurements, over that of their simulated values. */
  static double ratio(double[] values, double[] simulated) {
    int[] rows = IntStream.range(0, values.length).filter(row -> values[row] > 0).toArray();
    double sum = Arrays.stream(rows).mapToDouble(row -> simulated[row]).sum();
    return sum > 0 ? Arrays.stream(rows).mapToDouble(row -> values[row]).sum() / sum : 1;
  }

  /** The source of a column that is no given demand. */
  int source(int column) {
    return sources.getInt(column - given);
  }

  int target(int column) {
    return targets.getInt(column - given);
  }

  /** Whether a column is a site's traffic with itself, and no given demand. */
  boolean isLocal(int column) {
    return column >= given && source(column) == target(column);
  }

  boolean isSeed(int column) {
    return column >= given && (given > 0 || isLocal(column));
  }

  /** The amounts without the seeds, but with what a fit has made of those that are needed. */
  double[] weeded(double[] fitted) {
    double[] weeded = amounts.clone();
    for (int k = given; k < weeded.length; k++) {
      if (isSeed(k)) {
        weeded[k] = fitted[k] >= NEEDED * gravity[k] ? fitted[k] : 0;
      }
    }
    return weeded;
  }
}

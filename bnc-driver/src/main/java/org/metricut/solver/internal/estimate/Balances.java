package org.metricut.solver.internal.estimate;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.metricut.graph.internal.DisjointSets;

/**
 * What holds for any traffic under any routing: as much leaves a site as enters it. Where a
 * measurement is missing, that can only be said of its two ends together. So the sites fall into
 * <em>regions</em>, each named by one of its vertices, and each but that of the outside has a
 * balance.
 *
 * <p>If each measurement b has an error of σ b, a balance is out by about σ √(Σ b²). So its
 * imbalance over that root, its <em>skew</em>, is a sample of σ.
 */
final class Balances {
  /** This share of a typical measurement joins each root, as small ones are mostly rounded. */
  private static final double ROUNDING = 0.25;

  private final Measurements measured;
  private final double[] known;
  private final double floor;
  private final DisjointSets regions;
  private final double[] in;
  private final double[] out;
  private final double[] squares;

  /** Takes the value of each row, or NaN. */
  Balances(Measurements measured, double[] known) {
    this.measured = measured;
    this.known = known.clone();
    floor = Math.pow(ROUNDING * measured.typical(), 2);
    regions = new DisjointSets(measured.outside + 1);
    IntStream.range(0, known.length)
        .filter(row -> Double.isNaN(known[row]))
        .forEach(row -> regions.join(measured.from(row), measured.to(row)));
    in = new double[measured.outside + 1];
    out = new double[in.length];
    squares = new double[in.length];
    for (int row : crossing().toArray()) {
      out[from(row)] += known[row];
      in[to(row)] += known[row];
      squares[from(row)] += known[row] * known[row];
      squares[to(row)] += known[row] * known[row];
    }
  }

  /** The rows that lead from one region to another. */
  IntStream crossing() {
    return IntStream.range(0, known.length).filter(row -> from(row) != to(row));
  }

  /** The region that a row's traffic leaves. */
  int from(int row) {
    return regions.root(measured.from(row));
  }

  int to(int row) {
    return from(row ^ 1);
  }

  boolean isOutside(int region) {
    return region == regions.root(measured.outside);
  }

  IntStream sitesOf(int region) {
    return IntStream.range(0, measured.outside).filter(node -> regions.root(node) == region);
  }

  /** The regions with a balance in which there is any traffic. */
  IntStream struck() {
    return IntStream.range(0, in.length)
        .filter(region -> squares[region] > 0 && !isOutside(region));
  }

  double in(int region) {
    return in[region];
  }

  double out(int region) {
    return out[region];
  }

  double skew(int region) {
    return skew(in[region] - out[region], squares[region]);
  }

  private double skew(double imbalance, double sumOfSquares) {
    return Math.abs(imbalance) / Math.sqrt(Math.max(0, sumOfSquares) + floor);
  }

  /** The skews of all regions but two. */
  DoubleStream skewsBut(int one, int other) {
    return struck().filter(region -> region != one && region != other).mapToDouble(this::skew);
  }

  /** The skew of the region that a row leaves, if it and the row back changed places. */
  double skewIfSwapped(int row) {
    int region = from(row);
    return skew(in[region] - out[region] + 2 * (known[row] - known[row ^ 1]), squares[region]);
  }

  /**
   * How far the region that a row enters bears out that the row's edge is at fault for the
   * imbalance of the region that it leaves. That is the squared skew which is left if only the
   * latter is at fault, less that of both regions as one (Narasimhan and Mah, 1987).
   */
  double support(int row) {
    int near = from(row);
    int far = to(row);
    if (isOutside(far)) {
      return 0;
    }
    double others =
        crossing()
            .filter(r -> (from(r) == near || from(r) == far) && to(r) != near && to(r) != far)
            .mapToDouble(r -> known[r] * known[r] + known[r ^ 1] * known[r ^ 1])
            .sum();
    double together = skew(in[near] - out[near] + in[far] - out[far], others);
    return skew(far) * skew(far) - together * together;
  }

  /**
   * The most that a row can carry by the more generous of its ends: what else enters the region
   * that it leaves, or what else leaves the region that it enters. One end may be the outside.
   */
  double most(int row) {
    double feed = isOutside(from(row)) ? 0 : in[from(row)] - known[row ^ 1];
    double drain = isOutside(to(row)) ? 0 : out[to(row)] - known[row ^ 1];
    return Math.max(0, Math.max(feed, drain));
  }
}

package org.metricut.solver.internal.estimate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The gravity model: a pair's traffic is in proportion to what enters at its source, times what
 * leaves at its target, and falls with their distance. It is in the scale of the measurements.
 */
final class Gravity {
  /** Measured traffic falls about as this power of the hops, since links are built where it is. */
  private static final double DECAY = 0.5;

  /** Distance is left out if that leaves no more than this share of the loads' misfit. */
  private static final double FAR_BETTER = 0.5;

  /** Rounds of scaling to the totals. Where those clash, more would drive some pairs to 0. */
  private static final int ROUNDS = 10;

  private final Measurements measured;
  private final double[] values;
  private final int nodes;

  /** By target and source. */
  private final double[][] amounts;

  private Gravity(Measurements measured, double[] values, double decay) {
    this.measured = measured;
    this.values = values;
    nodes = measured.paths.nodes;
    double[] entering = masses(node -> values[measured.ingressRow(node)]);
    double[] leaving = masses(node -> values[measured.egressRow(node)]);
    double[] ones = new double[measured.paths.arcs];
    Arrays.fill(ones, 1);
    double[] hops = new double[nodes];
    amounts = new double[nodes][nodes];
    for (int target = 0; target < nodes; target++) {
      measured.paths.price(target, ones, hops);
      double mass = leaving[target];
      Arrays.setAll(
          amounts[target], s -> hops[s] > 0 ? entering[s] * mass / Math.pow(hops[s], decay) : 0);
    }
    double scale = Prior.ratio(values, simulate());
    Arrays.stream(amounts).forEach(to -> Arrays.setAll(to, source -> to[source] * scale));
    for (int round = 0; round < ROUNDS; round++) {
      scaleToTotals();
    }
  }

  /** Takes the value of each row, or NaN. */
  static Gravity of(Measurements measured, double[] values) {
    Gravity plain = new Gravity(measured, values, 0);
    Gravity falling = new Gravity(measured, values, DECAY);
    return plain.misfit() <= FAR_BETTER * falling.misfit() ? plain : falling;
  }

  /** A site without a total counts as an average one, which the loads of its links then correct. */
  private double[] masses(IntToDoubleFunction totalOf) {
    double[] totals = IntStream.range(0, nodes).mapToDouble(totalOf).toArray();
    double mean = Arrays.stream(totals).filter(total -> total > 0).average().orElse(1);
    return Arrays.stream(totals).map(total -> Double.isNaN(total) ? 1 : total / mean).toArray();
  }

  /** One round of iterative proportional fitting. */
  private void scaleToTotals() {
    double[] sums = simulate();
    double[] factors = new double[nodes];
    Arrays.setAll(factors, s -> factor(measured.ingressRow(s), sums[measured.ingressRow(s)]));
    for (int target = 0; target < nodes; target++) {
      double[] to = amounts[target];
      Arrays.setAll(to, source -> to[source] * factors[source]);
      double factor = factor(measured.egressRow(target), Arrays.stream(to).sum());
      Arrays.setAll(to, source -> to[source] * factor);
    }
  }

  private double factor(int row, double sum) {
    return values[row] > 0 && sum > 0 ? values[row] / sum : 1;
  }

  private double[] simulate() {
    double[] rows = new double[measured.rows];
    for (int target = 0; target < nodes; target++) {
      for (int source = 0; source < nodes; source++) {
        rows[measured.ingressRow(source)] += amounts[target][source];
        rows[measured.egressRow(target)] += amounts[target][source];
      }
      measured.paths.forward(target, amounts[target].clone(), rows);
    }
    return rows;
  }

  private double misfit() {
    return Comparison.error(values, simulate(), measured.paths.arcs).orElse(0);
  }

  /** A pair's traffic. A site has none with itself. */
  double between(int source, int target) {
    return amounts[target][source];
  }
}

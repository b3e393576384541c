package org.metricut.solver.internal.estimate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The gravity model: a pair's traffic is in proportion to what enters at its source, times what
 * leaves at its target. It is in the scale of the measurements.
 */
final class Gravity {
  private final int nodes;
  private final double[] entering;
  private final double[] leaving;
  private final double scale;

  /** Takes the value of each row, or NaN. */
  Gravity(Measurements measured, double[] values) {
    nodes = measured.paths.nodes;
    entering = masses(node -> values[measured.ingressRow(node)]);
    leaving = masses(node -> values[measured.egressRow(node)]);
    double[] simulated = new double[measured.rows];
    double[] waiting = new double[nodes];
    for (int target = 0; target < nodes; target++) {
      for (int source = 0; source < nodes; source++) {
        boolean joined = source != target && measured.paths.joins(source, target);
        waiting[source] = joined ? entering[source] * leaving[target] : 0;
        simulated[measured.ingressRow(source)] += waiting[source];
        simulated[measured.egressRow(target)] += waiting[source];
      }
      measured.paths.forward(target, waiting, simulated);
    }
    scale = Prior.ratio(values, simulated);
  }

  /** A site without a total counts as an average one, which the loads of its links then correct. */
  private double[] masses(IntToDoubleFunction totalOf) {
    double[] totals = IntStream.range(0, nodes).mapToDouble(totalOf).toArray();
    double mean = Arrays.stream(totals).filter(total -> total > 0).average().orElse(1);
    return Arrays.stream(totals).map(total -> Double.isNaN(total) ? 1 : total / mean).toArray();
  }

  double of(int source, int target) {
    return scale * entering[source] * leaving[target];
  }
}

package org.metricut.solver.internal.routing.ecmp.loads;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.internal.PathMeasure;

/**
 * The traffic of one matrix for one target. Routers forward by target, so it is routed as one.
 * Immutable.
 */
final class Sink {
  final int period;
  final int matrix;
  final int target;

  /** By node, the traffic that starts there. */
  final double[] supply;

  /** The nodes with any. */
  final int[] sources;

  final Demand[] demands;

  /** By demand: its source, and its limits. */
  final int[] source;

  final int[] maxHops;

  /** The positions of the measures in which some demand is limited, and for each the limits. */
  final int[] measures;

  final double[][] most;

  final boolean hasLimits;
  private final int nodes;

  Sink(Problem problem, Arcs arcs, int period, int matrix, List<Demand> demands) {
    Network network = problem.network();
    this.period = period;
    this.matrix = matrix;
    this.demands = demands.toArray(Demand[]::new);
    target = arcs.arrival(network.nodeIndex(demands.get(0).target()));
    source = demands.stream().mapToInt(demand -> network.nodeIndex(demand.source())).toArray();
    sources = Arrays.stream(source).distinct().toArray();
    boolean limits = problem.model().hopLimits();
    maxHops =
        demands.stream()
            .mapToInt(d -> limits ? d.maxHops().orElse(Integer.MAX_VALUE) : Integer.MAX_VALUE)
            .toArray();
    List<PathMeasure> limited =
        PathMeasure.ALL.stream()
            .filter(measure -> demands.stream().anyMatch(d -> measure.limit(d).isPresent()))
            .toList();
    measures = limited.stream().mapToInt(PathMeasure.ALL::indexOf).toArray();
    most =
        limited.stream()
            .map(measure -> demands.stream().mapToDouble(measure::most).toArray())
            .toArray(double[][]::new);
    hasLimits =
        Arrays.stream(maxHops).anyMatch(hops -> hops < Integer.MAX_VALUE) || measures.length > 0;
    nodes = arcs.nodes;
    supply = supplyWithout(new BitSet());
  }

  /** The supply without some demands. It is added up afresh, so that nothing leaves exactly 0. */
  double[] supplyWithout(BitSet dropped) {
    double[] left = new double[nodes];
    for (int k = dropped.nextClearBit(0); k < source.length; k = dropped.nextClearBit(k + 1)) {
      left[source[k]] += demands[k].volume();
    }
    return left;
  }
}

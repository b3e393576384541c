package org.metricut.solver.internal.routing.ecmp.loads;

import java.util.Arrays;

/** The shortest paths to one sink, and its traffic on them. {@link DagUpdate} writes it. */
final class Dag {
  final Sink sink;

  /** By arc, in the sink's period. All DAGs of that period share the array. */
  final long[] weight;

  /** By node, to the target. */
  final long[] distance;

  /** The traffic on each arc, and after those the traffic at each node. */
  final double[] flow;

  /** Starts with no path. */
  Dag(Arcs arcs, Sink sink, long[] weight) {
    this.weight = weight;
    this.sink = sink;
    distance = new long[arcs.nodes];
    Arrays.fill(distance, Arcs.UNREACHED);
    flow = new double[arcs.count + arcs.nodes];
    System.arraycopy(sink.supply, 0, flow, arcs.count, arcs.nodes);
  }
}

package org.metricut.solver.internal.routing.ecmp.loads;

import java.util.Arrays;

/** The values that updates of {@link Dag}s have overwritten, so that they can be taken back. */
final class Journal {
  /** The entries of the distances, and those of the flows. */
  int distances;

  int flows;
  int[] node = new int[256];
  long[] oldDistance = new long[256];
  int[] slot = new int[256];
  double[] oldFlow = new double[256];

  void setDistance(Dag dag, int at, long value) {
    if (distances == node.length) {
      node = Arrays.copyOf(node, 2 * distances);
      oldDistance = Arrays.copyOf(oldDistance, 2 * distances);
    }
    node[distances] = at;
    oldDistance[distances++] = dag.distance[at];
    dag.distance[at] = value;
  }

  void setFlow(Dag dag, int at, double value) {
    if (flows == slot.length) {
      slot = Arrays.copyOf(slot, 2 * flows);
      oldFlow = Arrays.copyOf(oldFlow, 2 * flows);
    }
    slot[flows] = at;
    oldFlow[flows++] = dag.flow[at];
    dag.flow[at] = value;
  }

  /** Takes back the entries after the given numbers, all of which must be about this DAG. */
  void undo(Dag dag, int keptDistances, int keptFlows) {
    while (distances > keptDistances) {
      dag.distance[node[--distances]] = oldDistance[distances];
    }
    while (flows > keptFlows) {
      dag.flow[slot[--flows]] = oldFlow[flows];
    }
  }

  void clear() {
    distances = 0;
    flows = 0;
  }
}

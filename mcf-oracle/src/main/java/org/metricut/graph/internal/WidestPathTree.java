package org.metricut.graph.internal;

import java.util.Arrays;

/** The paths from one source whose smallest capacity is largest. One instance serves one thread. */
public final class WidestPathTree {
  /**
   * The smallest capacity on the widest path to each node: 0 out of reach, infinite at the source.
   */
  public final double[] width;

  private final Graph graph;
  private final IndexedHeap heap;

  /** Allocates the scratch space. */
  public WidestPathTree(Graph graph) {
    this.graph = graph;
    width = new double[graph.nodes];
    heap = new IndexedHeap(graph.nodes);
  }

  /** Grows the tree under capacities by resource. */
  public void grow(int source, double[] capacity) {
    Arrays.fill(width, 0);
    width[source] = Double.POSITIVE_INFINITY;
    heap.insert(source, Double.NEGATIVE_INFINITY);
    while (!heap.isEmpty()) {
      int node = heap.pop();
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        int head = graph.arcHead[arc];
        double through = Math.min(width[node], capacity[graph.arcResource[arc]]);
        double known = width[head];
        if (through > known) {
          width[head] = through;
          if (known == 0) {
            heap.insert(head, -through);
          } else {
            heap.decrease(head, -through);
          }
        }
      }
    }
  }
}

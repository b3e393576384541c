package org.metricut.graph.internal;

import java.util.Arrays;

/**
 * Dijkstra's algorithm with reusable scratch space. No path passes through a {@linkplain
 * Graph#barred barred} node. One instance serves one thread.
 */
public final class ShortestPathTree {
  /** Infinite for nodes out of reach. */
  public final double[] distance;

  /** The arc into each reached node but the source. */
  public final int[] parentArc;

  /** The reached nodes, each after its parent; the first {@link #reached} entries count. */
  public final int[] order;

  private final Graph graph;
  private final IndexedHeap heap;
  private int reached;

  /** Allocates the scratch space. */
  public ShortestPathTree(Graph graph) {
    this.graph = graph;
    distance = new double[graph.nodes];
    parentArc = new int[graph.nodes];
    order = new int[graph.nodes];
    heap = new IndexedHeap(graph.nodes);
  }

  /** Grows the tree under non-negative lengths by resource. An infinite length bars a resource. */
  public void grow(int source, double[] length) {
    growTo(source, -1, length);
  }

  /**
   * Stops at a target. Nodes that are not yet in {@link #order} may then be nearer than they seem.
   */
  public void growTo(int source, int target, double[] length) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    plant(source);
    settle(length, target);
  }

  /** Grows a forest from distinct sources: each distance is from the nearest of them. */
  public void grow(int[] sources, double[] length) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    for (int source : sources) {
      plant(source);
    }
    settle(length, -1);
  }

  private void plant(int source) {
    distance[source] = 0;
    parentArc[source] = -1;
    heap.insert(source, 0);
  }

  private void settle(double[] length, int target) {
    int[] firstArc = graph.firstArc;
    int[] arcHead = graph.arcHead;
    int[] arcResource = graph.arcResource;
    int count = 0;
    while (!heap.isEmpty()) {
      int node = heap.pop();
      order[count++] = node;
      if (node == target) {
        heap.clear();
        break;
      }
      if (graph.barred[node] && parentArc[node] >= 0) {
        continue;
      }
      double base = distance[node];
      for (int arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
        int head = arcHead[arc];
        double through = base + length[arcResource[arc]];
        double known = distance[head];
        if (through < known) {
          distance[head] = through;
          parentArc[head] = arc;
          if (known == Double.POSITIVE_INFINITY) {
            heap.insert(head, through);
          } else {
            heap.decrease(head, through);
          }
        }
      }
    }
    reached = count;
  }

  /** The number of nodes in the last tree. */
  public int reached() {
    return reached;
  }
}

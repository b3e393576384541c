package org.metricut.graph.internal;

import java.util.Arrays;

/**
 * The shortest pair of paths that share no link, by Suurballe's algorithm (1974): the second search
 * runs on reduced lengths, and may undo parts of the first path. Chosen nodes may be on one path
 * only. It takes two runs of Dijkstra's algorithm, of which the first serves all targets of a
 * source. One instance serves one thread.
 */
public final class DisjointPaths {
  private static final int NONE = -1;

  /** The resources of the last pair: one path from the source to the target, then the other. */
  public final int[] resources;

  private final Graph graph;
  private final boolean[] unshared;
  private final IndexedHeap heap;

  // By state. State v is a node, and nodes + v the entrance of an unshared one on the first path.
  private final double[] distance;
  private final int[] previous;
  private final int[] lastArc;

  /** By node: the first path's arc into it. */
  private final int[] firstIn;

  /** By link: the arc by which the pair crosses it. */
  private final int[] used;

  private final int[] position;
  private int firstHops;
  private int hops;
  private int settled;

  /** Takes a flag for each node that only one of the paths may pass through. */
  public DisjointPaths(Graph graph, boolean[] unshared) {
    this.graph = graph;
    this.unshared = unshared;
    resources = new int[2 * graph.nodes];
    heap = new IndexedHeap(2 * graph.nodes);
    distance = new double[2 * graph.nodes];
    previous = new int[distance.length];
    lastArc = new int[distance.length];
    firstIn = new int[graph.nodes];
    position = new int[graph.nodes];
    used = new int[graph.links];
    Arrays.fill(firstIn, NONE);
    Arrays.fill(position, NONE);
    Arrays.fill(used, NONE);
  }

  /** The number of {@link #resources} that the first of the two paths has. */
  public int firstHops() {
    return firstHops;
  }

  /** The number that both have together. */
  public int hops() {
    return hops;
  }

  /** The nodes that the last search settled, as a measure of its work. */
  public int settled() {
    return settled;
  }

  /**
   * Finds the pair, and returns its length, which is infinite if there is none.
   *
   * @param tree grown from the source under these lengths, at least as far as the target
   */
  public double search(ShortestPathTree tree, int target, double[] length) {
    int source = tree.order[0];
    settled = 0;
    if (tree.distance[target] == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    for (int node = target; node != source; node = graph.arcTail[firstIn[node]]) {
      firstIn[node] = tree.parentArc[node];
      used[linkOf(firstIn[node])] = firstIn[node];
    }
    boolean found = searchResidual(source, target, tree.distance, length);
    if (found) {
      for (int state = target; state != source; state = previous[state]) {
        if (lastArc[state] != NONE) {
          int link = linkOf(lastArc[state]);
          used[link] = used[link] == NONE ? lastArc[state] : NONE;
        }
      }
      hops = 0;
      follow(source, target);
      firstHops = hops;
      follow(source, target);
      // A cycle of no length can be left over.
      for (int state = target; state != source; state = previous[state]) {
        forget(lastArc[state]);
      }
    }
    for (int node = target; node != source; node = graph.arcTail[tree.parentArc[node]]) {
      forget(firstIn[node]);
      firstIn[node] = NONE;
    }
    double sum = found ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; found && i < hops; i++) {
      sum += length[resources[i]];
    }
    return sum;
  }

  private void forget(int arc) {
    if (arc != NONE) {
      used[linkOf(arc)] = NONE;
    }
  }

  private int linkOf(int arc) {
    return graph.link(graph.arcResource[arc]);
  }

  private boolean searchResidual(int source, int target, double[] potential, double[] length) {
    int nodes = graph.nodes;
    // Beyond the target's distance, the tree need not be right.
    double cap = potential[target];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[source] = 0;
    heap.insert(source, 0);
    while (!heap.isEmpty()) {
      int state = heap.pop();
      settled++;
      if (state == target) {
        heap.clear();
        return true;
      }
      int node = state < nodes ? state : state - nodes;
      double base = distance[state];
      if (firstIn[node] != NONE) {
        if (state < nodes && unshared[node]) {
          reach(nodes + node, state, NONE, base);
        } else {
          reach(graph.arcTail[firstIn[node]], state, firstIn[node], base);
        }
      }
      if (state >= nodes || (graph.barred[node] && node != source)) {
        continue;
      }
      double own = potential[node] < cap ? potential[node] : cap;
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        int head = graph.arcHead[arc];
        int resource = graph.arcResource[arc];
        if (used[graph.link(resource)] == NONE) {
          double reduced = length[resource] + own - (potential[head] < cap ? potential[head] : cap);
          boolean entrance = unshared[head] && firstIn[head] != NONE && head != target;
          reach(entrance ? nodes + head : head, state, arc, reduced > 0 ? base + reduced : base);
        }
      }
    }
    return false;
  }

  private void reach(int state, int from, int arc, double through) {
    double known = distance[state];
    if (through < known) {
      distance[state] = through;
      previous[state] = from;
      lastArc[state] = arc;
      if (known == Double.POSITIVE_INFINITY) {
        heap.insert(state, through);
      } else {
        heap.decrease(state, through);
      }
    }
  }

  /** Appends one path over the arcs in use, without its loops, and uses those arcs up. */
  private void follow(int source, int target) {
    int start = hops;
    position[source] = start;
    for (int node = source; node != target; ) {
      int arc = graph.firstArc[node];
      while (used[linkOf(arc)] != arc) {
        arc++;
      }
      used[linkOf(arc)] = NONE;
      node = graph.arcHead[arc];
      if (position[node] == NONE) {
        resources[hops++] = arc;
        position[node] = hops;
      }
      while (hops > position[node]) {
        position[graph.arcHead[resources[--hops]]] = NONE;
      }
    }
    position[source] = NONE;
    for (int i = start; i < hops; i++) {
      position[graph.arcHead[resources[i]]] = NONE;
      resources[i] = graph.arcResource[resources[i]];
    }
  }
}

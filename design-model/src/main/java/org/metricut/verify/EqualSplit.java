package org.metricut.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.metricut.model.Network;

/**
 * Routes the traffic for one target as OSPF and IS-IS do: Dijkstra's algorithm from the target, and
 * then each node, the farthest first, splits what it has equally over its links on shortest paths.
 * Side 2e crosses link e forwards, and side 2e + 1 backwards.
 */
final class EqualSplit {
  /** The hops of a node without a path. */
  static final int NO_PATH = -1;

  private final int nodes;
  private final int[] start;
  private final int[] metric;
  private final int[][] leaving;
  private final int[][] entering;
  private final boolean[] barred;
  private final double[][] size;
  private final long[] distance;
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  /**
   * The traffic for one target on each side, and the most links, and by measure the most km and ms,
   * on any of each node's paths to it.
   *
   * @param nextHops the most that any node splits that traffic over
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Routed(double[] loads, int[] hops, double[][] sums, int nextHops) {}

  /** Takes the metric of each side, with 0 for one that takes no part in routing. */
  EqualSplit(Network network, int[] metric) {
    this.metric = metric;
    nodes = network.nodes().size();
    start = new int[metric.length];
    for (int e = 0; e < network.links().size(); e++) {
      start[2 * e] = network.nodeIndex(network.links().get(e).source());
      start[2 * e + 1] = network.nodeIndex(network.links().get(e).target());
    }
    leaving = sidesByNode(0);
    entering = sidesByNode(1);
    distance = new long[nodes];
    barred = new boolean[nodes];
    network.withoutTransit().forEach(node -> barred[network.nodeIndex(node)] = true);
    size = PathTracer.sizes(network);
  }

  private int[][] sidesByNode(int end) {
    List<IntArrayList> sides = Stream.generate(IntArrayList::new).limit(nodes).toList();
    for (int side = 0; side < metric.length; side++) {
      if (metric[side] > 0) {
        sides.get(start[side ^ end]).add(side);
      }
    }
    return sides.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  /** Routes what waits at each node. It uses that array up. */
  Routed route(int target, double[] waiting, boolean[] failed) {
    IntArrayList nearestFirst = search(target, failed);
    int[] hops = new int[nodes];
    Arrays.fill(hops, NO_PATH);
    hops[target] = 0;
    int[] ways = new int[nodes];
    double[][] sums = new double[size.length][nodes];
    for (int i = 1; i < nearestFirst.size(); i++) {
      int node = nearestFirst.getInt(i);
      for (int side : leaving[node]) {
        if (isShortest(side, failed)) {
          ways[node]++;
          hops[node] = Math.max(hops[node], hops[start[side ^ 1]] + 1);
          for (int m = 0; m < sums.length; m++) {
            sums[m][node] = Math.max(sums[m][node], sums[m][start[side ^ 1]] + size[m][side >> 1]);
          }
        }
      }
    }
    double[] loads = new double[metric.length];
    int nextHops = 0;
    for (int i = nearestFirst.size() - 1; i > 0; i--) {
      int node = nearestFirst.getInt(i);
      nextHops = waiting[node] > 0 ? Math.max(nextHops, ways[node]) : nextHops;
      for (int side : leaving[node]) {
        if (isShortest(side, failed)) {
          loads[side] = waiting[node] / ways[node];
          waiting[start[side ^ 1]] += loads[side];
        }
      }
    }
    return new Routed(loads, hops, sums, nextHops);
  }

  private boolean isShortest(int side, boolean[] failed) {
    return isUsable(side, failed)
        && distance[start[side]] - metric[side] == distance[start[side ^ 1]];
  }

  /** A site without transit is entered only if it is the target, whose distance alone is 0. */
  private boolean isUsable(int side, boolean[] failed) {
    int next = start[side ^ 1];
    return !failed[side >> 1] && (!barred[next] || distance[next] == 0);
  }

  /** Finds the distances, and lists the nodes that reach the target. */
  private IntArrayList search(int target, boolean[] failed) {
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[target] = 0;
    IntArrayList reached = new IntArrayList(nodes);
    // An entry holds a distance in its high bits, and a node in its low ones.
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(nodes);
    queue.enqueue(target);
    while (!queue.isEmpty()) {
      long entry = queue.dequeueLong();
      int node = (int) (entry & ((1L << bits) - 1));
      if (entry >> bits == distance[node]) {
        reached.add(node);
        for (int side : entering[node]) {
          long farther = distance[node] + metric[side];
          if (isUsable(side, failed) && farther < distance[start[side]]) {
            distance[start[side]] = farther;
            queue.enqueue(farther << bits | start[side]);
          }
        }
      }
    }
    return reached;
  }
}

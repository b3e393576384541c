package org.metricut.solver.internal.cuts;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.solver.internal.instance.Case;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.routing.ScenarioOracle;

/**
 * Finds violated inequalities on partitions of the nodes. It merges the two parts that the point
 * joins most firmly, with some noise, until three are left, and tries each stage on the way.
 */
final class PartitionSearch {
  /** Stages with more parts are tried for connectivity only. */
  private static final int MOST_PARTS = 12;

  private final Instance instance;
  private final Graph graph;
  private final ScenarioOracle oracle;
  private final Partitions partitions;
  private final SplittableRandom random;

  /**
   * The firmness between pairs of parts, in a table of a power of two, and each link's slot there.
   */
  private final double[] between = new double[1 << 15];

  private final int[] slots;

  PartitionSearch(ScenarioOracle oracle, SplittableRandom random) {
    this.oracle = oracle;
    this.random = random;
    instance = oracle.instance;
    graph = instance.graph;
    slots = new int[graph.links];
    partitions = new Partitions(oracle);
  }

  void separate(Candidates candidates, int runs) {
    LongOpenHashSet seen = new LongOpenHashSet();
    for (int run = 0; run < runs; run++) {
      contract(candidates, instance.searched.get(random.nextInt(instance.searched.size())), seen);
    }
  }

  private void contract(Candidates candidates, Case scenario, LongOpenHashSet seen) {
    Point point = candidates.point;
    boolean byOpenness = random.nextBoolean();
    double noise = random.nextDouble();
    double[] firmness = new double[graph.links];
    for (int e = 0; e < firmness.length; e++) {
      double amount = byOpenness ? point.openness[e] : point.capacity[e];
      firmness[e] = scenario.fails(e) ? 0 : amount * (1 + noise * random.nextDouble(-1, 1));
    }
    int[] part = IntStream.range(0, graph.nodes).toArray();
    for (int parts = graph.nodes; parts >= 3; parts--) {
      if (seen.add(HashCommon.mix((long) Arrays.hashCode(part)) + scenario.index())) {
        partitions.offerConnectivity(part, parts, scenario, candidates);
        if (parts <= MOST_PARTS) {
          partitions.offer(part, parts, scenario, candidates);
        }
      }
      if (!mergeFirmest(part, parts, firmness)) {
        return;
      }
    }
  }

  /** Parts stay numbered in the order of their first nodes, so that equal partitions look equal. */
  private boolean mergeFirmest(int[] part, int parts, double[] firmness) {
    int keep = -1;
    int drop = -1;
    double firmest = -1;
    for (int e = 0; e < graph.links; e++) {
      int a = Math.min(part[graph.linkSource[e]], part[graph.linkTarget[e]]);
      int b = Math.max(part[graph.linkSource[e]], part[graph.linkTarget[e]]);
      // Pairs that share a slot only add to the noise.
      int slot = (a * parts + b) & (between.length - 1);
      slots[e] = slot;
      between[slot] += a == b ? 0 : firmness[e];
      if (a != b && between[slot] > firmest) {
        firmest = between[slot];
        keep = a;
        drop = b;
      }
    }
    for (int slot : slots) {
      between[slot] = 0;
    }
    for (int node = 0; node < part.length && drop >= 0; node++) {
      part[node] = part[node] == drop ? keep : part[node] > drop ? part[node] - 1 : part[node];
    }
    oracle.spend(10L * graph.links + 3L * graph.nodes);
    return drop >= 0;
  }
}

package org.metricut.solver.internal.cuts;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.solver.Component;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Inequalities on partitions of the nodes into p ≥ 3 parts (Magnanti, Mirchandani and Vachani,
 * 1993; Barahona, 1996). With B the links between parts, and each rounded to whole modules:
 *
 * <ul>
 *   <li>hops: Σ B ceiling·u(e) ≥ Σ pairs of parts traffic·(fewest links of B between them);
 *   <li>detours: Σ B (ceiling·u(e) + t(e)·[e has capacity]) ≥ the same + Σ pairs t, where t is the
 *       traffic between two neighbouring parts, which needs a second hop unless a link joins them
 *       directly;
 *   <li>the sum of the p cutset inequalities around the parts;
 *   <li>spanning tree: at least p − 1 links of B are open, where traffic joins all parts.
 * </ul>
 *
 * <p>The search starts with each node as a part. It merges the two parts that the point joins most
 * firmly, with some noise, until three are left, and tries each stage on the way.
 */
final class PartitionCuts implements CutFamily {
  /** Counting hops takes cubic time, so stages with more parts are tried for connectivity only. */
  private static final int MOST_PARTS = 12;

  /**
   * Partitions cost more than cutsets, so they wait while a round has so many times the cuts that
   * it can take.
   */
  private static final int CUTS_TO_SPARE = 2;

  private final Instance instance;
  private final Graph graph;
  private final WorkMeter work;
  private final PartitionInequalities partitions;
  private final SplittableRandom random;

  /**
   * The firmness between pairs of parts, in a table of a power of two, and each link's slot there.
   */
  private final double[] between = new double[1 << 15];

  private final int[] slots;

  PartitionCuts(TreeContext context, SplittableRandom random) {
    this.random = random;
    work = context.work;
    instance = context.instance;
    graph = instance.graph;
    slots = new int[graph.links];
    partitions = new PartitionInequalities(instance, work);
  }

  @Override
  public String name() {
    return Component.PARTITION.label();
  }

  @Override
  public void separate(CutRound round) {
    int runs =
        round.size() < CUTS_TO_SPARE * round.effort.mostCuts() ? round.effort.contractions() : 0;
    LongOpenHashSet seen = new LongOpenHashSet();
    for (int run = 0; run < runs; run++) {
      contract(round, instance.searched.get(random.nextInt(instance.searched.size())), seen);
    }
  }

  private void contract(CutRound round, CompiledScenario scenario, LongOpenHashSet seen) {
    Point point = round.point;
    boolean byOpenness = random.nextBoolean();
    double noise = random.nextDouble();
    double[] firmness = new double[graph.links];
    for (int e = 0; e < firmness.length; e++) {
      double amount = (byOpenness ? point.openness : point.capacity)[scenario.firstLink() + e];
      firmness[e] = scenario.fails(e) ? 0 : amount * (1 + noise * random.nextDouble(-1, 1));
    }
    int[] part = IntStream.range(0, graph.nodes).toArray();
    int[] finePart = part;
    double[][] fineTraffic = new double[0][];
    for (int parts = graph.nodes; parts >= 3; parts--) {
      if (seen.add(HashCommon.mix((long) Arrays.hashCode(part)) + scenario.index())) {
        partitions.offerConnectivity(part, parts, scenario, round);
        if (parts <= MOST_PARTS) {
          if (fineTraffic.length == 0) {
            finePart = part.clone();
            fineTraffic = partitions.trafficBetween(part, parts, scenario);
          }
          partitions.offer(part, merged(fineTraffic, finePart, part, parts), scenario, round);
        }
      }
      if (!mergeFirmest(part, parts, firmness)) {
        return;
      }
    }
  }

  /** The traffic between parts, from that of a finer partition: there may be many commodities. */
  private static double[][] merged(double[][] fine, int[] finePart, int[] part, int parts) {
    int[] partOf = new int[fine.length];
    for (int node = 0; node < part.length; node++) {
      partOf[finePart[node]] = part[node];
    }
    double[][] traffic = new double[parts][parts];
    for (int a = 0; a < fine.length; a++) {
      for (int b = 0; b < fine.length; b++) {
        traffic[partOf[a]][partOf[b]] += fine[a][b];
      }
    }
    return traffic;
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
    work.spend(10L * graph.links + 3L * graph.nodes);
    return drop >= 0;
  }
}

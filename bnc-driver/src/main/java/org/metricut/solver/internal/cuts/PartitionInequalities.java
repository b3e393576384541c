package org.metricut.solver.internal.cuts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.metricut.graph.internal.DisjointSets;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Commodities;
import org.metricut.solver.Component;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.work.WorkMeter;

/** The inequalities of one partition of the nodes; {@link PartitionCuts} states them. */
final class PartitionInequalities {
  private static final String ORIGIN = Component.PARTITION.label();

  /** The parts of finer partitions are small, and the cutset search finds those anyway. */
  private static final int MOST_PARTS_AS_CUTSETS = 4;

  private final Graph graph;
  private final Commodities commodities;
  private final WorkMeter work;
  private final IdentityHashMap<double[], int[]> demandForests = new IdentityHashMap<>();

  /** Pairs of paths need a cycle, and so one link more than a tree. */
  private final int closingLinks;

  PartitionInequalities(Instance instance, WorkMeter work) {
    this.work = work;
    graph = instance.graph;
    commodities = instance.commodities;
    closingLinks = commodities.diversity.pairsAll() ? 1 : 0;
  }

  /** The links between parts must hold a spanning tree of each set of parts that trade traffic. */
  void offerConnectivity(int[] part, int parts, CompiledScenario scenario, CutRound round) {
    Point point = round.point;
    int first = scenario.firstLink();
    double open = 0;
    for (int e = 0; e < graph.links; e++) {
      open +=
          part[graph.linkSource[e]] != part[graph.linkTarget[e]] ? point.openness[first + e] : 0;
    }
    for (int e : scenario.traffic().failedLinks) {
      open -=
          part[graph.linkSource[e]] != part[graph.linkTarget[e]] ? point.openness[first + e] : 0;
    }
    if (open >= parts - 1 + closingLinks - round.leastEfficacy) {
      return;
    }
    double[] between = linksBetween(part, scenario);
    int[] forest = demandForests.computeIfAbsent(scenario.traffic().volume, this::demandForest);
    int needed = spanning(forest, part, parts).length;
    needed += needed > 0 ? closingLinks : 0;
    if (countable(first, between, point.variables)) {
      round.offerRounded(
          new Inequality(first, new double[between.length], between, 0, needed, -1), ORIGIN);
    }
  }

  /**
   * Offers the metric that counts hops between parts, and the rounded sum of the parts' cutsets.
   */
  void offer(int[] part, double[][] traffic, CompiledScenario scenario, CutRound round) {
    double[] between = linksBetween(part, scenario);
    int parts = traffic.length;
    double[][] hops = hops(part, parts, between);
    double crossings = 0;
    for (int a = 0; a < parts; a++) {
      for (int b = 0; b < parts; b++) {
        crossings += traffic[a][b] > 0 ? traffic[a][b] * hops[a][b] : 0;
      }
    }
    work.spend((long) parts * parts * parts + 10L * graph.links);
    // A bidirected link offers its capacity twice.
    double ways = graph.resourcesPerLink();
    round.offerRounded(Inequality.of(between, crossings / ways, scenario), ORIGIN);
    offerDetours(part, between, traffic, crossings, scenario, round);
    List<Inequality> around = new ArrayList<>();
    for (int p = 0; p < parts; p++) {
      around.add(cutsetOf(p, part, between, traffic, scenario));
    }
    round.offerRoundedSum(around, ORIGIN);
    if (parts <= MOST_PARTS_AS_CUTSETS) {
      around.forEach(cutset -> round.offerRounded(cutset, ORIGIN));
    }
  }

  /** The traffic from each part to each. */
  double[][] trafficBetween(int[] part, int parts, CompiledScenario scenario) {
    double[][] traffic = new double[parts][parts];
    double[] volume = scenario.crossing();
    for (int k = 0; k < volume.length; k++) {
      traffic[part[commodities.source[k]]][part[commodities.target[k]]] += volume[k];
    }
    work.spend(2L * commodities.count);
    return traffic;
  }

  private Inequality cutsetOf(
      int p, int[] part, double[] between, double[][] traffic, CompiledScenario scenario) {
    double out = 0;
    double in = 0;
    for (int other = 0; other < traffic.length; other++) {
      out += other == p ? 0 : traffic[p][other];
      in += other == p ? 0 : traffic[other][p];
    }
    double[] weights = new double[between.length];
    for (int e = 0; e < weights.length; e++) {
      boolean leaves =
          part[graph.linkSource[e]] == p
              || (graph.kind != Graph.Kind.DIRECTED && part[graph.linkTarget[e]] == p);
      weights[e] = leaves ? between[e] : 0;
    }
    work.spend(50 + 4L * weights.length);
    return Inequality.of(weights, CutsetInequalities.need(graph.kind, out, in), scenario);
  }

  /**
   * Traffic between neighbouring parts takes a second hop unless a link between them is open. So
   * that hop is counted, and each such link is credited with it, where the point leaves them shut.
   */
  private void offerDetours(
      int[] part,
      double[] between,
      double[][] traffic,
      double crossings,
      CompiledScenario scenario,
      CutRound round) {
    int parts = traffic.length;
    int first = scenario.firstLink();
    boolean directed = graph.kind == Graph.Kind.DIRECTED;
    double[][] open = new double[parts][parts];
    for (int e = 0; e < graph.links; e++) {
      int a = part[graph.linkSource[e]];
      int b = part[graph.linkTarget[e]];
      open[a][b] += between[e] * round.point.openness[first + e];
      open[b][a] += directed ? 0 : between[e] * round.point.openness[first + e];
    }
    double scale = graph.resourcesPerLink() * scenario.ceiling();
    boolean[][] counted = new boolean[parts][parts];
    double[] bonus = new double[graph.links];
    double detours = 0;
    for (int e = 0; e < graph.links; e++) {
      int a = part[graph.linkSource[e]];
      int b = part[graph.linkTarget[e]];
      if (between[e] > 0 && open[a][b] < 1) {
        double direct = traffic[a][b] + (directed ? 0 : traffic[b][a]);
        bonus[e] = direct / scale;
        detours += counted[a][b] ? 0 : direct;
        counted[a][b] = true;
        counted[b][a] |= !directed;
      }
    }
    if (detours > 0 && countable(first, bonus, round.point.variables)) {
      round.offerRounded(
          new Inequality(first, between, bonus, 0, (crossings + detours) / scale, -1), ORIGIN);
    }
  }

  /**
   * Whether the master can tell that each link with a bonus is open. Otherwise the cut is too weak
   * to try.
   */
  private static boolean countable(int first, double[] bonus, Variables variables) {
    return variables.discrete
        || IntStream.range(0, bonus.length)
            .allMatch(e -> bonus[e] <= 0 || variables.showsOpening(first + e));
  }

  /** 1 for each link that is up and joins two parts. */
  private double[] linksBetween(int[] part, CompiledScenario scenario) {
    double[] between = new double[graph.links];
    for (int e = 0; e < between.length; e++) {
      between[e] = part[graph.linkSource[e]] != part[graph.linkTarget[e]] ? 1 : 0;
    }
    for (int e : scenario.traffic().failedLinks) {
      between[e] = 0;
    }
    return between;
  }

  private double[][] hops(int[] part, int parts, double[] between) {
    double[][] hops = new double[parts][parts];
    for (int a = 0; a < parts; a++) {
      Arrays.fill(hops[a], Double.POSITIVE_INFINITY);
      hops[a][a] = 0;
    }
    for (int arc = 0; arc < graph.arcTail.length; arc++) {
      if (between[graph.link(graph.arcResource[arc])] > 0) {
        hops[part[graph.arcTail[arc]]][part[graph.arcHead[arc]]] = 1;
      }
    }
    for (int via = 0; via < parts; via++) {
      for (double[] from : hops) {
        for (int b = 0; b < parts; b++) {
          double through = from[via] + hops[via][b];
          from[b] = through < from[b] ? through : from[b];
        }
      }
    }
    return hops;
  }

  /** Commodities that connect the same nodes as all those with traffic do. */
  private int[] demandForest(double[] volume) {
    int[] present = IntStream.range(0, volume.length).filter(k -> volume[k] > 0).toArray();
    return spanning(present, IntStream.range(0, graph.nodes).toArray(), graph.nodes);
  }

  /** Those of the commodities that join parts which the ones before them do not. */
  private int[] spanning(int[] among, int[] part, int parts) {
    DisjointSets joined = new DisjointSets(parts);
    IntArrayList joining = new IntArrayList(parts);
    for (int k : among) {
      int a = joined.root(part[commodities.source[k]]);
      int b = joined.root(part[commodities.target[k]]);
      if (a != b) {
        joined.join(a, b);
        joining.add(k);
      }
    }
    work.spend(10L * among.length);
    return joining.toIntArray();
  }
}

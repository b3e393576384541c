package org.metricut.solver.internal.flows;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.ShortestPathTree;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;

/** Looks for a plain cut that says what a metric says, because planners can read a cut. */
public final class Bottleneck {
  /** Balls are grown around no more ends of the metric's links, and sources: each takes a tree. */
  private static final int MOST_CENTRES = 16;

  /** Sums this close differ by rounding errors alone. */
  private static final double TIE = 1e-11;

  private Bottleneck() {}

  /**
   * The tightest cut found if its capacity over its traffic is below the limit, else the metric.
   */
  public static Metric plainest(
      Instance instance,
      RoutabilityOracle oracle,
      CompiledScenario scenario,
      Metric metric,
      double[] usable,
      double limit) {
    Graph graph = instance.graph;
    double[] length = metric.length.clone();
    Arrays.setAll(
        length, r -> scenario.fails(graph.link(r)) ? Double.POSITIVE_INFINITY : length[r]);
    int[] heavyFirst =
        IntStream.range(0, graph.arcTail.length)
            .filter(arc -> metric.length[graph.arcResource[arc]] > 0)
            .toArray();
    IntToDoubleFunction weight =
        arc -> metric.length[graph.arcResource[arc]] * usable[graph.arcResource[arc]];
    IntArrays.stableSort(
        heavyFirst, (a, b) -> Double.compare(weight.applyAsDouble(b), weight.applyAsDouble(a)));
    IntStream ends =
        Arrays.stream(heavyFirst).map(arc -> graph.arcTail[arc]).distinct().limit(MOST_CENTRES);
    IntStream sources = Arrays.stream(instance.commodities.source).distinct().limit(MOST_CENTRES);
    ShortestPathTree tree = new ShortestPathTree(graph);
    Metric best = metric;
    double tightest = limit;
    for (int centre : IntStream.concat(ends, sources).distinct().toArray()) {
      tree.grow(centre, length);
      int[] ring = rings(tree);
      double[] traffic = trafficOut(instance, scenario, ring);
      double[] capacity = capacityOut(graph, length, usable, ring);
      int ball = -1;
      double ratio = tightest;
      for (int i = 0; i < graph.nodes; i++) {
        if (capacity[i] < ratio * traffic[i]) {
          ball = i;
          ratio = capacity[i] / traffic[i];
        }
      }
      if (ball >= 0) {
        Metric cut = oracle.metric(scenario.traffic(), cutAround(graph, length, ring, ball));
        if (cut.capacity(usable) < tightest * cut.traffic) {
          best = cut;
          tightest = cut.capacity(usable) / cut.traffic * (1 - TIE);
        }
      }
    }
    return best;
  }

  /** Numbers the nodes by their distinct distances. Ball i is the rings up to i. */
  private static int[] rings(ShortestPathTree tree) {
    int[] ring = new int[tree.distance.length];
    Arrays.fill(ring, ring.length);
    for (int i = 0, number = 0; i < tree.reached(); i++) {
      number += i > 0 && tree.distance[tree.order[i]] > tree.distance[tree.order[i - 1]] ? 1 : 0;
      ring[tree.order[i]] = number;
    }
    return ring;
  }

  private static double[] trafficOut(Instance instance, CompiledScenario scenario, int[] ring) {
    Commodities commodities = instance.commodities;
    boolean eitherWay = instance.graph.kind == Graph.Kind.UNDIRECTED;
    double[] change = new double[ring.length + 1];
    for (int k = 0; k < commodities.count; k++) {
      int from = ring[commodities.source[k]];
      int to = ring[commodities.target[k]];
      if (from < to || (from > to && eitherWay)) {
        change[Math.min(from, to)] += scenario.traffic().volume[k];
        change[Math.max(from, to)] -= scenario.traffic().volume[k];
      }
    }
    return runningSums(change);
  }

  private static double[] capacityOut(Graph graph, double[] length, double[] usable, int[] ring) {
    double[] change = new double[ring.length + 1];
    for (int arc = 0; arc < graph.arcTail.length; arc++) {
      int r = graph.arcResource[arc];
      if (ring[graph.arcTail[arc]] < ring[graph.arcHead[arc]] && Double.isFinite(length[r])) {
        change[ring[graph.arcTail[arc]]] += usable[r];
        change[ring[graph.arcHead[arc]]] -= usable[r];
      }
    }
    return runningSums(change);
  }

  /** A sum that is no more than the rounding error of those before it counts as 0. */
  private static double[] runningSums(double[] change) {
    double[] sums = new double[change.length];
    double sum = 0;
    double largest = 0;
    for (int i = 0; i < sums.length; i++) {
      sum += change[i];
      largest = Math.max(largest, sum);
      sums[i] = sum > TIE * largest ? sum : 0;
    }
    return sums;
  }

  private static double[] cutAround(Graph graph, double[] length, int[] ring, int ball) {
    double[] cut = new double[graph.resources];
    for (int arc = 0; arc < graph.arcTail.length; arc++) {
      int r = graph.arcResource[arc];
      if (ring[graph.arcTail[arc]] <= ball
          && ring[graph.arcHead[arc]] > ball
          && Double.isFinite(length[r])) {
        cut[r] = 1;
      }
    }
    return cut;
  }
}

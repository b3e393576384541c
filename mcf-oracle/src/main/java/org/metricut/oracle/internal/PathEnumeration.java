package org.metricut.oracle.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.ShortestPathTree;

/** Lists a commodity's allowed paths depth first. */
final class PathEnumeration {
  private static final int WORK_PER_STEP = 60;

  private final Commodities commodities;
  private final Graph graph;
  private final Meter meter;

  /** In the graph with its links turned round. */
  private final ShortestPathTree backwards;

  PathEnumeration(Commodities commodities, Meter meter) {
    this.commodities = commodities;
    this.meter = meter;
    graph = commodities.graph;
    int[] from = graph.linkTarget;
    int[] to = graph.linkSource;
    backwards = new ShortestPathTree(new Graph(graph.kind, graph.barred, from, to));
  }

  /** See {@link AllowedPaths#enumerate}. */
  boolean run(int k, double[] length, long mostSteps, Predicate<int[]> visitor) {
    if (commodities.listed.length == 0) {
      return new Walk(k, length, mostSteps, visitor).from(commodities.source[k], 0);
    }
    meter.spend((long) WORK_PER_STEP * commodities.listed[k].length);
    return Arrays.stream(commodities.listed[k])
        .filter(path -> PathFlows.length(path, length) < Double.POSITIVE_INFINITY)
        .allMatch(visitor);
  }

  private final class Walk {
    private final int commodity;
    private final double[] length;
    private final Predicate<int[]> visitor;
    private final int[] path = new int[graph.nodes];
    private final boolean[] visited = new boolean[graph.nodes];

    // By node, the least that is still to come on the way to the target.
    private final double[] hopsLeft;
    private final double[][] sizeLeft;

    private final PathLimits limits = commodities.limits;

    /** By number of hops and measure, what the path adds up to. */
    private final double[] sums = new double[(graph.nodes + 1) * limits.measures];

    private long steps;

    Walk(int k, double[] length, long mostSteps, Predicate<int[]> visitor) {
      commodity = k;
      this.length = length;
      this.visitor = visitor;
      steps = mostSteps;
      hopsLeft = toTarget(r -> 1);
      sizeLeft =
          Arrays.stream(limits.size)
              .map(size -> toTarget(r -> size[graph.link(r)]))
              .toArray(double[][]::new);
      meter.spend(2 * PathFinder.treeWork(graph));
    }

    /** Takes one more link, and says whether the target can then be reached within the limits. */
    private boolean extend(int hops, int link, int head) {
      int next = (hops + 1) * limits.measures;
      limits.extend(sums, hops * limits.measures, link, next);
      for (int m = 0; m < limits.measures; m++) {
        if (sums[next + m] + sizeLeft[m][head] > limits.most[m][commodity]) {
          return false;
        }
      }
      return true;
    }

    /** Distances over the open resources. */
    private double[] toTarget(IntToDoubleFunction weight) {
      double[] weights = new double[length.length];
      Arrays.setAll(
          weights, r -> length[r] < Double.POSITIVE_INFINITY ? weight.applyAsDouble(r) : length[r]);
      backwards.grow(commodities.target[commodity], weights);
      return backwards.distance.clone();
    }

    /** Returns whether all paths with this start were visited. */
    boolean from(int node, int hops) {
      meter.spend(WORK_PER_STEP);
      if (node == commodities.target[commodity]) {
        return visitor.test(Arrays.copyOf(path, hops));
      } else if (--steps < 0) {
        return false;
      } else if (hops > 0 && graph.barred[node]) {
        return true;
      }

      visited[node] = true;
      boolean complete = true;
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1] && complete; arc++) {
        int head = graph.arcHead[arc];
        int resource = graph.arcResource[arc];
        if (!visited[head]
            && length[resource] < Double.POSITIVE_INFINITY
            && hops + 1 + hopsLeft[head] <= commodities.hopLimit[commodity]
            && extend(hops, graph.link(resource), head)) {
          path[hops] = resource;
          complete = from(head, hops + 1);
        }
      }
      visited[node] = false;
      return complete;
    }
  }
}

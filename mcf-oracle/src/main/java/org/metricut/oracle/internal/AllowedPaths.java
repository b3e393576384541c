package org.metricut.oracle.internal;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;

/**
 * The paths that commodities may take, for callers that route them one by one. Paths are resources
 * from the commodity's source on, and an infinite length bars a resource. One instance serves one
 * thread.
 */
public final class AllowedPaths {
  private final Commodities commodities;
  private final Graph graph;
  private final PathFinder single;
  private final PathFinder paired;
  private final PathEnumeration enumeration;

  /** Allocates the scratch space. */
  public AllowedPaths(Commodities commodities, Meter meter) {
    this.commodities = commodities;
    graph = commodities.graph;
    single = new PathFinder(commodities.with(Diversity.NONE), meter);
    paired = new PathFinder(commodities, meter);
    enumeration = new PathEnumeration(commodities, meter);
  }

  /** The shortest allowed path, if there is one. */
  public int @Nullable [] shortest(int k, double[] length) {
    single.searchOne(k, length);
    return single.distance(k) < Double.POSITIVE_INFINITY
        ? Arrays.copyOf(single.traced, single.trace(k))
        : null;
  }

  /** The shortest pair under the rules that {@link Diversity} gives the oracle, if there is one. */
  public int @Nullable [][] shortestPair(int k, double[] length) {
    paired.searchOne(k, length);
    if (paired.distance(k) == Double.POSITIVE_INFINITY) {
      return null;
    }
    int hops = paired.trace(k);
    int first = paired.firstHops(k);
    return new int[][] {
      Arrays.copyOf(paired.traced, first), Arrays.copyOfRange(paired.traced, first, hops)
    };
  }

  /**
   * Shows a visitor the allowed paths for as long as it wants more, and returns whether it got to
   * the end within a number of steps. Unless they are listed, they are those without loops.
   */
  public boolean enumerate(int k, double[] length, long mostSteps, Predicate<int[]> visitor) {
    return enumeration.run(k, length, mostSteps, visitor);
  }

  /** Whether resources are an allowed path. */
  public boolean allows(int k, int[] path) {
    if (commodities.listed.length > 0) {
      return Arrays.stream(commodities.listed[k]).anyMatch(listed -> Arrays.equals(listed, path));
    }
    int node = commodities.source[k];
    double[] sums = new double[commodities.limits.measures];
    for (int i = 0; i < path.length; i++) {
      int link = graph.link(path[i]);
      boolean forward = graph.linkSource[link] == node;
      boolean leads =
          forward || (graph.linkTarget[link] == node && graph.kind != Graph.Kind.DIRECTED);
      if (!leads || graph.resource(link, forward) != path[i] || (i > 0 && graph.barred[node])) {
        return false;
      }
      node = forward ? graph.linkTarget[link] : graph.linkSource[link];
      commodities.limits.extend(sums, 0, link, 0);
    }
    return node == commodities.target[k]
        && path.length <= commodities.hopLimit[k]
        && commodities.limits.allows(k, sums, 0);
  }
}

package org.metricut.oracle.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.DisjointPaths;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.ShortestPathTree;

/** The shortest pairs of one source's commodities, each found when it is first asked for. */
final class PairFinder {
  private final Commodities commodities;
  private final Graph graph;
  private final Meter meter;
  private final ShortestPathTree tree;
  private final DisjointPaths disjoint;
  private final double[] length;

  // By commodity.
  private final long[] foundIn;
  private final double[] distance;
  private final int[][] pair;
  private final int[] hops;
  private final int[] firstHops;

  /** By commodity and listed path: the links, nodes and groups whose failure hits it. */
  private final BitSet[] @Nullable [] risks;

  private long searches;

  /** Takes the tree that the caller grows before each {@link #turnTo}, unless paths are listed. */
  PairFinder(Commodities commodities, ShortestPathTree tree, Meter meter) {
    this.commodities = commodities;
    this.tree = tree;
    this.meter = meter;
    graph = commodities.graph;
    disjoint = new DisjointPaths(graph, commodities.diversity.failingNodes());
    int count = commodities.diversity.paired().length;
    length = new double[count == 0 ? 0 : graph.resources];
    foundIn = new long[count];
    distance = new double[count];
    pair = new int[count][0];
    hops = new int[count];
    firstHops = new int[count];
    risks = new BitSet[count][];
  }

  /** Forgets the pairs found so far. */
  void turnTo(double[] lengths) {
    System.arraycopy(lengths, 0, length, 0, length.length);
    searches++;
  }

  /** The length of both paths together; infinite if there is no pair. */
  double distance(int k) {
    if (foundIn[k] != searches) {
      distance[k] = commodities.listed.length > 0 ? searchList(k) : searchGraph(k);
      foundIn[k] = searches;
    }
    return distance[k];
  }

  /** Writes the resources of one path and then the other, and returns their number. */
  int trace(int k, int[] resources) {
    distance(k);
    System.arraycopy(pair[k], 0, resources, 0, hops[k]);
    return hops[k];
  }

  /** How many of those are the first path's. */
  int firstHops(int k) {
    return firstHops[k];
  }

  private double searchGraph(int k) {
    double sum = disjoint.search(tree, commodities.target[k], length);
    meter.spend(PathFinder.treeWork(graph) * (disjoint.settled() + 4) / graph.nodes);
    hops[k] = 0;
    append(k, disjoint.resources, disjoint.hops());
    firstHops[k] = disjoint.firstHops();
    return sum;
  }

  private void append(int k, int[] resources, int count) {
    pair[k] = IntArrays.grow(pair[k], hops[k] + count);
    System.arraycopy(resources, 0, pair[k], hops[k], count);
    hops[k] += count;
  }

  private double searchList(int k) {
    int[][] paths = commodities.listed[k];
    BitSet[] hit = risks[k];
    if (hit == null) {
      hit = Arrays.stream(paths).map(path -> risksOf(k, path)).toArray(BitSet[]::new);
      risks[k] = hit;
    }
    double[] own = new double[paths.length];
    int[] order = new int[paths.length];
    for (int p = 0; p < own.length; p++) {
      own[p] = PathFlows.length(paths[p], length);
      order[p] = p;
    }
    double least = Double.POSITIVE_INFINITY;
    int tried = 0;
    // A selection sort that stops early: the shorter path of a pair has at most half its length.
    for (; tried < order.length; tried++) {
      for (int j = tried + 1; j < order.length; j++) {
        if (own[order[j]] < own[order[tried]]) {
          IntArrays.swap(order, tried, j);
        }
      }
      int first = order[tried];
      if (!(2 * own[first] < least)) {
        break;
      }
      for (int j = tried + 1; j < order.length; j++) {
        int second = order[j];
        if (own[first] + own[second] < least && !hit[first].intersects(hit[second])) {
          least = own[first] + own[second];
          hops[k] = 0;
          append(k, paths[first], paths[first].length);
          append(k, paths[second], paths[second].length);
          firstHops[k] = paths[first].length;
        }
      }
    }
    meter.spend((PathFlows.WORK_PER_PATH + 4L * tried) * paths.length);
    return least;
  }

  private BitSet risksOf(int k, int[] path) {
    BitSet hit = new BitSet();
    for (int r : path) {
      int link = graph.link(r);
      hit.set(link);
      for (int node : new int[] {graph.linkSource[link], graph.linkTarget[link]}) {
        if (commodities.diversity.failingNodes()[node]
            && node != commodities.source[k]
            && node != commodities.target[k]) {
          hit.set(graph.links + node);
        }
      }
    }
    List<int[]> groups = commodities.diversity.riskGroups();
    for (int g = 0; g < groups.size(); g++) {
      hit.set(graph.links + graph.nodes + g, Arrays.stream(groups.get(g)).anyMatch(hit::get));
    }
    return hit;
  }
}

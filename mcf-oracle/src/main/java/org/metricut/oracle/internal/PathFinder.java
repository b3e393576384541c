package org.metricut.oracle.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.ShortestPathTree;

/**
 * Shortest allowed paths from one source at a time: free, limited in hops, km or ms, or from a
 * list. A commodity with {@link Diversity} gets a pair.
 */
final class PathFinder {
  private static final int WORK_PER_ARC = 6;
  private static final int WORK_PER_NODE = 30;

  /** The resources of the path last traced, from source to target. */
  final int[] traced;

  final ShortestPathTree tree;
  private final Commodities commodities;
  private final Graph graph;
  private final Meter meter;
  private final int[] depth;
  private final PathLimits limits;

  /** By node and measure. */
  private final double[] treeSums;

  private final LimitedPaths limited;
  private final PairFinder pairs;
  private final IntArrayList wanted = new IntArrayList();
  private final int[] bestListed;
  private final double[] listedLength;

  /** Row h has the shortest distances within h hops, and the last arcs (-1: as with fewer). */
  private final double[][] hopDistance;

  private final int[][] hopArc;

  PathFinder(Commodities commodities, Meter meter) {
    this.commodities = commodities;
    this.meter = meter;
    graph = commodities.graph;
    tree = new ShortestPathTree(graph);
    depth = new int[graph.nodes];
    limits = commodities.limits;
    treeSums = new double[graph.nodes * limits.measures];
    limited = new LimitedPaths(commodities, meter);
    pairs = new PairFinder(commodities, tree, meter);
    bestListed = new int[commodities.listed.length];
    listedLength = new double[commodities.listed.length];
    int longest =
        Arrays.stream(commodities.listed)
            .flatMap(Arrays::stream)
            .mapToInt(path -> path.length)
            .max()
            .orElse(0);
    traced = new int[2 * Math.max(graph.nodes, longest)];
    int layers =
        1
            + Arrays.stream(commodities.hopLimit)
                .filter(limit -> limit < graph.nodes - 1)
                .max()
                .orElse(-1);
    hopDistance = new double[layers][graph.nodes];
    hopArc = new int[layers][graph.nodes];
  }

  /** Finds the paths of a group's commodities. An infinite length bars a resource. */
  void search(int group, double[] length) {
    search(commodities.groupStart[group], commodities.groupStart[group + 1], length);
  }

  /** The same for the commodities from first up to end, which have one source. */
  void search(int first, int end, double[] length) {
    pairs.turnTo(length);
    if (bestListed.length > 0) {
      for (int k = first; k < end; k++) {
        if (!commodities.diversity.isPaired(k)) {
          searchList(k, length, Double.POSITIVE_INFINITY);
        }
      }
      return;
    }
    meter.spend(treeWork());
    tree.grow(commodities.source[first], length);
    if (!commodities.unrestricted()) {
      measureTree();
      int hops = 0;
      wanted.clear();
      for (int k = first; k < end; k++) {
        if (tooLong(k) && limits.limits(k)) {
          wanted.add(k);
        } else if (tooLong(k)) {
          hops = Math.max(hops, commodities.hopLimit[k]);
        }
      }
      if (hops > 0) {
        searchByHops(commodities.source[first], hops, length);
      }
      if (!wanted.isEmpty()) {
        limited.search(wanted, length);
      }
    }
  }

  private void measureTree() {
    depth[tree.order[0]] = 0;
    int width = limits.measures;
    Arrays.fill(treeSums, tree.order[0] * width, (tree.order[0] + 1) * width, 0);
    for (int i = 1; i < tree.reached(); i++) {
      int node = tree.order[i];
      int arc = tree.parentArc[node];
      depth[node] = depth[graph.arcTail[arc]] + 1;
      limits.extend(
          treeSums, graph.arcTail[arc] * width, graph.link(graph.arcResource[arc]), node * width);
    }
  }

  /** The same for a single commodity. */
  void searchOne(int k, double[] length) {
    if (commodities.unrestricted()
        || (commodities.diversity.isPaired(k) && bestListed.length == 0)) {
      pairs.turnTo(length);
      tree.growTo(commodities.source[k], commodities.target[k], length);
      meter.spend(treeWork() * tree.reached() / graph.nodes);
    } else {
      search(k, k + 1, length);
    }
  }

  private long treeWork() {
    return treeWork(graph);
  }

  /** The work of one shortest-path tree. */
  static long treeWork(Graph graph) {
    return (long) WORK_PER_ARC * graph.arcHead.length + (long) WORK_PER_NODE * graph.nodes;
  }

  /** The length of a commodity's path in the last search; infinite if it has none. */
  double distance(int k) {
    if (commodities.diversity.isPaired(k)) {
      return pairs.distance(k);
    }
    if (bestListed.length > 0) {
      return listedLength[k];
    }
    int target = commodities.target[k];
    if (!tooLong(k)) {
      return tree.distance[target];
    }
    return limits.limits(k) ? limited.distance(k) : hopDistance[commodities.hopLimit[k]][target];
  }

  /** Writes a commodity's path, which must exist, to {@link #traced} and returns its hops. */
  int trace(int k) {
    if (commodities.diversity.isPaired(k)) {
      return pairs.trace(k, traced);
    }
    if (bestListed.length > 0) {
      int[] path = commodities.listed[k][bestListed[k]];
      System.arraycopy(path, 0, traced, 0, path.length);
      return path.length;
    }
    boolean byHops = tooLong(k);
    if (byHops && limits.limits(k)) {
      return limited.trace(k, traced);
    }
    int layer = commodities.hopLimit[k];
    int hops = 0;
    for (int node = commodities.target[k]; node != commodities.source[k]; ) {
      int arc = byHops ? hopArc[layer--][node] : tree.parentArc[node];
      if (arc >= 0) {
        traced[hops++] = graph.arcResource[arc];
        node = graph.arcTail[arc];
      }
    }
    IntArrays.reverse(traced, 0, hops);
    return hops;
  }

  /** How many of the traced resources of a commodity's pair are those of its first path. */
  int firstHops(int k) {
    return pairs.firstHops(k);
  }

  private boolean tooLong(int k) {
    int target = commodities.target[k];
    return (commodities.hopLimited || limits.limits(k))
        && !commodities.diversity.isPaired(k)
        && tree.distance[target] < Double.POSITIVE_INFINITY
        && (depth[target] > commodities.hopLimit[k]
            || !limits.allows(k, treeSums, target * limits.measures));
  }

  /** Finds a commodity's shortest listed path. If none is below a length, that is its distance. */
  void searchList(int k, double[] length, double below) {
    int[][] paths = commodities.listed[k];
    double least = below;
    int tried = 0;
    for (; tried < paths.length && least > 0; tried++) {
      int[] path = paths[tried];
      double sum = 0;
      for (int i = 0; i < path.length && sum < least; i++) {
        sum += length[path[i]];
      }
      if (sum < least) {
        least = sum;
        bestListed[k] = tried;
      }
    }
    listedLength[k] = least;
    meter.spend((long) PathFlows.WORK_PER_PATH * tried);
  }

  /** Bellman and Ford's rounds, for the commodities whose shortest path has too many hops. */
  private void searchByHops(int source, int hops, double[] length) {
    Arrays.fill(hopDistance[0], Double.POSITIVE_INFINITY);
    hopDistance[0][source] = 0;
    for (int h = 1; h <= hops; h++) {
      double[] before = hopDistance[h - 1];
      double[] now = hopDistance[h];
      System.arraycopy(before, 0, now, 0, graph.nodes);
      Arrays.fill(hopArc[h], -1);
      for (int arc = 0; arc < graph.arcHead.length; arc++) {
        int tail = graph.arcTail[arc];
        double through = before[tail] + length[graph.arcResource[arc]];
        if (through < now[graph.arcHead[arc]] && (tail == source || !graph.barred[tail])) {
          now[graph.arcHead[arc]] = through;
          hopArc[h][graph.arcHead[arc]] = arc;
        }
      }
    }
    meter.spend(2L * hops * graph.arcHead.length);
  }
}

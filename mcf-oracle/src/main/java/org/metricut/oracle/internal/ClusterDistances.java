package org.metricut.oracle.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.metricut.graph.internal.DisjointSets;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.ShortestPathTree;

/**
 * Σ volume·distance for each source, where all paths are allowed and most lengths are 0. Nodes at
 * distance 0 from each other form a <em>cluster</em>, and one small tree serves all its sources.
 */
final class ClusterDistances {
  /** On smaller graphs, merging the nodes costs what it saves. */
  private static final int LEAST_NODES = 64;

  private final Commodities commodities;
  private final Graph graph;
  private final Meter meter;

  /** For each arc, one that runs the other way, or -1. */
  private final int[] opposite;

  /** By node. */
  private final int[] cluster;

  ClusterDistances(Commodities commodities, Meter meter) {
    this.commodities = commodities;
    this.meter = meter;
    graph = commodities.graph;
    cluster = new int[graph.nodes];
    opposite = new int[suits() ? graph.arcHead.length : 0];
    Arrays.setAll(opposite, this::findOpposite);
  }

  /** Whether it can be used, and is worth it. */
  boolean suits() {
    return commodities.unrestricted() && graph.nodes >= LEAST_NODES;
  }

  private int findOpposite(int arc) {
    int head = graph.arcHead[arc];
    if (graph.kind != Graph.Kind.DIRECTED) {
      return graph.arc(head, graph.arcResource[arc]);
    }
    for (int back = graph.firstArc[head]; back < graph.firstArc[head + 1]; back++) {
      if (graph.arcHead[back] == graph.arcTail[arc]) {
        return back;
      }
    }
    return -1;
  }

  /** The sums by group. An infinite length bars a resource. */
  double[] bySource(Traffic traffic, double[] length) {
    return bySource(traffic, length, (distance, radius) -> {});
  }

  /** The same, and tells of each tree: its distances by node, and that of its farthest target. */
  double[] bySource(Traffic traffic, double[] length, ObjDoubleConsumer<double[]> trees) {
    int clusters = merge(length);
    IntArrayList tails = new IntArrayList();
    IntArrayList heads = new IntArrayList();
    DoubleArrayList lengths = new DoubleArrayList();
    for (int arc = 0; arc < graph.arcHead.length; arc++) {
      if (cluster[graph.arcTail[arc]] != cluster[graph.arcHead[arc]]) {
        tails.add(cluster[graph.arcTail[arc]]);
        heads.add(cluster[graph.arcHead[arc]]);
        lengths.add(length[graph.arcResource[arc]]);
      }
    }
    boolean[] barred = new boolean[clusters];
    for (int node = 0; node < graph.nodes; node++) {
      barred[cluster[node]] = graph.barred[node];
    }
    Graph merged = new Graph(Graph.Kind.DIRECTED, barred, tails.toIntArray(), heads.toIntArray());
    ShortestPathTree tree = new ShortestPathTree(merged);
    int[] groups = IntStream.range(0, commodities.groups).toArray();
    IntArrays.unstableSort(
        groups, (a, b) -> Integer.compare(clusterOfSource(a), clusterOfSource(b)));
    double[] sums = new double[groups.length];
    double[] distance = new double[graph.nodes];
    int grown = -1;
    double radius = 0;
    for (int g : groups) {
      if (clusterOfSource(g) != grown) {
        trees.accept(distance, radius);
        radius = 0;
        grown = clusterOfSource(g);
        tree.grow(grown, lengths.elements());
        for (int node = 0; node < distance.length; node++) {
          distance[node] = tree.distance[cluster[node]];
        }
        meter.spend(PathFinder.treeWork(merged) + graph.nodes);
      }
      double sum = 0;
      for (int k = commodities.groupStart[g]; k < commodities.groupStart[g + 1]; k++) {
        double far = traffic.volume[k] > 0 ? distance[commodities.target[k]] : 0;
        sum += traffic.volume[k] * far;
        radius = far > radius ? far : radius;
      }
      sums[g] = sum;
    }
    trees.accept(distance, radius);
    meter.spend(commodities.count + PathFinder.treeWork(graph));
    return sums;
  }

  private int clusterOfSource(int g) {
    return cluster[commodities.source[commodities.groupStart[g]]];
  }

  /** Numbers the clusters, and returns their count. A barred node stays by itself. */
  private int merge(double[] length) {
    DisjointSets sets = new DisjointSets(graph.nodes);
    for (int arc = 0; arc < opposite.length; arc++) {
      if (length[graph.arcResource[arc]] == 0
          && opposite[arc] >= 0
          && !graph.barred[graph.arcTail[arc]]
          && !graph.barred[graph.arcHead[arc]]
          && length[graph.arcResource[opposite[arc]]] == 0) {
        sets.join(graph.arcTail[arc], graph.arcHead[arc]);
      }
    }
    int clusters = 0;
    for (int node = 0; node < graph.nodes; node++) {
      cluster[node] = sets.root(node) == node ? clusters++ : -1;
    }
    for (int node = 0; node < graph.nodes; node++) {
      cluster[node] = cluster[sets.root(node)];
    }
    return clusters;
  }
}

package org.metricut.solver.internal.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.ShortestPathTree;

/** Parts of the network in which a design can change while the rest stays. */
final class Regions {
  /** Random lengths lie between this and 1, so that regions around one node differ in shape. */
  private static final double SHORTEST = 0.3;

  private Regions() {}

  /** Each link's distance from a random node, under random lengths. */
  static double[] distanceFromRandomNode(Graph graph, SplittableRandom random) {
    Graph undirected =
        new Graph(Graph.Kind.UNDIRECTED, graph.nodes, graph.linkSource, graph.linkTarget);
    ShortestPathTree tree = new ShortestPathTree(undirected);
    double[] length = random.doubles(graph.links, SHORTEST, 1).toArray();
    tree.grow(random.nextInt(graph.nodes), length);
    return IntStream.range(0, graph.links)
        .mapToDouble(e -> tree.distance[graph.linkSource[e]] + tree.distance[graph.linkTarget[e]])
        .toArray();
  }

  /** The links beyond the given fraction of those of lowest rank. */
  static int[] beyond(double[] rank, double fraction) {
    int[] links = IntStream.range(0, rank.length).toArray();
    IntArrays.stableSort(links, (a, b) -> Double.compare(rank[a], rank[b]));
    return Arrays.copyOfRange(links, (int) Math.ceil(fraction * links.length), links.length);
  }
}

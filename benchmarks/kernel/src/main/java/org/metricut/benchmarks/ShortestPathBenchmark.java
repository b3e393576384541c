package org.metricut.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.ShortestPathTree;
import org.metricut.io.NetworkFiles;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One shortest-path tree, from each node of an undirected network in turn: ours and JGraphT's. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls setUp.
public class ShortestPathBenchmark {
  /** The network's file. */
  @Param("instances/iberia.txt")
  public String network;

  /** Seeded random lengths, or those that the flow algorithms start from. */
  @Param({"random", "inverse-capacity"})
  public String lengths;

  private ShortestPathTree ours;
  private DijkstraShortestPath<Integer, DefaultWeightedEdge> theirs;
  private double[] length;
  private int source;

  /** For JMH. */
  public ShortestPathBenchmark() {}

  /** Builds both graphs, and makes sure that the two agree. */
  @Setup
  public void setUp() {
    Network read = NetworkFiles.read(Path.of(network));
    List<Link> links = read.links();
    int[] tails = links.stream().mapToInt(link -> read.nodeIndex(link.source())).toArray();
    int[] heads = links.stream().mapToInt(link -> read.nodeIndex(link.target())).toArray();
    length =
        lengths.equals("random")
            ? new SplittableRandom(1).doubles(links.size()).toArray()
            : links.stream().mapToDouble(link -> 1 / link.installedCapacity()).toArray();
    int nodes = read.nodes().size();
    ours = new ShortestPathTree(new Graph(Graph.Kind.UNDIRECTED, nodes, tails, heads));
    WeightedPseudograph<Integer, DefaultWeightedEdge> graph =
        new WeightedPseudograph<>(DefaultWeightedEdge.class);
    IntStream.range(0, nodes).forEach(graph::addVertex);
    for (int link = 0; link < length.length; link++) {
      graph.setEdgeWeight(graph.addEdge(tails[link], heads[link]), length[link]);
    }
    theirs = new DijkstraShortestPath<>(graph);
    ours.grow(0, length);
    double[] expected =
        IntStream.range(0, nodes).mapToDouble(theirs.getPaths(0)::getWeight).toArray();
    if (!Arrays.equals(expected, ours.distance)) {
      throw new IllegalStateException("the two disagree on the distances from the first node");
    }
  }

  /** Our kernel. */
  @Benchmark
  public double[] metricut() {
    ours.grow(nextSource(), length);
    return ours.distance;
  }

  /** JGraphT's Dijkstra, on its default graph and heap. */
  @Benchmark
  public SingleSourcePaths<Integer, DefaultWeightedEdge> jgrapht() {
    return theirs.getPaths(nextSource());
  }

  private int nextSource() {
    source = (source + 1) % ours.distance.length;
    return source;
  }
}

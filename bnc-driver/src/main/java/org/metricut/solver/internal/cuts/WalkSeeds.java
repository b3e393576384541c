package org.metricut.solver.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.ShortestPathTree;
import org.metricut.oracle.internal.Metric;
import org.metricut.solver.internal.flows.Pool;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Node sets from which to start {@link CutsetWalk}s on a large network, where a walk from one node
 * seldom finds the long cuts that matter. They are sets that were violated lately, and the clusters
 * that a scenario's lengths leave when all but the short links are taken out.
 */
final class WalkSeeds {
  /**
   * A link joins its ends if it is shorter than each of these fractions of the longest, in turn.
   */
  private static final double[] SHORT = {0.5, 0.2, 0.03};

  /** Only the largest clusters of each try are taken, as small ones are found without a seed. */
  private static final int MOST_CLUSTERS = 3;

  /** Walks from single nodes find the sets with fewer nodes on a side. */
  private static final int FEWEST_NODES = 8;

  /** The pool of seeds grows with the network, as the number of walks in a round does. */
  private static final int SEEDS_PER_NODE = 8;

  private final Graph graph;
  private final WorkMeter work;
  private final ShortestPathTree tree;
  private final Pool<Seed> seeds;

  /** The smaller side of a cut, and the scenario in which it mattered. */
  record Seed(BitSet nodes, CompiledScenario scenario) {}

  WalkSeeds(Graph graph, WorkMeter work) {
    this.graph = graph;
    this.work = work;
    tree = new ShortestPathTree(graph);
    seeds = new Pool<>(SEEDS_PER_NODE * graph.nodes, seed -> seed.nodes().hashCode());
  }

  Optional<Seed> pick(SplittableRandom random) {
    return seeds.size() == 0
        ? Optional.empty()
        : Optional.of(seeds.get(random.nextInt(seeds.size())));
  }

  void add(boolean[] inside, CompiledScenario scenario) {
    BitSet nodes = new BitSet();
    IntStream.range(0, inside.length).filter(node -> inside[node]).forEach(nodes::set);
    add(nodes, scenario);
  }

  private void add(BitSet nodes, CompiledScenario scenario) {
    if (2 * nodes.cardinality() > graph.nodes) {
      nodes.flip(0, graph.nodes);
    }
    if (nodes.cardinality() >= FEWEST_NODES) {
      seeds.add(new Seed(nodes, scenario));
    }
  }

  void addClusters(Metric metric, CompiledScenario scenario) {
    double[] length = metric.length;
    double longest = Arrays.stream(length).max().orElse(0);
    double[] joining = new double[length.length];
    for (double fraction : SHORT) {
      Arrays.setAll(
          joining,
          r ->
              length[r] < fraction * longest && !scenario.fails(graph.link(r))
                  ? 0
                  : Double.POSITIVE_INFINITY);
      clusters(joining).stream()
          .sorted(Comparator.comparingInt(cluster -> -cluster.cardinality()))
          .limit(MOST_CLUSTERS)
          .forEach(cluster -> add(cluster, scenario));
    }
  }

  private List<BitSet> clusters(double[] joining) {
    List<BitSet> clusters = new ArrayList<>();
    BitSet placed = new BitSet();
    for (int node = 0; node < graph.nodes; node = placed.nextClearBit(node)) {
      tree.grow(node, joining);
      BitSet cluster = new BitSet();
      Arrays.stream(tree.order, 0, tree.reached()).forEach(cluster::set);
      placed.or(cluster);
      clusters.add(cluster);
      work.spend(graph.nodes + 40L * tree.reached());
    }
    return clusters;
  }
}

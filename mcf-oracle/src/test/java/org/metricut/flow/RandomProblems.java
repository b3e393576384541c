package org.metricut.flow;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;

/** Seeded networks and problems. */
final class RandomProblems {
  /** The rows of the table of problems. */
  enum Variant {
    TOTAL,
    WEIGHTED_TOTAL,
    CONCURRENT,
    BUDGETED_TOTAL,
    BUDGETED_CONCURRENT,
    MIN_COST_TOTAL,
    MIN_COST_CONCURRENT
  }

  private RandomProblems() {}

  /** A ring and chords, among them parallel links and loops. */
  static FlowNetwork network(
      SplittableRandom random, LinkKind kind, int nodes, int commodities, DoubleSupplier capacity) {
    FlowNetwork.Builder builder = FlowNetwork.builder(nodes, kind);
    for (int node = 0; node < nodes; node++) {
      builder.link(node, (node + 1) % nodes, capacity.getAsDouble());
      builder.link(random.nextInt(nodes), random.nextInt(nodes), capacity.getAsDouble());
    }
    for (int commodity = 0; commodity < commodities; commodity++) {
      int source = random.nextInt(nodes);
      builder.commodity(source, (source + random.nextInt(1, nodes)) % nodes, random.nextInt(1, 9));
    }
    return builder.build();
  }

  /** Small enough to list all paths, with some capacities zero. */
  static FlowNetwork small(SplittableRandom random, LinkKind kind) {
    return network(
        random, kind, random.nextInt(3, 7), random.nextInt(1, 5), () -> random.nextInt(12));
  }

  static FlowProblem problem(SplittableRandom random, FlowNetwork network, Variant variant) {
    double[] weights = random.ints(network.commodities().size(), 0, 9).asDoubleStream().toArray();
    FlowProblem weighted = FlowProblem.weightedTotal(network, weights);
    FlowProblem concurrent = FlowProblem.concurrent(network);
    return switch (variant) {
      case TOTAL -> FlowProblem.total(network);
      case WEIGHTED_TOTAL -> weighted;
      case CONCURRENT -> concurrent;
      case BUDGETED_TOTAL -> budgeted(random, weighted, random.nextInt(1, 4));
      case BUDGETED_CONCURRENT -> budgeted(random, concurrent, random.nextInt(1, 4));
      case MIN_COST_TOTAL ->
          budgeted(random, weighted, random.nextInt(2)).withMinimumCost(costs(random, network));
      case MIN_COST_CONCURRENT ->
          budgeted(random, concurrent, random.nextInt(2)).withMinimumCost(costs(random, network));
    };
  }

  private static FlowProblem budgeted(SplittableRandom random, FlowProblem plain, int budgets) {
    FlowProblem problem = plain;
    for (int budget = 0; budget < budgets; budget++) {
      problem = problem.withBudget(costs(random, plain.network()), 5 * random.nextInt(12));
    }
    return problem;
  }

  private static LinkCosts costs(SplittableRandom random, FlowNetwork network) {
    double[][] costs = new double[network.commodities().size()][];
    Arrays.setAll(
        costs, row -> random.ints(network.links().size(), 0, 5).asDoubleStream().toArray());
    return random.nextBoolean() ? LinkCosts.of(costs[0]) : LinkCosts.byCommodity(costs);
  }

  /**
   * A square grid whose capacities are the loads of shortest paths under random lengths. Those
   * paths and lengths prove that λ is exactly 1.
   */
  static FlowNetwork tight(long seed, int side, int commodities) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = side * side;
    double[][] distance = new double[nodes][nodes];
    int[][] next = new int[nodes][nodes];
    for (int from = 0; from < nodes; from++) {
      for (int to = 0; to <= from; to++) {
        boolean adjacent = from - to == side || (from - to == 1 && from % side > 0);
        distance[from][to] = adjacent ? random.nextDouble(1, 2) : from == to ? 0 : 4 * side;
        distance[to][from] = distance[from][to];
        next[from][to] = to;
        next[to][from] = from;
      }
    }
    for (int via = 0; via < nodes; via++) {
      for (int from = 0; from < nodes; from++) {
        for (int to = 0; to < nodes; to++) {
          if (distance[from][via] + distance[via][to] < distance[from][to]) {
            distance[from][to] = distance[from][via] + distance[via][to];
            next[from][to] = next[from][via];
          }
        }
      }
    }
    FlowNetwork.Builder builder = FlowNetwork.builder(nodes, LinkKind.UNDIRECTED);
    Map<Integer, Double> load = new TreeMap<>();
    for (int commodity = 0; commodity < commodities; commodity++) {
      int source = random.nextInt(nodes);
      int target = (source + random.nextInt(1, nodes)) % nodes;
      double demand = random.nextInt(1, 100);
      builder.commodity(source, target, demand);
      for (int node = source; node != target; node = next[node][target]) {
        int step = next[node][target];
        load.merge(Math.min(node, step) * nodes + Math.max(node, step), demand, Double::sum);
      }
    }
    load.forEach((ends, capacity) -> builder.link(ends / nodes, ends % nodes, capacity));
    return builder.build();
  }
}

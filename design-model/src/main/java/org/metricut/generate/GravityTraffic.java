package org.metricut.generate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/**
 * Traffic in proportion to the product of its ends' masses. A node's mass is its number of links
 * times a random factor, so hubs send most. Nodes that no links join exchange nothing.
 */
final class GravityTraffic {
  private static final MathContext DIGITS = new MathContext(6);

  private final double[] mass;
  private final List<List<Integer>> neighbours = new ArrayList<>();

  /** A source, with the target at some rank among its component's nodes, heaviest first. */
  private record NodePair(int source, List<Integer> component, int rank, double weight) {
    int target() {
      return component.get(rank);
    }
  }

  private GravityTraffic(Network network, Random random) {
    network.nodes().forEach(node -> neighbours.add(new ArrayList<>()));
    for (Link link : network.links()) {
      neighbours.get(network.nodeIndex(link.source())).add(network.nodeIndex(link.target()));
      neighbours.get(network.nodeIndex(link.target())).add(network.nodeIndex(link.source()));
    }
    mass = new double[neighbours.size()];
    for (int v = 0; v < mass.length; v++) {
      // Exponential, with a floor so that no demand is vanishingly small.
      mass[v] = neighbours.get(v).size() * (0.1 - StrictMath.log(1 - random.nextDouble()));
    }
  }

  /** The largest demands, at most so many, scaled to add up to the total to six digits. */
  static List<Demand> of(Network network, double total, long most, Random random) {
    GravityTraffic gravity = new GravityTraffic(network, random);
    List<NodePair> pairs = gravity.heaviestPairs(most);
    double weights = pairs.stream().mapToDouble(NodePair::weight).sum();
    pairs.sort(Comparator.comparingInt(NodePair::source).thenComparingInt(NodePair::target));
    List<Demand> demands = new ArrayList<>();
    for (NodePair pair : pairs) {
      demands.add(
          Demand.of(
              "D" + (demands.size() + 1),
              network.nodes().get(pair.source()).id(),
              network.nodes().get(pair.target()).id(),
              new BigDecimal(total * (pair.weight() / weights), DIGITS).doubleValue()));
    }
    return demands;
  }

  /** Merges the sources' sorted lists, so that a few demands of a large network come quickly. */
  private List<NodePair> heaviestPairs(long most) {
    PriorityQueue<NodePair> next =
        new PriorityQueue<>(
            Comparator.comparingDouble(NodePair::weight)
                .reversed()
                .thenComparingInt(NodePair::source));
    long joined = 0;
    for (List<Integer> component : components()) {
      joined += component.size() * (component.size() - 1L);
      component.forEach(source -> offer(source, component, 0, next));
    }
    if (Math.min(joined, most) > Limits.DEMANDS.most()) {
      throw Message.format(
              "%s; ask for fewer with %s",
              Limits.DEMANDS.refusal(Math.min(joined, most)), Setting.DEMANDS)
          .refusal();
    }
    List<NodePair> pairs = new ArrayList<>();
    while (pairs.size() < most && !next.isEmpty()) {
      NodePair pair = next.remove();
      pairs.add(pair);
      offer(pair.source(), pair.component(), pair.rank() + 1, next);
    }
    return pairs;
  }

  private void offer(int source, List<Integer> component, int from, PriorityQueue<NodePair> next) {
    int rank = from < component.size() && component.get(from) == source ? from + 1 : from;
    if (rank < component.size()) {
      next.add(new NodePair(source, component, rank, mass[source] * mass[component.get(rank)]));
    }
  }

  private List<List<Integer>> components() {
    List<List<Integer>> components = new ArrayList<>();
    boolean[] seen = new boolean[mass.length];
    for (int start = 0; start < mass.length; start++) {
      List<Integer> component = new ArrayList<>();
      Deque<Integer> pending = new ArrayDeque<>(List.of(start));
      while (!pending.isEmpty()) {
        int node = pending.pop();
        if (!seen[node]) {
          seen[node] = true;
          component.add(node);
          pending.addAll(neighbours.get(node));
        }
      }
      component.sort(Comparator.comparingDouble(node -> -mass[node]));
      components.add(component);
    }
    return components;
  }
}

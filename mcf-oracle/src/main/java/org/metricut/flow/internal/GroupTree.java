package org.metricut.flow.internal;

import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.ShortestPathTree;

/** A group's shortest paths under lengths plus priced costs. One instance serves one thread. */
final class GroupTree {
  final ShortestPathTree tree;
  private final FlowInstance instance;
  private final double[] priced;

  GroupTree(FlowInstance instance) {
    this.instance = instance;
    tree = new ShortestPathTree(instance.graph);
    priced = new double[instance.budgets == 0 ? 0 : instance.graph.resources];
  }

  /** Grows the tree under lengths by row, and returns the lengths by resource that it used. */
  double[] grow(Group group, double[] length) {
    double[] used = instance.budgets == 0 ? length : price(group, length);
    tree.grow(group.source, used);
    return used;
  }

  private double[] price(Group group, double[] length) {
    Graph graph = instance.graph;
    System.arraycopy(length, 0, priced, 0, graph.resources);
    for (int budget = 0; budget < instance.budgets; budget++) {
      double price = length[graph.resources + budget];
      double[] costs = group.costs[budget];
      for (int resource = 0; resource < graph.resources; resource++) {
        double cost = costs[graph.link(resource)];
        // A closed budget's price is infinite, and must leave free links alone.
        priced[resource] += cost > 0 ? price * cost : 0;
      }
    }
    return priced;
  }
}

package org.metricut.flow.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.metricut.graph.internal.Graph;

/** The flows of all groups of an instance. It need not respect the capacities. */
public final class Flow {
  final FlowInstance instance;
  final GroupFlow[] groups;

  Flow(FlowInstance instance, IntFunction<GroupFlow> ofGroup) {
    this.instance = instance;
    groups = new GroupFlow[instance.groups.size()];
    Arrays.setAll(groups, ofGroup);
  }

  static Flow zero(FlowInstance instance) {
    return new Flow(
        instance, index -> new GroupFlow(new double[instance.groups.get(index).size.length]));
  }

  /** A copy, for an instance with the same groups. */
  Flow copyFor(FlowInstance other) {
    return new Flow(other, index -> groups[index].copy());
  }

  void scale(double factor) {
    for (GroupFlow group : groups) {
      group.scale(factor);
    }
  }

  /** The least fraction of a demand that is delivered, or the weighted sum of the deliveries. */
  public double value() {
    double least = Double.POSITIVE_INFINITY;
    double sum = 0;
    for (int index = 0; index < groups.length; index++) {
      double[] size = instance.groups.get(index).size;
      double[] delivered = groups[index].delivered;
      for (int member = 0; member < size.length; member++) {
        least = Math.min(least, delivered[member] / size[member]);
        sum += delivered[member] * size[member];
      }
    }
    return instance.concurrent ? least : sum;
  }

  /** The load of each row. */
  double[] loads() {
    double[] load = new double[instance.rows];
    for (GroupFlow group : groups) {
      group.addLoads(instance.graph, load);
    }
    for (int budget = 0; budget < instance.budgets; budget++) {
      load[instance.graph.resources + budget] = spending(budget);
    }
    return load;
  }

  /** The cost under one of the groups' tables of costs. */
  public double spending(int table) {
    double sum = 0;
    for (int index = 0; index < groups.length; index++) {
      GroupFlow flow = groups[index];
      Group group = instance.groups.get(index);
      for (int slot = 0; slot < flow.slots; slot++) {
        sum += flow.amount[slot] * instance.cost(group, table, flow.arc[slot]);
      }
    }
    return sum;
  }

  /** The flow on link e, forward at 2e and backward at 2e + 1. */
  public double[] byDirection() {
    Graph graph = instance.graph;
    double[] byArc = new double[graph.arcHead.length];
    for (GroupFlow group : groups) {
      for (int slot = 0; slot < group.slots; slot++) {
        byArc[group.arc[slot]] += group.amount[slot];
      }
    }
    double[] flow = new double[2 * graph.links];
    for (int arc = 0; arc < byArc.length; arc++) {
      int link = graph.link(graph.arcResource[arc]);
      flow[2 * link + (graph.arcTail[arc] == graph.linkSource[link] ? 0 : 1)] += byArc[arc];
    }
    return flow;
  }

  /** What each commodity receives. */
  public double[] byCommodity(int commodities) {
    double[] delivered = new double[commodities];
    for (int index = 0; index < groups.length; index++) {
      int[] commodity = instance.groups.get(index).commodity;
      for (int member = 0; member < commodity.length; member++) {
        delivered[commodity[member]] = groups[index].delivered[member];
      }
    }
    return delivered;
  }
}

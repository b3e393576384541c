package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;

/** Routes a group that may take every path: one tree serves it, and its flow is kept by arc. */
public final class TreeRouter implements Router {
  private final Graph graph;
  private final GroupTree shortest;
  private final MoveFinder finder;
  private final FlowRepair repair;

  /** Allocates the scratch space. */
  public TreeRouter(FlowInstance instance) {
    graph = instance.graph;
    shortest = new GroupTree(instance);
    finder = new MoveFinder(instance, shortest);
    repair = new FlowRepair(instance, shortest);
  }

  @Override
  public void search(Group group, double[] length) {
    shortest.grow(group, length);
  }

  @Override
  public double distance(Group group, int member) {
    return shortest.tree.distance[group.target[member]];
  }

  @Override
  public void trace(Group group, int member, IntArrayList resources) {
    resources.clear();
    int[] parentArc = shortest.tree.parentArc;
    for (int arc = parentArc[group.target[member]]; arc >= 0; arc = parentArc[graph.arcTail[arc]]) {
      resources.add(graph.arcResource[arc]);
    }
  }

  /** Each arc is in the slot of its own number. */
  @Override
  public GroupFlow tally(Group group) {
    GroupFlow tally = new GroupFlow(new double[group.size.length]);
    tally.arc = IntStream.range(0, graph.arcHead.length).toArray();
    tally.amount = new double[tally.arc.length];
    tally.slots = tally.arc.length;
    return tally;
  }

  @Override
  public void send(Group group, int member, double amount, GroupFlow tally) {
    int[] parentArc = shortest.tree.parentArc;
    for (int arc = parentArc[group.target[member]]; arc >= 0; arc = parentArc[graph.arcTail[arc]]) {
      tally.amount[arc] += amount;
    }
    tally.delivered[member] += amount;
  }

  @Override
  public void findMoves(
      Group group, GroupFlow flow, double[] length, double tolerance, double slack, Moves found) {
    finder.find(group, flow, length, tolerance, slack, found);
  }

  @Override
  public boolean repair(Group group, GroupFlow flow, double[] length) {
    return repair.repair(group, flow, length);
  }
}

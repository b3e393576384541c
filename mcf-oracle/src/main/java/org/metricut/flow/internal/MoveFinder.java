package org.metricut.flow.internal;

import java.util.Arrays;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.ShortestPathTree;

/**
 * Compares a group's flow with its shortest-path tree. For each arc that carries flow off the tree,
 * it follows the flow back to the tree's path to the same node: a longer and a shorter way between
 * two nodes. It writes only to the group's own flow, so groups can be searched in parallel. One
 * instance serves one thread.
 */
final class MoveFinder {
  private final FlowInstance instance;
  private final Graph graph;
  private final GroupTree shortest;
  private final ShortestPathTree tree;
  private final Inflows inflows;

  /** The tree's nodes numbered so that each subtree is an interval. */
  private final int[] number;

  private final int[] subtreeSize;
  private final int[] nextNumber;

  /** The slot of the tree's arc into each node. */
  private final int[] treeSlot;

  /** The step at which a walk last passed each node; steps count on through a group's walks. */
  private final int[] visited;

  /** Built here and copied out, or threads would write to the same cache lines at every step. */
  private final Moves moves = new Moves();

  private int steps;

  MoveFinder(FlowInstance instance, GroupTree shortest) {
    this.instance = instance;
    this.shortest = shortest;
    graph = instance.graph;
    tree = shortest.tree;
    inflows = new Inflows(graph);
    number = new int[graph.nodes];
    subtreeSize = new int[graph.nodes];
    nextNumber = new int[graph.nodes];
    treeSlot = new int[graph.nodes];
    visited = new int[graph.nodes];
  }

  void find(
      Group group,
      GroupFlow flow,
      double[] lengthByRow,
      double tolerance,
      double slack,
      Moves found) {
    double[] length = shortest.grow(group, lengthByRow);
    flow.compact();
    inflows.index(flow);
    indexTree(flow);
    moves.clear();
    for (int position = tree.reached() - 1; position >= 0; position--) {
      int node = tree.order[position];
      double limit = tree.distance[node] * (1 + tolerance) + slack;
      for (int slot = inflows.first[node]; slot != Inflows.NONE; slot = inflows.next[slot]) {
        int arc = flow.arc[slot];
        if (tree.distance[graph.arcTail[arc]] + length[graph.arcResource[arc]] > limit) {
          addDetour(flow, slot, node);
        }
      }
    }
    if (!instance.concurrent) {
      addDeliveries(group, flow);
    }
    found.copyFrom(moves);
  }

  private void indexTree(GroupFlow flow) {
    Arrays.fill(subtreeSize, 1);
    Arrays.fill(treeSlot, Inflows.NONE);
    Arrays.fill(visited, -1);
    steps = 0;
    for (int position = tree.reached() - 1; position > 0; position--) {
      int node = tree.order[position];
      subtreeSize[graph.arcTail[tree.parentArc[node]]] += subtreeSize[node];
    }
    number[tree.order[0]] = 0;
    nextNumber[tree.order[0]] = 1;
    for (int position = 1; position < tree.reached(); position++) {
      int node = tree.order[position];
      int parent = graph.arcTail[tree.parentArc[node]];
      number[node] = nextNumber[parent];
      nextNumber[parent] += subtreeSize[node];
      nextNumber[node] = number[node] + 1;
    }
    for (int slot = 0; slot < flow.slots; slot++) {
      int head = graph.arcHead[flow.arc[slot]];
      if (tree.parentArc[head] == flow.arc[slot]) {
        treeSlot[head] = slot;
      }
    }
  }

  private boolean isOnTreePath(int node, int end) {
    int offset = number[end] - number[node];
    return offset >= 0 && offset < subtreeSize[node];
  }

  private void addDetour(GroupFlow flow, int lastSlot, int end) {
    moves.reserve(2 * graph.nodes);
    int firstStep = steps;
    visited[end] = steps;
    int slot = lastSlot;
    while (true) {
      int arc = flow.arc[slot];
      moves.add(slot, graph.arcResource[arc]);
      steps++;
      int node = graph.arcTail[arc];
      if (visited[node] >= firstStep) {
        // The flow runs in a circle: a move with nothing on its second side removes it.
        moves.keepLast(steps - visited[node]);
        moves.endFirstSide();
        break;
      }
      if (isOnTreePath(node, end)) {
        moves.endFirstSide();
        addTreePath(flow, node, end);
        break;
      }
      visited[node] = steps;
      slot = inflows.first[node];
      if (slot == Inflows.NONE) {
        // Flow from nowhere is a rounding error, and is removed in the same way.
        moves.endFirstSide();
        break;
      }
    }
    moves.endMove(Moves.NO_MEMBER);
  }

  private void addTreePath(GroupFlow flow, int start, int end) {
    for (int node = end; node != start; node = graph.arcTail[tree.parentArc[node]]) {
      int arc = tree.parentArc[node];
      if (treeSlot[node] == Inflows.NONE) {
        treeSlot[node] = flow.append(arc, 0);
      }
      moves.add(treeSlot[node], graph.arcResource[arc]);
    }
  }

  /** A member gains by more flow while its path is shorter than its weight, else by less. */
  private void addDeliveries(Group group, GroupFlow flow) {
    for (int member = 0; member < group.target.length; member++) {
      boolean gains = tree.distance[group.target[member]] / group.size[member] < 1;
      if (gains || flow.delivered[member] > 0) {
        moves.reserve(graph.nodes);
        moves.endFirstSide();
        if (gains || !addFlowPath(flow, group.source, group.target[member])) {
          addTreePath(flow, group.source, group.target[member]);
        }
        moves.endMove(member);
      }
    }
  }

  /** Follows the fullest arcs back to the source; adds nothing if they do not lead there. */
  private boolean addFlowPath(GroupFlow flow, int source, int target) {
    int node = target;
    for (int hops = 0; node != source; hops++) {
      int slot = inflows.first[node];
      if (slot == Inflows.NONE || hops == graph.nodes) {
        moves.keepLast(0);
        return false;
      }
      moves.add(slot, graph.arcResource[flow.arc[slot]]);
      node = graph.arcTail[flow.arc[slot]];
    }
    return true;
  }
}

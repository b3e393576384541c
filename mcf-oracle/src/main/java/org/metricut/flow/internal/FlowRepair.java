package org.metricut.flow.internal;

import java.util.Arrays;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.ShortestPathTree;

/**
 * Makes a group's flow acyclic and conserved at every node, to the precision of that node's own
 * throughput. Moving flow about leaves rounding errors on the scale of the largest demand, which
 * would swamp a small one. The same repair fits an earlier flow to new demands, and routes a group
 * that has no flow yet. One instance serves one thread.
 */
final class FlowRepair {
  private static final byte UNSEEN = 0;
  private static final byte ON_STACK = 1;
  private static final byte FINISHED = 2;

  private final FlowInstance instance;
  private final Graph graph;
  private final GroupTree shortest;
  private final Inflows inflows;
  private final byte[] state;
  private final int[] cursor;
  private final int[] stack;
  private final int[] order;
  private final boolean[] fed;
  private final double[] throughput;
  private int ordered;

  FlowRepair(FlowInstance instance, GroupTree shortest) {
    this.instance = instance;
    graph = instance.graph;
    this.shortest = shortest;
    inflows = new Inflows(graph);
    state = new byte[graph.nodes];
    cursor = new int[graph.nodes];
    stack = new int[graph.nodes];
    order = new int[graph.nodes];
    fed = new boolean[graph.nodes];
    throughput = new double[graph.nodes];
  }

  /**
   * Repairs a flow in place. Targets that it does not reach take their shortest paths under the
   * lengths; returns whether a tree was grown for that.
   */
  boolean repair(Group group, GroupFlow flow, double[] length) {
    for (int slot = 0; slot < flow.slots; slot++) {
      if (!instance.isOpen(group, flow.arc[slot])) {
        flow.amount[slot] = 0;
      }
    }
    conserve(group, flow);
    // What is left in throughput is what the flow's arcs could not deliver.
    boolean delivered = true;
    for (double left : throughput) {
      delivered &= left == 0;
    }
    if (delivered) {
      return false;
    }
    boolean hadFlow = flow.slots > 0;
    routeOnTree(group, flow, length);
    if (hadFlow) {
      conserve(group, flow);
    }
    return true;
  }

  /** Splits each node's throughput over the arcs that feed it, in their present proportions. */
  private void conserve(Group group, GroupFlow flow) {
    inflows.index(flow);
    sortCancellingCycles(flow);
    Arrays.fill(throughput, 0);
    for (int member = 0; member < group.target.length; member++) {
      throughput[group.target[member]] += flow.delivered[member];
    }
    for (int node : order) {
      fed[node] = node == group.source;
      for (int slot = inflows.first[node]; slot != Inflows.NONE; slot = inflows.next[slot]) {
        if (node == group.source || !fed[tail(flow, slot)]) {
          flow.amount[slot] = 0;
        }
        fed[node] |= flow.amount[slot] > 0;
      }
    }
    for (int position = graph.nodes - 1; position >= 0; position--) {
      int node = order[position];
      double inflow = 0;
      for (int slot = inflows.first[node]; slot != Inflows.NONE; slot = inflows.next[slot]) {
        inflow += flow.amount[slot];
      }
      if (inflow > 0) {
        for (int slot = inflows.first[node]; slot != Inflows.NONE; slot = inflows.next[slot]) {
          flow.amount[slot] = flow.amount[slot] / inflow * throughput[node];
          throughput[tail(flow, slot)] += flow.amount[slot];
        }
        throughput[node] = 0;
      }
    }
    throughput[group.source] = 0;
    flow.compact();
  }

  /** Orders the nodes so that flow runs forward, by a depth-first search against the flow. */
  private void sortCancellingCycles(GroupFlow flow) {
    Arrays.fill(state, UNSEEN);
    System.arraycopy(inflows.first, 0, cursor, 0, graph.nodes);
    ordered = 0;
    for (int root = 0; root < graph.nodes; root++) {
      if (state[root] == UNSEEN) {
        search(flow, root);
      }
    }
  }

  private void search(GroupFlow flow, int root) {
    int top = 0;
    stack[0] = root;
    while (top >= 0) {
      int node = stack[top];
      state[node] = ON_STACK;
      int slot = cursor[node];
      if (slot == Inflows.NONE) {
        state[node] = FINISHED;
        order[ordered++] = node;
        top--;
      } else if (flow.amount[slot] == 0 || state[tail(flow, slot)] == FINISHED) {
        cursor[node] = inflows.next[slot];
      } else if (state[tail(flow, slot)] == UNSEEN) {
        stack[++top] = tail(flow, slot);
      } else {
        top = cancelCycle(flow, top, tail(flow, slot));
      }
    }
  }

  /** Empties an arc of the cycle from a node on the stack to the top, and returns the new top. */
  private int cancelCycle(GroupFlow flow, int top, int start) {
    int bottom = top;
    double least = flow.amount[cursor[stack[top]]];
    while (stack[bottom] != start) {
      least = Math.min(least, flow.amount[cursor[stack[--bottom]]]);
    }
    for (int position = bottom; position <= top; position++) {
      flow.amount[cursor[stack[position]]] -= least;
      state[stack[position]] = UNSEEN;
    }
    return bottom;
  }

  private void routeOnTree(Group group, GroupFlow flow, double[] length) {
    shortest.grow(group, length);
    ShortestPathTree tree = shortest.tree;
    inflows.index(flow);
    for (int position = tree.reached() - 1; position > 0; position--) {
      int node = tree.order[position];
      if (throughput[node] > 0) {
        int arc = tree.parentArc[node];
        int slot = inflows.first[node];
        while (slot != Inflows.NONE && flow.arc[slot] != arc) {
          slot = inflows.next[slot];
        }
        if (slot == Inflows.NONE) {
          flow.append(arc, throughput[node]);
        } else {
          flow.amount[slot] += throughput[node];
        }
        throughput[graph.arcTail[arc]] += throughput[node];
      }
    }
  }

  private int tail(GroupFlow flow, int slot) {
    return graph.arcTail[flow.arc[slot]];
  }
}

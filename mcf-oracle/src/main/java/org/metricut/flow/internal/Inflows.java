package org.metricut.flow.internal;

import java.util.Arrays;
import org.metricut.graph.internal.Graph;

/** A group's slots listed by the node they enter. One instance serves one thread. */
final class Inflows {
  static final int NONE = -1;

  /** Each node's first slot. */
  final int[] first;

  /** The slot after each slot, at the same node. */
  final int[] next;

  private final Graph graph;

  Inflows(Graph graph) {
    this.graph = graph;
    first = new int[graph.nodes];
    next = new int[graph.arcHead.length];
  }

  /** Lists the slots, with the one that carries most first at each node. */
  void index(GroupFlow flow) {
    Arrays.fill(first, NONE);
    for (int slot = 0; slot < flow.slots; slot++) {
      int head = graph.arcHead[flow.arc[slot]];
      int leader = first[head];
      if (leader == NONE || flow.amount[slot] > flow.amount[leader]) {
        next[slot] = leader;
        first[head] = slot;
      } else {
        next[slot] = next[leader];
        next[leader] = slot;
      }
    }
  }
}

package org.metricut.oracle.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.internal.Group;
import org.metricut.flow.internal.GroupFlow;
import org.metricut.graph.internal.Graph;

/**
 * One source's flow as a tree with a few <em>forks</em>: nodes that draw on several arcs. Only the
 * arcs and the forks' shares are kept, in about two bytes a node. The amounts follow from the
 * volumes, so they are conserved exactly, and one tree can carry any traffic.
 */
final class SourceTree implements SourceFlow {
  /**
   * Twice each arc, plus 1 if it enters a fork. An arc comes before all those into its tail. On
   * large graphs each takes two chars.
   */
  private final char[] code;

  private final boolean wide;

  /** For the arcs into forks, in their order. */
  private final double[] share;

  private SourceTree(char[] code, boolean wide, double[] share) {
    this.code = code;
    this.wide = wide;
    this.share = share;
  }

  /**
   * Lists the arcs and their amounts in a flow that has none yet.
   *
   * @param throughput by node, what ends there; it gains what passes through
   */
  void unpack(Graph graph, double[] throughput, GroupFlow into) {
    int count = wide ? code.length / 2 : code.length;
    if (into.arc.length < count) {
      into.arc = new int[count + count / 4];
      into.amount = new double[into.arc.length];
    }
    int[] arcs = into.arc;
    double[] amounts = into.amount;
    int forks = 0;
    for (int i = 0; i < count; i++) {
      int entry = wide ? code[2 * i] << Character.SIZE | code[2 * i + 1] : code[i];
      int arc = entry >> 1;
      double amount = throughput[graph.arcHead[arc]];
      if ((entry & 1) != 0) {
        amount *= share[forks++];
      }
      throughput[graph.arcTail[arc]] += amount;
      arcs[i] = arc;
      amounts[i] = amount;
    }
    into.slots = count;
  }

  /** Packs flows. One instance serves one thread. */
  static final class Packer {
    private final Graph graph;
    private final boolean wide;

    /** By node: what enters it, its first slot in, and the slots out that are not yet packed. */
    private final double[] inflow;

    private final int[] firstIn;
    private final int[] waiting;
    private final int[] ready;
    private final int[] nextIn;
    private final char[] code;
    private final double[] share;

    Packer(Graph graph) {
      this.graph = graph;
      int arcs = graph.arcHead.length;
      wide = 2 * arcs > Character.MAX_VALUE;
      inflow = new double[graph.nodes];
      firstIn = new int[graph.nodes];
      waiting = new int[graph.nodes];
      ready = new int[graph.nodes];
      nextIn = new int[arcs];
      code = new char[wide ? 2 * arcs : arcs];
      share = new double[arcs];
    }

    /** Null if the flow needs a repair first: it has a cycle, or misses a node that needs it. */
    @Nullable SourceTree pack(Group group, GroupFlow flow) {
      int unpacked = index(flow);
      for (int target : group.target) {
        if (firstIn[target] < 0 && target != group.source) {
          return null;
        }
      }
      int count = 0;
      for (int node = 0; node < graph.nodes; node++) {
        if (firstIn[node] >= 0 && waiting[node] == 0) {
          ready[count++] = node;
        }
      }
      int length = 0;
      int forks = 0;
      while (count > 0) {
        int node = ready[--count];
        int fork = nextIn[firstIn[node]] >= 0 ? 1 : 0;
        double kept = 0;
        for (int slot = firstIn[node]; slot >= 0; slot = nextIn[slot]) {
          kept += flow.amount[slot];
        }
        for (int slot = firstIn[node]; slot >= 0; slot = nextIn[slot]) {
          int entry = 2 * flow.arc[slot] + fork;
          if (wide) {
            code[length++] = (char) (entry >> Character.SIZE);
          }
          code[length++] = (char) entry;
          share[forks] = flow.amount[slot] / kept;
          forks += fork;
          unpacked--;
          int tail = graph.arcTail[flow.arc[slot]];
          if (firstIn[tail] < 0 && tail != group.source) {
            return null;
          } else if (--waiting[tail] == 0 && firstIn[tail] >= 0) {
            ready[count++] = tail;
          }
        }
      }
      return unpacked > 0 || firstIn[group.source] >= 0
          ? null
          : new SourceTree(Arrays.copyOf(code, length), wide, Arrays.copyOf(share, forks));
    }

    /** Lists the slots that carry more than dust, and returns their number. */
    private int index(GroupFlow flow) {
      Arrays.fill(inflow, 0);
      Arrays.fill(firstIn, -1);
      Arrays.fill(waiting, 0);
      for (int slot = 0; slot < flow.slots; slot++) {
        inflow[graph.arcHead[flow.arc[slot]]] += flow.amount[slot];
      }
      int count = 0;
      for (int slot = 0; slot < flow.slots; slot++) {
        int head = graph.arcHead[flow.arc[slot]];
        if (flow.amount[slot] > Tolerances.DUST * inflow[head]) {
          nextIn[slot] = firstIn[head];
          firstIn[head] = slot;
          waiting[graph.arcTail[flow.arc[slot]]]++;
          count++;
        }
      }
      return count;
    }
  }
}

package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.metricut.flow.FlowPath;
import org.metricut.graph.internal.Graph;

/** Splits an acyclic, conserved flow into paths: at most one for each arc and each commodity. */
public final class PathDecomposition {
  private final Graph graph;
  private final Inflows inflows;

  /** The slots of the path in hand, from the target back. */
  private final int[] slots;

  private int hops;

  /** Takes the paths. */
  public interface Sink {
    /** Takes a path of a member, as its resources from the source on. */
    void path(int member, int[] resources, double amount);
  }

  /** One instance serves one thread. */
  public PathDecomposition(Graph graph) {
    this.graph = graph;
    inflows = new Inflows(graph);
    slots = new int[graph.nodes];
  }

  /** The paths, in order of commodity. */
  public static List<FlowPath> of(Flow flow) {
    Graph graph = flow.instance.graph;
    PathDecomposition decomposition = new PathDecomposition(graph);
    List<FlowPath> paths = new ArrayList<>();
    for (int index = 0; index < flow.groups.length; index++) {
      Group group = flow.instance.groups.get(index);
      decomposition.split(
          group,
          flow.groups[index].copy(),
          IntStream.range(0, group.target.length).toArray(),
          (member, resources, amount) ->
              paths.add(
                  new FlowPath(
                      group.commodity[member],
                      Arrays.stream(resources).map(graph::link).boxed().toList(),
                      amount)));
    }
    paths.sort(Comparator.comparingInt(FlowPath::commodity));
    return Collections.unmodifiableList(paths);
  }

  /**
   * Splits off some members' paths, using up their flow and reordering them. A member's paths come
   * together.
   */
  public void split(Group group, GroupFlow rest, int[] members, Sink sink) {
    inflows.index(rest);
    // Small commodities first, so that rounding errors fall on those that do not notice them.
    IntArrays.stableSort(members, (a, b) -> Double.compare(rest.delivered[a], rest.delivered[b]));
    for (int member : members) {
      double left = rest.delivered[member];
      while (left > 0 && trace(rest, group.source, group.target[member])) {
        double amount = left;
        for (int step = 0; step < hops; step++) {
          double carried = rest.amount[slots[step]];
          amount = carried < amount ? carried : amount;
        }
        int[] resources = new int[hops];
        for (int step = hops - 1; step >= 0; step--) {
          int slot = slots[step];
          rest.amount[slot] -= amount;
          resources[resources.length - 1 - step] = graph.arcResource[rest.arc[slot]];
        }
        sink.path(member, resources, amount);
        left -= amount;
      }
    }
  }

  /** Walks back from the target along the fullest arcs; false if no flow leads to it. */
  private boolean trace(GroupFlow rest, int source, int target) {
    hops = 0;
    int node = target;
    while (node != source) {
      int fullest = Inflows.NONE;
      double most = 0;
      for (int slot = inflows.first[node]; slot != Inflows.NONE; slot = inflows.next[slot]) {
        if (rest.amount[slot] > most) {
          fullest = slot;
          most = rest.amount[slot];
        }
      }
      if (fullest != Inflows.NONE) {
        slots[hops++] = fullest;
        node = graph.arcTail[rest.arc[fullest]];
      } else if (hops == 0) {
        return false;
      } else {
        // A dead end: what the last arc still carries is a rounding error.
        int last = slots[--hops];
        rest.amount[last] = 0;
        node = graph.arcHead[rest.arc[last]];
      }
    }
    return true;
  }
}

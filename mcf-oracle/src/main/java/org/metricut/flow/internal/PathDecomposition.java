package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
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
  private final IntArrayList slots = new IntArrayList();
  private final List<FlowPath> paths = new ArrayList<>();

  private PathDecomposition(Graph graph) {
    this.graph = graph;
    inflows = new Inflows(graph);
  }

  /** The paths, in order of commodity. */
  public static List<FlowPath> of(Flow flow) {
    PathDecomposition decomposition = new PathDecomposition(flow.instance.graph);
    for (int index = 0; index < flow.groups.length; index++) {
      decomposition.split(flow.instance.groups.get(index), flow.groups[index].copy());
    }
    decomposition.paths.sort(Comparator.comparingInt(FlowPath::commodity));
    return Collections.unmodifiableList(decomposition.paths);
  }

  private void split(Group group, GroupFlow rest) {
    inflows.index(rest);
    int[] members = IntStream.range(0, group.target.length).toArray();
    // Small commodities first, so that rounding errors fall on those that do not notice them.
    IntArrays.stableSort(members, (a, b) -> Double.compare(rest.delivered[a], rest.delivered[b]));
    for (int member : members) {
      double left = rest.delivered[member];
      while (left > 0 && trace(rest, group.source, group.target[member])) {
        double amount = left;
        for (int step = 0; step < slots.size(); step++) {
          amount = Math.min(amount, rest.amount[slots.getInt(step)]);
        }
        List<Integer> links = new ArrayList<>(slots.size());
        for (int step = slots.size() - 1; step >= 0; step--) {
          int slot = slots.getInt(step);
          rest.amount[slot] -= amount;
          links.add(graph.link(graph.arcResource[rest.arc[slot]]));
        }
        paths.add(new FlowPath(group.commodity[member], links, amount));
        left -= amount;
      }
    }
  }

  /** Walks back from the target along the fullest arcs; false if no flow leads to it. */
  private boolean trace(GroupFlow rest, int source, int target) {
    slots.clear();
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
        slots.add(fullest);
        node = graph.arcTail[rest.arc[fullest]];
      } else if (slots.isEmpty()) {
        return false;
      } else {
        // A dead end: what the last arc still carries is a rounding error.
        int last = slots.popInt();
        rest.amount[last] = 0;
        node = graph.arcHead[rest.arc[last]];
      }
    }
    return true;
  }
}

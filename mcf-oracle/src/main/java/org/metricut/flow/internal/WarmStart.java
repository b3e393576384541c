package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;

/** Fits an earlier outcome's lengths and flow to an instance on the same links. */
final class WarmStart {
  /**
   * The least weight of a row, as a fraction of the mean: rows that are new or were idle need one.
   */
  private static final double LEAST_WEIGHT = 1e-9;

  private WarmStart() {}

  static void requireSameLinks(Graph earlier, Graph graph) {
    if (earlier.kind != graph.kind
        || earlier.nodes != graph.nodes
        || !Arrays.equals(earlier.linkSource, graph.linkSource)
        || !Arrays.equals(earlier.linkTarget, graph.linkTarget)) {
      throw new IllegalArgumentException(
          "the warm start is from a network with other nodes, other links or another link kind");
    }
  }

  static void offer(FlowOutcome earlier, Bounds bounds) {
    bounds.offerLengths(lengths(earlier.length, bounds.instance));
    Flow flow = flow(earlier.flow(), bounds.instance);
    if (earlier.flow().value() > 0 && flow.value() > 0) {
      bounds.repair(flow);
      double congestion = bounds.instance.congestion(flow.loads());
      if (congestion > 0) {
        bounds.offerFlow(flow.value() / congestion, () -> flow);
      }
    }
  }

  /** Positive lengths on the open rows, near to any earlier ones. */
  static double[] lengths(double[] earlier, FlowInstance instance) {
    double[] length = Arrays.copyOf(earlier, instance.rows);
    for (int row = 0; row < instance.rows; row++) {
      length[row] = instance.capacity[row] > 0 && Double.isFinite(length[row]) ? length[row] : 0;
    }
    double longest = Arrays.stream(length).max().orElse(0);
    if (longest == 0) {
      return instance.evenLengths();
    }
    Arrays.setAll(length, row -> length[row] / longest);
    double least = LEAST_WEIGHT * instance.volume(length) / instance.rows;
    Arrays.setAll(length, row -> Math.max(length[row], least / instance.capacity[row]));
    return length;
  }

  /** Gives each group the arcs of its earlier self, or else of a group with the same source. */
  private static Flow flow(Flow earlier, FlowInstance instance) {
    Map<Integer, Integer> bySource = new HashMap<>();
    List<Group> before = earlier.instance.groups;
    for (int index = 0; index < before.size(); index++) {
      bySource.putIfAbsent(before.get(index).source, index);
    }
    return new Flow(
        instance,
        index -> {
          Group group = instance.groups.get(index);
          int match =
              index < before.size() && before.get(index).source == group.source
                  ? index
                  : bySource.getOrDefault(group.source, -1);
          double[] delivered =
              instance.concurrent ? group.size.clone() : new double[group.size.length];
          if (match < 0) {
            return new GroupFlow(delivered);
          }
          GroupFlow flow = earlier.groups[match];
          if (!instance.concurrent && isOpen(instance, group, flow)) {
            keepDeliveries(before.get(match), flow, group, delivered);
          }
          return flow.withDelivered(delivered);
        });
  }

  /** A total flow's commodity may have lost its last path, so only an intact flow is kept. */
  private static boolean isOpen(FlowInstance instance, Group group, GroupFlow flow) {
    return IntStream.range(0, flow.slots).allMatch(slot -> instance.isOpen(group, flow.arc[slot]));
  }

  private static void keepDeliveries(Group before, GroupFlow flow, Group group, double[] into) {
    Map<Integer, Double> byTarget = new HashMap<>();
    for (int member = 0; member < before.target.length; member++) {
      byTarget.merge(before.target[member], flow.delivered[member], Double::sum);
    }
    // Of several commodities to one target, the heaviest is the one worth serving.
    int[] members = IntStream.range(0, into.length).toArray();
    IntArrays.stableSort(members, (a, b) -> Double.compare(group.size[b], group.size[a]));
    for (int member : members) {
      into[member] = Objects.requireNonNullElse(byTarget.remove(group.target[member]), 0.0);
    }
  }
}

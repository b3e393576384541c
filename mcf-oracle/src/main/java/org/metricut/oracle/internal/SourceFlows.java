package org.metricut.oracle.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.internal.Group;
import org.metricut.flow.internal.GroupFlow;
import org.metricut.flow.internal.PathDecomposition;
import org.metricut.flow.internal.Router;
import org.metricut.graph.internal.Graph;

/**
 * Converts a source's flow between the forms in which it is kept, worked on and read. One instance
 * serves one thread.
 */
public final class SourceFlows {
  private static final double[][] NO_COSTS = new double[0][];

  private final Commodities commodities;
  private final Graph graph;
  private final SourceTree.Packer packer;
  private final SourcePaths.Builder builder = new SourcePaths.Builder();
  private final PathDecomposition decomposition;
  private final GroupFlow unpacked = new GroupFlow(new double[0]);
  private final double[] throughput;
  private final double[] byArc;

  /** The groups of the volumes last seen. Most scenarios share theirs. */
  private final @Nullable Group[] groups;

  private double[] groupedVolume = new double[0];

  /** Allocates the scratch space. */
  public SourceFlows(Commodities commodities) {
    this.commodities = commodities;
    graph = commodities.graph;
    packer = new SourceTree.Packer(graph);
    decomposition = new PathDecomposition(graph);
    throughput = new double[graph.nodes];
    byArc = new double[graph.arcHead.length];
    groups = new Group[commodities.groups];
  }

  /** The paths in a routing of the commodities of source number g. */
  public SourcePaths paths(FixedRouting routing, int g) {
    if (routing.sources[g] instanceof SourcePaths paths) {
      return paths;
    }
    Group group = group(routing.traffic, g);
    GroupFlow flow = open(routing.sources[g], routing.traffic, g);
    return decompose(group, flow, g, IntStream.range(0, group.size.length).toArray());
  }

  /** The flow of source number g in a routing that is kept by arc. The next call overwrites it. */
  public GroupFlow byArc(FixedRouting routing, int g) {
    unpack((SourceTree) routing.sources[g], routing.traffic, g, unpacked);
    return unpacked;
  }

  /** The paths of a source, to tell other routings' paths from. */
  public KnownPaths known(FixedRouting routing, int g) {
    return new KnownPaths(
        paths(routing, g),
        commodities.unrestricted()
            ? soleArcs(open(routing.sources[g], routing.traffic, g))
            : new int[0]);
  }

  /** The same, but a target that is reached just as in the known routing keeps that path. */
  public SourcePaths paths(FixedRouting routing, int g, KnownPaths known) {
    if (!(routing.sources[g] instanceof SourceTree tree)) {
      return paths(routing, g);
    }
    Group group = group(routing.traffic, g);
    GroupFlow flow = open(tree, routing.traffic, g);
    int[] sole = soleArcs(flow);
    boolean[] same = new boolean[graph.nodes];
    same[group.source] = true;
    // A tree lists its arcs from the leaves up.
    for (int slot = flow.slots - 1; slot >= 0; slot--) {
      int arc = flow.arc[slot];
      int head = graph.arcHead[arc];
      same[head] = sole[head] == arc && known.soleArc[head] == arc && same[graph.arcTail[arc]];
    }
    IntArrayList others = new IntArrayList();
    for (int member = 0; member < group.size.length; member++) {
      int k = group.commodity[member];
      if (same[group.target[member]] && known.paths.first(k) < known.paths.first(k + 1)) {
        builder.add(k, known.paths.path[known.paths.first(k)], 1);
      } else {
        others.add(member);
      }
    }
    // The kept paths pass no fork, so their flow does not tempt the others.
    return decompose(group, flow, g, others.toIntArray());
  }

  private int[] soleArcs(GroupFlow flow) {
    int[] sole = new int[graph.nodes];
    Arrays.fill(sole, KnownPaths.NONE);
    for (int slot = 0; slot < flow.slots; slot++) {
      int head = graph.arcHead[flow.arc[slot]];
      sole[head] = sole[head] == KnownPaths.NONE ? flow.arc[slot] : KnownPaths.SEVERAL;
    }
    return sole;
  }

  private SourcePaths decompose(Group group, GroupFlow flow, int g, int[] members) {
    decomposition.split(
        group,
        flow,
        members,
        (member, resources, amount) -> builder.add(group.commodity[member], resources, amount));
    return built(g);
  }

  private SourcePaths built(int g) {
    return builder.build(commodities.groupStart[g], commodities.groupStart[g + 1]);
  }

  /** The commodities of a source that have traffic. */
  Group group(Traffic traffic, int g) {
    double[] volume = traffic.volume;
    if (volume != groupedVolume) {
      groupedVolume = volume;
      Arrays.fill(groups, null);
    }
    Group group = groups[g];
    if (group == null) {
      int first = commodities.groupStart[g];
      int[] members = new int[commodities.groupStart[g + 1] - first];
      int count = 0;
      for (int k = first; k < first + members.length; k++) {
        members[count] = k;
        count += volume[k] > 0 ? 1 : 0;
      }
      group =
          new Group(
              commodities.source[first],
              Arrays.copyOf(members, count),
              new int[count],
              new double[count],
              NO_COSTS);
      for (int member = 0; member < count; member++) {
        group.target[member] = commodities.target[members[member]];
        group.size[member] = volume[members[member]];
      }
      groups[g] = group;
    }
    return group;
  }

  /** A flow to work on. It needs a repair unless the source's was made for this traffic. */
  GroupFlow open(@Nullable SourceFlow source, Traffic traffic, int g) {
    Group group = group(traffic, g);
    double[] delivered = group.size.clone();
    if (!commodities.unrestricted()) {
      GroupPathFlow flow = new GroupPathFlow(delivered);
      for (int member = 0;
          source instanceof SourcePaths paths && member < delivered.length;
          member++) {
        int k = group.commodity[member];
        for (int p = paths.first(k); p < paths.first(k + 1); p++) {
          flow.addPath(member, paths.path[p], paths.share[p] * delivered[member]);
        }
      }
      return flow;
    }
    GroupFlow flow = new GroupFlow(delivered);
    if (source instanceof SourceTree tree) {
      unpack(tree, traffic, g, flow);
    } else if (source instanceof SourcePaths paths) {
      addByArc(paths, group, flow);
    }
    return flow;
  }

  private void unpack(SourceTree tree, Traffic traffic, int g, GroupFlow into) {
    Arrays.fill(throughput, 0);
    for (int k = commodities.groupStart[g]; k < commodities.groupStart[g + 1]; k++) {
      throughput[commodities.target[k]] += traffic.volume[k];
    }
    tree.unpack(graph, throughput, into);
  }

  private void addByArc(SourcePaths paths, Group group, GroupFlow flow) {
    for (int member = 0; member < group.size.length; member++) {
      int k = group.commodity[member];
      for (int p = paths.first(k); p < paths.first(k + 1); p++) {
        double amount = paths.share[p] * group.size[member];
        int node = group.source;
        for (int r : paths.path[p]) {
          int arc = graph.arc(node, r);
          if (byArc[arc] == 0 && amount > 0) {
            flow.append(arc, 0);
          }
          byArc[arc] += amount;
          node = graph.arcHead[arc];
        }
      }
    }
    for (int slot = 0; slot < flow.slots; slot++) {
      flow.amount[slot] = byArc[flow.arc[slot]];
      byArc[flow.arc[slot]] = 0;
    }
  }

  /**
   * The form in which to keep a flow of any scale. If it has gained a cycle, or lost a small demand
   * in rounding, the router repairs it under the lengths.
   */
  SourceFlow fix(GroupFlow flow, Traffic traffic, int g, Router router, double[] length) {
    Group group = group(traffic, g);
    if (flow instanceof GroupPathFlow paths) {
      for (int slot = 0; slot < paths.slots; slot++) {
        builder.add(group.commodity[paths.arc[slot]], paths.path[slot], paths.amount[slot]);
      }
      return built(g);
    }
    SourceTree tree = packer.pack(group, flow);
    if (tree == null) {
      router.repair(group, flow, length);
      tree = packer.pack(group, flow);
    }
    return Objects.requireNonNull(tree, "a repaired flow must reach its targets");
  }

  /** Adds a source's flow to loads by resource, and returns what it pays: Σ flow·length. */
  double weigh(SourceFlow source, Traffic traffic, int g, double[] length, double[] load) {
    double paid = 0;
    if (source instanceof SourceTree tree) {
      unpack(tree, traffic, g, unpacked);
      for (int slot = 0; slot < unpacked.slots; slot++) {
        int r = graph.arcResource[unpacked.arc[slot]];
        load[r] += unpacked.amount[slot];
        paid += unpacked.amount[slot] > 0 ? unpacked.amount[slot] * length[r] : 0;
      }
    } else if (source instanceof SourcePaths paths) {
      for (int k = commodities.groupStart[g]; k < commodities.groupStart[g + 1]; k++) {
        for (int p = paths.first(k); traffic.volume[k] > 0 && p < paths.first(k + 1); p++) {
          double amount = paths.share[p] * traffic.volume[k];
          for (int r : paths.path[p]) {
            load[r] += amount;
            paid += amount * length[r];
          }
        }
      }
    }
    return paid;
  }
}

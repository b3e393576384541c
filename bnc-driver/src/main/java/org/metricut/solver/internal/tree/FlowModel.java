package org.metricut.solver.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Traffic;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.FlowCut;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Variables;

/** How the flows of the only scenario are tied to what is bought. Immutable but for a cache. */
final class FlowModel {
  final Variables variables;
  final Instance instance;
  final Graph graph;
  final Traffic traffic;
  final double ceiling;

  /** The commodities that the LP routes: all, or in a master of capacities alone, none. */
  final int commodities;

  /** By resource: what a unit of load costs a path. Load variables have costs of their own. */
  final double[] routingCost;

  /** By link: the variables of the modules that it can buy. */
  final int[][] modules;

  /** By link: the variable of its load, where routing costs have one. */
  final int[] load;

  final boolean[] failed;
  private final @Nullable Row[] linking;

  FlowModel(Variables variables, boolean routes) {
    this.variables = variables;
    instance = variables.instance;
    graph = instance.graph;
    traffic = instance.searched.get(0).traffic();
    ceiling = instance.searched.get(0).ceiling();
    load = variables.load[instance.searched.get(0).ceilingIndex()];
    commodities = routes ? instance.commodities.count : 0;
    routingCost = instance.byResource(instance.routingCost, 0, variables.hasLoads() ? 0 : 1);
    linking = new Row[commodities * graph.links];
    modules = IntStream.range(0, graph.links).mapToObj(variables::modules).toArray(int[][]::new);
    failed = new boolean[graph.links];
    Arrays.stream(traffic.failedLinks).forEach(link -> failed[link] = true);
  }

  /** Whether the paths' own costs stand in for a variable. */
  boolean replaces(int variable) {
    return commodities > 0 && variable == variables.detourCost;
  }

  /** The load that one unit of a module's variable can take. */
  double holds(int module) {
    return ceiling * variables.usefulSize(module);
  }

  /** For each resource, that its load fits. */
  List<Row> capacityRows() {
    return IntStream.range(0, commodities > 0 ? graph.resources : 0)
        .mapToObj(this::capacityRow)
        .toList();
  }

  private Row capacityRow(int resource) {
    int link = graph.link(resource);
    int load = this.load[link];
    if (load != Variables.NONE) {
      return Row.capacity(
          new int[] {load},
          new double[] {1},
          0,
          new FlowCut.Flow(Row.ALL, resource, 1 / variables.size[load]));
    }
    int[] modules = this.modules[link];
    double installed = ceiling * instance.installed[link];
    double unit =
        Arrays.stream(modules)
            .mapToDouble(this::holds)
            .min()
            .orElse(installed > 0 ? installed : instance.typicalLoad());
    return Row.capacity(
        modules,
        Arrays.stream(modules).mapToDouble(j -> holds(j) / unit).toArray(),
        -installed / unit,
        new FlowCut.Flow(Row.ALL, resource, 1 / unit));
  }

  /**
   * That a commodity crosses a link only as far as the link is opened, and gets no more than its
   * own volume out of a module. Null where the capacity row says as much.
   */
  @Nullable Row linkingRow(int commodity, int link) {
    int number = commodity * graph.links + link;
    if (linking[number] == null && instance.installed[link] == 0) {
      double volume = traffic.volume[commodity];
      int open = variables.open[link];
      int[] modules = this.modules[link];
      boolean dwarfed = false;
      for (int j : modules) {
        dwarfed |= variables.integer[j] && holds(j) > volume;
      }
      if (open != Variables.NONE) {
        linking[number] =
            Row.linking(new int[] {open}, new double[] {1}, bothWays(commodity, link), number);
      } else if (dwarfed && variables.discrete) {
        double[] shares =
            Arrays.stream(modules).mapToDouble(j -> Math.min(1, holds(j) / volume)).toArray();
        linking[number] = Row.linking(modules, shares, bothWays(commodity, link), number);
      }
    }
    return linking[number];
  }

  /** Flows that cross a link both ways can be cancelled, so some best design has none. */
  private List<FlowCut.Flow> bothWays(int commodity, int link) {
    return IntStream.of(graph.resource(link, true), graph.resource(link, false))
        .distinct()
        .mapToObj(r -> new FlowCut.Flow(commodity, r, 1))
        .toList();
  }

  /** Whether a row does without the variable that the paths replace. */
  boolean admits(MasterRow row) {
    return commodities == 0 || Arrays.binarySearch(row.variable, variables.detourCost) < 0;
  }
}

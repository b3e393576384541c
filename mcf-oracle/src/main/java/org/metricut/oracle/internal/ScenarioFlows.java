package org.metricut.oracle.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.internal.FlowInstance;
import org.metricut.flow.internal.Group;
import org.metricut.flow.internal.GroupFlow;
import org.metricut.flow.internal.Router;
import org.metricut.flow.internal.TreeRouter;
import org.metricut.graph.internal.Graph;

/**
 * One scenario as the flow library sees it, and the way between its flows and fixed routings. One
 * instance serves one thread, and turns from scenario to scenario.
 */
final class ScenarioFlows {
  final FlowInstance instance;
  final SourceFlows forms;

  /** By resource; 0 on failed links. */
  final double[] usable;

  /** The preferred lengths, or infinite where nothing is usable. */
  final double[] openLength;

  private final Commodities commodities;
  private final Graph graph;
  private final double[] preference;
  private final Meter meter;
  private final List<Group> groups = new ArrayList<>();
  private final double[] unusedLoad;
  private Traffic traffic = new Traffic(new double[0], new int[0]);

  ScenarioFlows(Commodities commodities, double[] preference, Meter meter) {
    this.commodities = commodities;
    this.preference = preference;
    this.meter = meter;
    graph = commodities.graph;
    forms = new SourceFlows(commodities);
    usable = new double[graph.resources];
    openLength = new double[graph.resources];
    unusedLoad = new double[graph.resources];
    instance =
        new FlowInstance(
            graph,
            usable,
            groups,
            true,
            commodities.unrestricted() ? TreeRouter::new : own -> new PathRouter(own, commodities));
  }

  /** Turns to a scenario, with capacities by resource. */
  void turnTo(Traffic next, double[] capacity) {
    traffic = next;
    System.arraycopy(capacity, 0, usable, 0, usable.length);
    traffic.setFailed(graph, usable, 0);
    for (int r = 0; r < usable.length; r++) {
      openLength[r] = usable[r] > 0 ? preference[r] : Double.POSITIVE_INFINITY;
    }
  }

  /** The work of one search. */
  long treeWork() {
    return PathFinder.treeWork(graph)
        + commodities.restrictionWork / Math.max(1, commodities.groups);
  }

  /** The work of opening, fixing or weighing one source's flow. */
  long sourceWork() {
    return 50
        + 6L * graph.nodes
        + graph.resources
        + 4L * commodities.count / Math.max(1, commodities.groups);
  }

  /**
   * The scenario's routing that is nearest to an earlier one. Only the flow that must move does,
   * onto the preferred paths. Null if a commodity has no path.
   */
  @Nullable FixedRouting repaired(@Nullable FixedRouting earlier) {
    boolean sameVolumes = earlier != null && earlier.traffic.volume == traffic.volume;
    if (earlier != null && sameVolumes && earlier.congestion(usable) < Double.POSITIVE_INFINITY) {
      return new FixedRouting(traffic, earlier.sources, earlier.load);
    }
    SourceFlow[] sources = new SourceFlow[commodities.groups];
    for (int g = 0; g < sources.length; g++) {
      SourceFlow source = earlier == null ? null : earlier.sources[g];
      meter.spend(sourceWork());
      if (source == null
          || !sameVolumes
          || forms.weigh(source, traffic, g, openLength, unusedLoad) == Double.POSITIVE_INFINITY) {
        source = repaired(source, g);
        if (source == null) {
          return null;
        }
      }
      sources[g] = source;
    }
    return routing(sources);
  }

  private @Nullable SourceFlow repaired(@Nullable SourceFlow source, int g) {
    Group group = forms.group(traffic, g);
    GroupFlow flow = forms.open(source, traffic, g);
    Router router = instance.router(0);
    meter.spend(6 * sourceWork());
    if (router.repair(group, flow, openLength)) {
      meter.spend(treeWork());
      for (int member = 0; member < group.size.length; member++) {
        if (router.distance(group, member) == Double.POSITIVE_INFINITY) {
          return null;
        }
      }
    }
    return fix(flow, g);
  }

  /** Opens all sources of a routing of this scenario, for the library to work on. */
  GroupFlow[] open(FixedRouting routing) {
    GroupFlow[] flows = new GroupFlow[commodities.groups];
    groups.clear();
    for (int g = 0; g < flows.length; g++) {
      groups.add(forms.group(traffic, g));
      flows[g] = forms.open(routing.sources[g], traffic, g);
    }
    meter.spend(flows.length * sourceWork());
    return flows;
  }

  SourceFlow fix(GroupFlow flow, int g) {
    meter.spend(2 * sourceWork());
    return forms.fix(flow, traffic, g, instance.router(0), openLength);
  }

  /** The same routing with each source's flow by arc, which is far smaller than its paths. */
  FixedRouting packed(FixedRouting routing) {
    SourceFlow[] sources = new SourceFlow[commodities.groups];
    Arrays.setAll(sources, g -> fix(forms.open(routing.sources[g], traffic, g), g));
    return routing(sources);
  }

  /** The routing of these flows, with its loads added up afresh. */
  FixedRouting routing(SourceFlow[] sources) {
    double[] load = new double[usable.length];
    for (int g = 0; g < sources.length; g++) {
      forms.weigh(sources[g], traffic, g, openLength, load);
    }
    meter.spend(sources.length * sourceWork());
    return new FixedRouting(traffic, sources, load);
  }
}

package org.metricut.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.PathMeasure;

/** Works out the loads of shortest-path routing from a design's capacities and metrics. */
final class ShortestPathRule implements RoutingRule {
  private final Network network;
  private final Model model;
  private final Faults faults;
  private final int[] metrics;
  private final Installation installation;
  private EqualSplit split;
  private int period;
  private int nextHops;
  private @Nullable TrafficMatrix matrix;
  private List<Target> targets = List.of();

  /** The demands for one node, with their sources, and their routing while nothing fails. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Target(int node, List<Demand> demands, int[] sources, EqualSplit.Routed intact) {}

  /** Takes the result of {@link #metrics}. */
  ShortestPathRule(Problem problem, int[] metrics, Installation installation, Faults faults) {
    network = problem.network();
    model = problem.model();
    this.faults = faults;
    this.metrics = metrics;
    this.installation = installation;
    split = splitIn(period);
  }

  /** Routes over the links that have capacity in a period. IS-IS leaves out its largest metric. */
  private EqualSplit splitIn(int when) {
    double[] capacity = installation.capacity(when);
    int[] inService = new int[metrics.length];
    Arrays.setAll(
        inService,
        side -> capacity[side >> 1] > 0 && metrics[side] < LinkMetric.MAX ? metrics[side] : 0);
    return new EqualSplit(network, inService);
  }

  /** The metric of each side of a link: the design's, or else the problem's. */
  static int[] metrics(Problem problem, Design design, Faults faults) {
    List<Link> links = problem.network().links();
    for (String id : design.metrics().keySet()) {
      if (problem.network().linkIndex(id) < 0) {
        faults.add(
            () -> "the design sets a metric on link " + id + ", which the network does not have");
      }
    }
    int[] sides = new int[2 * links.size()];
    for (int e = 0; e < links.size(); e++) {
      String id = links.get(e).id();
      LinkMetric metric = design.metrics().getOrDefault(id, problem.metrics().get(id));
      if (design.capacity(links.get(e)) > 0 && metric == null) {
        faults.add(() -> "link " + id + " has capacity but no metric");
      } else if (metric != null) {
        sides[2 * e] = metric.forward();
        sides[2 * e + 1] = problem.model().links() == LinkModel.DIRECTED ? 0 : metric.reverse();
      }
    }
    return sides;
  }

  @Override
  public double[] loads(Scenario scenario) {
    if (scenario.period() != period) {
      period = scenario.period();
      split = splitIn(period);
      matrix = null;
    }
    turnTo(scenario.matrix());
    nextHops = 0;
    int[] down = scenario.failedLinks().stream().mapToInt(network::linkIndex).toArray();
    boolean[] failed = new boolean[network.links().size()];
    Arrays.stream(down).forEach(e -> failed[e] = true);
    double[] sideLoads = new double[2 * failed.length];
    for (Target target : targets) {
      EqualSplit.Routed routed =
          isUntouched(target, scenario, down)
              ? target.intact()
              : route(target.node(), target.demands(), target.sources(), scenario::carries, failed);
      nextHops = Math.max(nextHops, routed.nextHops());
      for (int side = 0; side < sideLoads.length; side++) {
        sideLoads[side] += routed.loads()[side];
      }
      for (int k = 0; k < target.sources().length; k++) {
        checkPaths(target.demands().get(k), routed.hops()[target.sources()[k]], scenario);
        checkLimits(target.demands().get(k), routed.sums(), target.sources()[k], scenario);
      }
    }
    return LoadAdder.byLink(sideLoads, model.links());
  }

  @Override
  public int nextHops() {
    return nextHops;
  }

  /** Paths that are all still there are still the shortest. */
  private static boolean isUntouched(Target target, Scenario scenario, int[] down) {
    double[] loads = target.intact().loads();
    boolean dropsNone = scenario.failedNodes().isEmpty() && scenario.skippedDemands().isEmpty();
    return Arrays.stream(down).allMatch(e -> loads[2 * e] == 0 && loads[2 * e + 1] == 0)
        && (dropsNone || target.demands().stream().allMatch(scenario::carries));
  }

  private EqualSplit.Routed route(
      int target,
      List<Demand> demands,
      int[] sources,
      Predicate<Demand> carried,
      boolean[] failed) {
    double[] waiting = new double[network.nodes().size()];
    for (int k = 0; k < sources.length; k++) {
      waiting[sources[k]] += carried.test(demands.get(k)) ? demands.get(k).volume() : 0;
    }
    return split.route(target, waiting, failed);
  }

  private void checkPaths(Demand demand, int hops, Scenario scenario) {
    int limit = model.hopLimits() ? demand.maxHops().orElse(hops) : hops;
    if ((hops == EqualSplit.NO_PATH || hops > limit) && scenario.carries(demand)) {
      faults.add(
          () ->
              "demand %s in scenario %s %s"
                  .formatted(
                      demand.id(),
                      scenario.name(),
                      hops == EqualSplit.NO_PATH
                          ? "has no path"
                          : "has a shortest path of %s links, but its hop limit is %s"
                              .formatted(hops, limit)));
    }
  }

  private void checkLimits(Demand demand, double[][] sums, int source, Scenario scenario) {
    for (int m = 0; m < sums.length && PathMeasure.anyLimits(demand); m++) {
      PathTracer.excess(demand, PathMeasure.ALL.get(m), sums[m][source])
          .filter(words -> scenario.carries(demand))
          .ifPresent(
              words ->
                  faults.add(
                      () ->
                          "demand %s in scenario %s has a shortest path of %s"
                              .formatted(demand.id(), scenario.name(), words)));
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing contents would cost what the cache saves.
  private void turnTo(TrafficMatrix next) {
    if (next == matrix) {
      return;
    }
    matrix = next;
    Map<String, List<Demand>> byTarget = new LinkedHashMap<>();
    for (Demand demand : next.demands()) {
      byTarget.computeIfAbsent(demand.target(), id -> new ArrayList<>()).add(demand);
    }
    boolean[] none = new boolean[network.links().size()];
    targets = new ArrayList<>();
    byTarget.forEach(
        (id, demands) -> {
          int node = network.nodeIndex(id);
          int[] sources = demands.stream().mapToInt(d -> network.nodeIndex(d.source())).toArray();
          targets.add(
              new Target(node, demands, sources, route(node, demands, sources, d -> true, none)));
        });
  }
}

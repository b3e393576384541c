package org.metricut.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;

/**
 * Shortest-path routing in the plainest way, sharing nothing with the product: Floyd and Warshall's
 * distances, and then each demand pushed along each of its paths in turn.
 */
public final class ReferenceEcmp {
  private static final long FAR = Long.MAX_VALUE / 4;

  private record Arc(int link, int direction, int from, int to, int metric) {}

  /** By link and direction. */
  public final double[][] load;

  /** The demands without a path, or with one beyond their hop limit. */
  public final Set<String> stranded = new HashSet<>();

  private final Problem problem;
  private final List<Arc> arcs = new ArrayList<>();
  private final long[][] distance;

  /** Routes a scenario over the links that have a metric here. */
  public ReferenceEcmp(Problem problem, Map<String, LinkMetric> inService, Scenario scenario) {
    this.problem = problem;
    Network network = problem.network();
    load = new double[network.links().size()][2];
    for (int e = 0; e < load.length; e++) {
      Link link = network.links().get(e);
      LinkMetric metric = inService.get(link.id());
      if (metric != null && !scenario.failedLinks().contains(link.id())) {
        int source = network.nodeIndex(link.source());
        int target = network.nodeIndex(link.target());
        arcs.add(new Arc(e, 0, source, target, metric.forward()));
        if (problem.model().links() != LinkModel.DIRECTED) {
          arcs.add(new Arc(e, 1, target, source, metric.reverse()));
        }
      }
    }
    arcs.removeIf(arc -> arc.metric == 16_777_215);
    distance = distances(network.nodes().size());
    for (Demand demand : scenario.matrix().demands()) {
      if (scenario.carries(demand)) {
        push(demand, network.nodeIndex(demand.source()), demand.volume(), 0);
      }
    }
  }

  private long[][] distances(int nodes) {
    long[][] d = new long[nodes][nodes];
    for (int v = 0; v < nodes; v++) {
      Arrays.fill(d[v], FAR);
      d[v][v] = 0;
    }
    arcs.forEach(arc -> d[arc.from][arc.to] = Math.min(d[arc.from][arc.to], arc.metric));
    for (int via = 0; via < nodes; via++) {
      for (long[] row : d) {
        for (int to = 0; to < nodes; to++) {
          row[to] = Math.min(row[to], row[via] + d[via][to]);
        }
      }
    }
    return d;
  }

  private void push(Demand demand, int node, double amount, int hops) {
    int target = problem.network().nodeIndex(demand.target());
    boolean tooLong = problem.model().hopLimits() && hops > demand.maxHops().orElse(hops);
    if (distance[node][target] == FAR || tooLong) {
      stranded.add(demand.id());
    }
    List<Arc> next = new ArrayList<>();
    for (Arc arc : arcs) {
      if (arc.from == node && arc.metric + distance[arc.to][target] == distance[node][target]) {
        next.add(arc);
      }
    }
    for (Arc arc : next) {
      load[arc.link][arc.direction] += amount / next.size();
      push(demand, arc.to, amount / next.size(), hops + 1);
    }
  }

  /** The load that counts against a link's capacity. */
  public double linkLoad(int link) {
    return problem.model().links() == LinkModel.BIDIRECTED
        ? Math.max(load[link][0], load[link][1])
        : load[link][0] + load[link][1];
  }

  /** The metrics of the links that have capacity under a design. */
  public static Map<String, LinkMetric> inService(Problem problem, Design design) {
    Map<String, LinkMetric> metrics = new HashMap<>();
    for (Link link : problem.network().links()) {
      if (design.capacity(link) > 0) {
        metrics.put(
            link.id(), design.metrics().getOrDefault(link.id(), problem.metrics().get(link.id())));
      }
    }
    return metrics;
  }

  /** The factor by which all traffic can grow on a design. */
  public static double headroom(Problem problem, Design design) {
    double least = Double.POSITIVE_INFINITY;
    for (Scenario scenario : problem.scenarios()) {
      least = Math.min(least, headroom(problem, design, scenario));
    }
    return least;
  }

  /** The same for one scenario. */
  public static double headroom(Problem problem, Design design, Scenario scenario) {
    ReferenceEcmp routed = new ReferenceEcmp(problem, inService(problem, design), scenario);
    double least = routed.stranded.isEmpty() ? Double.POSITIVE_INFINITY : 0;
    for (int e = 0; e < routed.load.length; e++) {
      if (routed.linkLoad(e) > 0) {
        double usable = scenario.share() * design.capacity(problem.network().links().get(e));
        least = Math.min(least, usable / routed.linkLoad(e));
      }
    }
    return least;
  }
}

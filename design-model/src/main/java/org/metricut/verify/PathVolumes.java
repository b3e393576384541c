package org.metricut.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;

/**
 * A demand's traffic by path, however it was written: paths without flow are left out, equal ones
 * are added up, and an undirected path is the same from either end.
 */
final class PathVolumes {
  private final Map<List<String>, Double> volumes = new LinkedHashMap<>();

  PathVolumes(Problem problem, Demand demand, List<PathFlow> paths) {
    for (PathFlow path : paths) {
      if (path.flow() > 0) {
        volumes.merge(
            problem.model().directedDemands()
                ? path.links()
                : oriented(problem.network(), demand.source(), path.links()),
            path.flow() * demand.routingUnit(),
            Double::sum);
      }
    }
  }

  /** From the source. A path with a loop may touch that at both ends, and then its ids decide. */
  private static List<String> oriented(Network network, String source, List<String> links) {
    if (links.size() < 2) {
      return links;
    }
    List<String> reversed = new ArrayList<>(links);
    Collections.reverse(reversed);
    boolean starts = touches(network, links.get(0), source);
    if (starts != touches(network, reversed.get(0), source)) {
      return starts ? links : reversed;
    }
    return links.toString().compareTo(reversed.toString()) <= 0 ? links : reversed;
  }

  private static boolean touches(Network network, String id, String node) {
    int index = network.linkIndex(id);
    if (index < 0) {
      return false;
    }
    Link link = network.links().get(index);
    return link.source().equals(node) || link.target().equals(node);
  }

  static boolean isDown(List<String> path, Scenario scenario) {
    return !Collections.disjoint(scenario.failedLinks(), path);
  }

  Set<List<String>> paths() {
    return volumes.keySet();
  }

  /** The traffic on a path: its flow times the routing unit. */
  double on(List<String> path) {
    return volumes.getOrDefault(path, 0.0);
  }

  double total() {
    return volumes.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}

package org.metricut.solver.internal.instance;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Diversity;

/**
 * Dedicated protection as the flows see it. A protected demand is split over pairs of paths, and no
 * failure changes a load, so only the normal scenarios are left.
 */
final class DedicatedPairs {
  private DedicatedPairs() {}

  private record Failure(Set<String> links, Set<String> nodes) {}

  /** Whether a scenario has loads of its own. */
  static boolean keeps(Problem problem, Scenario scenario) {
    return scenario.isNormal() || problem.protection() != Protection.DEDICATED;
  }

  static boolean isPaired(Problem problem, Demand demand) {
    return problem.protection() == Protection.DEDICATED && problem.protectedShare(demand) > 0;
  }

  /** Takes only the failures that hold for all traffic: a scenario of one's own may not. */
  static Diversity diversity(Problem problem, boolean[] paired) {
    if (problem.protection() != Protection.DEDICATED) {
      return Diversity.NONE;
    }
    Network network = problem.network();
    Set<String> all = new HashSet<>();
    Map<Failure, Set<String>> matrices = new LinkedHashMap<>();
    for (Scenario scenario : problem.scenarios()) {
      if (!scenario.isNormal()) {
        all.add(scenario.matrix().name());
        matrices
            .computeIfAbsent(
                new Failure(scenario.failedLinks(), scenario.failedNodes()),
                first -> new HashSet<>())
            .add(scenario.matrix().name());
      }
    }
    List<Failure> general =
        matrices.keySet().stream().filter(failure -> all.equals(matrices.get(failure))).toList();
    boolean[] failingNodes = new boolean[network.nodes().size()];
    general.stream()
        .filter(failure -> failure.nodes().size() == 1)
        .forEach(
            failure -> failingNodes[network.nodeIndex(failure.nodes().iterator().next())] = true);
    return new Diversity(
        paired,
        failingNodes,
        general.stream()
            .filter(failure -> failure.nodes().isEmpty() && failure.links().size() > 1)
            .map(failure -> failure.links().stream().mapToInt(network::linkIndex).toArray())
            .toList());
  }
}

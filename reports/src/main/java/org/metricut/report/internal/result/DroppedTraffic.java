package org.metricut.report.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metricut.model.Demand;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;

/**
 * The traffic that a scenario does not carry because it starts or ends at the node that fails.
 *
 * @param amount after growth, whether it is protected or not
 */
public record DroppedTraffic(String scenario, String node, double amount) {
  /** In the order of the scenarios. No option fails more than one node at a time. */
  public static List<DroppedTraffic> of(Problem problem) {
    Map<String, Map<String, Double>> byMatrix = new HashMap<>();
    List<DroppedTraffic> dropped = new ArrayList<>();
    TrafficMatrix whole = problem.matrices().get(0);
    for (Scenario scenario : problem.scenarios()) {
      // A failure's own matrix is only the protected part of the normal one before it.
      whole = scenario.isNormal() ? scenario.matrix() : whole;
      TrafficMatrix matrix = whole;
      for (String node : scenario.failedNodes()) {
        Double amount = byMatrix.computeIfAbsent(matrix.name(), name -> byNode(matrix)).get(node);
        if (amount != null) {
          dropped.add(new DroppedTraffic(scenario.name(), node, amount));
        }
      }
    }
    return dropped;
  }

  /** For each node the most that any matrix drops there, largest first. */
  public static List<DroppedTraffic> worst(Problem problem) {
    Set<String> seen = new HashSet<>();
    return of(problem).stream()
        .sorted(Comparator.comparingDouble(DroppedTraffic::amount).reversed())
        .filter(dropped -> seen.add(dropped.node()))
        .toList();
  }

  private static Map<String, Double> byNode(TrafficMatrix matrix) {
    Map<String, Double> sums = new HashMap<>();
    for (Demand demand : matrix.demands()) {
      // The traffic of a failed exit moves to the others, or else is listed as skipped.
      if (demand.sourceGroup().isEmpty()) {
        sums.merge(demand.source(), demand.volume(), Double::sum);
      }
      if (demand.targetGroup().isEmpty()) {
        sums.merge(demand.target(), demand.volume(), Double::sum);
      }
    }
    return sums;
  }
}

package org.metricut.io.internal.solution;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metricut.model.Demand;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.TrafficMatrix;

/**
 * Earlier releases added up the rows of a pair that differ only in growth or protected share, and
 * their solutions route the sum under the first row's name. This gives each row its part of those
 * paths. No flow is added or moved, so no link's load grows.
 */
public final class SplitDemands {
  private SplitDemands() {}

  /** The solution in today's demands. */
  public static Solution share(Solution stored, Problem problem) {
    if (stored.routings().isEmpty()
        || problem.matrices().stream()
            .flatMap(matrix -> matrix.demands().stream())
            .noneMatch(SplitDemands::hasOwnRules)) {
      return stored;
    }
    Map<String, Routing> routings = new LinkedHashMap<>(stored.routings());
    List<List<Demand>> sums = List.of();
    // A matrix's failures follow its normal scenario, which alone has all of every demand.
    for (Scenario scenario : problem.scenarios()) {
      Routing routing = routings.get(scenario.name());
      if (scenario.isNormal()) {
        sums = routing == null ? List.of() : routedAsOne(problem, scenario.matrix(), routing);
      }
      if (routing != null && !sums.isEmpty()) {
        Routing.Builder shared = routing.base().map(Routing::basedOn).orElseGet(Routing::builder);
        routing.entries().forEach(shared::route);
        sums.forEach(rows -> share(rows, routing.paths(rows.get(0).id()), shared));
        routings.put(scenario.name(), shared.build());
      }
    }
    return new Solution(stored.design(), routings);
  }

  private static boolean hasOwnRules(Demand demand) {
    return demand.growth().isPresent() || demand.protectedShare().isPresent();
  }

  private static List<List<Demand>> routedAsOne(
      Problem problem, TrafficMatrix matrix, Routing routing) {
    boolean hasClasses = !problem.network().classes().isEmpty();
    Map<List<Object>, List<Demand>> alike = new LinkedHashMap<>();
    for (Demand demand : matrix.demands()) {
      List<Object> key =
          List.of(
              demand.source(),
              demand.target(),
              demand.maxHops(),
              demand.maxKm(),
              demand.trafficClass().filter(name -> hasClasses));
      alike.computeIfAbsent(key, first -> new ArrayList<>()).add(demand);
    }
    return alike.values().stream()
        .filter(rows -> rows.size() > 1 && rows.stream().anyMatch(SplitDemands::hasOwnRules))
        .filter(rows -> rows.stream().skip(1).allMatch(row -> routing.paths(row.id()).isEmpty()))
        .toList();
  }

  private static void share(List<Demand> rows, List<PathFlow> paths, Routing.Builder routing) {
    double sum = rows.stream().mapToDouble(Demand::value).sum();
    for (Demand row : rows) {
      routing.route(
          row.id(),
          paths.stream()
              .map(path -> new PathFlow(path.flow() * row.value() / sum, path.links()))
              .toList());
    }
  }
}

package org.metricut.report.internal.html;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.PathRows;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.Exits;
import org.metricut.report.internal.format.JsonObject;

/**
 * The demands' paths for the report, within a bounded size. Working paths come first, the largest
 * demands' before the others. What room is left goes to whole failures.
 *
 * <p>Each distinct path is listed once, as its length and its links from the source. A demand's
 * paths in one state are a flat list of pairs: the path's position, and its amount.
 */
final class ReportPaths {
  private static final long MOST_BYTES = 5_000_000;
  private static final long MOST_WORKING_BYTES = 3_500_000;

  /** A guess that includes the comma. */
  private static final int BYTES_PER_NUMBER = 5;

  private static final int BYTES_PER_DEMAND = 6 * BYTES_PER_NUMBER;

  private static final MathContext DIGITS = new MathContext(6);

  /** The demands of one normal scenario that the report holds, by id. */
  private record Matrix(int position, Map<String, Integer> demands, List<Demand> atExits) {}

  private final Problem problem;
  private final Solution solution;
  private final PathRows table;
  private final Map<List<String>, Integer> pathPositions = new HashMap<>();
  private final List<List<Object>> paths = new ArrayList<>();
  private final Map<String, Matrix> matrices = new HashMap<>();
  private final long mostBytes;
  private long bytes;

  private ReportPaths(Problem problem, Solution solution, long mostBytes) {
    this.problem = problem;
    this.solution = solution;
    this.mostBytes = mostBytes;
    table = new PathRows(problem, solution);
  }

  /** Empty where no demand has paths. The scenarios are those that the report holds. */
  static Optional<JsonObject> of(Problem problem, Solution solution, List<Scenario> shown) {
    return of(problem, solution, shown, MOST_BYTES);
  }

  static Optional<JsonObject> of(
      Problem problem, Solution solution, List<Scenario> shown, long mostBytes) {
    return problem.routing() == RoutingKind.ECMP || solution.routings().isEmpty()
        ? Optional.empty()
        : Optional.of(new ReportPaths(problem, solution, mostBytes).json(shown));
  }

  private JsonObject json(List<Scenario> shown) {
    List<Scenario> normals = shown.stream().filter(Scenario::isNormal).toList();
    long forWorking = mostBytes * MOST_WORKING_BYTES / MOST_BYTES;
    List<JsonObject> working = new ArrayList<>();
    for (Scenario normal : normals) {
      working.add(matrix(normal, forWorking * (working.size() + 1) / normals.size()));
    }
    List<JsonObject> states = new ArrayList<>();
    for (Scenario scenario : shown) {
      Optional<Matrix> matrix = table.normalOf(scenario).map(normal -> matrices.get(normal.name()));
      states.add(
          new JsonObject()
              .put("matrix", matrix.map(Matrix::position))
              .put("moved", matrix.flatMap(held -> moved(scenario, held))));
    }
    return new JsonObject()
        .put("dedicated", problem.protection() == Protection.DEDICATED)
        .put("matrices", working)
        .put("scenarios", states)
        .put("list", paths);
  }

  private JsonObject matrix(Scenario normal, long untilBytes) {
    Network network = problem.network();
    List<Demand> largestFirst = new ArrayList<>(normal.matrix().demands());
    largestFirst.sort(Comparator.comparingDouble(Demand::volume).reversed());
    // No more than these could fit, so the others' rows need not be made.
    Set<String> candidates =
        largestFirst.stream()
            .limit(Math.max(0, untilBytes - bytes) / BYTES_PER_DEMAND + 1)
            .map(Demand::id)
            .collect(Collectors.toSet());
    Map<String, List<PathRows.Row>> byDemand = rowsByDemand(normal, candidates);
    Map<String, Integer> positions = new HashMap<>();
    List<List<Object>> demands = new ArrayList<>();
    for (int d = 0; d < largestFirst.size() && bytes < untilBytes; d++) {
      Demand demand = largestFirst.get(d);
      List<PathRows.Row> rows = byDemand.getOrDefault(demand.id(), List.of());
      positions.put(demand.id(), d);
      bytes += demand.id().length() + BYTES_PER_DEMAND;
      demands.add(
          List.of(
              demand.id(),
              network.nodeIndex(demand.source()),
              network.nodeIndex(demand.target()),
              rounded(demand.volume()),
              problem.protectedShare(demand) == 0 ? 0 : 1,
              pairs(rows, PathRows.Role.WORKING),
              pairs(rows, PathRows.Role.BACKUP)));
    }
    List<Demand> atExits =
        largestFirst.stream().limit(positions.size()).filter(Exits::isPart).toList();
    matrices.put(normal.name(), new Matrix(matrices.size(), positions, atExits));
    return new JsonObject()
        .put("scenario", normal.name())
        .put("period", normal.period())
        .put("count", largestFirst.size())
        .put("demands", demands);
  }

  /** The paths of the demands that a scenario moves, by position; empty if they are left out. */
  private Optional<Map<Integer, List<Number>>> moved(Scenario scenario, Matrix matrix) {
    if (scenario.isNormal() || problem.protection() == Protection.DEDICATED) {
      return Optional.of(Map.of());
    }
    if (bytes >= mostBytes || !solution.routings().containsKey(scenario.name())) {
      return Optional.empty();
    }
    int pathsBefore = paths.size();
    Map<Integer, List<Number>> moved = new LinkedHashMap<>();
    rowsByDemand(scenario, matrix.demands().keySet())
        .forEach(
            (demand, rows) -> {
              bytes += 2L * BYTES_PER_NUMBER;
              moved.put(matrix.demands().get(demand), pairs(rows, PathRows.Role.BACKUP));
            });
    gone(scenario, matrix).forEach(demand -> moved.put(demand, List.of()));
    if (bytes >= mostBytes) {
      // Half a failure would show moved demands as staying. No later one adds a path.
      paths.subList(pathsBefore, paths.size()).clear();
      return Optional.empty();
    }
    return Optional.of(moved);
  }

  /** The positions of the demands at exits that a scenario does not use. */
  private static Stream<Integer> gone(Scenario scenario, Matrix matrix) {
    Set<String> down = scenario.failedNodes();
    Set<String> gone = new HashSet<>();
    for (Demand part : matrix.atExits()) {
      // Where its own site is down, it goes to no other exit.
      if (!(part.sourceGroup().isEmpty() && down.contains(part.source()))
          && !(part.targetGroup().isEmpty() && down.contains(part.target()))) {
        gone.add(part.id());
      }
    }
    for (Demand demand : gone.isEmpty() ? List.<Demand>of() : scenario.matrix().demands()) {
      if (scenario.carries(demand)) {
        gone.remove(demand.id());
      }
    }
    return gone.stream().map(matrix.demands()::get).sorted();
  }

  private Map<String, List<PathRows.Row>> rowsByDemand(Scenario scenario, Set<String> demands) {
    return table.rows(scenario, demand -> demands.contains(demand.id())).stream()
        .collect(
            Collectors.groupingBy(PathRows.Row::demand, LinkedHashMap::new, Collectors.toList()));
  }

  private List<Number> pairs(List<PathRows.Row> rows, PathRows.Role role) {
    List<Number> pairs = new ArrayList<>();
    for (PathRows.Row row : rows) {
      if (row.role() == role) {
        pairs.add(pathPositions.computeIfAbsent(row.links(), links -> add(row)));
        pairs.add(rounded(row.amount()));
        bytes += 3L * BYTES_PER_NUMBER;
      }
    }
    return pairs;
  }

  private int add(PathRows.Row row) {
    List<Object> path = new ArrayList<>();
    path.add(Math.rint(10 * row.lengthKm().orElse(Double.NaN)) / 10);
    row.links().forEach(link -> path.add(problem.network().linkIndex(link)));
    bytes += (path.size() + 1L) * BYTES_PER_NUMBER;
    paths.add(path);
    return paths.size() - 1;
  }

  private static double rounded(double amount) {
    return BigDecimal.valueOf(amount).round(DIGITS).doubleValue();
  }
}

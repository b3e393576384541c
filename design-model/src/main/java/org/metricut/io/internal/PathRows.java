package org.metricut.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.AllTraffic;
import org.metricut.model.internal.GreatCircle;

/**
 * The paths of a solution as an engineer would provision them.
 *
 * <ul>
 *   <li>In a scenario where nothing fails, a demand has a working row for each of its paths.
 *   <li>Under {@link Protection#DEDICATED} its backup row follows, and failures have no rows.
 *   <li>Otherwise a failure that changes a demand's paths, or its split over them, has a backup row
 *       for each path that the demand then takes.
 * </ul>
 *
 * <p>Nothing here judges the solution. An instance is immutable, and makes its rows on request.
 */
public final class PathRows {

  /** Splits that differ by less than this fraction of the demand differ by rounding errors. */
  private static final double SAME_SPLIT = 1e-7;

  /** What a path is for. */
  public enum Role {
    WORKING,
    BACKUP
  }

  /**
   * One path of a demand.
   *
   * @param amount in the unit of the capacities, not in routing units
   * @param nodes from the demand's source to its target
   * @param links in the same order
   * @param lengthKm empty if a link has neither a length nor ends with geographical coordinates
   */
  public record Row(
      String demand,
      String scenario,
      Role role,
      double amount,
      List<String> nodes,
      List<String> links,
      OptionalDouble lengthKm) {
    /** Copies the lists. */
    public Row {
      nodes = List.copyOf(nodes);
      links = List.copyOf(links);
    }
  }

  private record Walk(List<String> nodes, List<String> links) {}

  private record Cut(String normal, String link) {}

  private final Problem problem;
  private final Map<String, Routing> routings;
  private final double[] km;
  private final Map<String, Scenario> normalByMatrix = new HashMap<>();

  // Under dedicated protection only.
  private final Map<Cut, List<Scenario>> failuresByCut = new HashMap<>();
  private final Map<String, Set<String>> demandsByMatrix = new HashMap<>();

  /** Takes a solution that has paths. */
  public PathRows(Problem problem, Solution solution) {
    this.problem = problem;
    routings = solution.routings();
    km =
        problem.network().links().stream()
            .mapToDouble(link -> GreatCircle.lengthOf(problem.network(), link).orElse(Double.NaN))
            .toArray();
    for (Scenario scenario : problem.scenarios()) {
      if (scenario.isNormal()) {
        normalByMatrix.putIfAbsent(scenario.matrix().name(), scenario);
      }
    }
    if (problem.protection() == Protection.DEDICATED) {
      problem.scenarios().stream().filter(s -> !s.isNormal()).forEach(this::indexFailure);
    }
  }

  private void indexFailure(Scenario failure) {
    demandsByMatrix.computeIfAbsent(
        failure.matrix().name(),
        name -> failure.matrix().demands().stream().map(Demand::id).collect(Collectors.toSet()));
    String normal = normalOf(failure).map(Scenario::name).orElse("");
    for (String link : failure.failedLinks()) {
      failuresByCut.computeIfAbsent(new Cut(normal, link), cut -> new ArrayList<>()).add(failure);
    }
  }

  /** The scenario that has this one's working paths: itself, if nothing fails in it. */
  public Optional<Scenario> normalOf(Scenario scenario) {
    if (scenario.isNormal()) {
      return Optional.of(scenario);
    }
    return Optional.ofNullable(normalByMatrix.get(scenario.matrix().name()))
        .or(() -> Optional.ofNullable(normalByMatrix.get(AllTraffic.origin(scenario.matrix()))));
  }

  /**
   * The rows of one of the problem's scenarios, in the order of its demands. There are none if the
   * solution does not route it.
   *
   * @param wanted the demands to list
   * @throws InputException if a path does not join its demand's ends
   */
  public List<Row> rows(Scenario scenario, Predicate<Demand> wanted) {
    boolean dedicated = problem.protection() == Protection.DEDICATED;
    Routing routing = routings.get(scenario.name());
    if (routing == null || (dedicated && !scenario.isNormal())) {
      return List.of();
    }
    // A routing that makes its paths on request is far quicker read in its own order.
    Map<String, List<PathFlow>> own = new HashMap<>();
    routing.entries().forEach(own::put);
    Optional<Scenario> normal = normalOf(scenario);
    List<Row> rows = new ArrayList<>();
    for (Demand demand : scenario.matrix().demands()) {
      if (!scenario.carries(demand) || !wanted.test(demand)) {
        continue;
      }
      List<PathFlow> paths = own.get(demand.id());
      if (paths == null) {
        paths = routing.base().map(base -> base.paths(demand.id())).orElse(List.of());
      }
      if (scenario.isNormal()) {
        add(rows, scenario, demand, Role.WORKING, paths);
        if (dedicated) {
          add(rows, scenario, demand, Role.BACKUP, standby(scenario, demand, paths));
        }
      } else if (differ(demand, paths, normal.map(s -> paths(s, demand)).orElse(List.of()))) {
        add(rows, scenario, demand, Role.BACKUP, paths);
      }
    }
    return rows;
  }

  private boolean differ(Demand demand, List<PathFlow> paths, List<PathFlow> working) {
    return !paths.equals(working) && !isSameSplit(flows(demand, paths), flows(demand, working));
  }

  private void add(
      List<Row> rows, Scenario scenario, Demand demand, Role role, List<PathFlow> paths) {
    flows(demand, paths)
        .forEach(
            (walk, flow) ->
                rows.add(
                    new Row(
                        demand.id(),
                        scenario.name(),
                        role,
                        flow * demand.routingUnit(),
                        walk.nodes(),
                        walk.links(),
                        length(walk))));
  }

  private List<PathFlow> paths(Scenario scenario, Demand demand) {
    Routing routing = routings.get(scenario.name());
    return routing == null ? List.of() : routing.paths(demand.id());
  }

  /** A solution shows a dedicated backup in each failure that hits the working path. */
  private List<PathFlow> standby(Scenario normal, Demand demand, List<PathFlow> working) {
    return working.stream()
        .filter(path -> path.flow() > 0)
        .flatMap(path -> path.links().stream())
        .flatMap(
            link -> failuresByCut.getOrDefault(new Cut(normal.name(), link), List.of()).stream())
        .filter(failure -> failure.carries(demand) && routings.containsKey(failure.name()))
        .filter(
            failure ->
                demandsByMatrix
                    .getOrDefault(failure.matrix().name(), Set.of())
                    .contains(demand.id()))
        .findFirst()
        .map(failure -> paths(failure, demand))
        .orElse(List.of());
  }

  /** By fractions, since a failure may carry only a share of the demand. */
  private static boolean isSameSplit(Map<Walk, Double> one, Map<Walk, Double> other) {
    if (!one.keySet().equals(other.keySet())) {
      return false;
    }
    double oneTotal = one.values().stream().mapToDouble(flow -> flow).sum();
    double otherTotal = other.values().stream().mapToDouble(flow -> flow).sum();
    return one.entrySet().stream()
        .allMatch(
            path ->
                Math.abs(
                        path.getValue() / oneTotal
                            - other.getOrDefault(path.getKey(), 0.0) / otherTotal)
                    <= SAME_SPLIT);
  }

  /** Each path that carries something, once. */
  private Map<Walk, Double> flows(Demand demand, List<PathFlow> paths) {
    Map<Walk, Double> flows = new LinkedHashMap<>();
    for (PathFlow path : paths) {
      if (path.flow() > 0) {
        flows.merge(fromSource(demand, path.links()), path.flow(), Double::sum);
      }
    }
    return flows;
  }

  /** An undirected demand's links may be listed from its target. */
  private Walk fromSource(Demand demand, List<String> links) {
    return walk(demand, links)
        .or(
            () -> {
              List<String> reversed = new ArrayList<>(links);
              Collections.reverse(reversed);
              return problem.model().directedDemands() ? Optional.empty() : walk(demand, reversed);
            })
        .orElseThrow(
            () ->
                new InputException(
                    "demand %s takes the path %s, which does not lead from %s to %s"
                        .formatted(demand.id(), links, demand.source(), demand.target())));
  }

  private Optional<Walk> walk(Demand demand, List<String> links) {
    Network network = problem.network();
    List<String> nodes = new ArrayList<>(links.size() + 1);
    String node = demand.source();
    nodes.add(node);
    for (String id : links) {
      int index = network.linkIndex(id);
      if (index < 0) {
        return Optional.empty();
      }
      Link link = network.links().get(index);
      if (link.source().equals(node)) {
        node = link.target();
      } else if (link.target().equals(node) && problem.model().links() != LinkModel.DIRECTED) {
        node = link.source();
      } else {
        return Optional.empty();
      }
      nodes.add(node);
    }
    return node.equals(demand.target()) ? Optional.of(new Walk(nodes, links)) : Optional.empty();
  }

  private OptionalDouble length(Walk walk) {
    double length = 0;
    for (String link : walk.links()) {
      length += km[problem.network().linkIndex(link)];
    }
    return Double.isNaN(length) ? OptionalDouble.empty() : OptionalDouble.of(length);
  }
}

package org.metricut.solver;

import static org.metricut.solver.ReferencePurchases.add;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.solver.ReferenceMip.Optimum;

/**
 * The exhaustive path MIP for integer and single-path routing, and for protection. It has a column
 * for every allowed path, or under 1+1 for every diverse pair, and no code of the solver's or the
 * verifier's. Scenarios that must share paths share columns.
 */
public final class ReferenceTunnelMip {
  private final Problem problem;
  private final List<Link> links;
  private final MPSolver mip;
  private final ReferencePurchases purchases;
  private final boolean integer;

  /** By what shares them and, under integer routing, by the demand's value. */
  private final Map<List<Object>, TreeMap<Double, List<Column>>> shared = new HashMap<>();

  private final Map<Scenario, Map<Demand, List<Column>>> carrying = new LinkedHashMap<>();

  /**
   * Routing units under integer routing, and otherwise the fraction of a demand, on a path. Only a
   * dedicated pair has links in its backup.
   */
  private record Column(List<String> path, List<String> backup, MPVariable amount) {}

  private ReferenceTunnelMip(Problem problem, MPSolver mip) {
    this.problem = problem;
    this.mip = mip;
    links = problem.network().links();
    integer = problem.routing() == RoutingKind.INTEGER;
    purchases = new ReferencePurchases(problem, mip);
    problem.scenarios().forEach(this::addScenario);
  }

  /** The optimum, or nothing if the problem is infeasible. */
  public static Optional<Optimum> solve(Problem problem) {
    return solve(problem, Optional.empty());
  }

  /** Whether the traffic fits a design's modules. */
  public static boolean fits(Problem problem, Design design) {
    return solve(problem, Optional.of(design)).isPresent();
  }

  private static Optional<Optimum> solve(Problem problem, Optional<Design> fixed) {
    Loader.loadNativeLibraries();
    MPSolver mip = MPSolver.createSolver("SCIP");
    try {
      ReferenceTunnelMip reference = new ReferenceTunnelMip(problem, mip);
      fixed.ifPresent(reference.purchases::fix);
      return reference.solve();
    } finally {
      mip.delete();
    }
  }

  private Optional<Optimum> solve() {
    // Plain branching is quickest at this size, and has the least that could go wrong.
    mip.setSolverSpecificParametersAsString(
        "separating/maxrounds = 0\nseparating/maxroundsroot = 3\npresolving/maxrestarts = 0\n");
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-8);
    MPSolver.ResultStatus status = mip.solve(parameters);
    if (status == MPSolver.ResultStatus.INFEASIBLE) {
      return Optional.empty();
    }
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new IllegalStateException("the reference MIP ended as " + status);
    }
    double cost = mip.objective().value();
    return Optional.of(
        new Optimum(cost < 1e-9 ? 0 : cost, new Solution(purchases.design(), routings())));
  }

  private void addScenario(Scenario scenario) {
    Map<Demand, List<Column>> byDemand = new LinkedHashMap<>();
    carrying.put(scenario, byDemand);
    Map<Integer, List<MPConstraint>> room = new HashMap<>();
    for (Demand demand : scenario.matrix().demands()) {
      if (!scenario.carries(demand)) {
        continue;
      }
      List<Column> columns = columns(scenario, demand);
      byDemand.put(demand, columns);
      double all = integer ? Math.rint(demand.value()) : 1;
      MPConstraint served = mip.makeConstraint(all, all);
      for (Column column : columns) {
        add(served, column.amount(), 1);
        for (List<String> path : List.of(column.path(), column.backup())) {
          // A pair's load in a failure is never more than in normal operation.
          for (int side :
              scenario.isNormal() || column.backup().isEmpty()
                  ? sides(demand, path)
                  : List.<Integer>of()) {
            room.computeIfAbsent(side, none -> purchases.room(scenario, side / 2))
                .forEach(row -> add(row, column.amount(), demand.volume() / all / purchases.unit));
          }
        }
      }
    }
  }

  private List<Column> columns(Scenario scenario, Demand demand) {
    Predicate<List<String>> up = path -> isUp(path, scenario);
    List<Object> connection = connection(scenario, demand);
    return switch (problem.protection()) {
      case REROUTE -> paths(List.of(scenario.name(), demand.id()), demand, up);
      case DEDICATED -> pairs(connection, demand);
      case SHARED -> {
        List<Column> columns = new ArrayList<>(paths(connection, demand, path -> true));
        if (!scenario.isNormal()) {
          columns.removeIf(working -> !up.test(working.path()));
          List<Object> state = List.of(connection, scenario.failedLinks(), scenario.failedNodes());
          columns.addAll(paths(state, demand, up));
        }
        yield columns;
      }
    };
  }

  /** The id counts only if some matrix has several demands of these ends and this class. */
  private List<Object> connection(Scenario scenario, Demand demand) {
    boolean several =
        problem.matrices().stream()
            .anyMatch(
                m -> m.demands().stream().filter(d -> kind(d).equals(kind(demand))).count() > 1);
    return List.of(scenario.period(), kind(demand), several ? demand.id() : "");
  }

  private static List<Object> kind(Demand demand) {
    return List.of(demand.source(), demand.target(), demand.trafficClass());
  }

  private List<Column> paths(List<Object> key, Demand demand, Predicate<List<String>> usable) {
    TreeMap<Double, List<Column>> byValue = shared.computeIfAbsent(key, none -> new TreeMap<>());
    double all = integer ? Math.rint(demand.value()) : 1;
    if (!byValue.containsKey(all)) {
      boolean whole = problem.routing() != RoutingKind.SPLITTABLE;
      List<Column> columns =
          allowed(demand).stream()
              .filter(usable)
              .map(path -> new Column(path, List.of(), mip.makeVar(0, all, whole, "")))
              .toList();
      byValue.headMap(all).values().forEach(smaller -> nest(smaller, columns));
      byValue.tailMap(all).values().forEach(larger -> nest(columns, larger));
      byValue.put(all, columns);
    }
    return byValue.get(all);
  }

  private void nest(List<Column> smaller, List<Column> larger) {
    for (int i = 0; i < smaller.size(); i++) {
      MPConstraint row = mip.makeConstraint(0, Double.POSITIVE_INFINITY);
      add(row, larger.get(i).amount(), 1);
      add(row, smaller.get(i).amount(), -1);
    }
  }

  private List<Column> pairs(List<Object> connection, Demand demand) {
    List<Scenario> failures =
        problem.scenarios().stream()
            .filter(s -> !s.isNormal())
            .filter(
                s ->
                    s.matrix().demands().stream()
                        .anyMatch(d -> s.carries(d) && connection(s, d).equals(connection)))
            .toList();
    if (failures.isEmpty() || shared.containsKey(connection)) {
      return paths(connection, demand, path -> true);
    }
    List<List<String>> paths = allowed(demand);
    List<Column> pairs = new ArrayList<>();
    // Which of the two is the working path changes no load.
    for (int i = 0; i < paths.size(); i++) {
      List<String> working = paths.get(i);
      for (List<String> backup : paths.subList(i + 1, paths.size())) {
        if (Collections.disjoint(working, backup)
            && failures.stream().allMatch(s -> isUp(working, s) || isUp(backup, s))) {
          pairs.add(new Column(working, backup, mip.makeBoolVar("")));
        }
      }
    }
    shared.put(connection, new TreeMap<>(Map.of(1.0, pairs)));
    return pairs;
  }

  private static boolean isUp(List<String> path, Scenario scenario) {
    return path.stream().noneMatch(scenario.failedLinks()::contains);
  }

  /** Each from the demand's source, and in the same order for all demands of a connection. */
  private List<List<String>> allowed(Demand demand) {
    boolean hops = problem.model().hopLimits();
    return SimplePaths.between(links, problem.model().links(), demand.source(), demand.target())
        .stream()
        .filter(path -> !problem.model().pathLists() || isListed(demand, path))
        .filter(path -> !hops || path.size() <= demand.maxHops().orElse(path.size()))
        .filter(path -> demand.maxKm().isEmpty() || km(path) <= demand.maxKm().getAsDouble())
        .filter(
            path ->
                Collections.disjoint(
                    nodes(demand, path).subList(1, path.size()),
                    problem.network().withoutTransit()))
        .toList();
  }

  private boolean isListed(Demand demand, List<String> path) {
    List<List<String>> listed =
        demand.admissiblePaths().stream().map(AdmissiblePath::links).toList();
    List<String> backwards = new ArrayList<>(path);
    Collections.reverse(backwards);
    return listed.contains(path)
        || (!problem.model().directedDemands() && listed.contains(backwards));
  }

  private double km(List<String> path) {
    return path.stream().mapToDouble(id -> link(id).lengthKm().orElseThrow()).sum();
  }

  private Link link(String id) {
    return links.get(problem.network().linkIndex(id));
  }

  private List<String> nodes(Demand demand, List<String> path) {
    List<String> nodes = new ArrayList<>(List.of(demand.source()));
    for (String id : path) {
      Link link = link(id);
      nodes.add(link.source().equals(nodes.get(nodes.size() - 1)) ? link.target() : link.source());
    }
    return nodes;
  }

  /** Twice each link's position, plus one where a bidirected link is crossed backwards. */
  private List<Integer> sides(Demand demand, List<String> path) {
    List<String> nodes = nodes(demand, path);
    List<Integer> sides = new ArrayList<>();
    for (int hop = 0; hop < path.size(); hop++) {
      boolean back =
          problem.model().links() == LinkModel.BIDIRECTED
              && !link(path.get(hop)).source().equals(nodes.get(hop));
      sides.add(2 * problem.network().linkIndex(path.get(hop)) + (back ? 1 : 0));
    }
    return sides;
  }

  private Map<String, Routing> routings() {
    Map<String, Routing> routings = new LinkedHashMap<>();
    carrying.forEach(
        (scenario, byDemand) -> {
          Routing.Builder routing = Routing.builder();
          byDemand.forEach(
              (demand, columns) -> routing.route(demand.id(), flows(scenario, demand, columns)));
          routings.put(scenario.name(), routing.build());
        });
    return routings;
  }

  private List<PathFlow> flows(Scenario scenario, Demand demand, List<Column> columns) {
    List<PathFlow> flows = new ArrayList<>();
    for (Column column : columns) {
      double amount = column.amount().solutionValue();
      amount = problem.routing() == RoutingKind.SPLITTABLE ? amount : Math.rint(amount);
      if (amount > 1e-8) {
        flows.add(
            new PathFlow(
                integer ? amount : amount * demand.value(),
                isUp(column.path(), scenario) ? column.path() : column.backup()));
      }
    }
    return flows;
  }
}

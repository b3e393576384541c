package org.metricut.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.SideConstraint;
import org.metricut.model.Solution;

/**
 * The textbook path MIP, with a column for every allowed path of every demand in every scenario. It
 * has no cuts, no oracle and no code of the solver's, and suits tiny networks only.
 *
 * <p>Traffic is measured in units of the largest demand and money in hundredths of the largest
 * price, so SCIP's absolute tolerances mean the same for every problem.
 */
public final class ReferenceMip {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double NOISE = 1e-9;

  private final Problem problem;
  private final Model model;
  private final List<Link> links;
  private final MPSolver mip;
  private final double unit;
  private final double money;
  private final Map<String, Map<Double, MPVariable>> counts = new LinkedHashMap<>();
  private final List<MPVariable> peaks = new ArrayList<>();
  private final Map<String, Map<Demand, List<Column>>> columns = new LinkedHashMap<>();

  /** A cheapest solution. */
  public record Optimum(double cost, Solution solution) {
    /** What it buys. */
    public Design design() {
      return solution.design();
    }
  }

  /** The share of a demand on one path. */
  private record Column(List<String> path, MPVariable share) {}

  private ReferenceMip(Problem problem, MPSolver mip) {
    this.problem = problem;
    this.mip = mip;
    model = problem.model();
    links = problem.network().links();
    unit =
        problem.matrices().stream()
            .flatMap(matrix -> matrix.demands().stream())
            .mapToDouble(Demand::volume)
            .max()
            .orElse(1);
    double dearest = 0;
    for (Link link : links) {
      dearest = Math.max(dearest, link.setupCost() + link.installedCost());
      for (CapacityModule module : link.modules()) {
        dearest = Math.max(dearest, module.cost());
      }
    }
    money = dearest > 0 ? dearest / 100 : 1;
  }

  /** The optimum, or nothing if the problem is infeasible. */
  public static Optional<Optimum> solve(Problem problem) {
    Loader.loadNativeLibraries();
    MPSolver mip = MPSolver.createSolver("SCIP");
    try {
      return new ReferenceMip(problem, mip).solve();
    } finally {
      mip.delete();
    }
  }

  private Optional<Optimum> solve() {
    links.forEach(this::addPurchases);
    problem.scenarios().forEach(this::addRouting);
    problem.constraints().forEach(this::addConstraint);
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
        new Optimum(cost < NOISE ? 0 : cost * money, new Solution(design(), routings())));
  }

  private void addPurchases(Link link) {
    boolean linear = model.capacities() == CapacityModel.LINEAR;
    MPVariable open = mip.makeIntVar(link.installedCapacity() > 0 ? 1 : 0, 1, "");
    price(open, link.installedCost() + (model.fixedCharge() ? link.setupCost() : 0));
    MPVariable peak = mip.makeNumVar(0, INFINITY, "");
    price(peak, link.routingCost() * unit);
    peaks.add(peak);
    MPConstraint choice =
        mip.makeConstraint(0, model.capacities() == CapacityModel.EXPLICIT ? 1 : INFINITY);
    Map<Double, MPVariable> bySize = new HashMap<>();
    counts.put(link.id(), bySize);
    for (CapacityModule module : link.modules()) {
      boolean smallest = link.modules().stream().allMatch(m -> m.capacity() >= module.capacity());
      if (link.frozen() || (model.capacities() == CapacityModel.SINGLE && !smallest)) {
        continue;
      }
      double most = mostUseful(module);
      MPVariable count = mip.makeVar(0, most, !linear, "");
      price(count, module.cost());
      choice.setCoefficient(count, 1);
      MPConstraint needsOpenLink = mip.makeConstraint(-INFINITY, 0);
      needsOpenLink.setCoefficient(count, 1);
      needsOpenLink.setCoefficient(open, -most);
      bySize.put(module.capacity(), count);
    }
  }

  /**
   * Enough copies to carry all traffic alone. Side constraints can force more, so they get room for
   * hundreds, far beyond what those of {@link RandomProblems} ask.
   */
  private double mostUseful(CapacityModule module) {
    double traffic = 0;
    for (Scenario scenario : problem.scenarios()) {
      double total = scenario.matrix().demands().stream().mapToDouble(Demand::volume).sum();
      traffic = Math.max(traffic, total / scenario.share());
    }
    return Math.ceil(traffic / module.capacity()) + (problem.constraints().isEmpty() ? 0 : 500);
  }

  private void price(MPVariable variable, double cost) {
    mip.objective().setCoefficient(variable, cost / money);
  }

  private void addRouting(Scenario scenario) {
    Map<String, MPVariable[]> loads = new HashMap<>();
    Map<MPVariable, MPConstraint> sums = new HashMap<>();
    for (int e = 0; e < links.size(); e++) {
      Link link = links.get(e);
      MPVariable[] sides = new MPVariable[model.links() == LinkModel.BIDIRECTED ? 2 : 1];
      for (int side = 0; side < sides.length; side++) {
        MPVariable load = mip.makeNumVar(0, INFINITY, "");
        MPConstraint sum = mip.makeConstraint(0, 0);
        sum.setCoefficient(load, -1);
        MPConstraint fits =
            mip.makeConstraint(-INFINITY, scenario.share() * link.installedCapacity() / unit);
        fits.setCoefficient(load, 1);
        counts
            .get(link.id())
            .forEach((size, count) -> fits.setCoefficient(count, -scenario.share() * size / unit));
        MPConstraint belowPeak = mip.makeConstraint(-INFINITY, 0);
        belowPeak.setCoefficient(load, 1);
        belowPeak.setCoefficient(peaks.get(e), -1);
        sides[side] = load;
        sums.put(load, sum);
      }
      loads.put(link.id(), sides);
    }
    Map<Demand, List<Column>> byDemand = new LinkedHashMap<>();
    columns.put(scenario.name(), byDemand);
    for (Demand demand : scenario.matrix().demands()) {
      if (!scenario.carries(demand)) {
        continue;
      }
      MPConstraint whole = mip.makeConstraint(1, 1);
      byDemand.put(demand, new ArrayList<>());
      for (List<String> path : allowedPaths(demand, scenario)) {
        MPVariable share = mip.makeNumVar(0, 1, "");
        whole.setCoefficient(share, 1);
        byDemand.get(demand).add(new Column(path, share));
        // Only bidirected links tell directions apart, and their paths start at the source.
        String node = demand.source();
        for (String id : path) {
          Link link = links.get(problem.network().linkIndex(id));
          boolean forward = link.source().equals(node);
          MPVariable[] sides = loads.get(id);
          MPConstraint sum = sums.get(sides[forward ? 0 : sides.length - 1]);
          sum.setCoefficient(share, sum.getCoefficient(share) + demand.volume() / unit);
          node = forward ? link.target() : link.source();
        }
      }
    }
  }

  private List<List<String>> allowedPaths(Demand demand, Scenario scenario) {
    List<List<String>> paths =
        model.pathLists()
            ? demand.admissiblePaths().stream().map(AdmissiblePath::links).toList()
            : SimplePaths.between(links, model.links(), demand.source(), demand.target());
    return paths.stream()
        .filter(path -> path.stream().noneMatch(scenario.failedLinks()::contains))
        .filter(path -> !model.hopLimits() || path.size() <= demand.maxHops().orElse(path.size()))
        .toList();
  }

  private void addConstraint(SideConstraint constraint) {
    double scale =
        constraint.terms().stream()
            .mapToDouble(term -> Math.abs(term.coefficient()))
            .filter(size -> size > 0)
            .max()
            .orElse(1);
    MPConstraint row = mip.makeConstraint(constraint.lower() / scale, constraint.upper() / scale);
    for (SideConstraint.Term term : constraint.terms()) {
      MPVariable count = counts.get(term.link()).get(term.moduleCapacity());
      if (count != null) {
        row.setCoefficient(count, row.getCoefficient(count) + term.coefficient() / scale);
      }
    }
  }

  private Design design() {
    Design.Builder design = Design.builder();
    counts.forEach(
        (link, bySize) ->
            bySize.forEach(
                (size, count) -> {
                  if (count.solutionValue() > NOISE) {
                    design.buy(link, size, count.solutionValue());
                  }
                }));
    return design.build();
  }

  private Map<String, Routing> routings() {
    Map<String, Routing> routings = new LinkedHashMap<>();
    columns.forEach(
        (scenario, byDemand) -> {
          Routing.Builder routing = Routing.builder();
          byDemand.forEach((demand, paths) -> routing.route(demand.id(), flows(demand, paths)));
          routings.put(scenario, routing.build());
        });
    return routings;
  }

  private static List<PathFlow> flows(Demand demand, List<Column> paths) {
    return paths.stream()
        .filter(column -> column.share().solutionValue() > 10 * NOISE)
        .map(column -> new PathFlow(column.share().solutionValue() * demand.value(), column.path()))
        .toList();
  }
}

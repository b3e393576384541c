package org.metricut.io.internal.mip;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.metricut.io.internal.mip.Mip.Sense;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.SpendTerms;

/**
 * The compact MIP of a problem: module counts, and a copy of all flow variables for each scenario.
 * This class has the purchases and costs, {@link ScenarioFlows} the flows.
 * docs/reference/formats.md explains the names.
 */
public final class ArcFlowMip {
  private static final int FORMAT_VERSION = 1;
  private static final int LONGEST_NAME_SHOWN = 60;

  private final Problem problem;
  private final List<Link> links;
  private final Mip mip;
  private final int unitExponent;
  private final List<LinkVariables> columns = new ArrayList<>();

  /**
   * One link's variables.
   *
   * @param counts the column of each module on sale, by its capacity
   * @param peak the column of its peak load, or -1 if load costs nothing
   */
  record LinkVariables(Map<Double, Integer> counts, int peak) {}

  private record LinkModule(String link, double moduleCapacity) {}

  private ArcFlowMip(Problem problem) {
    this.problem = problem;
    links = problem.network().links();
    mip =
        new Mip(
            links.stream().filter(e -> e.installedCapacity() > 0).mapToDouble(this::charge).sum());
    double largest =
        problem.matrices().stream()
            .flatMap(matrix -> matrix.demands().stream())
            .mapToDouble(Demand::volume)
            .max()
            .orElse(1);
    // Solvers' tolerances are absolute, so traffic in bit/s or in Pb/s must be brought near 100.
    unitExponent = largest >= 0.1 && largest < 1e5 ? 0 : (int) Math.floor(Math.log10(largest)) - 2;
  }

  /** Formulates a problem, or refuses one whose MIP would be too large to be of use. */
  public static Mip of(Problem problem) {
    ArcFlowMip model = new ArcFlowMip(problem);
    DoubleUnaryOperator scale = model::scaled;
    ScenarioFlows.requireModestSize(problem);
    model.describe();
    model.addPurchases();
    model.addSideConstraints();
    model.addBudget();
    model.addOrders();
    for (int s = 0; s < problem.scenarios().size(); s++) {
      new ScenarioFlows(problem, s, model.mip, scale).add(model.columns);
    }
    return model.mip;
  }

  private double scaled(double amount) {
    return unitExponent == 0 || !Double.isFinite(amount)
        ? amount
        : BigDecimal.valueOf(amount).scaleByPowerOfTen(-unitExponent).doubleValue();
  }

  /** What a link costs for having any capacity at all. */
  private double charge(Link link) {
    return link.installedCost() + (problem.model().fixedCharge() ? link.setupCost() : 0);
  }

  private void describe() {
    mip.comments.add("metricut arc-flow MIP, version " + FORMAT_VERSION);
    mip.comments.add("model " + problem.model().code());
    mip.comments.add("one unit of flow is 1e" + unitExponent + " units of traffic");
    for (int s = 0; s < problem.scenarios().size(); s++) {
      mip.comments.add("scenario " + s + " is " + shown(problem.scenarios().get(s).name()));
    }
    for (int v = 0; v < problem.network().nodes().size(); v++) {
      mip.comments.add("node " + v + " is " + shown(problem.network().nodes().get(v).id()));
    }
    for (int e = 0; e < links.size(); e++) {
      mip.comments.add("link " + e + " is " + shown(links.get(e).id()));
    }
  }

  private static String shown(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_NAME_SHOWN)).replaceAll("[^ -~]", "?");
  }

  private void addPurchases() {
    CapacityModel capacities = problem.model().capacities();
    boolean explicit = capacities == CapacityModel.EXPLICIT;
    boolean whole = capacities != CapacityModel.LINEAR;
    double mostNeeded = mostNeeded();
    Set<LinkModule> forced = forcedBySideConstraints();
    for (int e = 0; e < links.size(); e++) {
      Link link = links.get(e);
      List<CapacityModule> modules = problem.modulesOnSale(link);
      boolean charged = link.installedCapacity() == 0 && charge(link) > 0 && !modules.isEmpty();
      int open = charged ? mip.column("open_" + e, charge(link), 1, true) : -1;
      int choice = -1;
      if (explicit && !modules.isEmpty()) {
        choice = mip.row("choose_" + e, Sense.AT_MOST, charged ? 0 : 1);
        if (charged) {
          mip.set(choice, open, -1);
        }
      }
      Map<Double, Integer> counts = new LinkedHashMap<>();
      for (CapacityModule module : modules) {
        String suffix = "_" + e + "_" + counts.size();
        int count =
            mip.column(
                "buy" + suffix, module.cost(), explicit ? 1 : Double.POSITIVE_INFINITY, whole);
        mip.comments.add("buy" + suffix + " has capacity " + Mip.number(module.capacity()));
        counts.put(module.capacity(), count);
        if (explicit) {
          mip.set(choice, count, 1);
        } else if (charged && forced.contains(new LinkModule(link.id(), module.capacity()))) {
          requireOpenWithoutBound(suffix, count, open);
        } else if (charged) {
          double most = Math.max(mostNeeded / module.capacity(), placed(link, module.capacity()));
          int row = mip.row("setup" + suffix, Sense.AT_MOST, 0);
          mip.set(row, count, 1);
          mip.set(row, open, whole ? -Math.ceil(most) : -most);
        }
      }
      double price = link.routingCost() / scaled(1);
      int peak = price > 0 ? mip.column("peak_" + e, price, Double.POSITIVE_INFINITY, false) : -1;
      columns.add(new LinkVariables(counts, peak));
    }
  }

  /** Traffic gives no bound on a count that side constraints push up, so no big M is safe. */
  private void requireOpenWithoutBound(String suffix, int count, int open) {
    int shut = mip.column("shut" + suffix);
    int row = mip.row("setup" + suffix, Sense.EQUAL, 1);
    mip.set(row, shut, 1);
    mip.set(row, open, 1);
    mip.exclusivePairs.add(List.of(mip.columns.get(shut), mip.columns.get(count)));
  }

  /** The capacity with which one link could carry all the traffic of any scenario. */
  private double mostNeeded() {
    double most = 0;
    for (Scenario scenario : problem.scenarios()) {
      double total = 0;
      for (Demand demand : scenario.matrix().demands()) {
        total += demand.volume() * (problem.model().pathLists() ? mostCrossings(demand) : 1);
      }
      most = Math.max(most, total / scenario.share());
    }
    return most;
  }

  /** A listed path may cross a link more than once. */
  private static int mostCrossings(Demand demand) {
    return demand.admissiblePaths().stream()
        .mapToInt(path -> 1 + path.links().size() - Set.copyOf(path.links()).size())
        .max()
        .orElse(1);
  }

  private Set<LinkModule> forcedBySideConstraints() {
    Set<LinkModule> forced = new HashSet<>();
    for (SideConstraint constraint : problem.constraints()) {
      for (SideConstraint.Term term : constraint.terms()) {
        if ((term.coefficient() > 0 && Double.isFinite(constraint.lower()))
            || (term.coefficient() < 0 && Double.isFinite(constraint.upper()))) {
          forced.add(new LinkModule(term.link(), term.moduleCapacity()));
        }
      }
    }
    return forced;
  }

  private void addBudget() {
    if (problem.hasBudgets()) {
      int row = mip.row("budget", Sense.AT_MOST, problem.budget(0).orElseThrow());
      spend(1).forEach((column, cost) -> mip.set(row, column, cost));
    }
  }

  /** By column. All that has a cost is spent, but for the constant of the installed links. */
  private Map<Integer, Double> spend(double weight) {
    Map<Integer, Double> spend = new TreeMap<>();
    for (int column = Mip.ONE + 1; column < mip.columns.size(); column++) {
      spend.put(column, weight * mip.columns.get(column).cost());
    }
    return spend;
  }

  private void addOrders() {
    Set<String> forbidden =
        problem.orders().stream()
            .filter(order -> !order.isPlaced())
            .map(Order::link)
            .collect(Collectors.toSet());
    for (int e = 0; e < links.size(); e++) {
      Link link = links.get(e);
      int module = 0;
      for (Map.Entry<Double, Integer> count : columns.get(e).counts().entrySet()) {
        String name = "order_" + e + "_" + module++;
        double least = placed(link, count.getKey());
        if (least > 0 || forbidden.contains(link.id())) {
          mip.set(
              mip.row(name, least > 0 ? Sense.AT_LEAST : Sense.AT_MOST, least),
              count.getValue(),
              1);
        }
      }
    }
  }

  private double placed(Link link, double moduleCapacity) {
    return problem.orders().stream()
        .filter(
            order ->
                order.link().equals(link.id())
                    && Numbers.same(order.moduleCapacity(), moduleCapacity))
        .mapToDouble(Order::count)
        .sum();
  }

  private void addSideConstraints() {
    for (int c = 0; c < problem.constraints().size(); c++) {
      SideConstraint constraint = problem.constraints().get(c);
      mip.comments.add("constraint " + c + " is " + shown(constraint.name()));
      Map<Integer, Double> sums =
          SpendTerms.anyIn(constraint)
              ? spend(SpendTerms.weights(problem, constraint)[0])
              : new TreeMap<>();
      for (SideConstraint.Term term : SpendTerms.modules(constraint)) {
        Integer count =
            columns
                .get(problem.network().linkIndex(term.link()))
                .counts()
                .get(term.moduleCapacity());
        if (count != null) {
          sums.merge(count, term.coefficient(), Double::sum);
        }
      }
      if (Double.isFinite(constraint.lower())) {
        int row = mip.row("least_" + c, Sense.AT_LEAST, constraint.lower());
        sums.forEach((count, coefficient) -> mip.set(row, count, coefficient));
      }
      if (Double.isFinite(constraint.upper())) {
        int row = mip.row("most_" + c, Sense.AT_MOST, constraint.upper());
        sums.forEach((count, coefficient) -> mip.set(row, count, coefficient));
      }
    }
  }
}

package org.metricut.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Equipment;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.SideConstraint;

/** What {@link ReferenceTunnelMip} buys and pays: modules and cards by period, and peak loads. */
final class ReferencePurchases {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Traffic is measured in the largest demand, so that SCIP's tolerances mean the same always. */
  final double unit;

  private final Problem problem;
  private final MPSolver mip;
  private final List<Link> links;
  private final int periods;
  private final List<Modules> modules = new ArrayList<>();
  private final List<Cards> cards = new ArrayList<>();

  /** By period and link. */
  private final MPVariable[][] peaks;

  /** By period. */
  private final MPConstraint[] budgets;

  private record Modules(int period, Link link, double size, MPVariable count) {}

  private record Cards(int period, String node, LineCard card, MPVariable count) {}

  ReferencePurchases(Problem problem, MPSolver mip) {
    if (problem.uniformBundles()) {
      throw new IllegalArgumentException("the reference has no bundles");
    }
    this.problem = problem;
    this.mip = mip;
    links = problem.network().links();
    periods = Math.max(1, problem.periods().size());
    unit =
        problem.matrices().stream()
            .flatMap(matrix -> matrix.demands().stream())
            .mapToDouble(Demand::volume)
            .max()
            .orElse(1);
    peaks = new MPVariable[periods][links.size()];
    budgets = new MPConstraint[periods];
    Arrays.setAll(budgets, p -> mip.makeConstraint(0, problem.budget(p).orElse(INFINITY)));
    for (int e = 0; e < links.size(); e++) {
      addLink(e);
    }
    for (Order order : problem.orders()) {
      for (Modules m : modules) {
        if (m.link().id().equals(order.link()) && m.period() == problem.periodOf(order)) {
          m.count().setLb(m.size() == order.moduleCapacity() ? order.count() : 0);
          m.count().setUb(order.isPlaced() ? m.count().ub() : 0);
        }
      }
    }
    problem.network().nodes().forEach(node -> addPorts(node.id()));
    problem.constraints().forEach(this::addConstraint);
  }

  /** It counts what all periods buy. */
  private void addConstraint(SideConstraint constraint) {
    MPConstraint row = mip.makeConstraint(constraint.lower(), constraint.upper());
    for (SideConstraint.Term term : constraint.terms()) {
      term.spendPeriod().ifPresent(p -> addTimes(row, term.coefficient(), budgets[p], mip));
      modules.stream()
          .filter(m -> m.link().id().equals(term.link()) && m.size() == term.moduleCapacity())
          .forEach(m -> add(row, m.count(), term.coefficient()));
    }
  }

  static void addTimes(MPConstraint row, double factor, MPConstraint other, MPSolver mip) {
    for (MPVariable variable : mip.variables()) {
      add(row, variable, factor * other.getCoefficient(variable));
    }
  }

  static void add(MPConstraint row, MPVariable variable, double coefficient) {
    row.setCoefficient(variable, row.getCoefficient(variable) + coefficient);
  }

  private MPVariable paid(double most, boolean whole, double price, int period) {
    MPVariable variable = mip.makeVar(0, most, whole, "");
    mip.objective().setCoefficient(variable, price / Math.pow(1 + problem.discount(), period));
    budgets[period].setCoefficient(variable, price);
    return variable;
  }

  private void addLink(int e) {
    Link link = links.get(e);
    CapacityModel model = problem.model().capacities();
    double fixed = link.installedCost() + (problem.model().fixedCharge() ? link.setupCost() : 0);
    MPConstraint choice = mip.makeConstraint(0, model == CapacityModel.EXPLICIT ? 1 : INFINITY);
    List<MPVariable> opened = new ArrayList<>();
    for (int p = 0; p < periods; p++) {
      opened.add(paid(1, true, fixed, p));
      opened.get(p).setLb(p == 0 && link.installedCapacity() > 0 ? 1 : 0);
      budgets[p].setCoefficient(opened.get(p), link.installedCapacity() > 0 ? 0 : fixed);
      peaks[p][e] = paid(INFINITY, false, link.routingCost() * unit, p);
      MPConstraint opensByBuying = mip.makeConstraint(0, INFINITY);
      add(
          opensByBuying,
          opened.get(p),
          link.installedCapacity() > 0 || model == CapacityModel.LINEAR ? 0 : -1);
      for (CapacityModule module : link.modules()) {
        boolean smallest = link.modules().stream().allMatch(m -> m.capacity() >= module.capacity());
        if (link.frozen() || (model == CapacityModel.SINGLE && !smallest)) {
          continue;
        }
        double most = Math.ceil(mostTraffic() / module.capacity()) + problem.constraints().size();
        MPVariable count = paid(most, model != CapacityModel.LINEAR, module.cost(), p);
        add(choice, count, 1);
        MPConstraint needsOpenLink = mip.makeConstraint(0, INFINITY);
        add(needsOpenLink, count, -1);
        opened.forEach(binary -> add(needsOpenLink, binary, most));
        modules.add(new Modules(p, link, module.capacity(), count));
        add(opensByBuying, count, 1);
      }
    }
  }

  /** No link carries a demand twice: paths have no loops, and a pair shares no link. */
  private double mostTraffic() {
    return problem.scenarios().stream()
        .mapToDouble(
            s -> s.matrix().demands().stream().mapToDouble(Demand::volume).sum() / s.share())
        .max()
        .orElseThrow();
  }

  private void addPorts(String node) {
    Equipment equipment = problem.network().equipment();
    MPConstraint slots = mip.makeConstraint(0, equipment.slots().getOrDefault(node, 1000));
    for (int p = 0; p < periods; p++) {
      for (LineCard card : equipment.cards()) {
        MPVariable count = paid(100, true, card.cost(), p);
        add(slots, count, 1);
        cards.add(new Cards(p, node, card, count));
      }
      for (double speed : modules.stream().map(Modules::size).distinct().toList()) {
        OptionalInt free = equipment.freePorts(node, speed);
        if (free.isPresent()) {
          limitPorts(p, node, speed, free.getAsInt());
        }
      }
    }
  }

  private void limitPorts(int period, String node, double speed, int free) {
    MPConstraint row = mip.makeConstraint(-INFINITY, free);
    modules.stream()
        .filter(m -> m.period() <= period && m.size() == speed)
        .filter(m -> m.link().source().equals(node) || m.link().target().equals(node))
        .forEach(m -> add(row, m.count(), 1));
    cards.stream()
        .filter(c -> c.period() <= period && c.node().equals(node) && c.card().speed() == speed)
        .forEach(c -> add(row, c.count(), -c.card().ports()));
  }

  /**
   * The rows that hold a load on a link, once it is added to them, to the capacity and the peak.
   */
  List<MPConstraint> room(Scenario scenario, int e) {
    Link link = links.get(e);
    MPConstraint fits =
        mip.makeConstraint(-INFINITY, scenario.share() * link.installedCapacity() / unit);
    modules.stream()
        .filter(m -> m.period() <= scenario.period() && m.link().id().equals(link.id()))
        .forEach(m -> add(fits, m.count(), -scenario.share() * m.size() / unit));
    if (link.routingCost() == 0) {
      return List.of(fits);
    }
    MPConstraint belowPeak = mip.makeConstraint(-INFINITY, 0);
    add(belowPeak, peaks[scenario.period()][e], -1);
    return List.of(fits, belowPeak);
  }

  /** Leaves only the question whether the traffic fits a design's modules. */
  void fix(Design design) {
    for (Modules m : modules) {
      Design order = design.periods().isEmpty() ? design : design.periods().get(m.period());
      double count = order.count(m.link().id(), m.size());
      m.count().setBounds(count, count);
    }
    mip.objective().clear();
  }

  Design design() {
    boolean linear = problem.model().capacities() == CapacityModel.LINEAR;
    Design.Builder design = Design.builder();
    for (int p = 0; p < periods; p++) {
      if (!problem.periods().isEmpty()) {
        design.period(p);
      }
      for (Modules m : modules) {
        double count = m.count().solutionValue();
        if (m.period() == p && count > 1e-7) {
          design.buy(m.link().id(), m.size(), linear ? count : Math.rint(count));
        }
      }
      for (Cards c : cards) {
        if (c.period() == p) {
          design.card(c.node(), c.card().name(), (int) Math.round(c.count().solutionValue()));
        }
      }
    }
    return design.build();
  }
}

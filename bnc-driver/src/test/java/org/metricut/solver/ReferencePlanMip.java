package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Equipment;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Order;
import org.metricut.model.RoutingKind;
import org.metricut.model.SideConstraint;
import org.metricut.model.TrafficClass;

/**
 * The textbook MIP of a plan: what is bought in each period, and a column for every allowed path in
 * every scenario. Unlike the solver, it may replace a bundle by a smaller one. Under shortest paths
 * it is solved for each choice of the periods in which candidates open, with the loads fixed.
 */
public final class ReferencePlanMip {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static final double NO_LIMIT = 1e9;

  /** More of a module than a {@link PlanCase} can need. */
  private static final double MANY = 150;

  private final PlanCase plan;
  private final Network network;
  private final List<Link> links;
  private final int periods;
  private final int[] opens;
  private final IntFunction<Collection<State>> states;
  private final MPSolver mip;
  private final Question question;

  /** By period: its spend, and the share of its traffic that is carried. */
  private final MPConstraint[] spend;

  private final MPVariable[] carried;

  /** By period, link and module. */
  private final MPVariable[][][] bought;

  /** By period and link. */
  private final MPVariable[][] retired;

  private final MPVariable[][] peak;

  /** A cheapest plan without its cards, and each link's peak load in each period. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Optimum(double cost, Design design, double[] peaks) {}

  /** What must fit in a period. Each demand has the volume and the limits that hold there. */
  public record State(Set<String> failed, double ceiling, List<Demand> demands) {}

  /**
   * What is decided beside the plan, and what is sought in place of the least cost.
   *
   * @param budgets by period; infinite for none
   * @param headroom by period, the least share of the traffic that must fit
   * @param raised the period whose headroom is to be the most, whose negative is then the cost; or
   *     -1
   * @param kept a plan from which the fewest lines are to differ, whose number is then the cost
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Question(
      double[] budgets,
      List<Order> orders,
      double[] headroom,
      int raised,
      Optional<Design> kept,
      double mostCost) {
    static final Question LEAST_COST = of(new double[0], List.of());

    static Question of(double[] budgets, List<Order> orders) {
      return new Question(budgets, orders, new double[] {1, 1, 1}, -1, Optional.empty(), INFINITY);
    }

    Question raising(int period, double[] least) {
      return new Question(budgets, orders, least, period, kept, mostCost);
    }

    Question keeping(Design plan, double cost) {
      return new Question(budgets, orders, headroom, raised, Optional.of(plan), cost);
    }
  }

  private ReferencePlanMip(
      PlanCase plan,
      IntFunction<Collection<State>> states,
      Question question,
      int[] opens,
      MPSolver mip) {
    this.question = question;
    this.states = states;
    this.plan = plan;
    this.opens = opens;
    this.mip = mip;
    network = plan.network();
    links = network.links();
    periods = Math.max(1, plan.periods());
    bought = new MPVariable[periods][links.size()][];
    retired = new MPVariable[periods][links.size()];
    peak = new MPVariable[periods][links.size()];
    spend = new MPConstraint[periods];
    carried = new MPVariable[periods];
    for (int p = 0; p < periods; p++) {
      spend[p] =
          mip.makeConstraint(0, p < question.budgets().length ? question.budgets()[p] : INFINITY);
      carried[p] = mip.makeNumVar(question.headroom()[p], 1, "");
    }
  }

  /** The optimum, or nothing if there is no plan. */
  public static Optional<Optimum> solve(PlanCase plan) {
    return solve(plan, period -> linkFailures(plan, period));
  }

  /** The same for other states than the plan's own, by period. */
  public static Optional<Optimum> solve(PlanCase plan, IntFunction<Collection<State>> states) {
    Loader.loadNativeLibraries();
    return solve(plan, states, Question.LEAST_COST, new int[plan.network().links().size()], 0);
  }

  /** The answer to another question. Here a replacement must be larger, unless it is ordered. */
  public static Optional<Optimum> solve(PlanCase plan, Question question) {
    Loader.loadNativeLibraries();
    return solve(
        plan,
        period -> linkFailures(plan, period),
        question,
        new int[plan.network().links().size()],
        0);
  }

  private static List<State> linkFailures(PlanCase plan, int period) {
    List<State> states = new ArrayList<>();
    states.add(new State(Set.of(), plan.ceiling(), traffic(plan, period, false)));
    for (Link link : plan.survives() ? plan.network().links() : List.<Link>of()) {
      states.add(new State(Set.of(link.id()), plan.failureCeiling(), traffic(plan, period, true)));
    }
    return states;
  }

  /**
   * The demands after growth, and in a failure their protected shares, with the limits that hold.
   */
  static List<Demand> traffic(PlanCase plan, int period, boolean failure) {
    List<Demand> traffic = new ArrayList<>();
    for (Demand demand : plan.network().demands()) {
      TrafficClass kind =
          plan.network().classes().stream()
              .filter(known -> demand.trafficClass().equals(Optional.of(known.name())))
              .findAny()
              .orElse(TrafficClass.named("none"));
      int steps = plan.periods() == 0 ? 0 : period + 1;
      double growth = Math.pow(1 + kind.growth().orElse(plan.periodGrowth()), steps);
      double volume = demand.volume() * growth * (failure ? kind.protectedShare() : 1);
      double km = least(demand.maxKm(), kind.maxKm(), NO_LIMIT);
      double ms = least(demand.maxMs(), kind.maxMs(), NO_LIMIT);
      if (volume > 0) {
        traffic.add(
            demand.toBuilder()
                .value(volume)
                .maxKm(failure ? least(demand.failureMaxKm(), kind.failureMaxKm(), km) : km)
                .maxMs(failure ? least(demand.failureMaxMs(), kind.failureMaxMs(), ms) : ms)
                .build());
      }
    }
    return traffic;
  }

  private static double least(OptionalDouble one, OptionalDouble other, double otherwise) {
    return DoubleStream.concat(one.stream(), other.stream()).min().orElse(otherwise);
  }

  private static Optional<Optimum> solve(
      PlanCase plan,
      IntFunction<Collection<State>> states,
      Question question,
      int[] opens,
      int link) {
    if (link == opens.length) {
      MPSolver mip = MPSolver.createSolver("SCIP");
      try {
        return new ReferencePlanMip(plan, states, question, opens, mip).solve();
      } finally {
        mip.delete();
      }
    }
    boolean chosen =
        plan.routing() == RoutingKind.ECMP
            && plan.network().links().get(link).installedCapacity() == 0;
    List<Optimum> found = new ArrayList<>();
    for (opens[link] = 0;
        opens[link] <= (chosen ? Math.max(1, plan.periods()) : 0);
        opens[link]++) {
      solve(plan, states, question, opens, link + 1).ifPresent(found::add);
    }
    return found.stream().min(Comparator.comparingDouble(Optimum::cost));
  }

  private Optional<Optimum> solve() {
    IntStream.range(0, links.size()).forEach(this::addPurchases);
    network.nodes().forEach(node -> addPorts(node.id()));
    plan.constraints().forEach(this::addConstraint);
    question.orders().forEach(this::addOrder);
    for (int p = 0; p < periods; p++) {
      for (State state : states.apply(p)) {
        if (!addScenario(p, state)) {
          return Optional.empty();
        }
      }
    }
    question.kept().ifPresent(this::seekFewestChanges);
    if (question.raised() >= 0) {
      mip.objective().clear();
      mip.objective().setCoefficient(carried[question.raised()], -1);
    }
    mip.setSolverSpecificParametersAsString(
        "separating/maxrounds = 0\nseparating/maxroundsroot = 3\npresolving/maxrestarts = 0\n");
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-8);
    MPSolver.ResultStatus status = mip.solve(parameters);
    if (status == MPSolver.ResultStatus.INFEASIBLE) {
      return Optional.empty();
    }
    assertEquals(MPSolver.ResultStatus.OPTIMAL, status);
    double[] peaks =
        Stream.of(peak).flatMap(Stream::of).mapToDouble(MPVariable::solutionValue).toArray();
    return Optional.of(new Optimum(mip.objective().value(), design(), peaks));
  }

  private MPVariable paid(double most, boolean whole, double price, int period) {
    MPVariable variable = mip.makeVar(0, most, whole, "");
    mip.objective().setCoefficient(variable, price / Math.pow(1 + plan.discount(), period));
    spend[period].setCoefficient(variable, price);
    return variable;
  }

  private void addOrder(Order order) {
    int e = network.linkIndex(order.link());
    for (int p = 0; p < periods; p++) {
      boolean named = order.period().equals(Optional.of("" + (p + 1)));
      if (order.isPlaced() && (named || (order.period().isEmpty() && p == 0))) {
        MPVariable count = countOf(p, e, order.moduleCapacity()).orElseThrow();
        count.setLb(count.lb() + order.count());
      } else if (!order.isPlaced() && (named || order.period().isEmpty())) {
        Stream.of(bought[p][e]).forEach(count -> count.setUb(0));
      }
    }
  }

  private void seekFewestChanges(Design kept) {
    MPConstraint cost = mip.makeConstraint(0, question.mostCost());
    Stream.of(mip.variables()).forEach(any -> add(cost, any, mip.objective().getCoefficient(any)));
    mip.objective().clear();
    for (int p = 0; p < periods; p++) {
      Design order = plan.periods() == 0 ? kept : kept.periods().get(p);
      for (int e = 0; e < links.size(); e++) {
        for (int j = 0; j < bought[p][e].length; j++) {
          double count = order.count(links.get(e).id(), links.get(e).modules().get(j).capacity());
          MPVariable changed = mip.makeBoolVar("");
          mip.objective().setCoefficient(changed, 1);
          for (int sign : new int[] {1, -1}) {
            MPConstraint row = mip.makeConstraint(-INFINITY, sign * count);
            add(row, bought[p][e][j], sign);
            add(row, changed, -MANY);
          }
        }
      }
    }
  }

  private boolean isThere(int e, int p) {
    return p >= opens[e] && p + 1 >= Integer.parseInt(links.get(e).availableFrom().orElse("1"));
  }

  private void requireLargerReplacement(int e) {
    Link link = links.get(e);
    boolean ordered =
        question.orders().stream()
            .anyMatch(
                order ->
                    order.link().equals(link.id())
                        && order.isPlaced()
                        && order.period().orElse("1").equals("1"));
    for (int p = 0; p < periods && !ordered; p++) {
      MPConstraint larger = mip.makeConstraint(0, INFINITY);
      add(larger, retired[p][e], -link.installedCapacity() - 1);
      for (int j = 0; j < bought[p][e].length; j++) {
        add(larger, bought[p][e][j], link.modules().get(j).capacity());
      }
    }
  }

  private static void add(MPConstraint row, MPVariable variable, double coefficient) {
    row.setCoefficient(variable, row.getCoefficient(variable) + coefficient);
  }

  private void addPurchases(int e) {
    Link link = links.get(e);
    CapacityModel model = plan.model().capacities();
    MPConstraint one = mip.makeConstraint(0, model == CapacityModel.EXPLICIT ? 1 : INFINITY);
    MPConstraint oneSpeed = mip.makeConstraint(0, plan.uniform() ? 1 : INFINITY);
    List<MPVariable> speeds = link.modules().stream().map(module -> mip.makeBoolVar("")).toList();
    speeds.forEach(speed -> add(oneSpeed, speed, 1));
    List<MPVariable> opened = new ArrayList<>();
    for (int p = 0; p < periods; p++) {
      opened.add(paid(1, true, link.setupCost(), p));
      spend[p].setCoefficient(opened.get(p), link.installedCapacity() > 0 ? 0 : link.setupCost());
      opened.get(p).setLb(p == 0 && link.installedCapacity() > 0 ? 1 : 0);
      peak[p][e] = paid(INFINITY, false, link.routingCost(), p);
      retired[p][e] = paid(plan.uniform() && link.installedCapacity() > 0 ? 1 : 0, true, 0, p);
      bought[p][e] = new MPVariable[speeds.size()];
      for (int j = 0; j < speeds.size(); j++) {
        CapacityModule module = link.modules().get(j);
        boolean onSale =
            isThere(e, p) && (model != CapacityModel.SINGLE || module.capacity() == 10);
        MPVariable count = paid(onSale ? MANY : 0, model != CapacityModel.LINEAR, module.cost(), p);
        bought[p][e][j] = count;
        add(one, count, 1);
        onlyIf(count, opened);
        onlyIf(count, List.of(speeds.get(j)));
        if (plan.uniform()
            && link.installedCapacity() > 0
            && module.capacity() != link.memberSpeed().orElseThrow()) {
          onlyIf(count, IntStream.rangeClosed(0, p).mapToObj(q -> retired[q][e]).toList());
        }
      }
      // A link is opened by its first module, and not in a period before.
      if (link.installedCapacity() == 0 && model != CapacityModel.LINEAR) {
        onlyIf(opened.get(p), List.of(bought[p][e]));
      }
    }
    if (!question.equals(Question.LEAST_COST)) {
      requireLargerReplacement(e);
    }
  }

  private void onlyIf(MPVariable count, List<MPVariable> anyOf) {
    MPConstraint row = mip.makeConstraint(0, INFINITY);
    add(row, count, -1);
    anyOf.forEach(binary -> add(row, binary, MANY));
  }

  private void addPorts(String node) {
    Equipment equipment = network.equipment();
    MPConstraint slots = mip.makeConstraint(0, equipment.slots().getOrDefault(node, 1000));
    for (double speed : new double[] {10, 40, 100}) {
      List<LineCard> cards =
          equipment.cards().stream().filter(card -> card.speed() == speed).toList();
      Integer listed = equipment.freePorts().getOrDefault(node, new TreeMap<>()).get(speed);
      List<MPConstraint> later = new ArrayList<>();
      for (int p = periods - 1; p >= 0 && (listed != null || !cards.isEmpty()); p--) {
        later.add(mip.makeConstraint(-INFINITY, listed == null ? 0 : listed));
        for (LineCard card : cards) {
          MPVariable count = paid(MANY, true, card.cost(), p);
          add(slots, count, 1);
          later.forEach(row -> add(row, count, -card.ports()));
        }
        for (int e = 0; e < links.size(); e++) {
          if (links.get(e).source().equals(node) || links.get(e).target().equals(node)) {
            countOf(p, e, speed).ifPresent(count -> later.forEach(row -> add(row, count, 1)));
          }
        }
      }
    }
  }

  private Optional<MPVariable> countOf(int p, int e, double speed) {
    List<Double> speeds = links.get(e).modules().stream().map(CapacityModule::capacity).toList();
    return speeds.contains(speed)
        ? Optional.of(bought[p][e][speeds.indexOf(speed)])
        : Optional.empty();
  }

  private void addConstraint(SideConstraint constraint) {
    MPConstraint row = mip.makeConstraint(constraint.lower(), constraint.upper());
    for (SideConstraint.Term term : constraint.terms()) {
      term.spendPeriod()
          .ifPresent(p -> ReferencePurchases.addTimes(row, term.coefficient(), spend[p], mip));
      for (int p = 0; p < periods && term.spendPeriod().isEmpty(); p++) {
        countOf(p, network.linkIndex(term.link()), term.moduleCapacity())
            .ifPresent(count -> add(row, count, term.coefficient()));
      }
    }
  }

  private boolean addScenario(int p, State state) {
    double ceiling = state.ceiling();
    MPConstraint[][] room = new MPConstraint[links.size()][];
    for (int e = 0; e < room.length; e++) {
      MPConstraint[] forward = loadRows(p, e, ceiling);
      MPConstraint[] backward =
          plan.model().links() == LinkModel.BIDIRECTED ? loadRows(p, e, ceiling) : forward;
      room[e] = new MPConstraint[] {forward[0], forward[1], backward[0], backward[1]};
    }
    List<Link> up =
        IntStream.range(0, room.length)
            .filter(e -> !state.failed().contains(links.get(e).id()) && isThere(e, p))
            .mapToObj(links::get)
            .toList();
    return state.demands().stream().allMatch(demand -> addDemand(demand, up, room, carried[p]));
  }

  private MPConstraint[] loadRows(int p, int e, double ceiling) {
    Link link = links.get(e);
    MPConstraint capacity = mip.makeConstraint(-INFINITY, ceiling * link.installedCapacity());
    for (int q = 0; q <= p; q++) {
      add(capacity, retired[q][e], ceiling * link.installedCapacity());
      for (int j = 0; j < bought[q][e].length; j++) {
        add(capacity, bought[q][e][j], -ceiling * link.modules().get(j).capacity());
      }
    }
    MPConstraint belowPeak = mip.makeConstraint(-INFINITY, 0);
    add(belowPeak, peak[p][e], -1);
    return new MPConstraint[] {capacity, belowPeak};
  }

  private boolean addDemand(Demand demand, List<Link> up, MPConstraint[][] room, MPVariable part) {
    double volume = demand.volume();
    List<List<String>> paths =
        SimplePaths.between(up, plan.model().links(), demand.source(), demand.target()).stream()
            .filter(
                path ->
                    nodesOf(demand, path).subList(1, path.size()).stream()
                        .noneMatch(network.withoutTransit()::contains))
            .toList();
    Predicate<List<String>> allowed =
        path ->
            sum(path, link -> link.lengthKm().orElseThrow()) <= demand.maxKm().orElseThrow()
                && sum(path, link -> link.latencyMs().orElse(link.lengthKm().orElseThrow() / 200))
                    <= demand.maxMs().orElseThrow() + 1e-12
                && path.size() <= demand.maxHops().orElse(99);
    boolean shortest = plan.routing() == RoutingKind.ECMP;
    ToDoubleFunction<List<String>> metric =
        path -> sum(path, link -> link.metric().orElseThrow().forward());
    double least = paths.stream().mapToDouble(metric).min().orElse(0);
    List<List<String>> used =
        paths.stream()
            .filter(shortest ? path -> metric.applyAsDouble(path) == least : allowed)
            .toList();
    MPConstraint served = mip.makeConstraint(0, 0);
    add(served, part, -1);
    for (List<String> path : used) {
      MPVariable share = mip.makeNumVar(0, 1, "");
      if (shortest) {
        MPConstraint equal = mip.makeConstraint(0, INFINITY);
        add(equal, share, 1);
        add(equal, part, 1e-12 - equalShare(path, used));
      }
      add(served, share, 1);
      List<String> nodes = nodesOf(demand, path);
      for (int hop = 0; hop < path.size(); hop++) {
        int e = network.linkIndex(path.get(hop));
        int side = links.get(e).source().equals(nodes.get(hop)) ? 0 : 2;
        add(room[e][side], share, volume);
        add(room[e][side + 1], share, volume);
      }
    }
    if (used.isEmpty() || !used.stream().allMatch(allowed)) {
      part.setUb(0);
    }
    return part.ub() >= part.lb();
  }

  /** At each node the traffic divides by the number of links on which shortest paths go on. */
  private static double equalShare(List<String> path, List<List<String>> all) {
    double share = 1;
    for (int hop = 0; hop < path.size(); hop++) {
      List<String> start = path.subList(0, hop);
      share /=
          (double)
              all.stream()
                  .filter(
                      other ->
                          other.size() > start.size()
                              && other.subList(0, start.size()).equals(start))
                  .map(other -> other.get(start.size()))
                  .distinct()
                  .count();
    }
    return share;
  }

  private double sum(List<String> path, ToDoubleFunction<Link> value) {
    return path.stream().map(id -> links.get(network.linkIndex(id))).mapToDouble(value).sum();
  }

  private List<String> nodesOf(Demand demand, List<String> path) {
    List<String> nodes = new ArrayList<>(List.of(demand.source()));
    for (String id : path) {
      Link link = links.get(network.linkIndex(id));
      nodes.add(link.source().equals(nodes.get(nodes.size() - 1)) ? link.target() : link.source());
    }
    return nodes;
  }

  private Design design() {
    Design.Builder design = Design.builder();
    for (int p = 0; p < periods; p++) {
      design.period(p);
      for (int e = 0; e < links.size(); e++) {
        for (int j = 0; j < bought[p][e].length; j++) {
          double count = bought[p][e][j].solutionValue();
          count =
              plan.model().capacities() == CapacityModel.LINEAR && count > 1e-9
                  ? count
                  : Math.rint(count);
          design.buy(links.get(e).id(), links.get(e).modules().get(j).capacity(), Math.abs(count));
        }
      }
    }
    return design.build();
  }
}

package org.metricut.solver.internal.supply;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.SpendTerms;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.Instance;

/**
 * What can be bought, whatever the routing. A design is a {@link Purchase} for each of the
 * instance's links.
 *
 * <p>Here each link has its own modules, under one of SNDlib's capacity models, and a link's
 * periods count as separate links. {@link PlanSupply} ties them together.
 */
public sealed class Supply permits PlanSupply {
  /**
   * How far a side constraint or a budget may be from holding, relative to the size of its terms.
   */
  static final double TOLERANCE = 5e-7;

  /** A broken rule costs this many times the dearest purchase and card, to outweigh savings. */
  private static final double PROHIBITIVE = 1e3;

  final Instance instance;

  /** The price of a broken rule. */
  final double prohibitive;

  /** Whether a limit on spend may make it pay to buy early, or other cards than the cheapest. */
  final boolean mayBuyEarly;

  private final List<SideConstraint> constraints;
  private final Network network;
  private final CapacityModel model;
  private final LinkCatalogue[] catalogues;
  private final double sunkCost;
  private final CountLimits limits;
  private final LazyRules lazy;

  /** Works out which modules are worth buying. */
  Supply(Instance instance, LazyRules lazy) {
    this.lazy = lazy;
    this.instance = instance;
    Problem problem = instance.problem;
    network = problem.network();
    model = problem.model().capacities();
    mayBuyEarly = instance.budgetsAreRows || (!lazy.isEmpty() && instance.periods > 1);
    constraints = problem.constraints().stream().filter(own -> !SpendLimit.covers(own)).toList();
    Set<String> constrained =
        problem.constraints().stream()
            .flatMap(c -> c.terms().stream())
            .map(SideConstraint.Term::link)
            .collect(Collectors.toSet());
    ToDoubleFunction<Link> openingCost =
        link -> link.installedCost() + (problem.model().fixedCharge() ? link.setupCost() : 0);
    boolean isPlan = PlanSupply.suits(instance);
    double[] need = needs();
    catalogues = new LinkCatalogue[instance.links];
    for (int e = 0; e < catalogues.length; e++) {
      Link link = instance.link(e);
      int own = e % need.length;
      List<CapacityModule> modules = problem.modulesOnSale(link);
      LinkCatalogue.Offer offer =
          new LinkCatalogue.Offer(
              modules,
              model,
              link.installedCapacity() > 0 || instance.scope.opensFreely()
                  ? 0
                  : openingCost.applyAsDouble(link),
              PlanSupply.weight(instance, e / instance.graph.links),
              Math.max(0, need[own] - instance.installed[instance.lastPeriod() + own]),
              modules.stream().mapToDouble(module -> asked(own, module)).toArray(),
              !lazy.isEmpty() || constrained.contains(link.id())
                  ? LinkCatalogue.Counts.ANY
                  : isPlan ? LinkCatalogue.Counts.ENOUGH : LinkCatalogue.Counts.CHEAPEST);
      catalogues[e] =
          problem.uniformBundles()
              ? new UniformBundles(offer, link, instance.orders.replacesAtOnce(own))
              : new MixedModules(offer);
    }
    sunkCost =
        network.links().stream()
            .filter(link -> link.installedCapacity() > 0)
            .mapToDouble(openingCost)
            .sum();
    constraints.stream().filter(SpendTerms::anyIn).forEach(this::spendWeights);
    limits = new CountLimits(this);
    double dearest =
        Arrays.stream(largest()).mapToDouble(purchase -> purchase.price).max().orElse(0)
            + instance.equipment.cards().stream().mapToDouble(LineCard::cost).max().orElse(0);
    prohibitive = dearest > 0 ? PROHIBITIVE * dearest : 1;
  }

  /**
   * The most capacity that each of the graph's links can need. One at a site without transit
   * carries only that site's traffic.
   */
  private double[] needs() {
    Graph graph = instance.graph;
    double[] share = new double[graph.nodes];
    Arrays.fill(share, 1);
    if (!network.withoutTransit().isEmpty() && instance.mostTraffic > 0) {
      double[] own = instance.mostTrafficAt();
      Arrays.setAll(share, v -> graph.barred[v] ? own[v] / instance.mostTraffic : 1);
    }
    return IntStream.range(0, graph.links)
        .mapToDouble(
            e ->
                instance.mostTraffic
                    * Math.min(share[graph.linkSource[e]], share[graph.linkTarget[e]]))
        .toArray();
  }

  /** How many of a module the orders and any kept plan buy for one of the graph's links. */
  private double asked(int link, CapacityModule module) {
    double count = 0;
    for (int e = link; e < instance.links; e += instance.graph.links) {
      count += instance.orders.placed(e, module.capacity());
      if (instance.scope.kept().isPresent()) {
        count += Changes.bought(instance, instance.scope.kept().get().plan(), e, module.capacity());
      }
    }
    return count;
  }

  /** The supply that a problem calls for, with no lazy constraints. */
  public static Supply of(Instance instance) {
    return of(instance, new LazyRules(List.of()));
  }

  /**
   * The supply that a problem calls for. No link is offered more than would carry all the traffic.
   *
   * @param lazy may ask for any module anywhere, so with any, no module is ruled out
   */
  public static Supply of(Instance instance, LazyRules lazy) {
    return PlanSupply.suits(instance) ? new PlanSupply(instance, lazy) : new Supply(instance, lazy);
  }

  /**
   * Whether only side constraints tie one purchase to another. Periods, ports, uniform bundles,
   * budgets and orders do too.
   */
  public boolean isSeparable() {
    return true;
  }

  /** The purchases for one link, among which heuristics move. */
  public LinkCatalogue catalogue(int link) {
    return catalogues[link];
  }

  /** The master's limits on the counts of modules. */
  public CountLimits limits() {
    return limits;
  }

  /** Whether capacity comes in whole modules, and not in any amount. */
  public boolean isDiscrete() {
    return model != CapacityModel.LINEAR;
  }

  /** A design so large that buying more would never help, whether or not there are ports for it. */
  public final Purchase[] largest() {
    return IntStream.range(0, catalogues.length)
        .mapToObj(
            e -> instance.orders.allowsAnyBy(e) ? catalogues[e].largest() : catalogues[e].nothing)
        .toArray(Purchase[]::new);
  }

  /** The cheapest purchase that gives a link this capacity in all, or else the largest there is. */
  public Purchase cover(int link, double capacity) {
    return catalogues[link].cover(missing(link, capacity));
  }

  /** What a link must buy to have a capacity. */
  final double missing(int link, double capacity) {
    // Loads may exceed capacities by the oracle's tolerance; that must not buy another module.
    // With very many modules that would leave no room for rounding errors, so a little is kept.
    double missing = capacity / (1 + Tolerances.OVERLOAD - 1e-13) - instance.installed[link];
    return !isDiscrete() && missing > 0 ? capacity - instance.installed[link] : missing;
  }

  /** A cheap design that gives the links these capacities: the cheapest, unless it is a plan. */
  public Purchase[] cover(double[] capacity) {
    return IntStream.range(0, capacity.length)
        .mapToObj(e -> cover(e, capacity[e]))
        .toArray(Purchase[]::new);
  }

  /**
   * The purchases, by period, that give one of the graph's links its capacities among these. Of the
   * other links it knows nothing.
   */
  public Purchase[] coverAlone(int link, double[] capacity) {
    return new Purchase[] {cover(link, capacity[link])};
  }

  /** Ways to give one of the graph's links its capacities among these, some near a purchase. */
  public List<Purchase[]> schedules(int link, double[] capacity, Purchase present) {
    return List.<Purchase[]>of(coverAlone(link, capacity));
  }

  /**
   * Ways to give it those, of which some cheapest design takes one, or under budgets buys the same
   * but earlier. Empty where they are not listed, or a constraint may want more.
   */
  public List<Purchase[]> leanSchedules(int link, double[] capacity) {
    return List.of();
  }

  /**
   * A schedule of one of the graph's links, with whatever its orders add or forbid, and without
   * rounding errors in the lines of a kept plan.
   */
  public Purchase[] ordered(int link, Purchase[] schedule) {
    return schedule;
  }

  /** Designs that put off a part of what a link buys in a period to the next, the most first. */
  public List<Purchase[]> postponed(Purchase[] purchases, int link) {
    return List.of();
  }

  /** The nodes that cannot have the ports for a design. */
  public int[] shortOfPorts(Purchase[] purchases) {
    return new int[0];
  }

  /**
   * By how much the {@linkplain #cover(double[]) cover} of capacities may exceed the least cost.
   */
  public double mostOverpaid(Purchase[] cover, double[] capacity) {
    double overpaid = 0;
    for (int e = 0; e < cover.length; e++) {
      overpaid += catalogues[e].mostOverpaid(cover[e], missing(e, capacity[e]));
    }
    return overpaid;
  }

  /** Each link's capacity under a design: installed and bought. */
  public double[] capacity(Purchase[] purchases) {
    return IntStream.range(0, purchases.length)
        .mapToDouble(e -> instance.installed[e] + purchases[e].capacity)
        .toArray();
  }

  /** What every design pays for what is installed. */
  public double sunkCost() {
    return sunkCost;
  }

  /** What a design's purchases cost. {@link Objective} adds the other costs. */
  public double cost(Purchase[] purchases) {
    double cost = 0;
    for (Purchase purchase : purchases) {
      cost += purchase.cost;
    }
    return cost;
  }

  /** By period, what a design pays for modules, for opening links and for cards. */
  double[] spend(Purchase[] purchases) {
    int links = instance.graph.links;
    double[] spend = new double[instance.periods];
    for (int e = 0; e < purchases.length; e++) {
      spend[e / links] += purchases[e].price - (e < links ? 0 : purchases[e - links].price);
    }
    return spend;
  }

  /** The part of a design's {@link #cost} which belongs to no one link. */
  public double sharedCost(Purchase[] purchases) {
    return 0;
  }

  /** Whether a design keeps the rules that tie links together, such as side constraints. */
  public boolean allows(Purchase[] purchases) {
    return breach(purchases) == 0 && objections(purchases).isEmpty();
  }

  /** Whether any rule can refuse the cheapest purchases for some capacities, ports aside. */
  public boolean hasRules() {
    return !lazy.isEmpty() || !instance.problem.constraints().isEmpty() || !spendLimits().isEmpty();
  }

  /** The most that a design may cost, under a budget that is not among the {@link #spendLimits}. */
  public double mostCost() {
    return instance.budgetsAreRows
        ? Double.POSITIVE_INFINITY
        : sunkCost + instance.problem.budget(0).orElse(Double.POSITIVE_INFINITY) * (1 + TOLERANCE);
  }

  /** The side constraints that are not among the {@link #spendLimits}. */
  public List<SideConstraint> constraints() {
    return constraints;
  }

  /** The budgets, and any other limit on spending. */
  public List<SpendLimit> spendLimits() {
    return List.of();
  }

  /** By how much spending by period exceeds all of those together. */
  final double overspend(double[] spend) {
    double excess = 0;
    for (SpendLimit limit : spendLimits()) {
      excess += limit.excess(spend);
    }
    return excess;
  }

  /** Whether it is plain, without a search, that the budgets cannot buy these capacities. */
  public boolean isBeyondBudgets(double[] capacity) {
    return false;
  }

  /** The conditions of the user's lazy constraints that a design breaks. */
  public List<SideConstraint> objections(Purchase[] purchases) {
    if (lazy.isEmpty()) {
      return List.of();
    }
    return lazy.ask(toDesign(purchases), condition -> breach(condition, purchases) > 0);
  }

  /** The user's lazy constraints. */
  public LazyRules lazy() {
    return lazy;
  }

  /** How far a design is from the rules that are known: a relative amount for each, added up. */
  public double breach(Purchase[] purchases) {
    return constraintBreach(purchases);
  }

  /** The part of that which is due to side constraints and to the conditions of lazy ones. */
  final double constraintBreach(Purchase[] purchases) {
    double breach = 0;
    for (SideConstraint constraint : constraints) {
      breach += breach(constraint, purchases);
    }
    for (SideConstraint condition : lazy.raised()) {
      breach += breach(condition, purchases);
    }
    return breach;
  }

  private double breach(SideConstraint constraint, Purchase[] purchases) {
    double sum = 0;
    double size = 0;
    if (SpendTerms.anyIn(constraint)) {
      double[] weight = spendWeights(constraint);
      double[] spend = spend(purchases);
      for (int p = 0; p < spend.length; p++) {
        sum += weight[p] * spend[p];
        size += Math.abs(weight[p] * spend[p]);
      }
    }
    for (SideConstraint.Term term : SpendTerms.modules(constraint)) {
      int link = linkOf(constraint, term);
      int module = catalogues[link].position(term.moduleCapacity());
      double value = module < 0 ? 0 : term.coefficient() * purchases[link].counts[module];
      sum += value;
      size += Math.abs(value);
    }
    double excess = Math.max(sum - constraint.upper(), constraint.lower() - sum);
    return excess > TOLERANCE * size ? excess / Math.max(size, excess) : 0;
  }

  /** By period, what a rule on purchases counts of the spend, of which routing must be no part. */
  final double[] spendWeights(SideConstraint constraint) {
    if (instance.hasRoutingCost) {
      throw new InputException(
          "constraint %s counts spend, and links have routing costs; that is supported only in a side constraint with spend terms alone"
              .formatted(constraint.name()));
    }
    return SpendTerms.weights(instance.problem, constraint);
  }

  /**
   * The position of a term's link in the last period. Users' code may name one that does not exist.
   */
  final int linkOf(SideConstraint constraint, SideConstraint.Term term) {
    int link = network.linkIndex(term.link());
    if (link < 0) {
      throw new InputException(
          "constraint " + constraint.name() + " names the unknown link " + term.link());
    }
    return instance.lastPeriod() + link;
  }

  /** A design as users see it. */
  public Design toDesign(Purchase[] purchases) {
    Design.Builder design = Design.builder();
    for (int e = 0; e < purchases.length; e++) {
      List<CapacityModule> modules = catalogues[e].modules;
      for (int j = 0; j < modules.size(); j++) {
        design.buy(network.links().get(e).id(), modules.get(j).capacity(), purchases[e].counts[j]);
      }
    }
    return design.build();
  }

  /** A user's design. Where its purchases are not on sale, the cheapest that are as large. */
  public Purchase[] toPurchases(Design design) {
    Instance.requireKnownLinks(network, design);
    Purchase[] purchases = new Purchase[catalogues.length];
    Arrays.setAll(
        purchases,
        e -> onSale(e, design).orElseGet(() -> cover(e, design.capacity(instance.link(e)))));
    return purchases;
  }

  /** What a design buys for a link, if that is on sale. */
  final Optional<Purchase> onSale(int e, Design design) {
    String id = instance.link(e).id();
    double[] counts =
        catalogues[e].modules.stream()
            .mapToDouble(module -> design.count(id, module.capacity()))
            .toArray();
    boolean listed =
        Arrays.stream(counts).filter(count -> count > 0).count() == design.modules(id).size();
    return listed && catalogues[e].sells(counts)
        ? Optional.of(catalogues[e].of(counts))
        : Optional.empty();
  }

  /** A design to make changes to. */
  public Draft draft(Purchase[] start) {
    return new Draft(this, start);
  }

  /** The master's variables for these purchases. */
  public SupplyColumns columns() {
    return new SupplyColumns(this);
  }
}

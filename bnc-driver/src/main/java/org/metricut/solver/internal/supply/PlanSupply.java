package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.model.Design;
import org.metricut.model.Node;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.Instance;

/**
 * The supply of a plan: link modules that stay once bought, perhaps in uniform bundles, with the
 * cards that their ports need. A design is still a purchase for each link and period. Its cards are
 * the cheapest for those, unless a budget has called for {@linkplain Purchase#cards others}.
 *
 * <p>Budgets, orders and a kept plan tie purchases together as periods do, and so are here too.
 */
final class PlanSupply extends Supply {
  /** A count that grows by less than this fraction has only a rounding error added. */
  static final double DUST = 1e-9;

  /**
   * Real amounts are put off in ever smaller halves, down to one of so many parts. Halving alone
   * would have no end.
   */
  private static final double FINEST_PARTS = 1e3;

  private final Graph graph;
  private final Sites sites;
  private final List<SpendLimit> spendLimits;

  /** By the graph's link, for those that have orders. */
  private final Map<Integer, OrderedSchedules> ordered = new HashMap<>();

  /** Present if a plan is kept. */
  final Optional<Changes> changes;

  PlanSupply(Instance instance, LazyRules lazy) {
    super(instance, lazy);
    graph = instance.graph;
    sites = new Sites(this);
    spendLimits = SpendLimit.of(this);
    changes = instance.scope.kept().map(kept -> new Changes(this, kept.plan()));
    IntStream.range(0, graph.links)
        .filter(instance.orders::binds)
        .forEach(link -> ordered.put(link, new OrderedSchedules(this, link)));
  }

  /** Whether anything but side constraints ties a problem's purchases together. */
  static boolean suits(Instance instance) {
    return !instance.problem.periods().isEmpty()
        || instance.problem.uniformBundles()
        || instance.equipment.countsPorts()
        || instance.budgetsAreRows
        || !instance.orders.isEmpty()
        || instance.scope.kept().isPresent();
  }

  /** See {@link LinkCatalogue#weight}. */
  static double weight(Instance instance, int period) {
    return instance.discountFactor(period) - instance.discountFactor(period + 1);
  }

  @Override
  public boolean isSeparable() {
    return false;
  }

  @Override
  public PlanDraft draft(Purchase[] start) {
    return new PlanDraft(this, sites, start);
  }

  @Override
  public List<Purchase[]> schedules(int link, double[] capacity, Purchase present) {
    double[] missing = missing(link, capacity);
    List<double[][]> all = new ArrayList<>();
    // One period's budget may have room for what the next needs.
    for (int p = 1; p < missing.length && mayBuyEarly; p++) {
      if (missing[p] > missing[p - 1]) {
        double[] early = missing.clone();
        early[p - 1] = missing[p];
        all.addAll(late(link, early, present));
      }
    }
    changes.ifPresent(kept -> all.addAll(nearKept(kept, link, missing)));
    all.addAll(late(link, missing, present));
    return priced(link, all);
  }

  private List<double[][]> late(int link, double[] missing, Purchase present) {
    OrderedSchedules own = ordered.get(link);
    return own == null
        ? catalogue(link).schedules(missing, present.counts)
        : own.schedules(missing, present.counts);
  }

  private List<double[][]> nearKept(Changes kept, int link, double[] missing) {
    LinkCatalogue catalogue = catalogue(link);
    OrderedSchedules own = ordered.get(link);
    return kept.schedules(link, missing).stream()
        .map(counts -> own == null ? counts : own.lift(counts))
        .filter(
            counts ->
                IntStream.range(0, counts.length)
                    .allMatch(
                        p -> catalogue.sells(counts[p]) && catalogue.gain(counts[p]) >= missing[p]))
        .toList();
  }

  @Override
  public Purchase[] ordered(int link, Purchase[] schedule) {
    OrderedSchedules own = ordered.get(link);
    if (own == null && changes.isEmpty()) {
      return schedule;
    }
    double[][] counts = changes.map(kept -> kept.exactly(link, schedule)).orElse(counts(schedule));
    return priced(link, List.<double[][]>of(own == null ? counts : own.lift(counts))).get(0);
  }

  private static double[][] counts(Purchase[] schedule) {
    return Arrays.stream(schedule).map(purchase -> purchase.counts).toArray(double[][]::new);
  }

  @Override
  public List<Purchase[]> leanSchedules(int link, double[] capacity) {
    double[] missing = missing(link, capacity);
    if (catalogue(link).allowed == LinkCatalogue.Counts.ANY || ordered.containsKey(link)) {
      return List.of();
    } else if (changes.isPresent()) {
      return priced(link, changes.get().leanSchedules(link, missing));
    }
    return priced(
        link,
        missing[missing.length - 1] > 0
            ? catalogue(link).leanSchedules(missing)
            : List.<double[][]>of(new double[missing.length][catalogue(link).modules.size()]));
  }

  private double[] missing(int link, double[] capacity) {
    double[] missing = new double[instance.periods];
    for (int p = 0; p < missing.length; p++) {
      int e = p * graph.links + link;
      missing[p] = Math.max(p == 0 ? 0 : missing[p - 1], missing(e, capacity[e]));
    }
    return missing;
  }

  private List<Purchase[]> priced(int link, List<double[][]> all) {
    List<Purchase[]> schedules = new ArrayList<>();
    for (double[][] counts : all) {
      Purchase[] schedule = new Purchase[counts.length];
      Arrays.setAll(schedule, p -> catalogue(p * graph.links + link).of(counts[p]));
      schedules.add(schedule);
    }
    return schedules;
  }

  /** It counts each port at its part of a card. */
  @Override
  public Purchase[] coverAlone(int link, double[] capacity) {
    List<Purchase[]> options =
        priced(link, late(link, missing(link, capacity), catalogue(link).nothing));
    return options.size() == 1
        ? options.get(0)
        : Collections.min(options, Comparator.comparingDouble(option -> withPorts(link, option)));
  }

  private double withPorts(int link, Purchase[] schedule) {
    double cost = 0;
    for (int p = 0; p < schedule.length; p++) {
      cost += schedule[p].cost;
      for (int j = 0; j < schedule[p].counts.length; j++) {
        if (schedule[p].counts[j] > 0) {
          cost +=
              catalogue(p * graph.links + link).weight
                  * schedule[p].counts[j]
                  * sites.portPrice(link, j);
        }
      }
    }
    return cost;
  }

  @Override
  public Purchase[] cover(double[] capacity) {
    Purchase[] purchases = new Purchase[instance.links];
    for (int link = 0; link < graph.links; link++) {
      Draft.put(link, coverAlone(link, capacity), purchases);
    }
    PlanDraft draft = draft(purchases);
    draft.improve(capacity);
    return draft.purchases;
  }

  /** No plan costs less than each period's links would by themselves, without cards. */
  @Override
  public double mostOverpaid(Purchase[] cover, double[] capacity) {
    double[] staying = capacity.clone();
    for (int e = graph.links; e < staying.length; e++) {
      staying[e] = Math.max(staying[e], staying[e - graph.links]);
    }
    Purchase[] apart = super.cover(staying);
    return Math.max(0, cost(cover) - super.cost(apart) + super.mostOverpaid(apart, staying));
  }

  @Override
  public List<Purchase[]> postponed(Purchase[] purchases, int link) {
    LinkCatalogue catalogue = catalogue(link);
    double[] before =
        link < graph.links ? catalogue.nothing.counts : purchases[link - graph.links].counts;
    double[] now = purchases[link].counts;
    List<Purchase[]> designs = new ArrayList<>();
    for (int j = now.length - 1; j >= 0; j--) {
      double least = isDiscrete() ? 1 : now[j] / FINEST_PARTS;
      for (double part = now[j] - before[j]; part >= least && part > 0; ) {
        double[] counts = now.clone();
        counts[j] = Math.max(before[j], now[j] - part);
        if (catalogue.sells(counts)) {
          designs.add(purchases.clone());
          designs.get(designs.size() - 1)[link] = catalogue.of(counts);
        }
        part = isDiscrete() ? Math.floor(part / 2) : part / 2;
      }
    }
    return designs;
  }

  @Override
  public double cost(Purchase[] purchases) {
    return super.cost(purchases) + sharedCost(purchases);
  }

  @Override
  public double sharedCost(Purchase[] purchases) {
    double cost =
        IntStream.range(0, graph.nodes)
            .mapToDouble(node -> sites.fit(node, purchases).cost())
            .sum();
    for (int link = 0; link < graph.links && changes.isPresent(); link++) {
      cost += priceOfChanges(link, Draft.schedule(link, purchases, instance.periods));
    }
    return cost;
  }

  /** What the objective charges for a schedule's changes to the kept plan, if there is one. */
  double priceOfChanges(int link, Purchase[] schedule) {
    return changes.isEmpty()
        ? 0
        : instance.scope.kept().orElseThrow().priceOfChange() * changes.get().of(link, schedule);
  }

  @Override
  public List<SpendLimit> spendLimits() {
    return spendLimits;
  }

  @Override
  double[] spend(Purchase[] purchases) {
    double[] spend = super.spend(purchases);
    for (int node = 0; node < graph.nodes; node++) {
      double[] cards = sites.fit(node, purchases).spend();
      Arrays.setAll(spend, p -> spend[p] + cards[p]);
    }
    return spend;
  }

  /** What is owned in a period, at its least price and without cards, was paid for by then. */
  @Override
  public boolean isBeyondBudgets(double[] capacity) {
    double money = 0;
    for (int p = 0; p < instance.periods && instance.problem.budget(p).isPresent(); p++) {
      money += instance.problem.budget(p).getAsDouble();
      double least =
          IntStream.range(p * graph.links, (p + 1) * graph.links)
              .filter(e -> catalogue(e).coversExactly())
              .mapToDouble(e -> cover(e, capacity[e]).price)
              .sum();
      if (least * (1 - Tolerances.PRECISION) > money) {
        return true;
      }
    }
    return false;
  }

  @Override
  public double breach(Purchase[] purchases) {
    double breach = super.breach(purchases);
    if (!spendLimits.isEmpty()) {
      double[] spend = spend(purchases);
      double excess = overspend(spend);
      breach += excess > 0 ? excess / Math.max(excess, Arrays.stream(spend).sum()) : 0;
    }
    for (Map.Entry<Integer, OrderedSchedules> own : ordered.entrySet()) {
      Purchase[] schedule = Draft.schedule(own.getKey(), purchases, instance.periods);
      breach += own.getValue().allows(counts(schedule)) ? 0 : 1;
    }
    return breach
        + IntStream.range(0, graph.nodes)
            .mapToDouble(node -> sites.fit(node, purchases).excess())
            .sum();
  }

  @Override
  public int[] shortOfPorts(Purchase[] purchases) {
    return IntStream.range(0, graph.nodes)
        .filter(node -> sites.fit(node, purchases).excess() > 0)
        .toArray();
  }

  @Override
  public Design toDesign(Purchase[] purchases) {
    Design.Builder design = Design.builder();
    List<Node> nodes = instance.problem.network().nodes();
    double[][] owned = new double[graph.links][];
    Arrays.setAll(owned, link -> catalogue(link).nothing.counts.clone());
    for (int period = 0; period < instance.periods; period++) {
      if (!instance.problem.periods().isEmpty()) {
        design.period(period);
      }
      for (int link = 0; link < graph.links; link++) {
        order(design, link, owned[link], purchases[period * graph.links + link].counts);
      }
      for (int node = 0; node < graph.nodes; node++) {
        int[] bought = sites.fit(node, purchases).cards()[period];
        for (int card = 0; card < bought.length; card++) {
          design.card(nodes.get(node).id(), sites.cards.get(card).name(), bought[card]);
        }
      }
    }
    return design.build();
  }

  /** Orders what takes a link from the counts that it owns, which are raised, to those wanted. */
  private void order(Design.Builder design, int link, double[] owned, double[] wanted) {
    LinkCatalogue catalogue = catalogue(link);
    String id = instance.link(link).id();
    if (catalogue.retires(wanted) && !catalogue.retires(owned)) {
      design.retire(id);
    }
    for (int j = 0; j < wanted.length; j++) {
      if (wanted[j] > owned[j] * (1 + DUST)) {
        design.buy(id, catalogue.size(j), wanted[j] - owned[j]);
        owned[j] = wanted[j];
      }
    }
  }

  @Override
  public Purchase[] toPurchases(Design design) {
    Instance.requireKnownLinks(instance.problem.network(), design);
    double[] capacity = Instance.capacities(instance.problem, design);
    List<Design> inPlace =
        IntStream.range(0, instance.periods)
            .mapToObj(p -> instance.problem.inPeriod(design, p))
            .toList();
    Purchase[] purchases = new Purchase[instance.links];
    for (int link = 0; link < graph.links; link++) {
      int first = link;
      Purchase[] given =
          IntStream.range(0, instance.periods)
              .mapToObj(p -> onSale(p * graph.links + first, inPlace.get(p)))
              .flatMap(Optional::stream)
              .toArray(Purchase[]::new);
      Draft.put(link, isAllowed(link, given) ? given : coverAlone(link, capacity), purchases);
    }
    sites.remember(sites.cardsOf(design), purchases);
    return purchases;
  }

  private boolean isAllowed(int link, Purchase[] schedule) {
    OrderedSchedules own = ordered.get(link);
    return schedule.length == instance.periods && (own == null || own.allows(counts(schedule)));
  }
}

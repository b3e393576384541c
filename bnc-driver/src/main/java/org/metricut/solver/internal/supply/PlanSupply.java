package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.model.Design;
import org.metricut.model.Node;
import org.metricut.solver.internal.instance.Instance;

/**
 * The supply of a plan: link modules that stay once bought, perhaps in uniform bundles, with the
 * cards that their ports need. A design is still a purchase for each link and period. Its cards are
 * the cheapest for those, so they need not be stored.
 */
final class PlanSupply extends Supply {
  /** A count that grows by less than this fraction has only a rounding error added. */
  private static final double DUST = 1e-9;

  /**
   * Real amounts are put off in ever smaller halves, down to one of so many parts. Halving alone
   * would have no end.
   */
  private static final double FINEST_PARTS = 1e3;

  private final Graph graph;
  private final Sites sites;

  PlanSupply(Instance instance, LazyRules lazy) {
    super(instance, lazy);
    graph = instance.graph;
    sites = new Sites(this);
  }

  /** Whether a problem has periods, ports or uniform bundles. */
  static boolean suits(Instance instance) {
    return !instance.problem.periods().isEmpty()
        || instance.problem.uniformBundles()
        || instance.equipment.countsPorts();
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
    return priced(link, catalogue(link).schedules(missing(link, capacity), present.counts));
  }

  @Override
  public List<Purchase[]> leanSchedules(int link, double[] capacity) {
    double[] missing = missing(link, capacity);
    if (catalogue(link).allowed == LinkCatalogue.Counts.ANY) {
      return List.of();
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
    List<Purchase[]> options = schedules(link, capacity, catalogue(link).nothing);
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
    return IntStream.range(0, graph.nodes)
        .mapToDouble(node -> sites.fit(node, purchases).cost())
        .sum();
  }

  @Override
  public double breach(Purchase[] purchases) {
    return super.breach(purchases)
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
      Draft.put(
          link, given.length == instance.periods ? given : coverAlone(link, capacity), purchases);
    }
    return purchases;
  }
}

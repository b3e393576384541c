package org.metricut.solver.internal.supply;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;

/** The draft of a plan, whose cost includes the cards. */
final class PlanDraft implements Draft {
  /** By link and period. Only this class writes it. */
  final Purchase[] purchases;

  private final PlanSupply supply;
  private final Sites sites;
  private final Graph graph;

  /** By node: the cost of its cards, with a prohibitive price on what it cannot have. */
  private final double[] siteCost;

  PlanDraft(PlanSupply supply, Sites sites, Graph graph, Purchase[] start) {
    this.supply = supply;
    this.sites = sites;
    this.graph = graph;
    purchases = start.clone();
    siteCost = new double[graph.nodes];
    Arrays.setAll(siteCost, this::priceSite);
  }

  private double priceSite(int node) {
    Sites.Fitting fitting = sites.fit(node, purchases);
    return fitting.cost() + supply.prohibitive * fitting.excess();
  }

  @Override
  public Purchase[] purchases() {
    return purchases;
  }

  @Override
  public double cost() {
    double cost = supply.prohibitive * supply.links.breach(purchases);
    for (Purchase purchase : purchases) {
      cost += purchase.cost;
    }
    for (double cards : siteCost) {
      cost += cards;
    }
    return cost;
  }

  @Override
  public Purchase[] schedule(int link) {
    Purchase[] schedule = new Purchase[purchases.length / graph.links];
    Arrays.setAll(schedule, p -> purchases[p * graph.links + link]);
    return schedule;
  }

  @Override
  public void hold(int link, double[] capacity) {
    respond(link, capacity, option -> true, Double.POSITIVE_INFINITY);
  }

  @Override
  public void set(int link, Purchase[] schedule) {
    put(link, schedule);
    siteCost[graph.linkSource[link]] = priceSite(graph.linkSource[link]);
    siteCost[graph.linkTarget[link]] = priceSite(graph.linkTarget[link]);
  }

  private void put(int link, Purchase[] schedule) {
    for (int p = 0; p < schedule.length; p++) {
      purchases[p * graph.links + link] = schedule[p];
    }
  }

  @Override
  public double rise(int link, Purchase[] schedule, double cardShare) {
    Purchase[] before = schedule(link);
    int source = graph.linkSource[link];
    int target = graph.linkTarget[link];
    double rise = -supply.prohibitive * supply.links.breach(purchases);
    put(link, schedule);
    rise += supply.prohibitive * supply.links.breach(purchases);
    rise +=
        cardShare * (priceSite(source) - siteCost[source] + priceSite(target) - siteCost[target]);
    put(link, before);
    for (int p = 0; p < schedule.length; p++) {
      rise += schedule[p].cost - before[p].cost;
    }
    return rise;
  }

  /** Ways to give a link its capacities among these. */
  private List<Purchase[]> options(int link, double[] capacity) {
    return supply.schedules(link, capacity, purchases[purchases.length - graph.links + link]);
  }

  /** Makes the plan cheaper, for as long as it finds a way that keeps these capacities. */
  void improve(double[] capacity) {
    for (double before = Double.POSITIVE_INFINITY; cost() < before * (1 - 1e-9); ) {
      before = cost();
      for (int link = 0; link < graph.links; link++) {
        respond(link, capacity, option -> true, 0);
      }
      for (int node = 0; node < graph.nodes; node++) {
        for (int speed = 0; speed < sites.speeds.length && siteCost[node] > 0; speed++) {
          tryWithout(node, speed, capacity);
        }
      }
    }
  }

  /**
   * Gives a link the cheapest of its options that qualify, if that raises the cost by less than a
   * limit.
   */
  private void respond(int link, double[] capacity, Predicate<Purchase[]> qualifies, double limit) {
    Purchase[] best = null;
    double least = limit;
    for (Purchase[] option : options(link, capacity)) {
      double rise = qualifies.test(option) ? rise(link, option, 1) : limit;
      if (rise < least) {
        least = rise;
        best = option;
      }
    }
    if (best != null) {
      set(link, best);
    }
  }

  /** A card is saved only when all its links leave it, which no one of them gains by. */
  private void tryWithout(int node, int speed, double[] capacity) {
    int[] users =
        Arrays.stream(sites.linksAt[node])
            .filter(link -> uses(link, schedule(link), speed))
            .toArray();
    if (users.length < 2) {
      return;
    }
    double before = cost();
    List<Purchase[]> kept = Arrays.stream(users).mapToObj(this::schedule).toList();
    for (int link : users) {
      respond(link, capacity, option -> !uses(link, option, speed), Double.POSITIVE_INFINITY);
    }
    for (int link : users) {
      respond(link, capacity, option -> true, 0);
    }
    if (cost() >= before) {
      IntStream.range(0, users.length).forEach(i -> set(users[i], kept.get(i)));
    }
  }

  private boolean uses(int link, Purchase[] schedule, int speed) {
    double[] counts = schedule[schedule.length - 1].counts;
    return IntStream.range(0, counts.length)
        .anyMatch(j -> counts[j] > 0 && sites.speedOf[link][j] == speed);
  }
}

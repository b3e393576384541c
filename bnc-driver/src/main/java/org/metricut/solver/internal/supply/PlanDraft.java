package org.metricut.solver.internal.supply;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;

/** The draft of a plan, whose cost includes the cards. */
final class PlanDraft extends Draft {
  /** A round of improvements that saves less than this fraction has only moved rounding errors. */
  private static final double LEAST_SAVING = 1e-9;

  /**
   * What each unit of money beyond a budget counts. It must outweigh what keeping to the budget
   * costs, but a prohibitive price would bar the way to plans on the far side of a small breach.
   */
  private static final double OVERSPENDING = 4;

  private final PlanSupply plan;
  private final Sites sites;
  private final Graph graph;

  /** By node, its cards; and by period, what is spent in all. */
  private final Sites.Fitting[] fittings;

  private double[] spend;

  PlanDraft(PlanSupply supply, Sites sites, Purchase[] start) {
    super(supply, start);
    plan = supply;
    this.sites = sites;
    graph = supply.instance.graph;
    fittings = new Sites.Fitting[graph.nodes];
    Arrays.setAll(fittings, node -> sites.fit(node, purchases));
    spend = plan.spend(purchases);
  }

  /** The cost of a node's cards, with a prohibitive price on what it cannot have. */
  private double price(Sites.Fitting fitting) {
    return fitting.cost() + supply.prohibitive * fitting.excess();
  }

  @Override
  public double cost() {
    double cost = supply.prohibitive * supply.constraintBreach(purchases);
    for (Purchase purchase : purchases) {
      cost += purchase.cost;
    }
    for (Sites.Fitting fitting : fittings) {
      cost += price(fitting);
    }
    for (int link = 0; link < graph.links && plan.changes.isPresent(); link++) {
      cost += plan.priceOfChanges(link, schedule(link));
    }
    return cost + OVERSPENDING * plan.overspend(spend);
  }

  @Override
  public void hold(int link, double[] capacity) {
    respond(link, capacity, option -> true, Double.POSITIVE_INFINITY);
  }

  @Override
  public void set(int link, Purchase[] schedule) {
    Purchase[] before = schedule(link);
    put(link, schedule, purchases);
    Sites.Fitting source = sites.fit(graph.linkSource[link], purchases);
    Sites.Fitting target = sites.fit(graph.linkTarget[link], purchases);
    spend = spendWith(link, before, source, target);
    fittings[graph.linkSource[link]] = source;
    fittings[graph.linkTarget[link]] = target;
  }

  /** The spend once a link has its present schedule in place of another, with these cards. */
  private double[] spendWith(
      int link, Purchase[] before, Sites.Fitting source, Sites.Fitting target) {
    if (plan.spendLimits().isEmpty()) {
      return spend;
    }
    double[] next = spend.clone();
    double earlier = 0;
    for (int p = 0; p < next.length; p++) {
      double more = purchases[p * graph.links + link].price - before[p].price;
      next[p] += more - earlier;
      next[p] += source.spend()[p] - fittings[graph.linkSource[link]].spend()[p];
      next[p] += target.spend()[p] - fittings[graph.linkTarget[link]].spend()[p];
      earlier = more;
    }
    return next;
  }

  @Override
  public double rise(int link, Purchase[] schedule, double cardShare) {
    Purchase[] before = schedule(link);
    double rise = -supply.prohibitive * supply.constraintBreach(purchases);
    put(link, schedule, purchases);
    rise += supply.prohibitive * supply.constraintBreach(purchases);
    Sites.Fitting source = sites.fit(graph.linkSource[link], purchases);
    Sites.Fitting target = sites.fit(graph.linkTarget[link], purchases);
    rise +=
        cardShare
            * (price(source)
                - price(fittings[graph.linkSource[link]])
                + price(target)
                - price(fittings[graph.linkTarget[link]]));
    rise +=
        OVERSPENDING
            * (plan.overspend(spendWith(link, before, source, target)) - plan.overspend(spend));
    rise += plan.priceOfChanges(link, schedule) - plan.priceOfChanges(link, before);
    put(link, before, purchases);
    for (int p = 0; p < schedule.length; p++) {
      rise += schedule[p].cost - before[p].cost;
    }
    return rise;
  }

  /** Makes the plan cheaper, for as long as it finds a way that keeps these capacities. */
  void improve(double[] capacity) {
    for (double before = Double.POSITIVE_INFINITY; cost() < before * (1 - LEAST_SAVING); ) {
      before = cost();
      for (int link = 0; link < graph.links; link++) {
        respond(link, capacity, option -> true, 0);
      }
      for (int node = 0; node < graph.nodes; node++) {
        for (int speed = 0; speed < sites.speeds.length && price(fittings[node]) > 0; speed++) {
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
    Purchase present = purchases[supply.instance.lastPeriod() + link];
    for (Purchase[] option : supply.schedules(link, capacity, present)) {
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

package org.metricut.verify;

import java.util.ArrayList;
import java.util.List;
import org.metricut.model.Costs;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Problem;

/** What a design has in place in each period, and what it pays for that. */
final class Installation {
  private final Problem problem;
  private final Design design;
  private final List<Link> links;
  private final List<double[]> capacities = new ArrayList<>();
  private final List<Bill> bought = new ArrayList<>();
  private final List<Design> orders;

  /** Tests the design against every rule on what is bought. */
  Installation(Problem problem, Design design, double tolerance, Faults faults) {
    this.problem = problem;
    this.design = design;
    links = problem.network().links();
    int periods = Math.max(1, problem.periods().size());
    orders =
        problem.periods().isEmpty() || design.periods().isEmpty()
            ? List.of(design)
            : design.periods();
    if (orders.size() > periods) {
      faults.add(
          () ->
              "the design has %s periods, but the problem has %s"
                  .formatted(orders.size(), periods));
    }
    Purchases purchases = new Purchases(problem, tolerance, faults);
    Ports ports = new Ports(problem.network(), faults);
    purchases.checkTotals(design);
    for (int p = 0; p < periods; p++) {
      String when =
          problem.periods().isEmpty() ? "" : " in period " + problem.periods().get(p).name();
      Design order = order(p);
      Design inPlace = problem.inPeriod(design, p);
      for (Link link : links) {
        if (!problem.isAvailable(link, p) && order.links().contains(link.id())) {
          faults.add(
              () -> "link " + link.id() + " gets modules" + when + ", before it is available");
        }
      }
      capacities.add(links.stream().mapToDouble(inPlace::capacity).toArray());
      bought.add(new Bill(new Costs(purchases.price(order, when), 0, 0, 0), ports.price(order)));
      new Bundles(problem, when, faults).check(order, inPlace);
      ports.check(inPlace, when);
    }
  }

  private Design order(int period) {
    return period < orders.size() ? orders.get(period) : Design.EMPTY;
  }

  /** Tests the orders and the limits on spend, given each link's peak load in each period. */
  void checkCommitments(double[][] peakLoads, double tolerance, Faults faults) {
    double[] spend = new double[capacities.size()];
    for (int p = 0; p < spend.length; p++) {
      spend[p] = spend(p, peakLoads[p]);
      Commitments given = new Commitments(problem, p, tolerance, faults);
      given.checkBudget(spend[p]);
      given.checkOrders(order(p));
    }
    new Purchases(problem, tolerance, faults).checkSpend(design, spend);
  }

  /** A period's bill without the fixed costs of installed links, which no design decides. */
  private double spend(int period, double[] peakLoads) {
    double spend = bought.get(period).total();
    for (int e = 0; e < links.size(); e++) {
      Link link = links.get(e);
      if (link.installedCapacity() == 0
          && capacity(period)[e] > 0
          && (period == 0 || capacity(period - 1)[e] == 0)) {
        spend += link.installedCost() + (problem.model().fixedCharge() ? link.setupCost() : 0);
      }
      spend += link.routingCost() * peakLoads[e];
    }
    return spend;
  }

  /** By link, in a period. */
  double[] capacity(int period) {
    return capacities.get(period);
  }

  /** Takes each link's peak load in each period. */
  Bill bill(double[][] peakLoads) {
    List<Bill> periods = new ArrayList<>();
    boolean[] opened = new boolean[links.size()];
    for (int p = 0; p < capacities.size(); p++) {
      double setup = 0;
      double installed = 0;
      double routing = 0;
      for (int e = 0; e < opened.length; e++) {
        Link link = links.get(e);
        if ((capacity(p)[e] > 0 || link.installedCapacity() > 0) && !opened[e]) {
          opened[e] = true;
          installed += link.installedCost();
          setup += problem.model().fixedCharge() ? link.setupCost() : 0;
        }
        routing += link.routingCost() * peakLoads[p][e];
      }
      Bill order = bought.get(p);
      periods.add(
          new Bill(new Costs(order.modules(), setup, installed, routing), order.equipment()));
    }
    return Bill.discounted(problem, periods);
  }
}

package org.metricut.solver.internal.supply;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.metricut.solver.internal.instance.Instance;

/**
 * What a design costs: the sunk cost, plus its purchases, plus each link's routing cost times its
 * peak load. The solver sums this nowhere else, and the verifier sums it again with its own code.
 */
public record Objective(Instance instance, Supply supply) {
  /** A free link's length as a fraction of the dearest's: small, but enough to keep paths short. */
  private static final double FREE_LENGTH = 1e-6;

  /** The cost of a design whose links have these peak loads. */
  public double total(Purchase[] purchases, double[] peakLoad) {
    return withoutRouting(purchases) + routing(peakLoad);
  }

  /** What a design costs however it is routed. */
  public double withoutRouting(Purchase[] purchases) {
    return supply.sunkCost() + supply.cost(purchases);
  }

  /** Whether a design whose links have these peak loads keeps all rules on what is bought. */
  public boolean allows(Purchase[] purchases, double[] peakLoad) {
    return supply.allows(purchases)
        && (!instance.hasRoutingCost
            || supply.spendLimits().isEmpty()
            || supply.overspend(spend(purchases, peakLoad)) == 0);
  }

  /** By period, what such a design spends, not discounted. */
  public double[] spend(Purchase[] purchases, double[] peakLoad) {
    double[] spend = supply.spend(purchases);
    double[] routing = routingByPeriod(peakLoad);
    Arrays.setAll(spend, p -> spend[p] + routing[p]);
    return spend;
  }

  /** By period, the routing cost of these peak loads, not discounted. */
  public double[] routingByPeriod(double[] peakLoad) {
    double[] cost = new double[instance.periods];
    for (int e = 0; e < peakLoad.length; e++) {
      cost[e / instance.graph.links] += instance.routingCost[e] * peakLoad[e];
    }
    Arrays.setAll(cost, p -> cost[p] / instance.discountFactor(p));
    return cost;
  }

  /** The routing cost of these peak loads. */
  public double routing(double[] peakLoad) {
    double cost = 0;
    for (int e = 0; e < peakLoad.length; e++) {
      cost += instance.routingCost[e] * peakLoad[e];
    }
    return cost;
  }

  /**
   * The cost of capacities and peak loads if capacity were sold in any amount, at its best price.
   */
  public double relaxed(double[] capacity, double[] peakLoad) {
    double cost = supply.sunkCost();
    for (int e = 0; e < capacity.length; e++) {
      cost += supply.catalogue(e).unitCost * Math.max(0, capacity[e] - instance.installed[e]);
    }
    return cost + routing(peakLoad);
  }

  /** By link, the least that a further unit of load costs under {@link #relaxed}. */
  public double[] marginal() {
    return IntStream.range(0, instance.links)
        .mapToDouble(e -> supply.catalogue(e).unitCost + instance.routingCost[e])
        .toArray();
  }

  /** {@link #marginal} as lengths for shortest paths, none of them 0. */
  public double[] unitCosts() {
    double[] cost = marginal();
    double dearest = Arrays.stream(cost).max().orElse(0);
    return Arrays.stream(cost)
        .map(c -> dearest > 0 ? Math.max(c, FREE_LENGTH * dearest) : 1)
        .toArray();
  }
}

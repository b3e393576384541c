package org.metricut.report.internal.result;

import java.util.stream.Collectors;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.internal.Numbers;
import org.metricut.report.internal.format.Figures;

/** The part of a plan's purchases that was ordered before it was made. */
public final class PlacedOrders {
  private PlacedOrders() {}

  /** How many modules of one order line are placed. A design that is checked may lack some. */
  public static double count(
      Problem problem, PeriodResult period, LinkResult link, LinkResult.Purchase purchase) {
    double placed =
        problem.orders().stream()
            .filter(order -> order.isPlaced() && order.link().equals(link.link().id()))
            .filter(order -> problem.periodOf(order) == period.index())
            .filter(order -> Numbers.same(order.moduleCapacity(), purchase.module().capacity()))
            .mapToDouble(Order::count)
            .sum();
    return Math.min(placed, purchase.count());
  }

  /** Those of one link, such as "2 x 100G". Empty if there are none. */
  public static String words(Problem problem, PeriodResult period, LinkResult link) {
    return link.bought().stream()
        .map(all -> new LinkResult.Purchase(all.module(), count(problem, period, link, all)))
        .filter(placed -> placed.count() > 0)
        .map(placed -> Figures.amount(placed.count()) + " x " + placed.label())
        .collect(Collectors.joining(", "));
  }

  /** What the placed modules cost, not discounted. */
  public static double cost(DesignResult design) {
    double cost = 0;
    for (PeriodResult period : design.periods()) {
      for (LinkResult link : period.orders()) {
        for (LinkResult.Purchase purchase : link.bought()) {
          cost += count(design.problem(), period, link, purchase) * purchase.module().cost();
        }
      }
    }
    return cost;
  }
}

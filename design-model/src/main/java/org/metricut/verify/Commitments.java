package org.metricut.verify;

import static org.metricut.model.internal.Numbers.plain;
import static org.metricut.model.internal.Numbers.rounded;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.metricut.model.Design;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.internal.Numbers;

/** Tests what one period buys against its budget, and against the orders that are given. */
record Commitments(Problem problem, int period, double tolerance, Faults faults) {
  void checkBudget(double spend) {
    double budget = problem.budget(period).orElse(Double.POSITIVE_INFINITY);
    if (spend - budget > tolerance * budget) {
      faults.add(
          () ->
              "the design spends %s%s, but the budget is %s"
                  .formatted(rounded(spend), when(), rounded(budget)));
    }
  }

  void checkOrders(Design bought) {
    Map<String, Map<Double, Double>> placed = new LinkedHashMap<>();
    Set<String> forbidden = new LinkedHashSet<>();
    for (Order order : problem.orders()) {
      boolean now = problem.periodOf(order) == period;
      if (order.isPlaced() && now) {
        placed
            .computeIfAbsent(order.link(), link -> new TreeMap<>())
            .merge(order.moduleCapacity(), order.count(), Double::sum);
      } else if (!order.isPlaced() && (now || order.period().isEmpty())) {
        forbidden.add(order.link());
      }
    }
    placed.forEach(
        (link, modules) -> modules.forEach((size, count) -> require(bought, link, size, count)));
    for (String link : forbidden) {
      if (!bought.modules(link).isEmpty()) {
        faults.add(
            () -> "link %s gets modules%s, but an order forbids that".formatted(link, when()));
      }
    }
  }

  private void require(Design bought, String link, double size, double ordered) {
    double count =
        bought.modules(link).entrySet().stream()
            .filter(module -> Numbers.same(module.getKey(), size))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    if (ordered - count > tolerance * Math.min(1, ordered)) {
      faults.add(
          () ->
              "link %s gets %s of the module of capacity %s%s, but an order for %s is placed"
                  .formatted(link, plain(count), plain(size), when(), rounded(ordered)));
    }
  }

  private String when() {
    return problem.periods().isEmpty() ? "" : " in period " + problem.periods().get(period).name();
  }
}

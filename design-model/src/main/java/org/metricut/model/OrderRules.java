package org.metricut.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Setting;

/** What a problem's orders must meet. */
final class OrderRules {
  private OrderRules() {}

  /** The position of a period that something names. */
  static int position(String what, String period, List<String> names) {
    int position = names.indexOf(period);
    if (position < 0) {
      throw Message.format(
              "%s names the unknown period %s; the periods are %s, and %s names them by year",
              what, period, String.join(", ", names), Setting.FIRST_PERIOD)
          .refusal();
    }
    return position;
  }

  /** Refuses orders for what is not there, and orders that contradict each other. */
  static void require(Problem problem) {
    Map<String, List<Order>> byLink = new LinkedHashMap<>();
    for (Order order : problem.orders()) {
      Link link = problem.network().requireLink("the order of", order.toString(), order.link());
      int period = problem.periodOf(order);
      if (order.isPlaced()) {
        requireOnSale(problem, link, order, period);
      }
      List<Order> others = byLink.computeIfAbsent(link.id(), id -> new ArrayList<>());
      for (Order other : others) {
        Optional<String> why =
            conflict(problem, other, order).or(() -> conflict(problem, order, other));
        if (why.isPresent()) {
          throw new InputException(
              "the orders of %s and of %s contradict each other%s"
                  .formatted(other, order, why.get()));
        }
      }
      others.add(order);
    }
  }

  private static void requireOnSale(Problem problem, Link link, Order order, int period) {
    List<CapacityModule> onSale = problem.modulesOnSale(link);
    CapacityModel model = problem.model().capacities();
    String fault = "";
    if (onSale.isEmpty()) {
      fault = link.frozen() ? "the link is frozen" : "no module is on sale for the link";
    } else if (onSale.stream().noneMatch(m -> Numbers.same(m.capacity(), order.moduleCapacity()))) {
      fault =
          "the modules on sale for the link have the capacities "
              + onSale.stream()
                  .map(module -> Numbers.plain(module.capacity()))
                  .collect(Collectors.joining(", "));
    } else if (model != CapacityModel.LINEAR && order.count() != Math.rint(order.count())) {
      fault = "modules are bought whole";
    } else if (model == CapacityModel.EXPLICIT && order.count() > 1) {
      fault = "the capacity model allows a link just one module";
    } else if (!problem.isAvailable(link, period)) {
      fault = "the link is not yet available then";
    }
    if (!fault.isEmpty()) {
      throw new InputException("the order of " + order + " cannot be met: " + fault);
    }
  }

  /** Why an order rules out another of its link that is placed, as the end of a sentence. */
  private static Optional<String> conflict(Problem problem, Order order, Order placed) {
    if (!placed.isPlaced()) {
      return Optional.empty();
    }
    if (!order.isPlaced()) {
      return Optional.of("")
          .filter(
              any ->
                  order.period().isEmpty() || problem.periodOf(order) == problem.periodOf(placed));
    }
    if (problem.model().capacities() == CapacityModel.EXPLICIT) {
      return Optional.of(": the capacity model allows a link just one module");
    }
    return problem.uniformBundles()
            && !Numbers.same(order.moduleCapacity(), placed.moduleCapacity())
        ? Optional.of(": a uniform bundle has members of one speed")
        : Optional.empty();
  }
}

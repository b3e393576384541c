package org.metricut.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Setting;

/** What a problem's orders must meet. */
final class OrderRules {
  private OrderRules() {}

  /** The position of a period that something names. */
  static int position(String what, String period, List<String> names) {
    int position = names.indexOf(period);
    if (position < 0) {
      throw Message.format("%s names the unknown period %s; %s", what, period, known(names))
          .refusal();
    }
    return position;
  }

  private static Message known(List<String> names) {
    if (names.equals(List.of("1"))) {
      return Message.format(
          "the only period is 1. Plan more with %s, and name them by year with %s",
          Setting.PERIODS, Setting.FIRST_PERIOD);
    }
    String all = "the periods are " + String.join(", ", names);
    return names.get(0).equals("1")
        ? Message.format("%s, and %s names them by year", all, Setting.FIRST_PERIOD)
        : Message.concat(all);
  }

  /** An order as the subject of a sentence, after its file and line if it has them. */
  static String named(Network network, Order order) {
    return Provenance.of(network).at(order) + "the order of " + order;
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
          String place = Provenance.of(problem.network()).places().get(other);
          throw new InputException(
              "%s contradicts that of %s%s%s"
                  .formatted(
                      named(problem.network(), order),
                      other,
                      place == null ? "" : " (" + place + ")",
                      why.get()));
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
      throw new InputException(named(problem.network(), order) + " cannot be met: " + fault);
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

package org.metricut.model;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Require;

/**
 * A decision about one link that is already taken: an order that is placed, or that nothing is
 * bought. Immutable.
 */
public final class Order {
  private final String link;
  private final Optional<String> period;
  private final double moduleCapacity;
  private final double count;

  private Order(String link, Optional<String> period, double moduleCapacity, double count) {
    this.link = Require.id("link of an order", link);
    this.period = period;
    this.moduleCapacity = moduleCapacity;
    this.count = count;
  }

  /**
   * At least so many modules of one capacity are bought for a link, and paid for, in the first
   * period. Orders for the same link, period and module add up.
   */
  public static Order placed(String link, double moduleCapacity, double count) {
    return new Order(
        link,
        Optional.empty(),
        Require.positive("the module of an order for link " + link, moduleCapacity),
        Require.positive("the count of an order for link " + link, count));
  }

  /** Nothing is bought for a link, in any period. */
  public static Order none(String link) {
    return new Order(link, Optional.empty(), 0, 0);
  }

  /** The same for just one period, by its {@linkplain PlanningPeriod#name name}. */
  public Order inPeriod(String name) {
    return new Order(link, Optional.of(name), moduleCapacity, count);
  }

  /**
   * The design that buys a problem's placed orders, each in its period, and nothing else. A uniform
   * bundle that gets another speed is retired then.
   */
  public static Design placedIn(Problem problem) {
    Design.Builder design = Design.builder();
    Set<String> retired = new HashSet<>();
    List<Order> placed =
        problem.orders().stream()
            .filter(Order::isPlaced)
            .sorted(Comparator.comparingInt(problem::periodOf))
            .toList();
    for (Order order : placed) {
      if (!problem.periods().isEmpty()) {
        design.period(problem.periodOf(order));
      }
      design.buy(order.link, order.moduleCapacity, order.count);
      Link link = problem.network().links().get(problem.network().linkIndex(order.link));
      if (problem.uniformBundles()
          && link.installedCapacity() > 0
          && !Numbers.same(link.memberSpeed().orElseThrow(), order.moduleCapacity)
          && retired.add(order.link)) {
        design.retire(order.link);
      }
    }
    return design.build();
  }

  /** The link's id. */
  public String link() {
    return link;
  }

  /** The period's name, if one was given. */
  public Optional<String> period() {
    return period;
  }

  /** Whether it buys something, and does not forbid it. */
  public boolean isPlaced() {
    return count > 0;
  }

  /** The capacity of the module that is ordered; 0 unless it is placed. */
  public double moduleCapacity() {
    return moduleCapacity;
  }

  /** The number of modules that are ordered; 0 unless it is placed. */
  public double count() {
    return count;
  }

  private List<Object> fields() {
    return List.of(link, period, moduleCapacity, count);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Order order && fields().equals(order.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    String what =
        isPlaced() ? Numbers.plain(count) + " x " + Numbers.plain(moduleCapacity) : "nothing";
    return what + " for link " + link + period.map(name -> " in period " + name).orElse("");
  }
}

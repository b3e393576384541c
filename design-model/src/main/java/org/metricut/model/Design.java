package org.metricut.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Require;

/**
 * The modules bought for each link, on top of what is installed, with the cards that they need and
 * the bundles that they replace. A design for {@link RoutingKind#ECMP} also holds the IGP metrics
 * to route by.
 *
 * <p>A design may say in which of its {@link #periods} each thing is bought. Its other methods then
 * describe the final network.
 */
public final class Design {
  /** The design that buys nothing. */
  public static final Design EMPTY = builder().build();

  private final Map<String, SortedMap<Double, Double>> counts = new LinkedHashMap<>();
  private final Map<String, Map<String, Integer>> cards = new LinkedHashMap<>();
  private final Set<String> retired;
  private final Map<String, LinkMetric> metrics;
  private final List<Design> periods;

  private Design(Order order, Map<String, LinkMetric> metrics, List<Design> periods) {
    this.metrics = Collections.unmodifiableMap(new LinkedHashMap<>(metrics));
    this.periods = periods;
    retired = Collections.unmodifiableSet(new LinkedHashSet<>(order.retired));
    order.counts.forEach(
        (link, modules) ->
            counts.put(link, Collections.unmodifiableSortedMap(new TreeMap<>(modules))));
    order.cards.forEach(
        (node, bought) ->
            cards.put(node, Collections.unmodifiableMap(new LinkedHashMap<>(bought))));
  }

  /** Starts a design that buys nothing. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a copy of this design. What is then bought goes into the first period. */
  public Builder toBuilder() {
    Builder copy = new Builder();
    if (periods.isEmpty()) {
      copy.current.add(this);
    }
    for (int period = periods.size() - 1; period >= 0; period--) {
      copy.period(period).current.add(periods.get(period));
    }
    copy.metrics.putAll(metrics);
    return copy;
  }

  /** By link, the metrics that take the place of {@linkplain Problem#metrics the problem's}. */
  public Map<String, LinkMetric> metrics() {
    return metrics;
  }

  /** The ids of the links for which something is bought. */
  public Set<String> links() {
    return Collections.unmodifiableSet(counts.keySet());
  }

  /** For each module capacity, the number bought for a link: whole unless capacities are linear. */
  public SortedMap<Double, Double> modules(String link) {
    return counts.getOrDefault(link, Collections.emptySortedMap());
  }

  /** The number of modules of one capacity bought for a link. */
  public double count(String link, double moduleCapacity) {
    return modules(link).getOrDefault(moduleCapacity, 0.0);
  }

  /** By node, and by {@linkplain LineCard#name name}, the number of cards bought. */
  public Map<String, Map<String, Integer>> cards() {
    return Collections.unmodifiableMap(cards);
  }

  /** The ids of the links whose installed capacity is taken out of service. */
  public Set<String> retired() {
    return retired;
  }

  /**
   * What is bought and retired in each period, without metrics. Empty if the design does not say.
   */
  public List<Design> periods() {
    return periods;
  }

  /**
   * The network in a period, counted from 0: all that is bought and retired up to then, with the
   * metrics. A design without periods does it all in the first.
   */
  public Design until(int period) {
    if (periods.isEmpty()) {
      return this;
    }
    Order order = new Order();
    periods.stream().limit(period + 1L).forEach(order::add);
    return new Design(order, metrics, List.of());
  }

  /** A link's capacity under this design: what is installed and not retired, and what is bought. */
  public double capacity(Link link) {
    double capacity = retired.contains(link.id()) ? 0 : link.installedCapacity();
    for (Map.Entry<Double, Double> module : modules(link.id()).entrySet()) {
      capacity += module.getKey() * module.getValue();
    }
    return capacity;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design design
        && counts.equals(design.counts)
        && metrics.equals(design.metrics)
        && cards.equals(design.cards)
        && retired.equals(design.retired)
        && periods.equals(design.periods);
  }

  @Override
  public int hashCode() {
    return counts.hashCode();
  }

  @Override
  public String toString() {
    String bought =
        periods.isEmpty()
            ? counts
                + (cards.isEmpty() ? "" : " with cards " + cards)
                + (retired.isEmpty() ? "" : " retiring " + retired)
            : periods.toString();
    return "Design" + bought + (metrics.isEmpty() ? "" : " with metrics " + metrics);
  }

  /** What is done in one period, or in several together. */
  private static final class Order {
    final Map<String, SortedMap<Double, Double>> counts = new LinkedHashMap<>();
    final Map<String, Map<String, Integer>> cards = new LinkedHashMap<>();
    final Set<String> retired = new LinkedHashSet<>();

    void buy(String link, double capacity, double count) {
      counts.computeIfAbsent(link, id -> new TreeMap<>()).merge(capacity, count, Double::sum);
    }

    void card(String node, String name, int count) {
      Map<String, Integer> bought = cards.computeIfAbsent(node, id -> new LinkedHashMap<>());
      if (count > Integer.MAX_VALUE - bought.getOrDefault(name, 0)) {
        throw new InputException("node " + node + " gets too many cards to count");
      }
      bought.merge(name, count, Integer::sum);
    }

    void add(Design design) {
      design.counts.forEach((link, modules) -> modules.forEach((size, n) -> buy(link, size, n)));
      design.cards.forEach((node, bought) -> bought.forEach((name, n) -> card(node, name, n)));
      retired.addAll(design.retired);
    }
  }

  /** Collects purchases. */
  public static final class Builder {
    private Order current = new Order();
    private final List<Order> orders = new ArrayList<>(List.of(current));
    private final Map<String, LinkMetric> metrics = new LinkedHashMap<>();
    private boolean hasPeriods;

    private Builder() {}

    /** Makes what follows happen in a period, counted from 0. The design has at least so many. */
    public Builder period(int period) {
      Require.nonNegative("the position of a period", period);
      Limits.PERIODS.check(period + 1L);
      while (orders.size() <= period) {
        orders.add(new Order());
      }
      hasPeriods = true;
      current = orders.get(period);
      return this;
    }

    /** Buys further modules of one capacity for a link. */
    public Builder buy(String link, double moduleCapacity, double count) {
      Require.positive("a module's capacity on link " + link, moduleCapacity);
      if (Require.nonNegative("a module count on link " + link, count) > 0) {
        current.buy(link, moduleCapacity, count);
      }
      return this;
    }

    /** Buys further cards of one {@linkplain LineCard#name name} for a node. */
    public Builder card(String node, String name, int count) {
      if (Require.nonNegative("a card count at node " + node, count) > 0) {
        current.card(node, name, count);
      }
      return this;
    }

    /** Takes a link's installed capacity out of service, to replace it by another speed. */
    public Builder retire(String link) {
      current.retired.add(link);
      return this;
    }

    /** Sets a link's IGP metric, for all periods. */
    public Builder metric(String link, LinkMetric metric) {
      metrics.put(link, metric);
      return this;
    }

    /** Returns the design. */
    public Design build() {
      if (!hasPeriods) {
        return new Design(current, metrics, List.of());
      }
      List<Design> periods =
          orders.stream().map(order -> new Design(order, Map.of(), List.of())).toList();
      Order all = new Order();
      periods.forEach(all::add);
      return new Design(all, metrics, periods);
    }
  }
}

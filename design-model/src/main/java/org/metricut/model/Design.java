package org.metricut.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Require;

/**
 * The modules bought for each link, on top of what is installed. A design for {@link
 * RoutingKind#ECMP} also holds the IGP metrics to route by.
 */
public final class Design {
  /** The design that buys nothing. */
  public static final Design EMPTY = builder().build();

  private final Map<String, SortedMap<Double, Double>> counts = new LinkedHashMap<>();
  private final Map<String, LinkMetric> metrics;

  private Design(Builder builder) {
    metrics = Collections.unmodifiableMap(new LinkedHashMap<>(builder.metrics));
    builder.counts.forEach(
        (link, modules) ->
            counts.put(link, Collections.unmodifiableSortedMap(new TreeMap<>(modules))));
  }

  /** Starts a design that buys nothing. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a copy of this design. */
  public Builder toBuilder() {
    Builder copy = new Builder();
    counts.forEach((link, modules) -> copy.counts.put(link, new TreeMap<>(modules)));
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

  /** A link's capacity under this design: installed and bought. */
  public double capacity(Link link) {
    double capacity = link.installedCapacity();
    for (Map.Entry<Double, Double> module : modules(link.id()).entrySet()) {
      capacity += module.getKey() * module.getValue();
    }
    return capacity;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design design
        && counts.equals(design.counts)
        && metrics.equals(design.metrics);
  }

  @Override
  public int hashCode() {
    return counts.hashCode();
  }

  @Override
  public String toString() {
    return "Design" + counts + (metrics.isEmpty() ? "" : " with metrics " + metrics);
  }

  /** Collects purchases. */
  public static final class Builder {
    private final Map<String, SortedMap<Double, Double>> counts = new LinkedHashMap<>();
    private final Map<String, LinkMetric> metrics = new LinkedHashMap<>();

    private Builder() {}

    /** Buys further modules of one capacity for a link. */
    public Builder buy(String link, double moduleCapacity, double count) {
      Require.positive("a module's capacity on link " + link, moduleCapacity);
      if (Require.nonNegative("a module count on link " + link, count) > 0) {
        counts
            .computeIfAbsent(link, id -> new TreeMap<>())
            .merge(moduleCapacity, count, Double::sum);
      }
      return this;
    }

    /** Sets a link's IGP metric. */
    public Builder metric(String link, LinkMetric metric) {
      metrics.put(link, metric);
      return this;
    }

    /** Returns the design. */
    public Design build() {
      return new Design(this);
    }
  }
}

package org.metricut.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Require;

/** A connection between two nodes, with what is installed on it and what can be bought for it. */
public final class Link {
  private final String id;
  private final String source;
  private final String target;
  private final double installedCapacity;
  private final double installedCost;
  private final double routingCost;
  private final double setupCost;
  private final List<CapacityModule> modules;
  private final OptionalDouble lengthKm;
  private final boolean frozen;
  private final Optional<LinkMetric> metric;
  private final boolean metricLocked;
  private final OptionalDouble memberSpeed;
  private final OptionalDouble latencyMs;
  private final List<String> fibres;
  private final OptionalDouble measuredLoad;
  private final OptionalDouble measuredReverseLoad;
  private final Optional<String> availableFrom;
  private final OptionalDouble failuresPerYear;
  private final OptionalDouble repairHours;

  private Link(Builder builder) {
    id = Require.id("link", builder.id);
    source = builder.source;
    target = builder.target;
    String of = " of link " + id;
    installedCapacity = Require.nonNegative("the capacity" + of, builder.installedCapacity);
    installedCost = Require.nonNegative("the installed cost" + of, builder.installedCost);
    routingCost = Require.nonNegative("the routing cost" + of, builder.routingCost);
    setupCost = Require.nonNegative("the setup cost" + of, builder.setupCost);
    modules = List.copyOf(builder.modules);
    lengthKm = builder.lengthKm;
    frozen = builder.frozen;
    metric = builder.metric;
    metricLocked = builder.metricLocked;
    memberSpeed = builder.memberSpeed;
    latencyMs = builder.latencyMs;
    fibres = builder.fibres;
    measuredLoad = builder.measuredLoad;
    measuredReverseLoad = builder.measuredReverseLoad;
    availableFrom = builder.availableFrom;
    failuresPerYear = builder.failuresPerYear;
    repairHours = builder.repairHours;
    availableFrom.ifPresent(period -> Require.id("first period" + of, period));
    fibres.forEach(fibre -> Require.id("fibre" + of, fibre));
    Require.nonNegative("the latency" + of, latencyMs.orElse(0));
    Require.nonNegative("the rate of failures" + of, failuresPerYear.orElse(0));
    Require.nonNegative("the repair time" + of, repairHours.orElse(0));
    Require.nonNegative("the measured load" + of, measuredLoad.orElse(0));
    Require.nonNegative("the measured reverse load" + of, measuredReverseLoad.orElse(0));
    Require.positive("the member speed" + of, memberSpeed.orElse(1));
    Require.nonNegative("the length" + of, lengthKm.orElse(0));
    if (source.equals(target)) {
      throw new InputException("link " + id + " joins node " + source + " to itself");
    }
    Set<Double> sizes = new HashSet<>();
    for (CapacityModule module : modules) {
      if (!sizes.add(module.capacity())) {
        throw new InputException(
            "link " + id + " lists two modules of capacity " + Numbers.plain(module.capacity()));
      }
    }
  }

  /** Starts a link with nothing installed, nothing on sale and no costs. */
  public static Builder builder(String id, String source, String target) {
    return new Builder(id, source, target);
  }

  /** Starts a copy of this link. */
  public Builder toBuilder() {
    Builder copy = new Builder(id, source, target);
    copy.lengthKm = lengthKm;
    copy.metric = metric;
    copy.metricLocked = metricLocked;
    copy.memberSpeed = memberSpeed;
    copy.latencyMs = latencyMs;
    copy.fibres = fibres;
    copy.measuredLoad = measuredLoad;
    copy.measuredReverseLoad = measuredReverseLoad;
    copy.availableFrom = availableFrom;
    copy.failuresPerYear = failuresPerYear;
    copy.repairHours = repairHours;
    return copy.installedCapacity(installedCapacity)
        .installedCost(installedCost)
        .routingCost(routingCost)
        .setupCost(setupCost)
        .modules(modules)
        .frozen(frozen);
  }

  /** Unique among the network's links. */
  public String id() {
    return id;
  }

  /** The id of the first node. */
  public String source() {
    return source;
  }

  /** The id of the second node. */
  public String target() {
    return target;
  }

  /** Capacity that is there whatever is bought. */
  public double installedCapacity() {
    return installedCapacity;
  }

  /** Charged whenever the link has any capacity. */
  public double installedCost() {
    return installedCost;
  }

  /** Charged on each unit of the link's largest load in any scenario. */
  public double routingCost() {
    return routingCost;
  }

  /** Charged when the link has any capacity, in models with a fixed charge. */
  public double setupCost() {
    return setupCost;
  }

  /** The catalogue, in the order given. {@link Problem#modulesOnSale} says which may be bought. */
  public List<CapacityModule> modules() {
    return modules;
  }

  /** The length, where it is known. */
  public OptionalDouble lengthKm() {
    return lengthKm;
  }

  /** Whether nothing may be bought here. */
  public boolean frozen() {
    return frozen;
  }

  /** The IGP metric, where it is known. {@link Problem#metrics} has the ones that count. */
  public Optional<LinkMetric> metric() {
    return metric;
  }

  /** Whether tuning must leave the metric as it is, in both directions. */
  public boolean metricLocked() {
    return metricLocked;
  }

  /** The capacity of each member of the installed bundle, where it is known. */
  public OptionalDouble memberSpeed() {
    return memberSpeed;
  }

  /** The delay one way, where it is stated. Limits otherwise count 0.005 ms for each km. */
  public OptionalDouble latencyMs() {
    return latencyMs;
  }

  /** The ids of the fibres that it runs over. Each is a risk group of the links that list it. */
  public List<String> fibres() {
    return fibres;
  }

  /** The traffic measured from source to target. It changes no design. */
  public OptionalDouble measuredLoad() {
    return measuredLoad;
  }

  /** The traffic measured from target to source. */
  public OptionalDouble measuredReverseLoad() {
    return measuredReverseLoad;
  }

  /** The name of the first period in which it has its installed capacity; empty for all. */
  public Optional<String> availableFrom() {
    return availableFrom;
  }

  /** Its own failures in a year, beside those of its fibres, where they are known. */
  public OptionalDouble failuresPerYear() {
    return failuresPerYear;
  }

  /** The time that a repair takes, where it is known. */
  public OptionalDouble repairHours() {
    return repairHours;
  }

  private List<Object> fields() {
    return List.of(
        id,
        source,
        target,
        installedCapacity,
        installedCost,
        routingCost,
        setupCost,
        modules,
        lengthKm,
        frozen);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Link link
        && fields().equals(link.fields())
        && metric.equals(link.metric)
        && metricLocked == link.metricLocked
        && memberSpeed.equals(link.memberSpeed)
        && latencyMs.equals(link.latencyMs)
        && fibres.equals(link.fibres)
        && measuredLoad.equals(link.measuredLoad)
        && measuredReverseLoad.equals(link.measuredReverseLoad)
        && availableFrom.equals(link.availableFrom)
        && failuresPerYear.equals(link.failuresPerYear)
        && repairHours.equals(link.repairHours);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return "Link"
        + fields()
        + metric.map(known -> " with metric " + known).orElse("")
        + (metricLocked ? " (metric locked)" : "")
        + (memberSpeed.isPresent() ? " in members of " + memberSpeed.getAsDouble() : "")
        + (latencyMs.isPresent() ? " taking " + latencyMs.getAsDouble() + " ms" : "")
        + (fibres.isEmpty() ? "" : " over " + fibres)
        + availableFrom.map(period -> " from " + period).orElse("")
        + (failuresPerYear.isPresent()
            ? " failing " + failuresPerYear.getAsDouble() + " times"
            : "")
        + (repairHours.isPresent() ? " repaired in " + repairHours.getAsDouble() + " h" : "")
        + (measuredLoad.isPresent() ? " carrying " + measuredLoad.getAsDouble() : "")
        + (measuredReverseLoad.isPresent()
            ? " returning " + measuredReverseLoad.getAsDouble()
            : "");
  }

  /** Collects a link's values; {@link #build} checks them. */
  public static final class Builder {
    private String id;
    private String source;
    private String target;
    private double installedCapacity;
    private double installedCost;
    private double routingCost;
    private double setupCost;
    private final List<CapacityModule> modules = new ArrayList<>();
    private OptionalDouble lengthKm = OptionalDouble.empty();
    private boolean frozen;
    private Optional<LinkMetric> metric = Optional.empty();
    private boolean metricLocked;
    private OptionalDouble memberSpeed = OptionalDouble.empty();
    private OptionalDouble latencyMs = OptionalDouble.empty();
    private List<String> fibres = List.of();
    private OptionalDouble measuredLoad = OptionalDouble.empty();
    private OptionalDouble measuredReverseLoad = OptionalDouble.empty();
    private Optional<String> availableFrom = Optional.empty();
    private OptionalDouble failuresPerYear = OptionalDouble.empty();
    private OptionalDouble repairHours = OptionalDouble.empty();

    private Builder(String id, String source, String target) {
      this.id = id;
      this.source = source;
      this.target = target;
    }

    /** Renames the link. */
    public Builder id(String id) {
      this.id = id;
      return this;
    }

    /** Moves the link's ends. */
    public Builder ends(String source, String target) {
      this.source = source;
      this.target = target;
      return this;
    }

    /** Sets {@link Link#installedCapacity}. */
    public Builder installedCapacity(double capacity) {
      installedCapacity = capacity;
      return this;
    }

    /** Sets {@link Link#installedCost}. */
    public Builder installedCost(double cost) {
      installedCost = cost;
      return this;
    }

    /** Sets {@link Link#routingCost}. */
    public Builder routingCost(double cost) {
      routingCost = cost;
      return this;
    }

    /** Sets {@link Link#setupCost}. */
    public Builder setupCost(double cost) {
      setupCost = cost;
      return this;
    }

    /** Adds a module to the catalogue. */
    public Builder module(double capacity, double cost) {
      modules.add(new CapacityModule(capacity, cost));
      return this;
    }

    /** Replaces the catalogue. */
    public Builder modules(List<CapacityModule> catalogue) {
      modules.clear();
      modules.addAll(catalogue);
      return this;
    }

    /** Sets {@link Link#lengthKm}. */
    public Builder lengthKm(double km) {
      lengthKm = OptionalDouble.of(km);
      return this;
    }

    /** Sets {@link Link#frozen}. */
    public Builder frozen(boolean frozen) {
      this.frozen = frozen;
      return this;
    }

    /** Sets {@link Link#metric}. */
    public Builder metric(LinkMetric metric) {
      this.metric = Optional.of(metric);
      return this;
    }

    /** Leaves the link without a metric. */
    public Builder noMetric() {
      metric = Optional.empty();
      return this;
    }

    /** Sets {@link Link#metricLocked}. */
    public Builder metricLocked(boolean locked) {
      metricLocked = locked;
      return this;
    }

    /** Sets {@link Link#memberSpeed}. */
    public Builder memberSpeed(double capacity) {
      memberSpeed = OptionalDouble.of(capacity);
      return this;
    }

    /** Sets {@link Link#latencyMs}. */
    public Builder latencyMs(double ms) {
      latencyMs = OptionalDouble.of(ms);
      return this;
    }

    /** Replaces {@link Link#fibres}. One that is named twice counts once. */
    public Builder fibres(List<String> ids) {
      fibres = ids.stream().distinct().toList();
      return this;
    }

    /** Sets {@link Link#measuredLoad}. */
    public Builder measuredLoad(double traffic) {
      measuredLoad = OptionalDouble.of(traffic);
      return this;
    }

    /** Sets {@link Link#measuredReverseLoad}. */
    public Builder measuredReverseLoad(double traffic) {
      measuredReverseLoad = OptionalDouble.of(traffic);
      return this;
    }

    /** Leaves the link without measured loads. */
    public Builder noMeasuredLoads() {
      measuredLoad = OptionalDouble.empty();
      measuredReverseLoad = OptionalDouble.empty();
      return this;
    }

    /** Sets {@link Link#availableFrom}. */
    public Builder availableFrom(String period) {
      availableFrom = Optional.of(period);
      return this;
    }

    /** Gives the link its installed capacity in every period. */
    public Builder alwaysAvailable() {
      availableFrom = Optional.empty();
      return this;
    }

    /** Sets {@link Link#failuresPerYear}. */
    public Builder failuresPerYear(double count) {
      failuresPerYear = OptionalDouble.of(count);
      return this;
    }

    /** Sets {@link Link#repairHours}. */
    public Builder repairHours(double hours) {
      repairHours = OptionalDouble.of(hours);
      return this;
    }

    /** Returns the link, or throws {@link InputException}. */
    public Link build() {
      return new Link(this);
    }
  }
}

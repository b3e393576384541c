package org.metricut.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Require;

/** Traffic from one node to another. In place of either it may name an {@link ExitGroup}. */
public final class Demand {
  private final String id;
  private final String source;
  private final String target;
  private final double value;
  private final int routingUnit;
  private final OptionalInt maxHops;
  private final List<AdmissiblePath> admissiblePaths;
  private final Optional<String> trafficClass;
  private final OptionalDouble maxKm;
  private final OptionalDouble maxMs;
  private final OptionalDouble failureMaxKm;
  private final OptionalDouble failureMaxMs;
  private final Optional<String> sourceGroup;
  private final Optional<String> targetGroup;
  private final OptionalDouble growth;
  private final OptionalDouble protectedShare;

  private Demand(Builder builder) {
    id = Require.id("demand", builder.id);
    source = builder.source;
    target = builder.target;
    value = builder.value;
    routingUnit = builder.routingUnit;
    maxHops = builder.maxHops;
    admissiblePaths = List.copyOf(builder.admissiblePaths);
    trafficClass = builder.trafficClass;
    maxKm = builder.maxKm;
    maxMs = builder.maxMs;
    failureMaxKm = builder.failureMaxKm;
    failureMaxMs = builder.failureMaxMs;
    sourceGroup = builder.sourceGroup;
    targetGroup = builder.targetGroup;
    growth = builder.growth;
    protectedShare = builder.protectedShare;
    if (growth.isPresent()) {
      Require.growthRate("the growth of demand " + id, growth.getAsDouble());
    }
    double share = protectedShare.orElse(1);
    if (!(share >= 0 && share <= 1)) {
      throw new InputException(
          "the protected share of demand %s must be from 0 to 1 (100%%), but is %s"
              .formatted(id, Numbers.plain(share)));
    }
    requireLimit("the longest path", maxKm);
    requireLimit("the longest path in a failure", failureMaxKm);
    requireLimit("the largest latency", maxMs);
    requireLimit("the largest latency in a failure", failureMaxMs);
    // Tested first so that a million good demands build no messages.
    if (!(value > 0 && routingUnit > 0 && Double.isFinite(volume()) && maxHops.orElse(1) > 0)) {
      Require.positive("the value of demand " + id, value);
      Require.positive("the routing unit of demand " + id, routingUnit);
      Require.positive("the volume of demand " + id, volume());
      Require.positive("the hop limit of demand " + id, maxHops.orElse(1));
    }
    if (source.equals(target)) {
      throw new InputException("demand " + id + " joins node " + source + " to itself");
    }
    if (admissiblePaths.size() > 1) {
      Require.index("path of demand " + id, admissiblePaths, AdmissiblePath::id);
    }
  }

  private void requireLimit(String what, OptionalDouble limit) {
    if (limit.isPresent()) {
      Require.positive(what + " of demand " + id, limit.getAsDouble());
    }
  }

  /** A demand in routing units of 1, free to take any path. */
  public static Demand of(String id, String source, String target, double value) {
    return builder(id, source, target, value).build();
  }

  /** Starts a demand in routing units of 1, free to take any path. */
  public static Builder builder(String id, String source, String target, double value) {
    return new Builder(id, source, target, value);
  }

  /** Starts a copy of this demand. */
  public Builder toBuilder() {
    Builder copy = new Builder(id, source, target, value);
    copy.maxHops = maxHops;
    copy.trafficClass = trafficClass;
    copy.maxKm = maxKm;
    copy.maxMs = maxMs;
    copy.failureMaxKm = failureMaxKm;
    copy.failureMaxMs = failureMaxMs;
    copy.sourceGroup = sourceGroup;
    copy.targetGroup = targetGroup;
    copy.growth = growth;
    copy.protectedShare = protectedShare;
    return copy.routingUnit(routingUnit).admissiblePaths(admissiblePaths);
  }

  /** Unique within its traffic matrix. */
  public String id() {
    return id;
  }

  /** The node or group where it starts. In a problem's matrices it is a node. */
  public String source() {
    return source;
  }

  /** The node or group where it ends. In a problem's matrices it is a node. */
  public String target() {
    return target;
  }

  /**
   * In a problem's matrices, the group of which its source is an exit. A demand that names a group
   * becomes one there for each exit that it uses, named {@code ID/NODE}.
   */
  public Optional<String> sourceGroup() {
    return sourceGroup;
  }

  /** The same for its target. */
  public Optional<String> targetGroup() {
    return targetGroup;
  }

  /** The amount, in routing units. */
  public double value() {
    return value;
  }

  /** The capacity that one unit of this demand takes. */
  public int routingUnit() {
    return routingUnit;
  }

  /** The amount, in units of capacity. */
  public double volume() {
    return value * routingUnit;
  }

  /** The most links a path may have, in models with hop limits. */
  public OptionalInt maxHops() {
    return maxHops;
  }

  /** The only paths allowed, in models with path lists. */
  public List<AdmissiblePath> admissiblePaths() {
    return admissiblePaths;
  }

  /** The name of its class. It is only a label if the network has no {@link Network#classes}. */
  public Optional<String> trafficClass() {
    return trafficClass;
  }

  /**
   * The length that none of its paths may exceed. In a problem's matrices this is the lesser of its
   * own limit and its class's, and in the matrix of a failure any {@link #failureMaxKm}.
   */
  public OptionalDouble maxKm() {
    return maxKm;
  }

  /** The same for the latency one way. */
  public OptionalDouble maxMs() {
    return maxMs;
  }

  /**
   * What takes the place of {@link #maxKm} while anything has failed. In a problem's matrices this
   * is the lesser of its own and its class's.
   */
  public OptionalDouble failureMaxKm() {
    return failureMaxKm;
  }

  /** The same for {@link #maxMs}. */
  public OptionalDouble failureMaxMs() {
    return failureMaxMs;
  }

  /** Its own growth in each period, as a fraction. It prevails over its class's. */
  public OptionalDouble growth() {
    return growth;
  }

  /**
   * Its own share that must survive failures. It prevails over its class's; {@link
   * Problem#protectedShare} gives the one that counts.
   */
  public OptionalDouble protectedShare() {
    return protectedShare;
  }

  private List<Object> fields() {
    return List.of(id, source, target, value, routingUnit, maxHops, admissiblePaths);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Demand demand
        && fields().equals(demand.fields())
        && trafficClass.equals(demand.trafficClass)
        && maxKm.equals(demand.maxKm)
        && maxMs.equals(demand.maxMs)
        && failureMaxKm.equals(demand.failureMaxKm)
        && failureMaxMs.equals(demand.failureMaxMs)
        && sourceGroup.equals(demand.sourceGroup)
        && targetGroup.equals(demand.targetGroup)
        && growth.equals(demand.growth)
        && protectedShare.equals(demand.protectedShare);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return "Demand"
        + fields()
        + trafficClass.map(name -> " of class " + name).orElse("")
        + (maxKm.isPresent() ? " within " + maxKm.getAsDouble() + " km" : "")
        + (maxMs.isPresent() ? " within " + maxMs.getAsDouble() + " ms" : "")
        + (failureMaxKm.isPresent() ? " or " + failureMaxKm.getAsDouble() + " km in a failure" : "")
        + (failureMaxMs.isPresent() ? " or " + failureMaxMs.getAsDouble() + " ms in a failure" : "")
        + (growth.isPresent() ? " growing by " + growth.getAsDouble() : "")
        + (protectedShare.isPresent() ? " protected to " + protectedShare.getAsDouble() : "");
  }

  /** Collects a demand's values; {@link #build} checks them. */
  public static final class Builder {
    private String id;
    private String source;
    private String target;
    private double value;
    private int routingUnit = 1;
    private OptionalInt maxHops = OptionalInt.empty();
    private List<AdmissiblePath> admissiblePaths = List.of();
    private Optional<String> trafficClass = Optional.empty();
    private OptionalDouble maxKm = OptionalDouble.empty();
    private OptionalDouble maxMs = OptionalDouble.empty();
    private OptionalDouble failureMaxKm = OptionalDouble.empty();
    private OptionalDouble failureMaxMs = OptionalDouble.empty();
    private Optional<String> sourceGroup = Optional.empty();
    private Optional<String> targetGroup = Optional.empty();
    private OptionalDouble growth = OptionalDouble.empty();
    private OptionalDouble protectedShare = OptionalDouble.empty();

    private Builder(String id, String source, String target, double value) {
      this.id = id;
      this.source = source;
      this.target = target;
      this.value = value;
    }

    /** Renames the demand. */
    public Builder id(String id) {
      this.id = id;
      return this;
    }

    /** Moves the demand's ends. */
    public Builder ends(String source, String target) {
      this.source = source;
      this.target = target;
      return this;
    }

    /** Sets {@link Demand#value}. */
    public Builder value(double value) {
      this.value = value;
      return this;
    }

    /** Sets {@link Demand#routingUnit}. */
    public Builder routingUnit(int unit) {
      routingUnit = unit;
      return this;
    }

    /** Sets {@link Demand#maxHops}. */
    public Builder maxHops(int hops) {
      maxHops = OptionalInt.of(hops);
      return this;
    }

    /** Sets {@link Demand#admissiblePaths}. */
    public Builder admissiblePaths(List<AdmissiblePath> paths) {
      admissiblePaths = List.copyOf(paths);
      return this;
    }

    /** Sets {@link Demand#trafficClass}. */
    public Builder trafficClass(String name) {
      trafficClass = Optional.of(Require.id("class", name));
      return this;
    }

    /** Sets {@link Demand#maxKm}. */
    public Builder maxKm(double km) {
      maxKm = OptionalDouble.of(km);
      return this;
    }

    /** Sets {@link Demand#maxMs}. */
    public Builder maxMs(double ms) {
      maxMs = OptionalDouble.of(ms);
      return this;
    }

    /** Sets {@link Demand#failureMaxKm}. */
    public Builder failureMaxKm(double km) {
      failureMaxKm = OptionalDouble.of(km);
      return this;
    }

    /** Sets {@link Demand#failureMaxMs}. */
    public Builder failureMaxMs(double ms) {
      failureMaxMs = OptionalDouble.of(ms);
      return this;
    }

    /** Puts exits in place of the groups that it names. */
    Builder atExits(String from, String to) {
      sourceGroup = Optional.of(source).filter(named -> !named.equals(from));
      targetGroup = Optional.of(target).filter(named -> !named.equals(to));
      id +=
          sourceGroup.map(any -> "/" + from).orElse("")
              + targetGroup.map(any -> "/" + to).orElse("");
      return ends(from, to);
    }

    /** Sets {@link Demand#growth}: 0.25 for 25%. */
    public Builder growth(double rate) {
      growth = OptionalDouble.of(rate);
      return this;
    }

    /** Sets {@link Demand#protectedShare}, from 0 to 1. */
    public Builder protectedShare(double share) {
      protectedShare = OptionalDouble.of(share);
      return this;
    }

    /** Returns the demand, or throws {@link InputException}. */
    public Demand build() {
      return new Demand(this);
    }
  }
}

package org.metricut.model;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Require;

/** The rules for the demands that {@linkplain Demand#trafficClass name it}. Immutable. */
public final class TrafficClass {
  private final String name;
  private final OptionalDouble growth;
  private final double protectedShare;
  private final PathLimits limits;

  private record PathLimits(
      OptionalDouble km, OptionalDouble ms, OptionalDouble failureKm, OptionalDouble failureMs) {}

  private TrafficClass(
      String name, OptionalDouble growth, double protectedShare, PathLimits limits) {
    this.name = name;
    this.growth = growth;
    this.protectedShare = protectedShare;
    this.limits = limits;
  }

  /** A class with no growth of its own and no limit on paths, all of which is protected. */
  public static TrafficClass named(String name) {
    OptionalDouble none = OptionalDouble.empty();
    return new TrafficClass(
        Require.id("class", name), none, 1, new PathLimits(none, none, none, none));
  }

  /** The same class, growing by a fraction in each period: 0.25 for 25%. */
  public TrafficClass withGrowth(double rate) {
    Require.growthRate("the growth of class " + name, rate);
    return new TrafficClass(name, OptionalDouble.of(rate), protectedShare, limits);
  }

  /** The same class, of which a share from 0 to 1 must survive failures. */
  public TrafficClass withProtectedShare(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new InputException(
          "the protected share of class %s must be from 0 to 1 (100%%), but is %s"
              .formatted(name, Numbers.plain(share)));
    }
    return new TrafficClass(name, growth, Math.abs(share), limits);
  }

  /** The same class, with a longest path. */
  public TrafficClass withMaxKm(double km) {
    OptionalDouble most = limit("the longest path", km);
    return with(new PathLimits(most, maxMs(), failureMaxKm(), failureMaxMs()));
  }

  /** The same class, with a largest latency one way. */
  public TrafficClass withMaxMs(double ms) {
    OptionalDouble most = limit("the largest latency", ms);
    return with(new PathLimits(maxKm(), most, failureMaxKm(), failureMaxMs()));
  }

  /** The same class, with a longest path of its own for failures. */
  public TrafficClass withFailureMaxKm(double km) {
    OptionalDouble most = limit("the longest path in a failure", km);
    return with(new PathLimits(maxKm(), maxMs(), most, failureMaxMs()));
  }

  /** The same class, with a largest latency of its own for failures. */
  public TrafficClass withFailureMaxMs(double ms) {
    OptionalDouble most = limit("the largest latency in a failure", ms);
    return with(new PathLimits(maxKm(), maxMs(), failureMaxKm(), most));
  }

  private OptionalDouble limit(String what, double value) {
    return OptionalDouble.of(Require.positive(what + " of class " + name, value));
  }

  private TrafficClass with(PathLimits changed) {
    return new TrafficClass(name, growth, protectedShare, changed);
  }

  /** Unique among the network's classes. */
  public String name() {
    return name;
  }

  /** The growth in each period. Without one, {@link Problem.Builder#periodGrowth} applies. */
  public OptionalDouble growth() {
    return growth;
  }

  /** The share of each demand that must be carried while something has failed. */
  public double protectedShare() {
    return protectedShare;
  }

  /** The length that no path of its demands may exceed. */
  public OptionalDouble maxKm() {
    return limits.km();
  }

  /** The latency one way that no path of its demands may exceed. */
  public OptionalDouble maxMs() {
    return limits.ms();
  }

  /** What takes the place of {@link #maxKm} while anything has failed. */
  public OptionalDouble failureMaxKm() {
    return limits.failureKm();
  }

  /** What takes the place of {@link #maxMs} while anything has failed. */
  public OptionalDouble failureMaxMs() {
    return limits.failureMs();
  }

  private List<Object> fields() {
    return List.of(name, growth, protectedShare, limits);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TrafficClass kind && fields().equals(kind.fields());
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return "TrafficClass" + fields();
  }
}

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
  private final OptionalDouble maxKm;

  private TrafficClass(
      String name, OptionalDouble growth, double protectedShare, OptionalDouble maxKm) {
    this.name = name;
    this.growth = growth;
    this.protectedShare = protectedShare;
    this.maxKm = maxKm;
  }

  /** A class with no growth of its own and no limit on length, all of which is protected. */
  public static TrafficClass named(String name) {
    return new TrafficClass(
        Require.id("class", name), OptionalDouble.empty(), 1, OptionalDouble.empty());
  }

  /** The same class, growing by a fraction in each period: 0.25 for 25%. */
  public TrafficClass withGrowth(double rate) {
    Require.growthRate("the growth of class " + name, rate);
    return new TrafficClass(name, OptionalDouble.of(rate), protectedShare, maxKm);
  }

  /** The same class, of which a share from 0 to 1 must survive failures. */
  public TrafficClass withProtectedShare(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new InputException(
          "the protected share of class %s must be from 0 to 1 (100%%), but is %s"
              .formatted(name, Numbers.plain(share)));
    }
    return new TrafficClass(name, growth, Math.abs(share), maxKm);
  }

  /** The same class, with a longest path. */
  public TrafficClass withMaxKm(double km) {
    Require.positive("the longest path of class " + name, km);
    return new TrafficClass(name, growth, protectedShare, OptionalDouble.of(km));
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

  /** The length that no path of its demands may exceed, in any scenario. */
  public OptionalDouble maxKm() {
    return maxKm;
  }

  private List<Object> fields() {
    return List.of(name, growth, protectedShare, maxKm);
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

package org.metricut.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The traffic of one period: the given matrices after growth, and what of them is protected. */
final class Forecast {
  private static final TrafficClass NO_CLASS = TrafficClass.named("none");

  /** What follows the names of its scenarios and matrices. */
  final String suffix;

  private final Network network;
  private final double factor;
  private final double defaultRate;
  private final int steps;
  private final Map<String, TrafficMatrix> grown = new LinkedHashMap<>();
  private final Map<String, TrafficMatrix> protectedParts = new HashMap<>();

  /**
   * Multiplies all traffic by a factor, and lets each demand grow for a number of steps.
   *
   * @param defaultRate the growth in each step of demands that state none, nor their class
   */
  Forecast(Network network, String suffix, double factor, double defaultRate, int steps) {
    this.network = network;
    this.suffix = suffix;
    this.factor = factor;
    this.defaultRate = defaultRate;
    this.steps = steps;
  }

  /** The matrices that {@link #whole} has made. */
  List<TrafficMatrix> matrices() {
    return List.copyOf(grown.values());
  }

  /** A matrix after growth, with each class's length limit on its demands. */
  TrafficMatrix whole(TrafficMatrix given) {
    return grown.computeIfAbsent(
        given.name(),
        name ->
            suffix.isEmpty() && network.classes().isEmpty()
                ? given.scaled(factor)
                : new TrafficMatrix(
                    name + suffix, given.demands().stream().map(this::grow).toList()));
  }

  private Demand grow(Demand demand) {
    TrafficClass kind = classOf(network, demand);
    double rate = demand.growth().orElse(kind.growth().orElse(defaultRate));
    double growth = factor * StrictMath.pow(1 + rate, steps);
    Demand.Builder copy = demand.toBuilder().value(demand.value() * growth);
    OptionalDouble own = demand.maxKm();
    kind.maxKm().ifPresent(km -> copy.maxKm(Math.min(km, own.orElse(km))));
    return copy.build();
  }

  /** The part of {@link #whole} that must survive a failure. */
  TrafficMatrix protectedPart(TrafficMatrix given) {
    return protectedParts.computeIfAbsent(given.name(), name -> reduce(whole(given)));
  }

  private TrafficMatrix reduce(TrafficMatrix whole) {
    if (whole.demands().stream().allMatch(demand -> protectedShare(network, demand) == 1)) {
      return whole;
    }
    List<Demand> kept = new ArrayList<>();
    for (Demand demand : whole.demands()) {
      double value = demand.value() * protectedShare(network, demand);
      if (value > 0) {
        kept.add(demand.toBuilder().value(value).build());
      }
    }
    return new TrafficMatrix(whole.name() + "@protected", kept);
  }

  static double protectedShare(Network network, Demand demand) {
    return demand.protectedShare().orElse(classOf(network, demand).protectedShare());
  }

  private static TrafficClass classOf(Network network, Demand demand) {
    return demand
        .trafficClass()
        .filter(name -> !network.classes().isEmpty())
        .map(name -> network.requireClass(demand.id(), name))
        .orElse(NO_CLASS);
  }
}

package org.metricut.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.metricut.model.internal.AllTraffic;
import org.metricut.model.internal.Exits;
import org.metricut.model.internal.PathMeasure;

/** The traffic of one period: the given matrices after growth, and what failures leave of them. */
final class Forecast {
  private static final TrafficClass NO_CLASS = TrafficClass.named("none");

  /** What follows the names of its scenarios and matrices. */
  final String suffix;

  private final Network network;
  private final Exits exits;
  private final Growth growth;
  private final double duringWorks;
  private final Map<String, TrafficMatrix> grown = new LinkedHashMap<>();
  private final Map<String, TrafficMatrix> protectedParts = new HashMap<>();
  private final Map<String, TrafficMatrix> worksParts = new HashMap<>();
  private final IdentityHashMap<TrafficMatrix, ExitTraffic> divided = new IdentityHashMap<>();

  /**
   * Multiplies all traffic by a factor, and lets each demand grow for a number of steps.
   *
   * @param defaultRate the growth in each step of demands that state none, nor their class
   */
  record Growth(double factor, double defaultRate, int steps) {}

  /** Takes the share of the traffic that is carried during works. */
  Forecast(Network network, Exits exits, String suffix, Growth growth, double duringWorks) {
    this.network = network;
    this.exits = exits;
    this.suffix = suffix;
    this.growth = growth;
    this.duringWorks = duringWorks;
  }

  /** The matrices that it has been asked about, after growth and with nothing failed. */
  List<TrafficMatrix> matrices() {
    return grown.values().stream().map(matrix -> divided(matrix).normal).toList();
  }

  /** The traffic that a scenario must carry, of the matrix that it was posed with. */
  ExitTraffic trafficOf(Scenario posed, boolean works) {
    TrafficMatrix whole = whole(posed.matrix());
    if (posed.isNormal()) {
      return divided(whole);
    }
    TrafficMatrix part = protectedPart(whole);
    return divided(
        works && duringWorks != 1
            ? worksParts.computeIfAbsent(
                whole.name(),
                name ->
                    new TrafficMatrix(
                        part.name() + AllTraffic.WORKS, part.scaled(duringWorks).demands()))
            : part);
  }

  /**
   * What a failure must leave room for of a given matrix, unless it moves traffic to other exits.
   */
  TrafficMatrix usualInFailure(TrafficMatrix given) {
    return divided(protectedPart(whole(given))).normal;
  }

  private TrafficMatrix protectedPart(TrafficMatrix whole) {
    return protectedParts.computeIfAbsent(whole.name(), name -> inFailure(whole));
  }

  private ExitTraffic divided(TrafficMatrix matrix) {
    return divided.computeIfAbsent(matrix, any -> new ExitTraffic(network, exits, matrix));
  }

  /** A matrix after growth, with each class's limits on its demands. */
  private TrafficMatrix whole(TrafficMatrix given) {
    return grown.computeIfAbsent(
        given.name(),
        name ->
            suffix.isEmpty() && network.classes().isEmpty()
                ? given.scaled(growth.factor())
                : new TrafficMatrix(
                    name + suffix, given.demands().stream().map(this::grow).toList()));
  }

  private Demand grow(Demand demand) {
    TrafficClass kind = classOf(network, demand);
    double rate = demand.growth().orElse(kind.growth().orElse(growth.defaultRate()));
    double times = growth.factor() * StrictMath.pow(1 + rate, growth.steps());
    Demand.Builder copy = demand.toBuilder().value(demand.value() * times);
    for (PathMeasure measure : PathMeasure.ALL) {
      lesser(measure.limit(kind), measure.limit(demand))
          .ifPresent(most -> measure.set(copy, false, most));
      lesser(measure.failureLimit(kind), measure.failureLimit(demand))
          .ifPresent(most -> measure.set(copy, true, most));
    }
    return copy.build();
  }

  private static OptionalDouble lesser(OptionalDouble one, OptionalDouble other) {
    return one.isEmpty() ? other : DoubleStream.concat(one.stream(), other.stream()).min();
  }

  /** The part that must survive a failure, with the limits that then hold. */
  private TrafficMatrix inFailure(TrafficMatrix whole) {
    if (whole.demands().stream()
        .allMatch(demand -> protectedShare(network, demand) == 1 && !hasFailureLimits(demand))) {
      return whole;
    }
    List<Demand> kept = new ArrayList<>();
    for (Demand demand : whole.demands()) {
      double value = demand.value() * protectedShare(network, demand);
      if (value > 0) {
        Demand.Builder copy = demand.toBuilder().value(value);
        for (PathMeasure measure : PathMeasure.ALL) {
          measure.failureLimit(demand).ifPresent(most -> measure.set(copy, false, most));
        }
        kept.add(copy.build());
      }
    }
    return new TrafficMatrix(whole.name() + AllTraffic.PROTECTED, kept);
  }

  static boolean hasFailureLimits(Demand demand) {
    return demand.failureMaxKm().isPresent() || demand.failureMaxMs().isPresent();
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

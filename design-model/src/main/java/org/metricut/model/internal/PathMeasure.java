package org.metricut.model.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.TrafficClass;

/** What adds up along a path, and can be limited for a demand. Hops belong to the model instead. */
public enum PathMeasure {
  KM("km", "length", PathRule.LENGTH),
  MS("ms", "latency", PathRule.LATENCY);

  /** Arrays by measure are in this order. */
  public static final List<PathMeasure> ALL = List.of(values());

  /** Light in fibre, for a link whose latency is not stated. */
  public static final double MS_PER_KM = 0.005;

  public final String unit;
  public final String noun;
  public final PathRule rule;

  PathMeasure(String unit, String noun, PathRule rule) {
    this.unit = unit;
    this.noun = noun;
    this.rule = rule;
  }

  /** Whether a link states it, or a length from which it follows. */
  public boolean isStated(Link link) {
    return link.lengthKm().isPresent() || (this == MS && link.latencyMs().isPresent());
  }

  /** By link. It is 0 where it is not known, which a problem with such a limit refuses. */
  public double[] ofLinks(Network network) {
    return network.links().stream().mapToDouble(link -> of(network, link)).toArray();
  }

  private double of(Network network, Link link) {
    double km = GreatCircle.lengthOf(network, link).orElse(0);
    return this == KM ? km : link.latencyMs().orElse(MS_PER_KM * km);
  }

  /** A demand's limit. In a scenario's matrix it is the one that holds there. */
  public OptionalDouble limit(Demand demand) {
    return this == KM ? demand.maxKm() : demand.maxMs();
  }

  /** A class's limit while nothing has failed. */
  public OptionalDouble limit(TrafficClass kind) {
    return this == KM ? kind.maxKm() : kind.maxMs();
  }

  /** A demand's limit of its own for failures. */
  public OptionalDouble failureLimit(Demand demand) {
    return this == KM ? demand.failureMaxKm() : demand.failureMaxMs();
  }

  /** A class's limit of its own for failures. */
  public OptionalDouble failureLimit(TrafficClass kind) {
    return this == KM ? kind.failureMaxKm() : kind.failureMaxMs();
  }

  /** Sets a demand's limit, or that for failures. */
  public Demand.Builder set(Demand.Builder demand, boolean inFailure, double limit) {
    if (inFailure) {
      return this == KM ? demand.failureMaxKm(limit) : demand.failureMaxMs(limit);
    }
    return this == KM ? demand.maxKm(limit) : demand.maxMs(limit);
  }

  /** The same for a class. */
  public TrafficClass set(TrafficClass kind, boolean inFailure, double limit) {
    if (inFailure) {
      return this == KM ? kind.withFailureMaxKm(limit) : kind.withFailureMaxMs(limit);
    }
    return this == KM ? kind.withMaxKm(limit) : kind.withMaxMs(limit);
  }

  /** Whether a demand has a limit, in failures or otherwise. */
  public boolean limits(Demand demand) {
    return limit(demand).isPresent() || failureLimit(demand).isPresent();
  }

  /** The same for a class. */
  public boolean limits(TrafficClass kind) {
    return limit(kind).isPresent() || failureLimit(kind).isPresent();
  }

  /** Whether a demand has a limit in either measure. */
  public static boolean anyLimits(Demand demand) {
    return KM.limits(demand) || MS.limits(demand);
  }

  /** The limit with room for rounding; infinite without one. */
  public double most(Demand demand) {
    return limit(demand).orElse(Double.POSITIVE_INFINITY) * (1 + PathRule.LENGTH_TOLERANCE);
  }

  /** The column of the limit, or of that for failures. */
  public String column(boolean inFailure) {
    return (inFailure ? "failure_max_" : "max_") + unit;
  }

  /** The column from which a demand of a scenario's matrix has its limit. */
  public String column(Demand demand) {
    return column(failureLimit(demand).isPresent() && failureLimit(demand).equals(limit(demand)));
  }
}

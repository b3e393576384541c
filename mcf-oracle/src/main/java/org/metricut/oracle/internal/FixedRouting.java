package org.metricut.oracle.internal;

import java.util.Arrays;
import java.util.Optional;
import org.metricut.graph.internal.Graph;

/**
 * Every source's flow at one moment. It never changes, so it is shared freely. {@link
 * SourceFlows#paths} makes its paths.
 */
public final class FixedRouting {
  /** By resource. */
  public final double[] load;

  /** The traffic that it carries. For any other it is only a place to start from. */
  final Traffic traffic;

  final SourceFlow[] sources;

  FixedRouting(Traffic traffic, SourceFlow[] sources, double[] load) {
    this.traffic = traffic;
    this.sources = sources;
    this.load = load;
  }

  /** Whether it carries this traffic within capacities by resource. */
  public boolean fits(Traffic wanted, double[] capacity) {
    return traffic == wanted && fits(load, capacity);
  }

  static boolean fits(double[] load, double[] capacity) {
    return fits(load, capacity, Tolerances.OVERLOAD);
  }

  static boolean fits(double[] load, double[] capacity, double overload) {
    for (int r = 0; r < load.length; r++) {
      if (load[r] > capacity[r] * (1 + overload)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it carries this traffic with a congestion of at most 1 + ε. */
  public boolean fitsWithin(Traffic wanted, double[] capacity, double epsilon) {
    return traffic == wanted && fits(load, capacity, Math.max(epsilon, Tolerances.OVERLOAD));
  }

  /**
   * The same flows for another scenario, if it has the same volumes and they avoid its failed
   * links.
   */
  public Optional<FixedRouting> lentTo(Traffic other, Graph graph) {
    boolean serves = traffic.volume == other.volume;
    for (int i = 0; serves && i < other.failedLinks.length; i++) {
      int link = other.failedLinks[i];
      serves = load[graph.resource(link, true)] == 0 && load[graph.resource(link, false)] == 0;
    }
    return serves ? Optional.of(new FixedRouting(other, sources, load)) : Optional.empty();
  }

  /** Whether it is kept by arc for all sources, and carries the volumes of this traffic. */
  public boolean isByArcFor(Traffic wanted) {
    return traffic.volume == wanted.volume
        && Arrays.stream(sources).allMatch(SourceTree.class::isInstance);
  }

  /** Whether another routing is known to give source number g the same paths. */
  @SuppressWarnings("ReferenceEquality") // Comparing contents would cost what it saves.
  public boolean agreesWith(FixedRouting other, int g) {
    return sources[g] == other.sources[g] && traffic.volume == other.traffic.volume;
  }

  /** The largest ratio of load to capacity. */
  public double congestion(double[] capacity) {
    double worst = 0;
    for (int r = 0; r < load.length; r++) {
      worst = load[r] > 0 ? Math.max(worst, load[r] / capacity[r]) : worst;
    }
    return worst;
  }
}

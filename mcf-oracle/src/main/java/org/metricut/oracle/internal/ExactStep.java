package org.metricut.oracle.internal;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Runs {@link PathSimplex} on the scenario at hand, and checks what it returns. */
final class ExactStep {
  /** Fresh starts of the simplex, each with loads added up anew and other perturbations. */
  private static final int ATTEMPTS = 8;

  /** Pivots in one attempt, for each resource and commodity: many times the usual need. */
  private static final int PIVOTS_PER_ITEM = 100;

  private final Commodities commodities;
  private final ScenarioFlows scenario;
  private final PathFinder finder;
  private final MetricMaker metrics;
  private final PathFlows flows;
  private final PathSimplex simplex;
  private final double[] bound;
  private final double[] low;
  private final double[] high;

  ExactStep(
      Commodities commodities,
      ScenarioFlows scenario,
      PathFinder finder,
      MetricMaker metrics,
      Meter meter) {
    this.commodities = commodities;
    this.scenario = scenario;
    this.finder = finder;
    this.metrics = metrics;
    flows = new PathFlows(commodities, scenario.forms, meter);
    simplex = new PathSimplex(flows, finder, meter);
    bound = new double[commodities.graph.resources];
    low = new double[bound.length];
    high = new double[bound.length];
  }

  /** Loads an earlier routing, off the closed resources. False if a commodity has no path. */
  boolean start(Traffic traffic, @Nullable FixedRouting earlier) {
    return flows.start(earlier, traffic, scenario.openLength, finder);
  }

  /** Whether the routing in hand fits. */
  boolean fits() {
    return FixedRouting.fits(flows.load, scenario.usable);
  }

  /** The routing in hand. */
  FixedRouting routing(Traffic traffic) {
    return flows.fix(traffic);
  }

  /**
   * Looks for the least overload. Returns a violated inequality, or null if it fits or gives up.
   */
  @Nullable Metric leastOverload(Traffic traffic) {
    double[] usable = scenario.usable;
    for (int r = 0; r < low.length; r++) {
      low[r] = usable[r] > 0 ? 0 : Double.POSITIVE_INFINITY;
      high[r] = Math.max(1, low[r]);
    }
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      runSimplex(traffic, usable, Tolerances.HEADROOM, attempt, true);
      if (fits()) {
        break;
      }
      Metric metric = metrics.tightened(traffic, simplex.length);
      if (metric.violatedBy(usable)) {
        return metric;
      }
    }
    return null;
  }

  /**
   * Looks for the least cost, and returns the duals.
   *
   * @param headroom the fraction by which capacities may be exceeded for nothing
   */
  Metric leastCost(
      Traffic traffic, double[] capacity, double headroom, double[] price, double[] overloadPrice) {
    double scale = 0;
    double overloadScale = 0;
    for (int r = 0; r < low.length; r++) {
      if (Double.isFinite(price[r])) {
        scale = Math.max(scale, price[r]);
        overloadScale = Math.max(overloadScale, overloadPrice[r]);
      }
    }
    boolean free = scale == 0;
    scale = free ? Math.max(overloadScale, Double.MIN_NORMAL) : scale;
    for (int r = 0; r < low.length; r++) {
      low[r] = scenario.usable[r] > 0 ? price[r] / scale : Double.POSITIVE_INFINITY;
      high[r] = Math.max(low[r], overloadPrice[r] / scale);
    }
    boolean optimal = false;
    for (int attempt = 0; attempt < ATTEMPTS && !optimal; attempt++) {
      optimal = runSimplex(traffic, capacity, headroom, attempt, free && headroom > 0);
    }
    for (int r = 0; r < low.length; r++) {
      low[r] = simplex.length[r] * scale;
    }
    return metrics.tightened(traffic, low);
  }

  private boolean runSimplex(
      Traffic traffic, double[] capacity, double headroom, int attempt, boolean stopWhenFitting) {
    // Slightly different headroom on each resource breaks the ties on which a simplex cycles.
    SplittableRandom random = new SplittableRandom(attempt);
    for (int r = 0; r < bound.length; r++) {
      bound[r] = capacity[r] * (1 + headroom * random.nextDouble(0.75, 1));
    }
    long pivots = (long) PIVOTS_PER_ITEM * (bound.length + commodities.count + 1);
    boolean optimal = simplex.solve(bound, low, high, stopWhenFitting, pivots);
    flows.settle(traffic);
    return optimal;
  }
}

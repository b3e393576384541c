package org.metricut.oracle.internal;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Relieves a routing's overloads where they are, by {@link OverloadDescent} with the multiplier
 * updates of an augmented Lagrangian. It promises nothing, but touches only the sources that
 * matter, so it is tried first on a routing that nearly fits. Overloads that persist are the
 * lengths: at the least sum of their squares they are the normal of the nearest face of the
 * routable capacities, which is a deep cut and a sparse one.
 */
final class Relief {
  private static final int DESCENTS_PER_UPDATE = 3;

  /** On a large network, the sources that one descent may move. */
  private static final int MOST_TREES = 16;

  /** Aims this fraction below capacity, as the overload itself only ever tends to zero. */
  private static final double UNDERSHOOT = 1e-3;

  /** The narrowest resources weigh no more than this, or nothing else would move. */
  private static final double HEAVIEST = 1e4;

  private final ScenarioFlows scenario;
  private final OverloadDescent descent;
  private final MetricMaker metrics;
  private final int mostTrees;
  private final double[] aim;
  private final double[] weight;
  private final double[] length;

  /** The last routing, and a violated inequality if one was found. */
  record Outcome(FixedRouting routing, @Nullable Metric metric) {}

  Relief(ScenarioFlows scenario, OverloadDescent descent, MetricMaker metrics, boolean large) {
    this.scenario = scenario;
    this.descent = descent;
    this.metrics = metrics;
    mostTrees = large ? MOST_TREES : Integer.MAX_VALUE;
    aim = new double[scenario.usable.length];
    weight = new double[aim.length];
    length = new double[aim.length];
  }

  /** Works on a routing of the scenario at hand until its overload is within a fraction. */
  Outcome run(FixedRouting start, double overload, int rounds) {
    double[] usable = scenario.usable;
    double widest = 0;
    for (int r = 0; r < aim.length; r++) {
      widest = Math.max(widest, Math.min(usable[r], start.load[r]));
    }
    for (int r = 0; r < aim.length; r++) {
      aim[r] = usable[r] * (1 - UNDERSHOOT);
      // Where some overload is allowed, each resource should take it in proportion to its capacity.
      weight[r] =
          usable[r] == 0
              ? Double.POSITIVE_INFINITY
              : overload > 0 ? Math.min(HEAVIEST, widest / usable[r]) : 1;
    }
    Predicate<double[]> enough =
        load -> FixedRouting.fits(load, usable, Math.max(overload, Tolerances.OVERLOAD));
    FixedRouting routing = start;
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < DESCENTS_PER_UPDATE; i++) {
        routing = descent.descend(routing, aim, weight, mostTrees, enough);
        if (enough.test(routing.load)) {
          return new Outcome(routing, null);
        }
      }
      double volume = 0;
      for (int r = 0; r < aim.length; r++) {
        double excess = Math.max(0, routing.load[r] - aim[r]);
        length[r] = usable[r] > 0 ? weight[r] * excess : Double.POSITIVE_INFINITY;
        volume += usable[r] > 0 ? usable[r] * length[r] : 0;
        aim[r] = usable[r] - excess;
      }
      if (metrics.traffic(routing.traffic, length) > volume) {
        Metric metric = metrics.tightened(routing.traffic, length);
        if (metric.violatedBy(usable)) {
          return new Outcome(routing, metric);
        }
      }
    }
    return new Outcome(routing, null);
  }
}

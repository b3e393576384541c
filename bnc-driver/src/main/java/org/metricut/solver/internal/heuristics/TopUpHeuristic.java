package org.metricut.solver.internal.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.metricut.solver.Component;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * {@link PurchaseRounding} on a large network. It waits until the root's point nearly carries the
 * traffic, and rounds most capacities down: the policy then buys what is missing with the known
 * inequalities in view, which no threshold has.
 */
final class TopUpHeuristic implements Job {
  private static final double SHARE = 1;

  /** A capacity is rounded up only if it is this far towards the next purchase, drawn at random. */
  private static final double LOWEST_THRESHOLD = 0.7;

  private static final double HIGHEST_THRESHOLD = 0.99;

  private static final long TRIM_PER_LINK = WorkMeter.MILLISECOND;

  private final PurchaseRounding rounding;
  private final Consumer<RoutedDesign> results;
  private final SplittableRandom random;
  private double[] lastPoint = new double[0];

  TopUpHeuristic(RunContext context, Consumer<RoutedDesign> results, SplittableRandom random) {
    this.results = results;
    this.random = random;
    rounding = new PurchaseRounding(context, random);
  }

  @Override
  public Component component() {
    return Component.ROUNDING;
  }

  @Override
  public double share() {
    return SHARE;
  }

  @Override
  public void takeTurn(Point point) {
    // The same point again would give much the same design.
    if (!Arrays.equals(point.value, lastPoint)) {
      lastPoint = point.value;
      double threshold = random.nextDouble(LOWEST_THRESHOLD, HIGHEST_THRESHOLD);
      rounding
          .roundAndTrim(
              point.capacity,
              threshold,
              TRIM_PER_LINK * point.capacity.length,
              false,
              component().label())
          .ifPresent(results);
    }
  }
}

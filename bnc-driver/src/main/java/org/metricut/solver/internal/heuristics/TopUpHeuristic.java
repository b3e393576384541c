package org.metricut.solver.internal.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.metricut.solver.internal.flows.TopUp;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.run.TreeJob;
import org.metricut.solver.internal.strategy.Strategy;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * {@link PurchaseRounding} on a large network. It waits until the root's point nearly carries the
 * traffic, and rounds most capacities down: {@link TopUp} then buys what is missing with the known
 * inequalities in view, which no threshold has.
 */
final class TopUpHeuristic extends TreeJob {

  /** A capacity is rounded up only if it is this far towards the next purchase, drawn at random. */
  private static final double LOWEST_THRESHOLD = 0.7;

  private static final double HIGHEST_THRESHOLD = 0.99;

  /** The work for trimming. It is short, as each try asks the oracle about a large network. */
  private static final long TRIM_PER_LINK = WorkMeter.MILLISECOND;

  private final PurchaseRounding rounding;
  private final Consumer<RoutedDesign> results;
  private final SplittableRandom random;
  private double[] lastPoint = new double[0];

  TopUpHeuristic(TreeContext context, Consumer<RoutedDesign> results, SplittableRandom random) {
    super(context, Strategy.Task.TOP_UP);
    this.results = results;
    this.random = random;
    rounding = new PurchaseRounding(context, random);
  }

  @Override
  public void takeTurn() {
    Point point = context.point();
    // The same point again would give much the same design.
    if (!Arrays.equals(point.value, lastPoint)) {
      lastPoint = point.value;
      double threshold = random.nextDouble(LOWEST_THRESHOLD, HIGHEST_THRESHOLD);
      rounding
          .roundAndTrim(
              point.capacity, threshold, TRIM_PER_LINK * point.capacity.length, false, name())
          .ifPresent(results);
    }
  }
}

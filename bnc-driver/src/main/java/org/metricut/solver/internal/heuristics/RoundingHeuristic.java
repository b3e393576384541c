package org.metricut.solver.internal.heuristics;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.run.TreeJob;
import org.metricut.solver.internal.strategy.Strategy;
import org.metricut.solver.internal.work.WorkMeter;

/** Applies {@link PurchaseRounding} to the LP's point, with a random threshold each time. */
final class RoundingHeuristic extends TreeJob {

  /**
   * Capacities up to this far towards the next purchase may be rounded down. The threshold is drawn
   * at random, so that one point gives different designs.
   */
  private static final double HIGHEST_THRESHOLD = 0.6;

  /** The work that trimming may always take, since rounding up leaves much to spare. */
  private static final long LEAST_TRIM = 100 * WorkMeter.MILLISECOND;

  /** A turn routes every scenario as the first design did, but about this many times over. */
  private static final int ROUTINGS_PER_TURN = 3;

  private final PurchaseRounding rounding;
  private final LinearRelaxation relaxation;
  private final Consumer<RoutedDesign> results;
  private final SplittableRandom random;
  private final long firstTurnWork;

  RoundingHeuristic(
      TreeContext context,
      LinearRelaxation relaxation,
      Consumer<RoutedDesign> results,
      SplittableRandom random) {
    super(context, Strategy.Task.ROUNDING);
    this.relaxation = relaxation;
    this.results = results;
    this.random = random;
    rounding = new PurchaseRounding(context, random);
    firstTurnWork = ROUTINGS_PER_TURN * context.work.total();
  }

  @Override
  public long firstTurnWork() {
    return firstTurnWork;
  }

  @Override
  public boolean runsEarly() {
    return !context.strategy.relaxation().goesFirst();
  }

  @Override
  public void takeTurn() {
    // Long trimming is wasted on a design that the relaxation's first results will beat.
    boolean thorough = !context.strategy.features().modulesAreSmall() || relaxation.ready();
    double threshold = random.nextDouble(HIGHEST_THRESHOLD);
    rounding
        .roundAndTrim(context.point().capacity, threshold, LEAST_TRIM, thorough, name())
        .ifPresent(results);
  }
}

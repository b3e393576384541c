package org.metricut.solver.internal.heuristics;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.metricut.solver.Component;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.strategy.Strategy;
import org.metricut.solver.internal.work.WorkMeter;

/** Applies {@link PurchaseRounding} to the LP's point, with a random threshold each time. */
final class RoundingHeuristic implements Job {

  /** Capacities up to this far towards the next purchase may be rounded down. */
  private static final double HIGHEST_THRESHOLD = 0.6;

  private static final long LEAST_TRIM = 100 * WorkMeter.MILLISECOND;

  private final TreeContext context;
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
    this.relaxation = relaxation;
    this.context = context;
    this.results = results;
    this.random = random;
    rounding = new PurchaseRounding(context, random);
    // It routes every scenario as the first design did, but a few times over.
    firstTurnWork = 3 * context.work.total();
  }

  @Override
  public String name() {
    return Component.ROUNDING.label();
  }

  @Override
  public double share() {
    return context.strategy.share(Strategy.Task.ROUNDING);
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
    Point point = context.point();
    // Long trimming is wasted on a design that the relaxation's first results will beat.
    boolean thorough = !context.strategy.features().modulesAreSmall() || relaxation.ready();
    rounding
        .roundAndTrim(
            point.capacity, random.nextDouble(HIGHEST_THRESHOLD), LEAST_TRIM, thorough, name())
        .ifPresent(results);
  }
}

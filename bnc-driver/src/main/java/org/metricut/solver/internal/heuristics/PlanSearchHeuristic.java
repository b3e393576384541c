package org.metricut.solver.internal.heuristics;

import java.util.Optional;
import java.util.SplittableRandom;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Scheduler;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.run.TreeJob;
import org.metricut.solver.internal.strategy.Strategy;

/**
 * Runs {@link PlanSearch} in slices. It restarts from the best design when another job finds a
 * better one, and from that or the LP's point when it stalls.
 */
final class PlanSearchHeuristic extends TreeJob {

  /** The fruitless work before a restart, which also draws another temperature. */
  private static final long PATIENCE = 15 * Scheduler.SLICE;

  private final SplittableRandom random;
  private final PlanSearch search;
  private double bestKnown = Double.NaN;
  private long fruitless;

  PlanSearchHeuristic(TreeContext context, SplittableRandom random) {
    super(context, Strategy.Task.PLAN_SEARCH);
    this.random = random;
    search = new PlanSearch(context, random);
  }

  @Override
  public boolean runsEarly() {
    return true;
  }

  @Override
  public void takeTurn() {
    Point point = context.point();
    double before = context.incumbent.cost();
    if (before != bestKnown || fruitless > PATIENCE) {
      Optional<RoutedDesign> best = context.incumbent.best();
      best.ifPresent(design -> context.routing.startFrom(design.witness));
      double toBeat =
          best.map(design -> context.supply.cost(design.purchases))
              .orElse(Double.POSITIVE_INFINITY);
      search.restartFrom(
          best.filter(design -> before != bestKnown || random.nextBoolean())
              .map(design -> design.purchases)
              .orElseGet(() -> context.supply.cover(point.capacity)),
          toBeat);
      fruitless = 0;
    }
    search.run(context.work.total() + Scheduler.SLICE);
    bestKnown = context.incumbent.cost();
    fruitless = bestKnown < before ? 0 : fruitless + Scheduler.SLICE;
  }

  @Override
  public long firstTurnWork() {
    return Scheduler.SLICE;
  }
}

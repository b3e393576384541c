package org.metricut.solver.internal.heuristics;

import java.util.Optional;
import java.util.SplittableRandom;
import org.metricut.solver.Component;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.strategy.Strategy;
import org.metricut.solver.internal.supply.Supply;

/**
 * Runs {@link PlanSearch} in slices. It restarts from the best design when another job finds a
 * better one, and from that or the LP's point when it stalls.
 */
final class PlanSearchHeuristic implements Job {

  /** The fruitless work before a restart. */
  private static final long PATIENCE = 15 * Schedule.SLICE;

  private final TreeContext context;
  private final Supply supply;
  private final SplittableRandom random;
  private final PlanSearch search;
  private double bestKnown = Double.NaN;
  private long fruitless;

  PlanSearchHeuristic(TreeContext context, SplittableRandom random) {
    this.context = context;
    supply = context.supply;
    this.random = random;
    search = new PlanSearch(context, random);
  }

  @Override
  public String name() {
    return Component.LOCAL_SEARCH.label();
  }

  @Override
  public double share() {
    return context.strategy.share(Strategy.Task.PLAN_SEARCH);
  }

  @Override
  public boolean runsEarly() {
    return true;
  }

  @Override
  public void takeTurn() {
    Point point = context.point();
    Incumbent incumbent = context.incumbent;
    double before = incumbent.cost();
    if (before != bestKnown || fruitless > PATIENCE) {
      Optional<RoutedDesign> best = incumbent.best();
      best.ifPresent(design -> context.routing.startFrom(design.witness));
      search.restartFrom(
          best.filter(design -> before != bestKnown || random.nextBoolean())
              .map(design -> design.purchases)
              .orElseGet(() -> supply.cover(point.capacity)),
          best.map(design -> supply.cost(design.purchases)).orElse(Double.POSITIVE_INFINITY));
      fruitless = 0;
    }
    search.run(context.work.total() + Schedule.SLICE);
    bestKnown = incumbent.cost();
    fruitless = bestKnown < before ? 0 : fruitless + Schedule.SLICE;
  }

  @Override
  public long firstTurnWork() {
    return Schedule.SLICE;
  }
}

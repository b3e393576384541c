package org.metricut.solver.internal.heuristics;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.Component;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Runs {@link LocalSearch} in slices. It restarts from the best design when another job finds a
 * better one, and from that or a rounded design when it stalls.
 */
final class LocalSearchHeuristic implements Job {

  private final double share;
  private final WorkMeter work;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final LocalSearch search;
  private @Nullable RoutedDesign suggested;
  private double bestKnown = Double.POSITIVE_INFINITY;
  private long fruitless;

  /**
   * The fruitless work before a restart. It grows by a tenth each time, for searches that are slow.
   */
  private long patience = 10 * Schedule.SLICE;

  LocalSearchHeuristic(TreeContext context, double share, SplittableRandom random) {
    this.share = share;
    this.random = random;
    work = context.work;
    incumbent = context.incumbent;
    search = new LocalSearch(context, random);
  }

  @Override
  public String name() {
    return Component.LOCAL_SEARCH.label();
  }

  @Override
  public double share() {
    return share;
  }

  /** A design, not necessarily the best, from which a later restart may begin. */
  void suggest(RoutedDesign design) {
    suggested = design;
  }

  @Override
  public void takeTurn() {
    incumbent.best().ifPresent(this::advance);
  }

  private void advance(RoutedDesign best) {
    if (best.cost < bestKnown) {
      search.restartFrom(best);
      fruitless = 0;
    } else if (fruitless > patience) {
      search.restartFrom(suggested != null && random.nextBoolean() ? suggested : best);
      fruitless = 0;
      patience = Math.min(patience + patience / 10, 1000 * Schedule.SLICE);
    }
    boolean alive = search.run(work.total() + Schedule.SLICE);
    fruitless =
        !alive ? patience + 1 : incumbent.cost() < best.cost ? 0 : fruitless + Schedule.SLICE;
    bestKnown = incumbent.cost();
  }
}

package org.metricut.solver.internal.heuristics;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Scheduler;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.run.TreeJob;
import org.metricut.solver.internal.strategy.Strategy;

/**
 * Runs {@link LocalSearch} in slices. It restarts from the best design when another job finds a
 * better one, and from that or a rounded design when it stalls.
 */
final class LocalSearchHeuristic extends TreeJob {
  /**
   * The fruitless work before a restart, at first and at most. It grows by one part in so many at
   * each restart, for the sake of searches that are slow.
   */
  private static final long FIRST_PATIENCE = 10 * Scheduler.SLICE;

  private static final long MOST_PATIENCE = 1000 * Scheduler.SLICE;
  private static final int PATIENCE_PARTS = 10;

  private final SplittableRandom random;
  private final LocalSearch search;
  private @Nullable RoutedDesign suggested;
  private double bestKnown = Double.POSITIVE_INFINITY;
  private long fruitless;
  private long patience = FIRST_PATIENCE;

  LocalSearchHeuristic(TreeContext context, SplittableRandom random) {
    super(context, Strategy.Task.LOCAL_SEARCH);
    this.random = random;
    search = new LocalSearch(context, random);
  }

  /** A design, not necessarily the best, from which a later restart may begin. */
  void suggest(RoutedDesign design) {
    suggested = design;
  }

  @Override
  public void takeTurn() {
    context.incumbent.best().ifPresent(this::advance);
  }

  private void advance(RoutedDesign best) {
    if (best.cost < bestKnown) {
      search.restartFrom(best);
      fruitless = 0;
    } else if (fruitless > patience) {
      search.restartFrom(suggested != null && random.nextBoolean() ? suggested : best);
      fruitless = 0;
      patience = Math.min(patience + patience / PATIENCE_PARTS, MOST_PATIENCE);
    }
    boolean alive = search.run(context.work.total() + Scheduler.SLICE);
    bestKnown = context.incumbent.cost();
    fruitless = !alive ? patience + 1 : bestKnown < best.cost ? 0 : fruitless + Scheduler.SLICE;
  }
}

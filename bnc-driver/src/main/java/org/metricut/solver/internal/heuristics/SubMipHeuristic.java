package org.metricut.solver.internal.heuristics;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.run.TreeJob;
import org.metricut.solver.internal.strategy.Strategy;
import org.metricut.solver.internal.supply.LinkCatalogue;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Searches the designs near the best one exactly, after RINS (Danna, Rothberg and Le Pape, 2005):
 *
 * <pre>minimise the cost, with purchase(e) = the best design's for each link e that is not free.
 * </pre>
 *
 * <p>A small tree decides the free links. They are those where the LP's point differs most from the
 * best design, or those of one region. Their number grows while such trees finish, and shrinks
 * otherwise.
 */
public final class SubMipHeuristic extends TreeJob {
  private static final long SETUP_WORK = 10 * WorkMeter.MILLISECOND;

  /** The work of a small tree, which holds the large one up, and what the first one waits for. */
  private static final long TREE_WORK = 500 * WorkMeter.MILLISECOND;

  private static final long FIRST_TURN_WORK = TREE_WORK / 5;

  /**
   * The fraction of free links at first, and its factors after a tree that finishes and one that
   * does not. So it settles where the trees just fit their work.
   */
  private static final double FIRST_FREE = 0.3;

  private static final double WIDENING = 1.15;
  private static final double NARROWING = 0.8;

  /** Beyond this fraction of free links, the small tree would only repeat the large one. */
  private static final double MOST_FREE = 0.8;

  /**
   * Each link counts as differing by this many modules more than it does, times a random factor
   * from the second up to 1. So one point frees different links each time.
   */
  private static final double LEAST_DIFFERENCE = 0.05;

  private static final double LEAST_NOISE = 0.2;

  private final Tree tree;
  private final SplittableRandom random;

  /** The fraction of links left free, for each way of choosing them. */
  private final double[] freeFraction = {FIRST_FREE, FIRST_FREE};

  /** Runs the small tree. */
  @FunctionalInterface
  public interface Tree {
    /**
     * Searches with these links fixed, until the run's work reaches a limit, and says whether it
     * finished.
     */
    boolean search(Map<Integer, Purchase> fixed, long workLimit);
  }

  SubMipHeuristic(TreeContext context, Tree tree, SplittableRandom random) {
    super(context, Strategy.Task.SUB_MIP);
    this.tree = tree;
    this.random = random;
  }

  @Override
  public long firstTurnWork() {
    return FIRST_TURN_WORK;
  }

  @Override
  public void takeTurn() {
    context.work.spend(SETUP_WORK);
    context.incumbent.best().ifPresent(this::search);
  }

  private void search(RoutedDesign best) {
    int way = random.nextInt(freeFraction.length);
    double[] rank =
        way == 0
            ? agreement(best, context.point())
            : Regions.distanceFromRandomNode(context.instance.graph, random);
    Map<Integer, Purchase> fixed = new TreeMap<>();
    for (int link : Regions.beyond(rank, freeFraction[way])) {
      for (int e = link; e < context.instance.links; e += context.instance.graph.links) {
        fixed.put(e, best.purchases[e]);
      }
    }
    boolean finished = tree.search(fixed, context.work.total() + TREE_WORK);
    freeFraction[way] = Math.min(MOST_FREE, freeFraction[way] * (finished ? WIDENING : NARROWING));
  }

  /**
   * By the graph's link: lower where the point's capacity is further from the design's, in modules.
   */
  private double[] agreement(RoutedDesign best, Point point) {
    double[] capacity = best.capacity();
    double[] rank = new double[context.instance.graph.links];
    for (int e = 0; e < context.instance.links; e++) {
      LinkCatalogue catalogue = context.supply.catalogue(e);
      double difference = Math.abs(capacity[e] - point.capacity[e]);
      double module = catalogue.larger(catalogue.nothing).capacity;
      if (module > 0) {
        double modules = Math.min(1, difference / module) + LEAST_DIFFERENCE;
        rank[e % rank.length] -= modules * random.nextDouble(LEAST_NOISE, 1);
      }
    }
    return rank;
  }
}

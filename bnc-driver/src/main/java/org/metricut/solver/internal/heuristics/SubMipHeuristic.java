package org.metricut.solver.internal.heuristics;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.metricut.solver.Component;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.TreeContext;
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
public final class SubMipHeuristic implements Job {
  private static final long SETUP_WORK = 10 * WorkMeter.MILLISECOND;
  private static final long TREE_WORK = 500 * WorkMeter.MILLISECOND;
  private static final double WIDENING = 1.15;
  private static final double NARROWING = 0.8;

  /** Beyond this fraction of free links, the small tree would only repeat the large one. */
  private static final double MOST_FREE = 0.8;

  private final TreeContext context;
  private final Instance instance;
  private final double share;
  private final Tree tree;
  private final SplittableRandom random;

  /** The fraction of links left free, for each way of choosing them. */
  private final double[] freeFraction = {0.3, 0.3};

  /** Runs the small tree. */
  @FunctionalInterface
  public interface Tree {
    /**
     * Searches with these links fixed, until the run's work reaches a limit, and says whether it
     * finished.
     */
    boolean search(Map<Integer, Purchase> fixed, long workLimit);
  }

  SubMipHeuristic(TreeContext context, double share, Tree tree, SplittableRandom random) {
    this.context = context;
    this.share = share;
    this.tree = tree;
    this.random = random;
    instance = context.instance;
  }

  @Override
  public String name() {
    return Component.SUB_MIP.label();
  }

  @Override
  public double share() {
    return share;
  }

  @Override
  public long firstTurnWork() {
    return TREE_WORK / 5;
  }

  @Override
  public void takeTurn() {
    Point point = context.point();
    context.work.spend(SETUP_WORK);
    context
        .incumbent
        .best()
        .ifPresent(best -> search(best, point, context.work.total() + TREE_WORK));
  }

  private void search(RoutedDesign best, Point relaxation, long workLimit) {
    int way = random.nextInt(freeFraction.length);
    double[] rank =
        way == 0
            ? agreement(best, relaxation)
            : Regions.distanceFromRandomNode(instance.graph, random);
    Map<Integer, Purchase> fixed = new TreeMap<>();
    for (int link : Regions.beyond(rank, freeFraction[way])) {
      for (int e = link; e < instance.links; e += instance.graph.links) {
        fixed.put(e, best.purchases[e]);
      }
    }
    boolean finished = tree.search(fixed, workLimit);
    freeFraction[way] = Math.min(MOST_FREE, freeFraction[way] * (finished ? WIDENING : NARROWING));
  }

  /**
   * By the graph's link: lower where the relaxation's capacity is further from the design's, in
   * modules.
   */
  private double[] agreement(RoutedDesign best, Point relaxation) {
    double[] rank = new double[instance.graph.links];
    for (int e = 0; e < instance.links; e++) {
      LinkCatalogue catalogue = context.supply.catalogue(e);
      double difference =
          Math.abs(instance.installed[e] + best.purchases[e].capacity - relaxation.capacity[e]);
      double module = catalogue.larger(catalogue.nothing).capacity;
      rank[e % rank.length] +=
          module > 0 ? -(Math.min(1, difference / module) + 0.05) * random.nextDouble(0.2, 1) : 0;
    }
    return rank;
  }
}

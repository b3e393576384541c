package org.metricut.solver.internal.heuristics;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.LinkMenu;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.Candidate;

/**
 * Searches the designs near the best one exactly: most links keep their purchase, and a small tree
 * decides the rest. The free links are those where the relaxation disagrees most, or a region of
 * the network. Their number grows while such trees finish, and shrinks while they do not.
 */
public final class Neighbourhoods {
  private static final double WIDENING = 1.15;
  private static final double NARROWING = 0.8;

  /** Beyond this share of free links, the small tree would only repeat the large one. */
  private static final double MOST_FREE = 0.8;

  private final Instance instance;
  private final Searcher searcher;
  private final SplittableRandom random;

  /** The share of links left free, for each way of choosing them. */
  private final double[] freeShare = {0.3, 0.3};

  /** Runs the small tree. */
  @FunctionalInterface
  public interface Searcher {
    /** Searches with these links fixed, up to a work counter, and says whether it finished. */
    boolean search(Map<Integer, Offer> fixed, long workLimit);
  }

  Neighbourhoods(Instance instance, Searcher searcher, SplittableRandom random) {
    this.instance = instance;
    this.searcher = searcher;
    this.random = random;
  }

  void search(Candidate best, Point relaxation, long workLimit) {
    int way = random.nextInt(freeShare.length);
    double[] rank =
        way == 0
            ? agreement(best, relaxation)
            : Regions.distanceFromRandomNode(instance.graph, random);
    Map<Integer, Offer> fixed = new TreeMap<>();
    for (int e : Regions.beyond(rank, freeShare[way])) {
      fixed.put(e, best.offers[e]);
    }
    boolean finished = searcher.search(fixed, workLimit);
    freeShare[way] = Math.min(MOST_FREE, freeShare[way] * (finished ? WIDENING : NARROWING));
  }

  /** Lower where the relaxation's capacity is further from the design's, in modules. */
  private double[] agreement(Candidate best, Point relaxation) {
    double[] rank = new double[instance.links];
    for (int e = 0; e < rank.length; e++) {
      LinkMenu menu = instance.menus[e];
      double difference =
          Math.abs(instance.installed[e] + best.offers[e].capacity - relaxation.capacity[e]);
      double module = menu.larger(menu.nothing).capacity;
      rank[e] =
          module > 0 ? -(Math.min(1, difference / module) + 0.05) * random.nextDouble(0.2, 1) : 0;
    }
    return rank;
  }
}

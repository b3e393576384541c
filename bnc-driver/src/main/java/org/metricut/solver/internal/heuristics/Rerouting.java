package org.metricut.solver.internal.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.LinkMenu;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.routing.CheapRouting;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.run.Candidate;
import org.metricut.solver.internal.run.Standings;

/**
 * Rounds capacities to a design. Scenario after scenario is routed within them as far as it goes,
 * paying each link's marginal cost beyond, and modules are bought for what is left over. Then each
 * link in turn gives up what the others can take over.
 */
public final class Rerouting {
  private final Instance instance;
  private final ScenarioOracle oracle;
  private final CheapRouting cheapRouting;
  private final Finisher finisher;
  private final Standings standings;
  private final SplittableRandom random;
  private final double[] limit;

  /** Works on the oracle's routings. */
  public Rerouting(ScenarioOracle oracle, Standings standings, SplittableRandom random) {
    this.oracle = oracle;
    this.standings = standings;
    this.random = random;
    instance = oracle.instance;
    cheapRouting = new CheapRouting(oracle);
    finisher = new Finisher(oracle, standings);
    limit =
        instance.capacity(
            Arrays.stream(instance.menus).map(menu -> menu.largest).toArray(Offer[]::new));
  }

  /**
   * Rounds each link's capacity down if it is at most this share of the way to the next purchase.
   */
  public Optional<Candidate> round(double[] capacity, double threshold, String origin) {
    double[] level = new double[instance.links];
    for (int e = 0; e < level.length; e++) {
      Offer above = instance.cover(e, capacity[e]);
      Offer below = instance.linear ? above : instance.menus[e].smaller(above);
      double bought = capacity[e] - instance.installed[e];
      boolean down = bought - below.capacity < threshold * (above.capacity - below.capacity);
      level[e] = instance.installed[e] + (down ? below : above).capacity;
    }
    int[] order = IntStream.range(0, instance.searched.size()).toArray();
    shuffle(order);
    FixedRouting[] routings =
        cheapRouting.fill(
            level,
            false,
            marginalCosts(level),
            limit,
            (e, needed) -> instance.installed[e] + instance.cover(e, needed).capacity,
            order);
    if (routings == null) {
      return Optional.empty();
    }
    oracle.remember(routings);
    return Optional.of(finisher.finish(instance.cover(level), origin));
  }

  /** What the next purchase costs on each link, with a little noise for variety. */
  private double[] marginalCosts(double[] level) {
    double[] cost = instance.unitCosts();
    for (int e = 0; e < cost.length; e++) {
      Offer now = instance.cover(e, level[e]);
      LinkMenu menu = instance.menus[e];
      if (instance.linear) {
        cost[e] +=
            now.capacity == 0 && menu.openingCost > 0
                ? menu.openingCost * instance.links / instance.mostTraffic
                : 0;
      } else if (menu.larger(now).cost > now.cost) {
        cost[e] =
            (menu.larger(now).cost - now.cost)
                / Math.min(menu.larger(now).capacity - now.capacity, instance.mostTraffic)
                * random.nextDouble(0.8, 1.25);
      }
    }
    return cost;
  }

  /**
   * Tries smaller purchases link by link, the most promising first, until none pays or work ends.
   */
  public Candidate trim(Candidate start, double[] wanted, long workLimit, String origin) {
    Candidate design = start;
    if (instance.linear) {
      return design;
    }
    double[] promise = new double[instance.links];
    for (int e = 0; e < promise.length; e++) {
      Offer now = start.offers[e];
      Offer less = instance.menus[e].smaller(now);
      double needed =
          (wanted[e] - instance.installed[e] - less.capacity)
              / Math.max(now.capacity - less.capacity, Double.MIN_NORMAL);
      promise[e] = (now.cost - less.cost) * Math.max(0.1, 1 - needed) * random.nextDouble(0.7, 1);
    }
    int[] links = IntStream.range(0, instance.links).toArray();
    IntArrays.stableSort(links, (a, b) -> Double.compare(promise[b], promise[a]));
    ArrayDeque<Integer> queue = new ArrayDeque<>(IntArrayList.wrap(links));
    while (!queue.isEmpty() && oracle.workers.work() < workLimit && !standings.closed()) {
      int e = queue.remove();
      Offer[] offers = design.offers.clone();
      offers[e] = instance.menus[e].smaller(offers[e]);
      oracle.remember(design.routings);
      if (offers[e].cost < design.offers[e].cost && oracle.carries(instance.capacity(offers))) {
        Candidate smaller = finisher.finish(offers, origin);
        if (smaller.cost < design.cost) {
          design = smaller;
          queue.add(e);
        }
      }
    }
    return design;
  }

  /** Offers a design as it is if it fits, and otherwise repairs it. */
  public void repair(Offer[] offers, String origin) {
    double[] capacity = instance.capacity(offers);
    if (oracle.carries(capacity)) {
      finisher.finish(offers, origin);
    } else {
      round(capacity, 0, origin);
    }
  }

  private void shuffle(int[] items) {
    for (int i = items.length - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }
}

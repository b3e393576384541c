package org.metricut.solver.internal.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metricut.solver.internal.flows.SplittableRouting;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.supply.LinkCatalogue;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;

/**
 * Rounds fractional capacities to a design, in three steps:
 *
 * <ol>
 *   <li>Each capacity is rounded to a purchase, down or up.
 *   <li>The traffic is routed within these as far as it goes. Beyond them a unit costs what the
 *       link's next purchase costs a unit, as in slope scaling (Kim and Pardalos, 1999), and what
 *       is still beyond is bought.
 *   <li>Trimming tries the next smaller purchase on each link in turn, and keeps it if the traffic
 *       fits. A plan is left to {@link PlanSearch} instead.
 * </ol>
 */
public final class PurchaseRounding {
  /** Trimming may take this many times the work of the rounding, so that new roundings follow. */
  private static final int TRIM_FACTOR = 3;

  /** Trimming takes one module at a time, which would never end on a link with millions. */
  private static final int MOST_STEPS = 200;

  /**
   * Random factors make each rounding differ: up to the first either way on a link's price, and
   * down to the second on what trimming it promises.
   */
  private static final double PRICE_NOISE = 1.25;

  private static final double PROMISE_NOISE = 0.7;

  /** A purchase that the point needs in full still promises this fraction of its saving. */
  private static final double LEAST_PROMISE = 0.1;

  private final TreeContext context;
  private final Instance instance;
  private final Supply supply;
  private final Acceptance acceptance;
  private final SplittableRandom random;

  /** Offers each design that it finds to the run's incumbent. */
  public PurchaseRounding(TreeContext context, SplittableRandom random) {
    this.context = context;
    this.random = random;
    instance = context.instance;
    supply = context.supply;
    acceptance = new Acceptance(context);
  }

  /**
   * All three steps.
   *
   * @param leastTrim the work that trimming may take in any case
   * @param thorough whether it may also take a few times as long as the rounding did
   */
  Optional<RoutedDesign> roundAndTrim(
      double[] capacity, double threshold, long leastTrim, boolean thorough, String origin) {
    long start = context.work.total();
    Optional<RoutedDesign> rounded = round(capacity, threshold, origin);
    long limit =
        context.work.total()
            + Math.max(leastTrim, thorough ? TRIM_FACTOR * (context.work.total() - start) : 0);
    return context.strategy.trims()
        ? rounded.map(design -> trim(design, capacity, limit, origin))
        : rounded;
  }

  /**
   * The first two steps. A capacity is rounded down if it is less than the threshold of the way to
   * the next purchase.
   */
  Optional<RoutedDesign> round(double[] capacity, double threshold, String origin) {
    double[] level = new double[instance.links];
    for (int e = 0; e < level.length; e++) {
      Purchase above = supply.cover(e, capacity[e]);
      Purchase below = supply.catalogue(e).smaller(above);
      double bought = capacity[e] - instance.installed[e];
      boolean down = bought - below.capacity < threshold * (above.capacity - below.capacity);
      level[e] = instance.installed[e] + (down ? below : above).capacity;
    }
    int[] order = IntStream.range(0, instance.searched.size()).toArray();
    for (int i = order.length - 1; i > 0; i--) {
      IntArrays.swap(order, i, random.nextInt(i + 1));
    }
    Optional<SplittableRouting.Rerouted> routed =
        context.routing.reroute(
            level, marginalCosts(level), order, witness -> goesOnAfter(witness, origin));
    return routed.map(
        found -> acceptance.accept(supply.cover(found.capacity()), found.witness(), origin));
  }

  /** A routing on the way is a design too, once its overloads are bought, and may close the gap. */
  private boolean goesOnAfter(Witness witness, String origin) {
    context.incumbent.offer(RoutedDesign.covering(context.objective, witness), origin);
    return !context.incumbent.isProved();
  }

  /** What the next purchase costs on each link, with a little noise for variety. */
  private double[] marginalCosts(double[] level) {
    double[] cost = context.objective.unitCosts();
    for (int e = 0; e < cost.length; e++) {
      Purchase now = supply.cover(e, level[e]);
      LinkCatalogue catalogue = supply.catalogue(e);
      if (!supply.isDiscrete()) {
        cost[e] +=
            now.capacity == 0 && catalogue.openingCost > 0
                ? catalogue.openingCost * instance.links / instance.mostTraffic
                : 0;
      } else if (catalogue.larger(now).price > now.price) {
        cost[e] =
            (catalogue.larger(now).price - now.price)
                / Math.min(catalogue.larger(now).capacity - now.capacity, instance.mostTraffic)
                * random.nextDouble(1 / PRICE_NOISE, PRICE_NOISE);
      }
    }
    return cost;
  }

  /**
   * Tries smaller purchases link by link, the most promising first, until none pays or work ends.
   */
  private RoutedDesign trim(RoutedDesign start, double[] wanted, long workLimit, String origin) {
    RoutedDesign design = start;
    double[] promise = new double[instance.links];
    for (int e = 0; e < promise.length; e++) {
      Purchase now = start.purchases[e];
      Purchase less = supply.catalogue(e).smaller(now);
      double needed =
          (wanted[e] - instance.installed[e] - less.capacity)
              / Math.max(now.capacity - less.capacity, Double.MIN_NORMAL);
      promise[e] =
          (now.cost - less.cost)
              * Math.max(LEAST_PROMISE, 1 - needed)
              * random.nextDouble(PROMISE_NOISE, 1);
    }
    int[] links = IntStream.range(0, instance.links).toArray();
    IntArrays.stableSort(links, (a, b) -> Double.compare(promise[b], promise[a]));
    int[] steps = new int[instance.links];
    ArrayDeque<Integer> queue = new ArrayDeque<>(IntArrayList.wrap(links));
    while (!queue.isEmpty() && context.work.total() < workLimit && !context.incumbent.isProved()) {
      int e = queue.remove();
      Purchase[] purchases = design.purchases.clone();
      purchases[e] = supply.catalogue(e).smaller(purchases[e]);
      context.routing.startFrom(design.witness);
      Optional<RoutedDesign> smaller =
          purchases[e].cost < design.purchases[e].cost
              ? acceptance.acceptIfFitting(purchases, true, origin)
              : Optional.empty();
      if (smaller.isPresent() && smaller.get().cost < design.cost) {
        design = smaller.get();
        if (++steps[e] < MOST_STEPS) {
          queue.add(e);
        }
      }
    }
    return design;
  }

  /** Offers a design as it is if it fits, and otherwise repairs it. */
  public void repair(Purchase[] purchases, String origin) {
    if (acceptance.acceptIfFitting(purchases, origin).isEmpty()) {
      topUp(purchases, origin);
    }
  }

  /** Offers purchases that do not fit, with what they lack. */
  public void topUp(Purchase[] purchases, String origin) {
    round(supply.capacity(purchases), 0, origin);
  }
}

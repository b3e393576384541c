package org.metricut.solver.internal.routing.tunnels;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.InequalityPool;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;

/** The changes that start a trial of the {@link DesignSearch}. Most leave overloads to repair. */
final class Kicks {

  /** How often a kick pulls a connection, grows a link, or closes one. The rest shrink a link. */
  private static final double PULL = 0.2;

  private static final double GROW = 0.2;
  private static final double CLOSE = 0.05;

  /** A link to shrink is the most promising of itself and up to so many others. */
  private static final int RIVALS = 2;

  /** A kick that needs more purchases to meet the known inequalities is given up. */
  private static final int MOST_PURCHASES = 3;

  private final Instance instance;
  private final Supply supply;
  private final Layout layout;
  private final Sizing sizing;
  private final Sweep sweep;
  private final InequalityPool pool;
  private final SplittableRandom random;

  Kicks(Supply supply, Layout layout, Sizing sizing, InequalityPool pool, SplittableRandom random) {
    instance = layout.scheme.instance;
    this.supply = supply;
    this.layout = layout;
    this.sizing = sizing;
    this.pool = pool;
    this.random = random;
    sweep = new Sweep(layout, random);
  }

  /** Makes a random change, and says whether it is worth repairing. */
  boolean kick() {
    double draw = random.nextDouble();
    if (draw < PULL) {
      return pull();
    } else if (draw < PULL + GROW) {
      return grow();
    }
    return shrink(link -> true, draw < PULL + GROW + CLOSE);
  }

  /** Gives a connection its cheapest tunnel as if there were room, or else any other tunnel. */
  private boolean pull() {
    Part part = sweep.pick();
    if (part == null) {
      return false;
    }
    int[] resources = part.tunnel().resources;
    long units = sweep.some(part);
    layout.loads.firmness = 0;
    boolean moved = layout.move(part, units, Layout.ANYWHERE);
    layout.loads.firmness = 1;
    if (moved && layout.unitsOn(part) > 0) {
      layout.undoTo(0);
      return layout.move(part, units, resources[random.nextInt(resources.length)]);
    }
    return moved;
  }

  /** Buys more on one link, and less on one beside it, which now and then is closed. */
  private boolean grow() {
    int link = random.nextInt(instance.links);
    double allowance = sizing.allowance;
    sizing.allowance = Double.MAX_VALUE;
    double price = sizing.price(link, next(link)) / sizing.aversion;
    if (Double.isInfinite(price)) {
      return false;
    }
    sizing.buy(link, next(link));
    sizing.allowance = allowance - price;
    Graph graph = instance.graph;
    int own = link % graph.links;
    int end = random.nextBoolean() ? graph.linkSource[own] : graph.linkTarget[own];
    return shrink(
        e ->
            e % graph.links != own
                && (graph.linkSource[e % graph.links] == end
                    || graph.linkTarget[e % graph.links] == end),
        random.nextInt(5) == 0);
  }

  /** What a link's next smaller purchase leaves of its capacity, and that saves. */
  private double below(int e) {
    Purchase now = supply.cover(e, sizing.need[e]);
    return instance.installed[e]
        + (supply.isDiscrete() ? supply.catalogue(e).smaller(now).capacity : 0);
  }

  /** The saving of a step down, for each unit of traffic that it displaces. */
  private double promise(int e) {
    double below = below(e);
    return (supply.cover(e, sizing.need[e]).cost - supply.cover(e, below).cost)
        / (sizing.need[e] - below);
  }

  private boolean shrink(IntPredicate among, boolean close) {
    int[] bought =
        IntStream.range(0, instance.links)
            .filter(
                e ->
                    sizing.need[e] > instance.installed[e] * (1 + Tolerances.OVERLOAD)
                        && among.test(e))
            .toArray();
    layout.meter.spend(500 + 5L * instance.links);
    if (bought.length == 0) {
      return false;
    }
    int link = bought[random.nextInt(bought.length)];
    for (int i = random.nextInt(RIVALS + 1); i > 0; i--) {
      int other = bought[random.nextInt(bought.length)];
      link =
          (close ? sizing.need[other] < sizing.need[link] : promise(other) > promise(link))
              ? other
              : link;
    }
    double installed = instance.installed[link];
    double target =
        close
            ? installed
            : supply.isDiscrete()
                ? below(link)
                : Math.max(installed, sizing.need[link] - layout.usualNeed * random.nextDouble());
    sizing.lower(link, target);
    return meetCuts();
  }

  /** Buys what known inequalities ask for, and says whether the trial can afford that. */
  private boolean meetCuts() {
    double[] level = layout.loads.level;
    int bought = 0;
    for (int i = pool.items.size() - 1; i >= 0; i--) {
      Inequality cut = pool.items.get(i);
      layout.meter.spend(10 + cut.link.length);
      while (cut.excludes(level)) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < cut.link.length; j++) {
          int e = cut.link[j];
          double price =
              sizing.price(e, next(e)) / (cut.weight[j] + 1e-9) * random.nextDouble(0.2, 1);
          best = price < least ? e : best;
          least = Math.min(least, price);
        }
        if (best < 0 || ++bought > MOST_PURCHASES) {
          return false;
        }
        sizing.buy(best, next(best));
      }
    }
    return true;
  }

  /** A capacity just above a link's level. */
  private double next(int e) {
    return layout.loads.level[e] * (1 + 10 * Tolerances.PRECISION) + 1e-3 * layout.usualNeed;
  }
}

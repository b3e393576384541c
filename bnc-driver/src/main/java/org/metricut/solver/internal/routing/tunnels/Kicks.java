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

  /**
   * How often a kick pulls a connection, grows a link, or closes one. The rest shrink a link, which
   * is the small change that saves cost.
   */
  private static final double PULL = 0.2;

  private static final double GROW = 0.2;
  private static final double CLOSE = 0.05;

  /** One in so many kicks that grow a link closes its neighbour, so that it can take its place. */
  private static final int GROWTHS_PER_CLOSING = 5;

  /**
   * A link to shrink is the best of itself and up to so many others, so that all get their turn.
   */
  private static final int RIVALS = 2;

  /** A kick that needs more purchases to meet the known inequalities will hardly pay. */
  private static final int MOST_PURCHASES = 3;

  /** The prices of those get a random factor from this up to 1, so that the choice varies. */
  private static final double LEAST_NOISE = 0.2;

  private final Instance instance;
  private final Supply supply;
  private final Layout layout;
  private final Sizing sizing;
  private final Sweep sweep;
  private final InequalityPool pool;
  private final SplittableRandom random;

  Kicks(Supply supply, Sweep sweep, Sizing sizing, InequalityPool pool, SplittableRandom random) {
    this.supply = supply;
    this.sweep = sweep;
    this.sizing = sizing;
    this.pool = pool;
    this.random = random;
    layout = sweep.layout();
    instance = layout.scheme.instance;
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
    IntPredicate beside =
        e -> e != own && (graph.linkSource[e] == end || graph.linkTarget[e] == end);
    return shrink(e -> beside.test(e % graph.links), random.nextInt(GROWTHS_PER_CLOSING) == 0);
  }

  /** The capacity that a link's next smaller purchase leaves it. */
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
            .filter(e -> sizing.need[e] > instance.installed[e] * (1 + Tolerances.OVERLOAD))
            .filter(among)
            .toArray();
    layout.meter.spend(500 + 5L * instance.links);
    if (bought.length == 0) {
      return false;
    }
    int link = bought[random.nextInt(bought.length)];
    for (int i = random.nextInt(RIVALS + 1); i > 0; i--) {
      int other = bought[random.nextInt(bought.length)];
      boolean better =
          close ? sizing.need[other] < sizing.need[link] : promise(other) > promise(link);
      link = better ? other : link;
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
              sizing.price(e, next(e)) / (cut.weight[j] + 1e-9) * random.nextDouble(LEAST_NOISE, 1);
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

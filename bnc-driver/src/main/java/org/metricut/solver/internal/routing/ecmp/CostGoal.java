package org.metricut.solver.internal.routing.ecmp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.ecmp.loads.Arcs;
import org.metricut.solver.internal.routing.ecmp.loads.LoadTable;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;

/**
 * The cost of the cheapest purchases that hold the loads, and of routing them.
 *
 * <p>A link's cost is a staircase in its load, which is flat almost everywhere. The guide slopes
 * within each stair, so that it shows when a link nears the load at which it needs a module less.
 */
final class CostGoal implements Goal {
  /** The part of a stair's height that the guide spreads over its width. */
  private static final double SLOPE = 0.5;

  /**
   * The guide adds this much of what all needed capacity would cost, installed or not. So of two
   * settings with the same purchases, it prefers the one that leaves more room.
   */
  private static final double SPARE = 0.2;

  /**
   * What a unit of overload counts in heat, in mean costs of a link, so that moves go there first.
   */
  private static final double HEAT_OF_OVERLOAD = 20;

  /**
   * What an overloaded link counts in faults beyond the logarithm of its overload, which may be
   * tiny.
   */
  private static final double OVERLOADED = 0.05;

  /**
   * A link's heat is its stair's height times this, less the fraction of the stair that is filled.
   * It is above 1, since even a full stair may be worth leaving.
   */
  private static final double HEAT_OF_EMPTY_STAIR = 1.2;

  private static final Purchase[] UNCHANGED = {};

  private final Arcs arcs;
  private final Objective objective;
  private final Instance instance;
  private final Supply supply;

  /** By link, as of the last score. */
  private final double[] need;

  private final Purchase[] purchases;
  private final double[] smooth;
  private final double[] gain;
  private final double[] overload;
  private final double[] heat;

  /** Keeps the logarithm finite where nothing need be bought. */
  private final double leastCost;

  /** Takes an objective that no other thread uses. */
  CostGoal(Arcs arcs, Objective objective) {
    this.arcs = arcs;
    this.objective = objective;
    instance = objective.instance();
    supply = objective.supply();
    need = new double[arcs.links];
    purchases = supply.cover(need);
    smooth = new double[arcs.links];
    gain = new double[arcs.links];
    overload = new double[arcs.links];
    heat = new double[arcs.resources];
    double typical =
        IntStream.range(0, arcs.links)
            .mapToDouble(e -> supply.catalogue(e).cover(instance.typicalLoad()).cost)
            .average()
            .orElse(0);
    leastCost = Math.max(1e-3 * typical, Double.MIN_NORMAL);
  }

  @Override
  public Score score(LoadTable loads) {
    double[] byResource = loads.need();
    int each = arcs.resources / Math.max(1, arcs.links);
    double guide = leastCost;
    double faults = Score.STRANDED * (double) loads.stranded();
    for (int link = 0; link < arcs.linksEach; link++) {
      boolean changed = false;
      for (int e = link; e < need.length; e += arcs.linksEach) {
        double most = Math.max(byResource[each * e], byResource[each * e + each - 1]);
        changed |= most != need[e];
        need[e] = most;
      }
      Purchase[] schedule = changed ? supply.coverAlone(link, need) : UNCHANGED;
      for (int period = 0; period < schedule.length; period++) {
        price(period * arcs.linksEach + link, schedule[period]);
      }
    }
    for (int e = 0; e < need.length; e++) {
      guide += smooth[e];
      faults += overload[e];
    }
    guide += supply.sharedCost(purchases);
    double routing = instance.hasRoutingCost ? objective.routing(loads.byLink(loads.peak())) : 0;
    double mean = (guide + routing) / Math.max(1, need.length);
    for (int r = 0; r < heat.length; r++) {
      int e = arcs.link(r);
      heat[r] =
          byResource[r] == need[e]
              ? gain[e] + instance.routingCost[e] * need[e] + HEAT_OF_OVERLOAD * mean * overload[e]
              : 0;
    }
    return new Score(
        faults + supply.breach(purchases),
        objective.withoutRouting(purchases) + routing,
        StrictMath.log(guide + routing));
  }

  private void price(int link, Purchase purchase) {
    double needed = need[link];
    double installed = instance.installed[link];
    purchases[link] = purchase;
    double capacity = installed + purchase.capacity;
    boolean fits = EcmpWitness.holds(capacity, needed);
    overload[link] = fits ? 0 : OVERLOADED + StrictMath.log(needed / capacity);
    Purchase below = supply.catalogue(link).smaller(purchase);
    double height = purchase.cost - below.cost;
    if (height > 0 && purchase.capacity > below.capacity) {
      double width = purchase.capacity - below.capacity;
      double filled = Math.min(1, Math.max(0, (needed - installed - below.capacity) / width));
      smooth[link] = purchase.cost - SLOPE * height * (1 - filled);
      gain[link] = height * (HEAT_OF_EMPTY_STAIR - filled);
    } else {
      smooth[link] = purchase.cost;
      gain[link] = purchase.cost;
    }
    smooth[link] += SPARE * supply.catalogue(link).unitCost * needed;
  }

  @Override
  public double scale() {
    return 1.0 / Math.max(1, Arrays.stream(smooth).filter(cost -> cost > 0).count());
  }

  @Override
  public double[] heat() {
    return heat;
  }
}

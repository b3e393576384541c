package org.metricut.solver.internal.relaxation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.solver.internal.instance.Case;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.run.Candidate;

/**
 * Chooses capacities and routings together, by the alternating direction method of multipliers.
 *
 * <p>Load beyond a link's level is not forbidden but charged, by its square. Each step reroutes
 * every scenario a little under those charges, gives each link the level that balances its cost
 * against them, and moves the multipliers by what is still beyond. With levels of any size this
 * tends to the linear relaxation, and the multipliers to its lengths. With levels that can be
 * bought, it tends to a design.
 */
public final class AlternatingDirections {
  /** By link: the capacity that the routings aim at. */
  public final double[] level;

  /** By searched scenario. They carry the traffic, but may exceed the levels. */
  public final FixedRouting[] routings;

  private final ScenarioOracle oracle;
  private final Instance instance;
  private final LinkLevel link;
  private final double[] unitCost;
  private final @Nullable Offer[] pinned;

  /** By resource: the unit cost as a share of the median one. */
  private final double[] weight;

  /** By scenario and resource: the multiplier, as the load that would be charged as much. */
  private final double[][] excess;

  /** The load beyond its level at which a link charges its unit cost. */
  private double softness;

  /** Starts from routings of the searched scenarios, with levels of any size. */
  AlternatingDirections(ScenarioOracle oracle, FixedRouting[] start, double softness) {
    this.oracle = oracle;
    this.softness = softness;
    instance = oracle.instance;
    link = new LinkLevel(instance);
    routings = start.clone();
    unitCost = UnitPrices.of(instance);
    weight = instance.byResource(unitCost, 1 / UnitPrices.median(unitCost));
    level = new double[instance.links];
    pinned = new Offer[instance.links];
    excess = new double[routings.length][instance.graph.resources];
    setLevels(false, 1);
  }

  /** A copy that goes its own way. */
  public AlternatingDirections copy() {
    AlternatingDirections copy = new AlternatingDirections(oracle, routings, softness);
    System.arraycopy(level, 0, copy.level, 0, level.length);
    Arrays.setAll(copy.excess, s -> excess[s].clone());
    return copy;
  }

  /** Goes over to a design's routings and capacities, and holds some links to its purchases. */
  public void pin(Candidate design, int[] links) {
    System.arraycopy(design.routings, 0, routings, 0, routings.length);
    System.arraycopy(instance.capacity(design.offers), 0, level, 0, level.length);
    for (int e : links) {
      pinned[e] = design.offers[e];
    }
  }

  /** Lets all links choose again. */
  public void release() {
    Arrays.fill(pinned, null);
  }

  /** What a design would cost if the loads came to rest at the levels. */
  public double cost() {
    double cost = instance.fixedCost;
    for (int e = 0; e < level.length; e++) {
      cost += instance.cover(e, level[e]).cost + link.routingCost[e] * level[e];
    }
    return cost;
  }

  /** One step towards the linear relaxation. */
  void relax() {
    reroute();
    setLevels(false, 1);
  }

  /**
   * One step towards a design. The less the softness, the more firmly links keep their purchases.
   *
   * @param damping the part, up to 1, of their full step that the multipliers take
   */
  public void purchase(double newSoftness, double damping) {
    for (double[] row : excess) {
      for (int r = 0; r < row.length; r++) {
        row[r] *= newSoftness / softness;
      }
    }
    softness = newSoftness;
    reroute();
    setLevels(true, damping);
  }

  /** A scenario's multipliers, as costs of a unit of load by resource. */
  double[] lengths(int s) {
    double[] length = instance.byResource(unitCost, 1 / softness);
    Arrays.setAll(length, r -> length[r] * excess[s][r]);
    return length;
  }

  private void reroute() {
    double[][] usable = instance.usable(level);
    List<FixedRouting> pressed =
        oracle.workers.map(
            routings.length,
            (worker, s) -> {
              Case scenario = instance.searched.get(s);
              double[] aim = new double[weight.length];
              Arrays.setAll(aim, r -> usable[scenario.shareClass()][r] - excess[s][r]);
              return worker.press(scenario.traffic(), aim, weight, routings[s]);
            });
    Arrays.setAll(routings, pressed::get);
  }

  private void setLevels(boolean whole, double damping) {
    Graph graph = instance.graph;
    for (int e = 0; e < level.length; e++) {
      link.turnTo(e, unitCost[e] / softness);
      for (int s = 0; s < routings.length; s++) {
        for (int side = 0; side < graph.resourcesPerLink(); side++) {
          int r = graph.resource(e, side == 0);
          link.want(routings[s].load[r] + excess[s][r], instance.searched.get(s).share());
        }
      }
      Offer kept = pinned[e];
      level[e] = kept != null ? link.with(kept) : whole ? link.purchasable() : link.relaxed();
      for (int s = 0; s < routings.length; s++) {
        double usable = instance.searched.get(s).share() * level[e];
        for (int side = 0; side < graph.resourcesPerLink(); side++) {
          int r = graph.resource(e, side == 0);
          excess[s][r] = Math.max(0, excess[s][r] + damping * (routings[s].load[r] - usable));
        }
      }
      oracle.spend(200 + 30L * routings.length);
    }
  }
}

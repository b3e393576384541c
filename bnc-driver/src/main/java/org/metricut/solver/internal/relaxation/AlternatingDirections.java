package org.metricut.solver.internal.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.supply.Purchase;

/**
 * Chooses capacities and splittable flows together, by the alternating direction method of
 * multipliers (Boyd, Parikh, Chu, Peleato and Eckstein, 2011). Each link aims at a capacity, its
 * <em>level</em>. Load beyond it is not forbidden but charged, so that with multipliers m ≥ 0 the
 * method minimises
 *
 * <pre>
 * Σ links cost(level) + Σ scenarios, links unitCost/(2·softness)·max(0, load + m − ceiling·level)².
 * </pre>
 *
 * <p>A step reroutes every scenario a little, gives each link its best level, and adds to m the
 * load that is still beyond. Unlike the textbook method, it does not reroute to optimality. With
 * levels of any size this tends to the linear relaxation, and m to its lengths. With levels that
 * can be bought, it tends to a design.
 */
public final class AlternatingDirections {
  /** By link: the capacity that the routings aim at. */
  public final double[] level;

  /** By searched scenario. They carry the traffic, but may exceed the levels. */
  private final FixedRouting[] routings;

  private final TreeContext context;
  private final Instance instance;
  private final LinkLevel link;
  private final double[] unitCost;
  private final @Nullable Purchase[] pinned;

  /** By period and resource: the unit cost over the median one. */
  private final double[][] weight;

  /** By scenario and resource: the multiplier, as the load that would be charged as much. */
  private final double[][] excess;

  /** The load beyond its level at which a link charges its unit cost. */
  private double softness;

  /** Starts from routings of the searched scenarios, with levels of any size. */
  AlternatingDirections(TreeContext context, SplittableFlows start, double softness) {
    this.context = context;
    this.softness = softness;
    instance = context.instance;
    link = new LinkLevel(instance, context.supply);
    routings = new FixedRouting[instance.searched.size()];
    Arrays.setAll(routings, start::of);
    unitCost = UnitPrices.of(context.objective);
    weight = new double[instance.periods][];
    double scale = 1 / UnitPrices.median(unitCost);
    Arrays.setAll(weight, p -> instance.byResource(unitCost, p * instance.graph.links, scale));
    level = new double[instance.links];
    pinned = new Purchase[instance.links];
    excess = new double[routings.length][instance.graph.resources];
    setLevels(false, 1);
  }

  /** A copy that goes its own way. */
  public AlternatingDirections copy() {
    AlternatingDirections copy = new AlternatingDirections(context, flows(), softness);
    System.arraycopy(level, 0, copy.level, 0, level.length);
    Arrays.setAll(copy.excess, s -> excess[s].clone());
    return copy;
  }

  /** Goes over to a design's routings and capacities, and holds some links to its purchases. */
  public void pin(RoutedDesign design, int[] links) {
    design.witness.flows().ifPresent(flows -> Arrays.setAll(routings, flows::of));
    System.arraycopy(design.capacity(), 0, level, 0, level.length);
    for (int e : links) {
      pinned[e] = design.purchases[e];
    }
  }

  /** The present flows, which may exceed the levels. */
  public SplittableFlows flows() {
    return new SplittableFlows(instance, routings);
  }

  /** Lets all links choose again. */
  public void release() {
    Arrays.fill(pinned, null);
  }

  /** What a design would cost if the loads came to rest at the levels. */
  public double cost() {
    double[] peakLoad =
        Arrays.stream(level).map(capacity -> link.highestCeiling * capacity).toArray();
    return context.objective.total(context.supply.cover(level), peakLoad);
  }

  /** One step towards the linear relaxation. */
  void relax() {
    reroute();
    setLevels(false, 1);
  }

  /**
   * One step towards a design. The less the softness, the more firmly links keep their purchases.
   *
   * @param damping the fraction, up to 1, of their full step that the multipliers take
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
    double[] length =
        instance.byResource(unitCost, instance.searched.get(s).firstLink(), 1 / softness);
    Arrays.setAll(length, r -> length[r] * excess[s][r]);
    return length;
  }

  private void reroute() {
    double[][] usable = instance.usable(level);
    int mostTrees = context.strategy.relaxation().mostTrees();
    List<FixedRouting> moved =
        context.routing.oracles.map(
            routings.length,
            (worker, s) -> {
              CompiledScenario scenario = instance.searched.get(s);
              double[] aim = new double[instance.graph.resources];
              Arrays.setAll(aim, r -> usable[scenario.ceilingIndex()][r] - excess[s][r]);
              return worker.descend(
                  routings[s], aim, weight[scenario.original().period()], mostTrees);
            });
    Arrays.setAll(routings, moved::get);
  }

  private void setLevels(boolean whole, double damping) {
    for (int period = 0; period < instance.periods; period++) {
      int first = period * instance.graph.links;
      int[] scenarios =
          IntStream.range(0, routings.length)
              .filter(s -> instance.searched.get(s).firstLink() == first)
              .toArray();
      setLevels(first, scenarios, whole, damping);
    }
  }

  private void setLevels(int first, int[] scenarios, boolean whole, double damping) {
    Graph graph = instance.graph;
    for (int e = first; e < first + graph.links; e++) {
      link.turnTo(e, unitCost[e] / softness);
      for (int s : scenarios) {
        for (int side = 0; side < graph.resourcesPerLink(); side++) {
          int r = graph.resource(e - first, side == 0);
          link.want(routings[s].load[r] + excess[s][r], instance.searched.get(s).ceiling());
        }
      }
      Purchase kept = pinned[e];
      level[e] = kept != null ? link.with(kept) : whole ? link.purchasable() : link.relaxed();
      for (int s : scenarios) {
        double usable = instance.searched.get(s).ceiling() * level[e];
        for (int side = 0; side < graph.resourcesPerLink(); side++) {
          int r = graph.resource(e - first, side == 0);
          excess[s][r] = Math.max(0, excess[s][r] + damping * (routings[s].load[r] - usable));
        }
      }
      context.work.spend(200 + 30L * scenarios.length);
    }
  }
}

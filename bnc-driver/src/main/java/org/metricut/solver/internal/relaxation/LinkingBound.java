package org.metricut.solver.internal.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.TreeContext;

/**
 * A lower bound from lengths that differ by commodity: the knapsack relaxation of Crainic,
 * Frangioni and Gendron (2001), here with lengths on links in place of node potentials.
 *
 * <p>A metric cannot say that a commodity gets no more out of a module than its own volume. Here
 * each commodity k pays its own lengths l(k) along its shortest path, and each link may sell each
 * commodity up to its volume. Whatever the lengths, no design costs less than
 *
 * <pre>
 * Σ commodities volume(k)·distance under l(k) + Σ links least (cost of a purchase − its revenue).
 * </pre>
 *
 * <p>Cuts that the links' mean purchases violate get multipliers too. Lengths and multipliers
 * follow a subgradient with momentum, in passes of shrinking steps.
 */
public final class LinkingBound {
  /** Commodities times resources. Beyond this a pass would take minutes. */
  private static final long MOST_LENGTHS = 1_000_000;

  /**
   * The weight of the newest subgradient in the direction, and of the newest purchases in the mean
   * ones. Both are small, since paths and purchases jump from step to step.
   */
  private static final double MEMORY = 0.07;

  private static final double MEAN_MEMORY = 0.02;

  /** A pass starts with long steps, since only they spread the commodities' lengths far apart. */
  private static final double FIRST_STEP = 0.5;

  /** It ends with this step times the root of the gap: small gaps need fine lengths. */
  private static final double LAST_STEP = 0.015;

  /** Gaps count as no smaller than this in choosing the step, which would otherwise vanish. */
  private static final double LEAST_GAP = 1e-4;

  /** The multipliers' step, as a fraction of the lengths'. */
  private static final double CUT_STEP = 0.4;

  /** The steps of the first pass: few, for an early bound. Each further one takes twice as many. */
  private static final int FIRST_PASS = 250;

  /** Steps between searches for cuts, in which the mean purchases move by about a quarter. */
  private static final int SEPARATION_PERIOD = 15;

  private final Variables variables;
  private final Instance instance;
  private final TreeContext context;
  private final CompiledScenario scenario;
  private final List<LinkSubproblem> links;
  private final Function<Point, List<MasterRow>> separator;
  private final Revenue revenue;
  private final DualisedCuts cuts;

  /** By commodity and resource. */
  private final double[][] length;

  private final double[][] direction;

  /** By resource: what a unit of flow costs there at a usual load. */
  private final double[] scale;

  private final double[] price;
  private final double[] values;
  private final double[] meanValues;
  private double best = Double.NEGATIVE_INFINITY;

  private int passLength = FIRST_PASS;
  private int done;

  /** Whether the problem has one scenario, is small enough, and has whole purchases to tighten. */
  public static boolean suits(Variables variables) {
    Instance instance = variables.instance;
    return instance.searched.size() == 1
        && (long) instance.commodities.count * instance.graph.resources <= MOST_LENGTHS
        && IntStream.range(0, variables.count).anyMatch(j -> variables.integer[j])
        && IntStream.range(0, instance.links)
            .allMatch(e -> new LinkSubproblem(variables, e, 1).solvable());
  }

  /** Starts every commodity at the lengths of the linear relaxation. */
  public LinkingBound(
      Variables variables,
      TreeContext context,
      LinearRelaxation relaxation,
      Function<Point, List<MasterRow>> separator) {
    this.variables = variables;
    this.context = context;
    this.separator = separator;
    instance = variables.instance;
    scenario = instance.searched.get(0);
    links =
        IntStream.range(0, instance.links)
            .mapToObj(e -> new LinkSubproblem(variables, e, scenario.ceiling()))
            .toList();
    revenue = new Revenue(instance.graph, scenario.traffic().volume);
    cuts = new DualisedCuts(variables);
    double[] start = relaxation.state().lengths(0);
    length = new double[instance.commodities.count][];
    Arrays.setAll(length, k -> start.clone());
    direction = new double[length.length][start.length];
    double usual = relaxation.features.meanCapacity();
    double[] cost = UnitPrices.of(context.objective);
    Arrays.setAll(
        cost, e -> Math.max(cost[e], context.supply.catalogue(e).cover(usual).cost / usual));
    scale = instance.byResource(cost, 0, 1.0 / instance.graph.resourcesPerLink());
    price = new double[variables.count];
    values = new double[variables.count];
    meanValues = new double[variables.count];
  }

  /** The best bound so far. */
  public double bound() {
    return best;
  }

  /** Takes a step towards the cost of a known design, and says whether it ended a pass. */
  public boolean step(double target) {
    double asked = (1 - LinkSubproblem.ROUNDING) * (cuts.price(price) + payments());
    best = Math.max(best, context.supply.sunkCost() + asked + netCosts());
    double gap = best > 0 ? Math.max(LEAST_GAP, 1 - best / target) : 1;
    double lastStep = LAST_STEP * Math.sqrt(gap);
    double step = FIRST_STEP * Math.pow(lastStep / FIRST_STEP, done / (double) passLength);
    for (int k = 0; k < length.length; k++) {
      double[] lengths = length[k];
      double[] towards = direction[k];
      for (int r = 0; r < lengths.length; r++) {
        double moved = lengths[r] + step * scale[r] * towards[r];
        lengths[r] = moved > 0 ? moved : 0;
        // Flushing keeps the decay out of the slow subnormal numbers.
        towards[r] = Math.abs(towards[r]) > 1e-9 ? (1 - MEMORY) * towards[r] : 0;
      }
    }
    context.work.spend(
        2L * length.length * scale.length + 2 * cuts.move(values, MEMORY, CUT_STEP * step));
    double newest =
        passLength == FIRST_PASS ? Math.max(MEAN_MEMORY, 1.0 / (done + 1)) : MEAN_MEMORY;
    Arrays.setAll(meanValues, j -> meanValues[j] + newest * (values[j] - meanValues[j]));
    if (++done % SEPARATION_PERIOD == 0) {
      cuts.update(separator.apply(new Point(variables, meanValues.clone())), meanValues);
    }
    if (done < passLength) {
      return false;
    }
    done = 0;
    passLength *= 2;
    return true;
  }

  /** What the commodities pay on their shortest paths, whose lengths should rise. */
  private double payments() {
    double[] volume = scenario.traffic().volume;
    double paid = 0;
    for (int k = 0; k < volume.length; k++) {
      if (volume[k] > 0) {
        for (int r : context.routing.oracles.own().shortestPath(scenario.traffic(), k, length[k])) {
          paid += volume[k] * length[k][r];
          direction[k][r] += MEMORY;
        }
      }
    }
    return paid;
  }

  /** What the links' best purchases cost beyond their revenue. The lengths served should fall. */
  private double netCosts() {
    double net = 0;
    for (int e = 0; e < instance.links; e++) {
      LinkSubproblem link = links.get(e);
      revenue.turnTo(e, length, instance.routingCost[e]);
      net += link.solve(price, revenue, values);
      revenue.subtractServed(link.capacity, MEMORY, direction);
      context.work.spend(
          10L * length.length * instance.graph.resourcesPerLink()
              + 50L * (revenue.pieces() + link.mixes()));
    }
    return net;
  }
}

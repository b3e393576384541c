package org.metricut.solver.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Component;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.supply.LinkCatalogue;
import org.metricut.solver.internal.supply.Supply;

/**
 * The problem with capacity sold in any amount at its best price, solved on the flows by {@link
 * AlternatingDirections}. Cutting planes approach this optimum slowly, as it lies among many almost
 * parallel metric inequalities, whereas the optimal lengths give it at once.
 *
 * <p>The bound is Lagrangian (Geoffrion, 1974), with the capacity constraints relaxed. For any
 * lengths l in each scenario, and so after any step, no design costs less than
 *
 * <pre>Σ scenarios, commodities volume·distance under l − Σ links the most that a link can gain,
 * </pre>
 *
 * <p>where a link gains l on each unit of usable capacity, less what that unit costs.
 */
public final class LinearRelaxation {
  /**
   * The softness, as a fraction of {@link #meanCapacity}: flows and lengths then converge alike.
   */
  private static final double SOFTNESS = 0.5;

  /**
   * All scenarios resist a level that falls, so the softness is the root of their number over this.
   */
  private static final double STIFFNESS = 3;

  /** A large network moves few sources in a step, and gains nothing from softer links. */
  private static final double LARGE_STIFFNESS = 8;

  /** With this many modules on a link, rounding adds only a few percent to its cost. */
  private static final double MANY_MODULES = 10;

  /** Steps after which it is close enough to start from, and has its first results. */
  private static final int ROUGH = 16;

  /** The usual work of one step in one scenario. */
  private static final int WORK_PER_COMMODITY = 200;

  /** The mean capacity that the first routings need on the links that they use. */
  public final double meanCapacity;

  /** The mean size of the links' smallest purchases. Without modules, the mean capacity. */
  public final double meanModule;

  /** Whether links mostly need several modules, so that the optimum is near the relaxation's. */
  public final boolean modulesAreSmall;

  /**
   * Whether it runs before the tree, because cutting planes from nothing would take longer than all
   * the rest. A plan is too far from it to gain.
   */
  public final boolean goesFirst;

  private final RunContext context;
  private final Supply supply;
  private final Instance instance;
  private final AlternatingDirections state;
  private List<Metric> untaken = List.of();
  private int steps;
  private int nextResults;
  private double bound;
  private double cost = Double.POSITIVE_INFINITY;

  /** Starts from flows that carry the traffic. */
  public LinearRelaxation(RunContext context, SplittableFlows start) {
    this.context = context;
    instance = context.instance();
    supply = context.supply();
    meanCapacity = Arrays.stream(start.requiredCapacity()).filter(c -> c > 0).average().orElse(1);
    meanModule =
        IntStream.range(0, instance.links)
            .mapToObj(supply::catalogue)
            .mapToDouble(catalogue -> catalogue.larger(catalogue.nothing).capacity)
            .filter(capacity -> capacity > 0)
            .average()
            .orElse(meanCapacity);
    modulesAreSmall = meanCapacity >= meanModule;
    // On directed links cutsets alone soon get as far.
    boolean cutsAreSlow =
        meanCapacity >= MANY_MODULES * meanModule
            && instance.searched.size() > 1
            && instance.graph.kind != Graph.Kind.DIRECTED
            && workAhead(0) >= Schedule.HEAD_START;
    goesFirst =
        context.uses(Component.RELAXATION)
            && supply.isSeparable()
            && (instance.large || cutsAreSlow);
    double softness =
        Math.max(
            SOFTNESS,
            Math.sqrt(instance.searched.size()) / (instance.large ? LARGE_STIFFNESS : STIFFNESS));
    state = new AlternatingDirections(context, start, softness * meanCapacity);
    nextResults = instance.large ? 1 : ROUGH;
  }

  /** Takes one step, and says whether it has new results. They come whenever steps grow by half. */
  public boolean step() {
    state.relax();
    if (++steps < nextResults) {
      return false;
    }
    nextResults += Math.max(1, nextResults / 2);
    List<Metric> metrics =
        context
            .oracles()
            .map(
                instance.searched.size(),
                (worker, s) -> worker.metric(instance.searched.get(s).traffic(), state.lengths(s)));
    untaken = metrics;
    bound = Math.max(bound, boundOf(metrics));
    SplittableFlows flows = state.flows();
    cost = Math.min(cost, context.objective().relaxed(flows.requiredCapacity(), flows.peakLoads()));
    return true;
  }

  /** Gets a bound without a step: the first scenario pays what capacity costs on each link. */
  public void boundRoughly() {
    CompiledScenario first = instance.searched.get(0);
    double[] length =
        instance.byResource(
            context.objective().unitCosts(),
            first.firstLink(),
            1.0 / instance.graph.resourcesPerLink());
    bound =
        Math.max(bound, boundOf(List.of(context.oracles().own().metric(first.traffic(), length))));
  }

  /** What the traffic pays under the lengths, less the most that each link could gain from that. */
  private double boundOf(List<Metric> metrics) {
    double paid = supply.sunkCost();
    double[] byLoad = new double[instance.links];
    double[] byCapacity = new double[instance.links];
    for (int s = 0; s < metrics.size(); s++) {
      Metric metric = metrics.get(s);
      // A design may be overloaded by the tolerance.
      paid += metric.traffic / (1 + Tolerances.OVERLOAD);
      for (int r = 0; r < metric.length.length; r++) {
        int e = instance.searched.get(s).firstLink() + instance.graph.link(r);
        byLoad[e] += metric.length[r];
        byCapacity[e] += metric.length[r] * instance.searched.get(s).ceiling();
      }
    }
    for (int e = 0; e < byLoad.length; e++) {
      LinkCatalogue catalogue = supply.catalogue(e);
      double kept =
          byLoad[e] > instance.routingCost[e] ? 1 - instance.routingCost[e] / byLoad[e] : 0;
      double gain = kept * byCapacity[e];
      paid -=
          gain * instance.installed[e]
              + Math.max(0, gain - catalogue.unitCost) * catalogue.largest().capacity;
    }
    return paid;
  }

  /** What every design costs at least. */
  public double bound() {
    return bound;
  }

  /** About the most that {@link #bound} can rise to: the relaxed cost of its best routings. */
  public double upperEstimate() {
    return cost;
  }

  /** Roughly the work until it is {@link #ready}, and of this many more steps. */
  public long workAhead(int more) {
    return (long) WORK_PER_COMMODITY
        * instance.commodities.count
        * instance.searched.size()
        * (ROUGH + more);
  }

  /** Whether it is close enough to start from. */
  public boolean ready() {
    return steps >= ROUGH;
  }

  /** The metric inequalities of the last results, once. The observer sees their lengths. */
  public List<Inequality> takeInequalities(BiConsumer<Metric, CompiledScenario> observer) {
    List<Inequality> taken = new ArrayList<>();
    for (int s = 0; s < untaken.size(); s++) {
      if (untaken.get(s).traffic > 0) {
        observer.accept(untaken.get(s), instance.searched.get(s));
        taken.add(Inequality.of(instance.graph, untaken.get(s), instance.searched.get(s)));
      }
    }
    untaken = List.of();
    return taken;
  }

  /** Where it stands, to go on from without changing it. */
  public AlternatingDirections state() {
    return state.copy();
  }
}

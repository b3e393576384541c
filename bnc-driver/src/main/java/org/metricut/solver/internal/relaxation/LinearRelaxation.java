package org.metricut.solver.internal.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.strategy.Features;
import org.metricut.solver.internal.strategy.Strategy;
import org.metricut.solver.internal.supply.LinkCatalogue;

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
  /** Steps after which it is close enough to start from, and has its first results. */
  private static final int ROUGH = 16;

  /** The usual work of one step, for each commodity in each scenario. */
  private static final int WORK_PER_COMMODITY = 200;

  /** The features of the problem. */
  public final Features features;

  private final TreeContext context;
  private final Instance instance;
  private final AlternatingDirections state;
  private List<Metric> untaken = List.of();
  private int steps;
  private int nextResults;
  private double bound;
  private double cost = Double.POSITIVE_INFINITY;

  /** Starts from flows that carry the traffic. */
  public LinearRelaxation(TreeContext context, SplittableFlows start) {
    this.context = context;
    instance = context.instance;
    features = context.strategy.features();
    Strategy.Relaxation strategy = context.strategy.relaxation();
    state = new AlternatingDirections(context, start, strategy.softness());
    nextResults = strategy.reportsAtOnce() ? 1 : ROUGH;
  }

  /** Takes one step, and says whether it has new results. They come whenever steps grow by half. */
  public boolean step() {
    state.relax();
    context.work.mayPause();
    if (++steps < nextResults) {
      return false;
    }
    nextResults += Math.max(1, nextResults / 2);
    List<Metric> metrics =
        context.routing.oracles.map(
            instance.searched.size(),
            (worker, s) -> worker.metric(instance.searched.get(s).traffic(), state.lengths(s)));
    untaken = metrics;
    bound = Math.max(bound, boundOf(metrics));
    SplittableFlows flows = state.flows();
    cost = Math.min(cost, context.objective.relaxed(flows.requiredCapacity(), flows.peakLoads()));
    return true;
  }

  /** Gets a bound without a step: the first scenario pays what capacity costs on each link. */
  public void boundRoughly() {
    CompiledScenario first = instance.searched.get(0);
    double share = 1.0 / instance.graph.resourcesPerLink();
    double[] length = instance.byResource(context.objective.unitCosts(), first.firstLink(), share);
    Metric metric = context.routing.oracles.own().metric(first.traffic(), length);
    bound = Math.max(bound, boundOf(List.of(metric)));
  }

  /** What the traffic pays under the lengths, less the most that each link could gain from that. */
  private double boundOf(List<Metric> metrics) {
    double paid = context.supply.sunkCost();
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
      LinkCatalogue catalogue = context.supply.catalogue(e);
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

package org.metricut.solver.internal.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.metricut.oracle.internal.Metric;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.strategy.Features;
import org.metricut.solver.internal.strategy.Strategy;

/**
 * The problem with capacity sold in any amount at its best price, solved on the flows by {@link
 * AlternatingDirections}. Cutting planes approach this optimum slowly, as it lies among many almost
 * parallel metric inequalities, whereas the optimal lengths give it at once.
 *
 * <p>Its multipliers give a {@link LagrangianBound} after any step.
 */
public final class LinearRelaxation {
  /** Steps after which it is close enough to start from, and has its first results. */
  private static final int ROUGH = 16;

  /** The same on a large network, where from then on cutsets raise the bound faster. */
  private static final int ROUGH_IF_LARGE = 13;

  /**
   * Before this step its lengths bound less than the prices of capacity do, and are slow to try.
   */
  private static final int FIRST_BOUND = 4;

  /** The usual work of one step, for each commodity in each scenario. */
  private static final int WORK_PER_COMMODITY = 200;

  /** The features of the problem. */
  public final Features features;

  private final TreeContext context;
  private final Instance instance;
  private final AlternatingDirections state;
  private List<Metric> untaken = List.of();
  private final int rough;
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
    rough = strategy.reportsAtOnce() ? ROUGH_IF_LARGE : ROUGH;
    nextResults = strategy.reportsAtOnce() ? 1 : rough;
  }

  /** Takes one step, and says whether it has new results. They come whenever steps grow by half. */
  public boolean step() {
    state.relax();
    context.work.mayPause();
    if (++steps < nextResults) {
      return false;
    }
    nextResults += Math.max(1, nextResults / 2);
    if (steps >= FIRST_BOUND) {
      untaken =
          context.routing.oracles.map(
              instance.searched.size(),
              (worker, s) -> worker.metric(instance.searched.get(s).traffic(), state.lengths(s)));
      bound = Math.max(bound, LagrangianBound.of(context.objective, untaken));
    }
    SplittableFlows flows = state.flows();
    cost = Math.min(cost, context.objective.relaxed(flows.requiredCapacity(), flows.peakLoads()));
    return true;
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
        * (rough + more);
  }

  /** Whether it is close enough to start from. */
  public boolean ready() {
    return steps >= rough;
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

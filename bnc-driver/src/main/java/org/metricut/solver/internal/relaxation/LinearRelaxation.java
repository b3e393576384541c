package org.metricut.solver.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.LinkMenu;
import org.metricut.solver.internal.routing.Inequality;
import org.metricut.solver.internal.routing.ScenarioOracle;

/**
 * The problem with capacity sold in any amount, solved on the flows. Cutting planes approach it
 * slowly, as its optimum lies among many almost parallel faces; its own lengths reach it at once.
 */
public final class LinearRelaxation {
  /** The softness, as a share of {@link #meanCapacity}: flows and lengths then converge alike. */
  private static final double SOFTNESS = 0.5;

  /** Steps after which it is close enough to start from, and has its first results. */
  private static final int ROUGH = 16;

  /** The usual work of one step in one scenario. */
  private static final int WORK_PER_COMMODITY = 200;

  /** The mean capacity that the first routings need on the links that they use. */
  public final double meanCapacity;

  /** The mean size of the links' smallest purchases. Without modules, the mean capacity. */
  public final double meanModule;

  /** Whether links mostly need several modules, so that the optimum is near the relaxation's. */
  public final boolean fine;

  private final ScenarioOracle oracle;
  private final Instance instance;
  private final AlternatingDirections state;
  private final List<Inequality> news = new ArrayList<>();
  private int steps;
  private int nextResults = ROUGH;
  private double bound;
  private double cost = Double.POSITIVE_INFINITY;

  /** Starts from routings of the searched scenarios. */
  public LinearRelaxation(ScenarioOracle oracle, FixedRouting[] start) {
    this.oracle = oracle;
    instance = oracle.instance;
    meanCapacity =
        Arrays.stream(instance.requiredCapacity(start)).filter(c -> c > 0).average().orElse(1);
    meanModule =
        Arrays.stream(instance.menus)
            .mapToDouble(menu -> menu.larger(menu.nothing).capacity)
            .filter(capacity -> capacity > 0)
            .average()
            .orElse(meanCapacity);
    fine = meanCapacity >= meanModule;
    state = new AlternatingDirections(oracle, start, SOFTNESS * meanCapacity);
  }

  /** Takes one step, and says whether it has new results. They come whenever steps grow by half. */
  public boolean step() {
    state.relax();
    if (++steps < nextResults) {
      return false;
    }
    nextResults += nextResults / 2;
    List<Metric> metrics =
        oracle.workers.map(
            state.routings.length,
            (worker, s) -> worker.metric(instance.searched.get(s).traffic(), state.lengths(s)));
    news.clear();
    for (int s = 0; s < metrics.size(); s++) {
      if (metrics.get(s).traffic > 0) {
        news.add(Inequality.of(instance.graph, metrics.get(s), instance.searched.get(s)));
      }
    }
    bound = Math.max(bound, boundOf(metrics));
    cost = Math.min(cost, relaxedCost());
    return true;
  }

  /** What the traffic pays under the lengths, less the most that each link could gain from that. */
  private double boundOf(List<Metric> metrics) {
    double paid = instance.fixedCost;
    double[] byLoad = new double[instance.links];
    double[] byCapacity = new double[instance.links];
    for (int s = 0; s < metrics.size(); s++) {
      Metric metric = metrics.get(s);
      // A design may be overloaded by the tolerance.
      paid += metric.traffic / (1 + Tolerances.OVERLOAD);
      for (int r = 0; r < metric.length.length; r++) {
        byLoad[instance.graph.link(r)] += metric.length[r];
        byCapacity[instance.graph.link(r)] += metric.length[r] * instance.searched.get(s).share();
      }
    }
    for (int e = 0; e < byLoad.length; e++) {
      LinkMenu menu = instance.menus[e];
      double kept =
          byLoad[e] > instance.routingCost[e] ? 1 - instance.routingCost[e] / byLoad[e] : 0;
      double gain = kept * byCapacity[e];
      paid -=
          gain * instance.installed[e] + Math.max(0, gain - menu.unitCost) * menu.largest.capacity;
    }
    return paid;
  }

  private double relaxedCost() {
    double[] needed = instance.requiredCapacity(state.routings);
    double[] peak = instance.peakLoads(state.routings);
    double total = instance.fixedCost;
    for (int e = 0; e < needed.length; e++) {
      total +=
          instance.menus[e].unitCost * Math.max(0, needed[e] - instance.installed[e])
              + instance.routingCost[e] * peak[e];
    }
    return total;
  }

  /** What every design costs at least. */
  public double bound() {
    return bound;
  }

  /** About the most that {@link #bound} can rise to: the relaxed cost of its best routings. */
  public double ceiling() {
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

  /** The metric inequalities of the last results, once. */
  public List<Inequality> takeInequalities() {
    List<Inequality> taken = List.copyOf(news);
    news.clear();
    return taken;
  }

  /** Where it stands, to go on from without changing it. */
  public AlternatingDirections state() {
    return state.copy();
  }
}

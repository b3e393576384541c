package org.metricut.solver.internal.flows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;

/**
 * Routes splittable flows at least cost, rather than just to fit. Each link has one price for load
 * up to a <em>level</em> and another beyond it, so each scenario is a min-cost multicommodity flow
 * problem. It starts from the oracle's routings, and leaves them as they are.
 */
public record CheapRouting(Instance instance, FlowOracles oracles, SplittableOracle oracle) {
  /** Overload costs this many times the dearest path, so that in practice none is left. */
  public static final double PROHIBITIVE = 1e3;

  /** Reroutings of one scenario. Each bars overloads on the links that ran into their limit. */
  private static final int ATTEMPTS = 6;

  /**
   * The first scenarios raise the levels most, so they must see each other's purchases. A batch
   * grows by one for so many scenarios done, up to so many for each thread.
   */
  private static final int DONE_PER_GROWTH = 4;

  private static final int MOST_PER_THREAD = 4;

  /** What a link's level becomes when it must hold a larger value. */
  @FunctionalInterface
  public interface Growth {
    /** At least the needed value, unless the link's limit is lower. */
    double grow(int link, double needed);
  }

  /**
   * The min-cost flow of one scenario, with costs by link, within usable capacities by resource.
   */
  public RoutabilityOracle.@Nullable Priced leastCost(
      CompiledScenario scenario, double[] usable, double[] cost, @Nullable FixedRouting start) {
    double[] price = instance.byResource(cost, scenario.firstLink(), 1);
    double[] overloadPrice = new double[price.length];
    Arrays.fill(overloadPrice, PROHIBITIVE * Arrays.stream(cost).sum());
    Arrays.setAll(price, r -> usable[r] > 0 ? price[r] : Double.POSITIVE_INFINITY);
    return oracles.own().routeCheaply(scenario.traffic(), usable, price, overloadPrice, start);
  }

  /**
   * Routes one scenario after another. Each uses the links' levels for free and pays the marginal
   * cost beyond them; the levels then grow to hold it. Levels are capacities, of which a scenario
   * may use its ceiling, or else plain loads.
   *
   * @param limit by link, a capacity that no routing may exceed
   * @param level by link; it is raised in place
   * @return the flows, or nothing if some scenario was not brought within the limits
   */
  public Optional<SplittableFlows> fill(
      double[] level,
      boolean areLoads,
      double[] marginalCost,
      double[] limit,
      Growth growth,
      int[] order) {
    FixedRouting[] routings = new FixedRouting[order.length];
    for (int done = 0; done < order.length; ) {
      int from = done;
      int threads = oracles.count();
      int most = threads == 1 ? 1 : Math.min(1 + done / DONE_PER_GROWTH, MOST_PER_THREAD * threads);
      int size = Math.min(order.length - done, most);
      List<Optional<FixedRouting>> batch =
          oracles.map(
              size,
              (worker, i) -> route(worker, order[from + i], level, areLoads, marginalCost, limit));
      for (Optional<FixedRouting> routing : batch) {
        if (routing.isEmpty()) {
          return Optional.empty();
        }
        int s = order[done++];
        routings[s] = routing.get();
        double ceiling = areLoads ? 1 : instance.searched.get(s).ceiling();
        int first = instance.searched.get(s).firstLink();
        for (int e = first; e < first + instance.graph.links; e++) {
          double needed = instance.load(routing.get(), e - first) / ceiling;
          level[e] =
              needed > level[e] * (1 + Tolerances.OVERLOAD) ? growth.grow(e, needed) : level[e];
        }
      }
    }
    return Optional.of(new SplittableFlows(instance, routings));
  }

  private Optional<FixedRouting> route(
      RoutabilityOracle worker,
      int s,
      double[] level,
      boolean areLoads,
      double[] marginalCost,
      double[] limit) {
    CompiledScenario scenario = instance.searched.get(s);
    double[] free =
        instance.byResource(level, scenario.firstLink(), areLoads ? 1 : scenario.ceiling());
    double[] most = instance.usable(limit, scenario);
    double[] price =
        Arrays.stream(most).map(usable -> usable > 0 ? 0 : Double.POSITIVE_INFINITY).toArray();
    double[] overloadPrice = instance.byResource(marginalCost, scenario.firstLink(), 1);
    double prohibitive = PROHIBITIVE * Arrays.stream(marginalCost).sum();
    FixedRouting routing = oracle.startOf(s);
    double[] load = free;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      for (int r = 0; r < free.length; r++) {
        if (load[r] >= most[r]) {
          free[r] = most[r];
          overloadPrice[r] = prohibitive;
        }
      }
      RoutabilityOracle.Priced priced =
          worker.routeCheaply(scenario.traffic(), free, price, overloadPrice, routing);
      if (priced == null) {
        break;
      }
      routing = priced.routing();
      if (routing.fits(scenario.traffic(), most)) {
        return Optional.of(routing);
      }
      load = routing.load;
    }
    return Optional.empty();
  }
}

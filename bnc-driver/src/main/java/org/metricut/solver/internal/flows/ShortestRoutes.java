package org.metricut.solver.internal.flows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Network;
import org.metricut.model.internal.GreatCircle;
import org.metricut.model.internal.Reachability;
import org.metricut.oracle.internal.Effort;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.OracleAnswer;
import org.metricut.oracle.internal.Restoration;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.strategy.OracleStrategy;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.work.WorkMeter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Routings for people to read. Normal traffic takes the shortest routes that fit, in km where every
 * link has a length and else in hops. A failure starts from those, and moves little more than it
 * must. Where there are many commodities, relief stands in for the exact methods, and the cost of
 * capacity for km.
 */
public final class ShortestRoutes {
  private static final Logger LOG = LoggerFactory.getLogger(ShortestRoutes.class);

  /** More rounds than the search gives a design, since no exact step follows them here. */
  private static final int RELIEF_ROUNDS = 24;

  /** Scenarios for each thread between two looks at the budget: few, so that it is kept. */
  private static final int BATCH = 4;

  /** Each hop adds this fraction of the mean length, so that links of 0 km are not free. */
  private static final double HOP = 1e-3;

  private final Instance instance;
  private final double[] length;
  private final FlowOracles oracles;
  private final WorkMeter work;
  private final Function<CompiledScenario, double[]> usable;
  private final Map<Integer, FixedRouting> found = new HashMap<>();

  /**
   * Starts with no routing.
   *
   * @param usable what a scenario may load, by resource
   */
  public ShortestRoutes(
      Objective objective,
      OracleStrategy strategy,
      ParallelLoop threads,
      WorkMeter work,
      Function<CompiledScenario, double[]> usable) {
    instance = objective.instance();
    this.work = work;
    this.usable = usable;
    // Failures that are not reached keep the search's routings. Verifying and writing them takes
    // long unless they are near the normal one, so a large network goes by the search's lengths.
    length =
        isExact()
            ? instance.byResource(lengths(instance.problem.network()), 0, 1)
            : FlowOracles.unitCosts(objective);
    oracles = new FlowOracles(instance, strategy, length, threads, work);
  }

  /** By link, what makes a route short to people. */
  public static double[] lengths(Network network) {
    double[] km =
        network.links().stream()
            .mapToDouble(
                link ->
                    GreatCircle.lengthOf(network, link)
                        .orElse(Reachability.canCarry(link) ? Double.NaN : 0))
            .toArray();
    double mean = Arrays.stream(km).average().orElse(0);
    return Arrays.stream(km).map(own -> mean > 0 ? own + HOP * mean : 1).toArray();
  }

  /** The routings so far, by the scenario's position. */
  public Map<Integer, FixedRouting> found() {
    return Map.copyOf(found);
  }

  /** Routes those of some scenarios in which nothing fails, unless the run is stopped first. */
  public void routeNormal(List<CompiledScenario> scenarios) {
    List<CompiledScenario> normal =
        scenarios.stream().filter(c -> c.original().isNormal()).toList();
    route(normal, Long.MAX_VALUE, this::shortest);
  }

  /** Then routes the failures, until the run is stopped or this much work is done. */
  public void routeFailures(List<CompiledScenario> scenarios, long budget) {
    Map<Integer, FixedRouting> normalOf = new HashMap<>();
    FixedRouting last = null;
    // A matrix's failures follow its normal state.
    for (CompiledScenario scenario : instance.scenarios) {
      last = scenario.original().isNormal() ? found.get(scenario.index()) : last;
      if (last != null && !scenario.original().isNormal()) {
        normalOf.put(scenario.index(), last);
      }
    }
    route(
        scenarios.stream().filter(c -> normalOf.containsKey(c.index())).toList(),
        work.total() + budget,
        (oracle, c) -> after(oracle, Objects.requireNonNull(normalOf.get(c.index())), c));
  }

  private void route(
      List<CompiledScenario> scenarios,
      long workLimit,
      BiFunction<RoutabilityOracle, CompiledScenario, Optional<FixedRouting>> method) {
    int size = BATCH * oracles.count();
    try {
      for (int from = 0; from < scenarios.size() && work.total() < workLimit; from += size) {
        List<CompiledScenario> batch =
            scenarios.subList(from, Math.min(scenarios.size(), from + size));
        List<Optional<FixedRouting>> routings =
            oracles.map(batch.size(), (oracle, i) -> method.apply(oracle, batch.get(i)));
        for (int i = 0; i < batch.size(); i++) {
          int index = batch.get(i).index();
          routings.get(i).ifPresent(routing -> found.put(index, routing));
        }
      }
    } catch (Meter.Stopped stopped) {
      LOG.debug("no time left to shorten the routings");
    }
  }

  private boolean isExact() {
    return instance.commodities.count <= FlowOracles.MOST_EXACT_COMMODITIES;
  }

  private Optional<FixedRouting> shortest(RoutabilityOracle oracle, CompiledScenario scenario) {
    return isExact()
        ? new Restoration(oracle, instance.commodities, length)
            .shortest(scenario.traffic(), usable.apply(scenario))
        : relieved(oracle, null, scenario);
  }

  private Optional<FixedRouting> after(
      RoutabilityOracle oracle, FixedRouting normal, CompiledScenario scenario) {
    return isExact()
        ? new Restoration(oracle, instance.commodities, length)
            .after(normal, scenario.traffic(), usable.apply(scenario))
        : relieved(oracle, normal, scenario);
  }

  private Optional<FixedRouting> relieved(
      RoutabilityOracle oracle, @Nullable FixedRouting start, CompiledScenario scenario) {
    Effort relief = Effort.relief(RELIEF_ROUNDS);
    double[] room = usable.apply(scenario);
    OracleAnswer answer =
        oracle.decide(scenario.traffic(), room, start, new double[room.length], relief);
    return Optional.ofNullable(answer.routing()).filter(routing -> answer.fits());
  }
}

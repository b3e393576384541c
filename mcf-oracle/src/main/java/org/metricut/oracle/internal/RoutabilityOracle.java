package org.metricut.oracle.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.FlowMethod;
import org.metricut.graph.internal.Graph;

/**
 * Decides whether capacities carry a scenario. One instance serves one thread. It keeps nothing but
 * scratch space between calls, so an answer does not depend on which instance gave it.
 */
public final class RoutabilityOracle {
  /** A flow of this value fits, with room for rounding. */
  private static final double FITTING = 1 / (1 + Tolerances.HEADROOM);

  /** A bound below this shows a violation, with room for rounding. */
  private static final double VIOLATING = 1 - 2 * Tolerances.VIOLATION;

  private final Graph graph;
  private final Meter meter;
  private final boolean packs;
  private final PathFinder finder;
  private final MetricMaker metrics;
  private final ScenarioFlows scenario;
  private final Approximation approximation;
  private final ExactStep exact;
  private final OverloadDescent descent;
  private final Relief relief;
  private final double[] scratch;
  private final long[] calls = new long[Step.values().length];

  /** A routing of least cost, and the duals that prove it. */
  public record Priced(FixedRouting routing, Metric metric) {}

  /** A routing, and lengths whose inequality bounds the factor by which the traffic can grow. */
  public record Bracket(FixedRouting routing, Metric metric) {}

  /**
   * Commodities without a path yet take the shortest under the preferred lengths, by resource.
   *
   * @param large whether the routings that the caller keeps would be too large as paths
   */
  public RoutabilityOracle(
      Commodities commodities, double[] preference, boolean large, Meter meter) {
    this.meter = meter;
    graph = commodities.graph;
    packs = large && commodities.unrestricted();
    finder = new PathFinder(commodities, meter);
    ClusterDistances clusters = new ClusterDistances(commodities, meter);
    metrics = new MetricMaker(commodities, finder, clusters, meter);
    scenario = new ScenarioFlows(commodities, preference, meter);
    approximation = new Approximation(scenario, metrics, meter);
    exact = new ExactStep(commodities, scenario, finder, metrics, meter);
    descent = new OverloadDescent(commodities, scenario, clusters, meter);
    relief = new Relief(scenario, descent, metrics, large);
    scratch = new double[graph.resources];
  }

  /** The work done by this instance. */
  public Meter meter() {
    return meter;
  }

  /** How often a step has run. */
  @SuppressWarnings("EnumOrdinal") // An array keeps boxing out of the loop.
  public long calls(Step step) {
    return calls[step.ordinal()];
  }

  @SuppressWarnings("EnumOrdinal")
  private Step begin(Step step) {
    calls[step.ordinal()]++;
    return step;
  }

  /** The inequality of finite lengths by resource. */
  public Metric metric(Traffic traffic, double[] lengths) {
    return metrics.of(traffic, lengths);
  }

  /**
   * Finds a violated inequality, or a routing that is as good as the effort asks. The exact step
   * takes over what the approximation leaves open.
   *
   * @param capacity what is usable, by resource
   * @param earlier any routing of these commodities to start from
   * @param lengths where the approximation starts and leaves its lengths; all 0 at first
   */
  public OracleAnswer decide(
      Traffic traffic,
      double[] capacity,
      @Nullable FixedRouting earlier,
      double[] lengths,
      Effort effort) {
    scenario.turnTo(traffic, capacity);
    if (effort.method().isEmpty() && effort.rounds() == 0) {
      return decideExactly(traffic, earlier);
    }
    FixedRouting start = scenario.repaired(earlier);
    if (start == null) {
      return cutOff(traffic, earlier);
    } else if (start.fitsWithin(traffic, scenario.usable, effort.overload())) {
      return answer(start, null, Step.MEMORY);
    }
    if (effort.rounds() > 0) {
      begin(Step.REBALANCING);
      Relief.Outcome relieved = relief.run(start, effort.overload(), effort.rounds());
      start = relieved.routing();
      if (relieved.metric() != null
          || start.fitsWithin(traffic, scenario.usable, effort.overload())) {
        return answer(start, relieved.metric(), Step.REBALANCING);
      }
    }
    if (effort.goal() == Effort.Goal.TRY) {
      return answer(start, null, Step.REBALANCING);
    }
    return effort.method().isEmpty()
        ? decideExactly(traffic, start)
        : approximate(start, lengths, effort.method().get(), effort);
  }

  private OracleAnswer approximate(
      FixedRouting start, double[] lengths, FlowMethod method, Effort effort) {
    Traffic traffic = start.traffic;
    Step step = begin(method == FlowMethod.PAPER ? Step.FPTAS : Step.TUNED);
    double enough = effort.goal() == Effort.Goal.FIT ? FITTING : 1 / (1 + effort.epsilon());
    // A bracket this narrow cannot reach from below 1/(1 + ε) to above 1.
    double width = effort.epsilon() / (1 + effort.epsilon());
    Approximation.Outcome outcome =
        approximation.run(start, lengths, method, width, enough, VIOLATING, 1, () -> false);
    if (outcome.routing().fitsWithin(traffic, scenario.usable, effort.overload())) {
      return answer(outcome.routing(), null, step);
    }
    Metric metric =
        outcome.upperBound() < VIOLATING ? approximation.violated(traffic, lengths) : null;
    return metric != null
        ? answer(outcome.routing(), metric, step)
        : decideExactly(traffic, outcome.routing());
  }

  private OracleAnswer decideExactly(Traffic traffic, @Nullable FixedRouting earlier) {
    if (!exact.start(traffic, earlier)) {
      return cutOff(traffic, earlier);
    }
    Step step = exact.fits() ? Step.MEMORY : begin(Step.EXACT);
    Metric metric = step == Step.EXACT ? exact.leastOverload(traffic) : null;
    return answer(exactRouting(traffic), metric, step);
  }

  private FixedRouting exactRouting(Traffic traffic) {
    FixedRouting routing = exact.routing(traffic);
    return packs ? scenario.packed(routing) : routing;
  }

  /** Some commodity has no path with capacity. */
  private OracleAnswer cutOff(Traffic traffic, @Nullable FixedRouting earlier) {
    return new OracleAnswer(
        false, earlier, metrics.tightened(traffic, scenario.openLength), Step.MEMORY);
  }

  private OracleAnswer answer(FixedRouting routing, @Nullable Metric metric, Step step) {
    return new OracleAnswer(
        metric == null && FixedRouting.fits(routing.load, scenario.usable), routing, metric, step);
  }

  /**
   * The routing nearest to an earlier one that keeps to the resources with capacity, however
   * little. Null if a commodity has no such path.
   */
  public @Nullable FixedRouting route(
      Traffic traffic, double[] capacity, @Nullable FixedRouting earlier) {
    scenario.turnTo(traffic, capacity);
    return scenario.repaired(earlier);
  }

  /**
   * Brackets the factor by which the traffic can grow to ε, unless the method stalls or is stopped.
   *
   * @param start a {@linkplain #route routing} on these capacities that carries something
   * @param lengths as for {@link #decide}
   */
  public Bracket bracket(
      FixedRouting start,
      double[] capacity,
      double[] lengths,
      double epsilon,
      int threads,
      BooleanSupplier stop) {
    scenario.turnTo(start.traffic, capacity);
    begin(Step.TUNED);
    Approximation.Outcome outcome =
        approximation.run(
            start, lengths, FlowMethod.TUNED, epsilon, Double.POSITIVE_INFINITY, 0, threads, stop);
    return new Bracket(outcome.routing(), metrics.tightened(start.traffic, lengths));
  }

  /**
   * Routes at least cost, where a resource costs one price a unit up to its capacity and another
   * beyond. An infinite first price bars it. Returns null if a commodity then has no path.
   */
  public @Nullable Priced routeCheaply(
      Traffic traffic,
      double[] capacity,
      double[] price,
      double[] overloadPrice,
      @Nullable FixedRouting earlier) {
    return route(traffic, capacity, Tolerances.HEADROOM, price, overloadPrice, earlier);
  }

  /**
   * The same with no use made of the tolerance. Ties then slow the simplex, so this is for a
   * routing that is nearly right.
   */
  public @Nullable Priced routeStrictly(
      Traffic traffic,
      double[] capacity,
      double[] price,
      double[] overloadPrice,
      FixedRouting earlier) {
    return route(traffic, capacity, 0, price, overloadPrice, earlier);
  }

  private @Nullable Priced route(
      Traffic traffic,
      double[] capacity,
      double headroom,
      double[] price,
      double[] overloadPrice,
      @Nullable FixedRouting earlier) {
    Arrays.setAll(scratch, r -> Double.isFinite(price[r]) ? 1 : 0);
    scenario.turnTo(traffic, scratch);
    if (!exact.start(traffic, earlier)) {
      return null;
    }
    begin(Step.EXACT);
    Metric metric = exact.leastCost(traffic, capacity, headroom, price, overloadPrice);
    return new Priced(exactRouting(traffic), metric);
  }

  /**
   * Moves a routing some way towards the least Σ weight·(load beyond the aim)², for positive
   * weights of about 1.
   *
   * @param mostTrees on a large network, the number of sources that may move
   */
  public FixedRouting descend(FixedRouting routing, double[] aim, double[] weight, int mostTrees) {
    scenario.turnTo(routing.traffic, weight);
    System.arraycopy(weight, 0, scratch, 0, scratch.length);
    routing.traffic.setFailed(graph, scratch, Double.POSITIVE_INFINITY);
    return descent.descend(routing, aim, scratch, mostTrees, load -> false);
  }

  /**
   * The resources of a commodity's shortest allowed path, which must exist, under finite lengths.
   */
  public int[] shortestPath(Traffic traffic, int k, double[] lengths) {
    return Objects.requireNonNull(shortestPathIfAny(traffic, k, lengths));
  }

  /** The same where an infinite length bars a resource; null if no path is left. */
  public int @Nullable [] shortestPathIfAny(Traffic traffic, int k, double[] lengths) {
    System.arraycopy(lengths, 0, scratch, 0, scratch.length);
    traffic.setFailed(graph, scratch, Double.POSITIVE_INFINITY);
    finder.searchOne(k, scratch);
    return finder.distance(k) == Double.POSITIVE_INFINITY
        ? null
        : Arrays.copyOf(finder.traced, finder.trace(k));
  }
}

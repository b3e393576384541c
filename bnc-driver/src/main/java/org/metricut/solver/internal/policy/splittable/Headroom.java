package org.metricut.solver.internal.policy.splittable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.internal.Reachability;
import org.metricut.oracle.internal.Effort;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.OracleAnswer;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.oracle.internal.Traffic;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.CheckResult;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.internal.flows.Bottleneck;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.flows.FlowOracles;
import org.metricut.solver.internal.flows.Solutions;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.policy.Checked;
import org.metricut.solver.internal.supply.LinkModules;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Finds how far each scenario's traffic can grow on given capacities.
 *
 * <p>Any lengths bound the growth from above. Traffic just under that bound either fits, which ends
 * the search, or yields lengths with a lower bound: Newton's method on a piecewise linear function.
 */
final class Headroom {
  /**
   * Traffic fits if it does on capacities this much larger. With the oracle's own tolerance that
   * accepts every design the solver returns, and stays within the verifier's one millionth.
   */
  private static final double MARGIN = 4.5e-7;

  private static final Effort EFFORT = new Effort(0, 0, true);

  private final Instance instance;
  private final double[] capacity;
  private final double epsilon;

  /** Bounds on one scenario's growth, with their certificates. Cut-off demands are left out. */
  private record GrowthBounds(
      double lower, double upper, boolean fits, FixedRouting routing, Metric metric) {}

  private Headroom(Instance instance, double[] capacity, double epsilon) {
    this.instance = instance;
    this.capacity = capacity;
    this.epsilon = epsilon;
  }

  /** Checks a design in all scenarios. */
  static CheckResult check(Problem problem, Design design, double epsilon, int threads) {
    Deadline deadline = new Deadline(Optional.empty(), Optional.empty());
    Network network = problem.network();
    Instance instance = new Instance(problem, link -> design.capacity(link) > 0);
    Instance.requireKnownLinks(network, design);
    Headroom headroom =
        new Headroom(
            instance, network.links().stream().mapToDouble(design::capacity).toArray(), epsilon);
    List<Link> built =
        network.links().stream()
            .map(
                link ->
                    link.toBuilder().installedCapacity(design.capacity(link)).frozen(true).build())
            .toList();
    Reachability reachability =
        new Reachability(network.toBuilder().links(built).build(), problem.model());
    List<List<Demand>> cutOff = problem.scenarios().stream().map(reachability::cutOff).toList();
    try (ParallelLoop loop = new ParallelLoop(Math.min(threads, instance.scenarios.size()))) {
      FlowOracles oracles =
          new FlowOracles(
              new Objective(instance, new LinkModules(instance, instance.mostTraffic)),
              loop,
              new WorkMeter(loop.threads(), deadline::passed));
      GrowthBounds normal =
          headroom.bounds(oracles.own(), instance.scenarios.get(0), cutOff.get(0), null);
      List<GrowthBounds> all =
          oracles.map(
              instance.scenarios.size(),
              (oracle, c) ->
                  c == 0
                      ? normal
                      : headroom.bounds(oracle, instance.scenarios.get(c), cutOff.get(c), normal));
      return headroom.result(oracles.own(), design, all, cutOff, deadline);
    } catch (Meter.Stopped stopped) {
      throw new CancellationException("the check was interrupted");
    }
  }

  private GrowthBounds bounds(
      RoutabilityOracle oracle,
      CompiledScenario scenario,
      List<Demand> cutOff,
      @Nullable GrowthBounds normal) {
    Traffic traffic = instance.withoutDemands(scenario, cutOff);
    double[] usable = instance.byResource(capacity, scenario.ceiling());
    double[] warm = new double[usable.length];
    double[] unlimited =
        Arrays.stream(usable).map(u -> u > 0 ? Double.POSITIVE_INFINITY : 0).toArray();
    FixedRouting routing =
        Objects.requireNonNull(
            oracle
                .decide(traffic, unlimited, normal == null ? null : normal.routing(), warm, EFFORT)
                .routing());
    Metric metric =
        oracle.metric(traffic, Arrays.stream(usable).map(u -> u > 0 ? 1 / u : 0).toArray());
    double upper =
        metric.traffic > 0 ? metric.capacity(usable) / metric.traffic : Double.POSITIVE_INFINITY;
    FixedRouting best = routing;
    // Without an upper bound yet, asking for twice what the routing allows brings one or doubles
    // it.
    for (double lower = 1 / best.congestion(usable);
        Double.isFinite(lower);
        lower = 1 / best.congestion(usable)) {
      boolean accurate = lower >= (1 - Math.max(epsilon, 2 * Tolerances.PRECISION)) * upper;
      boolean decided = lower * (1 + 2 * MARGIN) >= 1 || upper * (1 + MARGIN) < 1;
      if (accurate && decided) {
        break;
      }
      double growth =
          accurate
              ? 1 / (1 + MARGIN)
              : Double.isFinite(upper) ? (1 - epsilon / 2) * upper : 2 * lower;
      OracleAnswer answer =
          oracle.decide(
              traffic, Arrays.stream(usable).map(u -> u / growth).toArray(), routing, warm, EFFORT);
      routing = Objects.requireNonNull(answer.routing());
      boolean lowered = answer.metric() != null;
      if (answer.metric() != null) {
        metric = answer.metric();
        upper = metric.capacity(usable) / metric.traffic;
      }
      if (routing.congestion(usable) < best.congestion(usable)) {
        best = routing;
      } else if (!lowered && !answer.fits()) {
        throw new IllegalStateException("the oracle cannot decide scenario " + scenario.original());
      }
      if (accurate && answer.fits()) {
        break;
      }
    }
    double lower = 1 / best.congestion(usable);
    return new GrowthBounds(
        lower, Math.max(lower, upper), lower * (1 + Tolerances.PRECISION) >= 1, best, metric);
  }

  private CheckResult result(
      RoutabilityOracle oracle,
      Design design,
      List<GrowthBounds> all,
      List<List<Demand>> cutOff,
      Deadline deadline) {
    List<CheckResult.ScenarioHeadroom> scenarios = new ArrayList<>();
    for (CompiledScenario scenario : instance.scenarios) {
      GrowthBounds bounds = all.get(scenario.index());
      boolean connected = cutOff.get(scenario.index()).isEmpty();
      scenarios.add(
          new CheckResult.ScenarioHeadroom(
              scenario.original().name(),
              connected && bounds.fits(),
              connected ? bounds.lower() : 0,
              connected ? bounds.upper() : 0));
    }
    Comparator<CheckResult.ScenarioHeadroom> tightest =
        Comparator.comparing(CheckResult.ScenarioHeadroom::routable)
            .thenComparingDouble(CheckResult.ScenarioHeadroom::headroomUpperBound);
    CheckResult.ScenarioHeadroom binding = Collections.min(scenarios, tightest);
    CompiledScenario scenario = instance.scenarios.get(scenarios.indexOf(binding));
    List<Demand> lost = cutOff.get(scenario.index());
    Optional<Infeasibility> reason = Optional.empty();
    if (!lost.isEmpty()) {
      reason = Optional.of(Explanation.cutOff(instance.problem, scenario.original(), lost, true));
    } else if (Double.isFinite(binding.headroom())) {
      double[] usable = instance.byResource(capacity, scenario.ceiling());
      // A plain cut names the bottleneck if it is about as tight, and on the same side of 1.
      double limit =
          Math.min(
              binding.headroomUpperBound() * (1 + epsilon),
              binding.routable() ? Double.POSITIVE_INFINITY : 1 - Tolerances.VIOLATION);
      Metric plainest =
          Bottleneck.plainest(
              instance, oracle, scenario, all.get(scenario.index()).metric(), usable, limit);
      reason = Optional.of(Explanation.tooSmall(instance, scenario, plainest, usable, true));
    }
    return new Checked(
        binding.routable(),
        scenarios.stream().mapToDouble(CheckResult.ScenarioHeadroom::headroom).min().orElseThrow(),
        scenarios.stream()
            .mapToDouble(CheckResult.ScenarioHeadroom::headroomUpperBound)
            .min()
            .orElseThrow(),
        List.copyOf(scenarios),
        reason.flatMap(Infeasibility::scenario),
        reason.map(why -> List.copyOf(why.links().keySet())).orElse(List.of()),
        Solutions.of(instance, design, c -> all.get(c).routing(), 1),
        reason.filter(why -> !binding.routable()),
        deadline.elapsed());
  }
}

package org.metricut.solver.internal.routing.splittable;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.model.internal.Reachability;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.CheckResult;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.internal.flows.Bottleneck;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.flows.FlowOracles;
import org.metricut.solver.internal.flows.PathRules;
import org.metricut.solver.internal.flows.ShortestRoutes;
import org.metricut.solver.internal.flows.Solutions;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.Check;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.FinishBudget;
import org.metricut.solver.internal.strategy.OracleStrategy;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Finds how far each scenario's traffic can grow on given capacities. All scenarios are
 * approximated before any goes to the exact step, so that a time limit leaves bounds for as many as
 * it can.
 */
final class Headroom {
  /** How long past a stop an approximation may take to hand over what it has. */
  private static final Duration GRACE = Duration.ofMillis(500);

  /** Finding a large network's routings takes this many times as long as adding up their loads. */
  private static final int CHECKING_PER_READING = 5;

  /** The most time for routings for people, and the most after a stop. No verdict needs them. */
  private static final Duration ROUTES = Duration.ofSeconds(10);

  private static final Duration HURRIED_ROUTES = Duration.ofSeconds(1);

  private final Instance instance;
  private final OracleStrategy strategy;
  private final Check check;
  private final Deadline deadline;
  private final List<ScenarioGrowth> growths = new ArrayList<>();

  Headroom(Check check) {
    this.check = check;
    deadline = check.deadline;
    Problem problem = check.problem;
    instance = new Instance(problem, check.capacity);
    strategy = Strategist.USUAL.oracle(instance);
    if (!strategy.keepsPaths()) {
      check.timeLimit.ifPresent(limit -> deadline.reserve(limit.dividedBy(CHECKING_PER_READING)));
    }
    List<Reachability> byPeriod =
        IntStream.range(0, instance.periods)
            .mapToObj(p -> new Reachability(inPlace(p), problem.model()))
            .toList();
    double[][] usable = instance.usable(check.capacity);
    for (CompiledScenario c : instance.scenarios) {
      List<Demand> cutOff = byPeriod.get(c.original().period()).cutOff(c.original());
      growths.add(
          new ScenarioGrowth(
              instance, c, cutOff, usable[c.ceilingIndex()], check.settings, strategy));
    }
  }

  /** The network with just the capacities of a period. */
  private Network inPlace(int period) {
    Problem problem = check.problem;
    Design inPlace = problem.inPeriod(check.design, period);
    List<Link> built =
        problem.network().links().stream()
            .map(
                link ->
                    link.toBuilder().installedCapacity(inPlace.capacity(link)).frozen(true).build())
            .toList();
    return problem.network().toBuilder().links(built).build();
  }

  private Objective objective() {
    return new Objective(instance, Supply.of(instance));
  }

  /** Checks the design in all scenarios. */
  Checked run() {
    Objective objective = objective();
    // The first routing and the bottleneck take little time, and are worth having after any stop.
    RoutabilityOracle unhurried =
        FlowOracles.single(
            instance, strategy, FlowOracles.unitCosts(objective), new Meter(() -> false));
    growths.get(0).route(unhurried, growths.get(0));
    try (ParallelLoop loop = new ParallelLoop(Math.min(check.settings.threads(), growths.size()))) {
      WorkMeter work = new WorkMeter(loop.threads(), () -> isStopped(GRACE));
      narrow(new FlowOracles(objective, strategy, loop, work));
    } catch (Meter.Stopped stopped) {
      // The bounds so far hold.
    }
    return result(unhurried);
  }

  private boolean isStopped(Duration grace) {
    check.report(
        () -> (int) growths.stream().filter(ScenarioGrowth::isDone).count(),
        () -> growths.stream().mapToDouble(this::upper).min().orElseThrow());
    return deadline.passedBy(grace);
  }

  private void narrow(FlowOracles oracles) {
    BooleanSupplier stop = () -> isStopped(Duration.ZERO);
    ScenarioGrowth first = growths.get(0);
    first.approximate(oracles.own(), first, check.settings.threads(), stop);
    oracles.forEach(
        growths.size() - 1,
        (oracle, c) -> {
          if (!stop.getAsBoolean()) {
            growths.get(c + 1).approximate(oracle, first, 1, stop);
          }
        });
    oracles.forEach(
        growths.size(),
        (oracle, c) -> {
          if (!stop.getAsBoolean()) {
            growths.get(c).finish(oracle);
          }
        });
    if (instance.commodities.count <= FlowOracles.MOST_EXACT_COMMODITIES && !stop.getAsBoolean()) {
      binding().sharpen(oracles.own());
    }
  }

  private boolean isRefuted(ScenarioGrowth growth) {
    return !growth.cutOff.isEmpty() || growth.isRefuted();
  }

  private double upper(ScenarioGrowth growth) {
    return growth.cutOff.isEmpty() ? growth.upper() : 0;
  }

  /** The tightest scenario, of those that do not fit if there are any. */
  private ScenarioGrowth binding() {
    return Collections.min(
        growths,
        Comparator.comparing((ScenarioGrowth growth) -> !isRefuted(growth))
            .thenComparingDouble(this::upper));
  }

  private CheckResult.ScenarioHeadroom headroom(ScenarioGrowth growth) {
    String name = growth.scenario.original().name();
    return growth.cutOff.isEmpty()
        ? new CheckResult.ScenarioHeadroom(name, growth.fits(), growth.lower(), growth.upper())
        : new CheckResult.ScenarioHeadroom(name, false, 0, 0);
  }

  private Checked result(RoutabilityOracle oracle) {
    ScenarioGrowth binding = binding();
    boolean refuted = isRefuted(binding);
    Optional<Infeasibility> reason = reason(oracle, binding);
    List<CheckResult.ScenarioHeadroom> scenarios = growths.stream().map(this::headroom).toList();
    boolean routable = scenarios.stream().allMatch(CheckResult.ScenarioHeadroom::routable);
    return new Checked(
        routable,
        routable || refuted,
        growths.stream().allMatch(ScenarioGrowth::isDone)
            ? Optional.empty()
            : Optional.of(deadline.reason()),
        scenarios.stream().mapToDouble(CheckResult.ScenarioHeadroom::headroom).min().orElseThrow(),
        growths.stream().mapToDouble(this::upper).min().orElseThrow(),
        scenarios,
        reason.flatMap(Infeasibility::scenario),
        reason.map(why -> List.copyOf(why.links().keySet())).orElse(List.of()),
        Solutions.of(instance, check.design, c -> growths.get(c).routing()),
        this::onShortestRoutes,
        reason.filter(why -> refuted),
        deadline.elapsed());
  }

  private Solution onShortestRoutes() {
    Deadline clock =
        new Deadline(Optional.of(deadline.passed() ? HURRIED_ROUTES : ROUTES), Optional.empty());
    List<CompiledScenario> fitting =
        growths.stream()
            .filter(growth -> growth.cutOff.isEmpty() && growth.fits())
            .map(growth -> growth.scenario)
            .toList();
    try (ParallelLoop loop = new ParallelLoop(Math.min(check.settings.threads(), growths.size()))) {
      WorkMeter work = new WorkMeter(loop.threads(), clock::passed);
      ShortestRoutes routes =
          new ShortestRoutes(
              objective(),
              strategy,
              loop,
              work,
              scenario -> instance.usable(check.capacity, scenario));
      routes.routeNormal(fitting);
      routes.routeFailures(fitting, new FinishBudget(loop, work, clock).work());
      Map<Integer, FixedRouting> found = routes.found();
      return Solutions.of(
          instance,
          check.design,
          c -> Optional.ofNullable(found.get(c)).or(growths.get(c)::routing));
    }
  }

  private Optional<Infeasibility> reason(RoutabilityOracle oracle, ScenarioGrowth binding) {
    CompiledScenario scenario = binding.scenario;
    if (!binding.cutOff.isEmpty()) {
      Network built = inPlace(scenario.original().period());
      return Optional.of(
          Explanation.cutOff(instance.problem, built, scenario.original(), binding.cutOff, true));
    }
    double[] usable = instance.usable(check.capacity, scenario);
    // A plain cut names the bottleneck if it is about as tight, and on the same side of 1.
    double limit =
        Math.min(
            binding.upper() * (1 + check.settings.epsilon()),
            binding.isRefuted() ? 1 - Tolerances.VIOLATION : Double.POSITIVE_INFINITY);
    if (binding.metric().isEmpty()) {
      return Optional.empty();
    }
    Metric plainest =
        Bottleneck.plainest(
            instance, oracle, scenario, binding.metric().orElseThrow(), usable, limit);
    binding.offer(plainest);
    Explanation why = Explanation.tooSmall(instance, scenario, plainest, usable, true);
    return Optional.of(
        binding.isRefuted()
            ? PathRules.blamedFor(
                why, instance.problem, scenario.original(), usable, oracle.meter())
            : why);
  }
}

package org.metricut.solver.internal.routing.splittable;

import java.time.Duration;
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
import org.metricut.solver.CheckSettings;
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
import org.metricut.solver.internal.work.CheckReporter;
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

  /**
   * Up to this many commodities, the exact step soon makes the binding scenario's lengths plain.
   */
  private static final int FEW_COMMODITIES = 5000;

  /** Finding a large network's routings takes this many times as long as adding up their loads. */
  private static final int CHECKING_PER_READING = 5;

  /** The most time for routings for people, and the most after a stop. */
  private static final Duration ROUTES = Duration.ofSeconds(10);

  private static final Duration HURRIED_ROUTES = Duration.ofSeconds(1);

  private final Instance instance;
  private final OracleStrategy strategy;
  private final Design design;
  private final double[] capacity;
  private final CheckSettings settings;
  private final Deadline deadline;
  private final List<List<Demand>> cutOff;
  private final List<ScenarioGrowth> growths;
  private final CheckReporter reporter;

  Headroom(Check check) {
    settings = check.settings;
    deadline = check.deadline;
    reporter = check.reporter;
    capacity = check.capacity;
    design = check.design;
    Problem problem = check.problem;
    instance = new Instance(problem, capacity);
    strategy = Strategist.USUAL.oracle(instance);
    if (!strategy.keepsPaths()) {
      check.timeLimit.ifPresent(limit -> deadline.reserve(limit.dividedBy(CHECKING_PER_READING)));
    }
    List<Reachability> byPeriod =
        IntStream.range(0, instance.periods)
            .mapToObj(p -> reachability(problem, problem.inPeriod(design, p)))
            .toList();
    cutOff =
        instance.scenarios.stream()
            .map(CompiledScenario::original)
            .map(s -> byPeriod.get(s.period()).cutOff(s))
            .toList();
    double[][] usable = instance.usable(capacity);
    growths =
        instance.scenarios.stream()
            .map(
                c ->
                    new ScenarioGrowth(
                        c,
                        instance.withoutDemands(c, cutOff.get(c.index())),
                        usable[c.ceilingIndex()],
                        settings,
                        strategy))
            .toList();
  }

  private static Reachability reachability(Problem problem, Design inPlace) {
    List<Link> built =
        problem.network().links().stream()
            .map(
                link ->
                    link.toBuilder().installedCapacity(inPlace.capacity(link)).frozen(true).build())
            .toList();
    return new Reachability(problem.network().toBuilder().links(built).build(), problem.model());
  }

  private Objective objective() {
    return new Objective(instance, Supply.of(instance));
  }

  /** Checks the design in all scenarios. */
  Checked run() {
    Objective objective = objective();
    // The first routing and the bottleneck take little time, and are worth having after any stop.
    RoutabilityOracle unhurried =
        new RoutabilityOracle(
            instance.commodities,
            instance.byResource(objective.unitCosts(), instance.lastPeriod(), 1),
            !strategy.keepsPaths(),
            new Meter(() -> false));
    growths.get(0).route(unhurried, growths.get(0));
    try (ParallelLoop loop = new ParallelLoop(Math.min(settings.threads(), growths.size()))) {
      FlowOracles oracles =
          new FlowOracles(
              objective, strategy, loop, new WorkMeter(loop.threads(), () -> isStopped(GRACE)));
      try {
        narrow(oracles);
      } catch (Meter.Stopped stopped) {
        // The bounds so far hold.
      }
    }
    return result(unhurried);
  }

  private boolean isStopped(Duration grace) {
    reporter.report(
        () -> (int) growths.stream().filter(ScenarioGrowth::isDone).count(),
        () -> growths.stream().mapToDouble(this::upper).min().orElseThrow());
    return deadline.passedBy(grace);
  }

  private void narrow(FlowOracles oracles) {
    BooleanSupplier stop = () -> isStopped(Duration.ZERO);
    ScenarioGrowth first = growths.get(0);
    first.approximate(oracles.own(), first, settings.threads(), stop);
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
    if (instance.commodities.count <= FEW_COMMODITIES && !stop.getAsBoolean()) {
      binding().sharpen(oracles.own());
    }
  }

  private boolean isConnected(ScenarioGrowth growth) {
    return cutOff.get(growth.scenario.index()).isEmpty();
  }

  private boolean isRefuted(ScenarioGrowth growth) {
    return !isConnected(growth) || growth.isRefuted();
  }

  private double upper(ScenarioGrowth growth) {
    return isConnected(growth) ? growth.upper() : 0;
  }

  /** The tightest scenario, of those that do not fit if there are any. */
  private ScenarioGrowth binding() {
    return Collections.min(
        growths,
        Comparator.comparing((ScenarioGrowth growth) -> !isRefuted(growth))
            .thenComparingDouble(this::upper));
  }

  private Checked result(RoutabilityOracle oracle) {
    ScenarioGrowth binding = binding();
    boolean refuted = isRefuted(binding);
    Optional<Infeasibility> reason = reason(oracle, binding);
    List<CheckResult.ScenarioHeadroom> scenarios =
        growths.stream()
            .map(
                growth ->
                    new CheckResult.ScenarioHeadroom(
                        growth.scenario.original().name(),
                        isConnected(growth) && growth.fits(),
                        isConnected(growth) ? growth.lower() : 0,
                        upper(growth)))
            .toList();
    boolean routable = scenarios.stream().allMatch(CheckResult.ScenarioHeadroom::routable);
    return new Checked(
        routable,
        routable || refuted,
        growths.stream().allMatch(ScenarioGrowth::isDone)
            ? Optional.empty()
            : Optional.of(deadline.reason()),
        scenarios.stream().mapToDouble(CheckResult.ScenarioHeadroom::headroom).min().orElseThrow(),
        scenarios.stream()
            .mapToDouble(CheckResult.ScenarioHeadroom::headroomUpperBound)
            .min()
            .orElseThrow(),
        scenarios,
        reason.flatMap(Infeasibility::scenario),
        reason.map(why -> List.copyOf(why.links().keySet())).orElse(List.of()),
        Solutions.of(instance, design, c -> growths.get(c).routing()),
        this::onShortestRoutes,
        reason.filter(why -> refuted),
        deadline.elapsed());
  }

  private Solution onShortestRoutes() {
    Deadline clock =
        new Deadline(Optional.of(deadline.passed() ? HURRIED_ROUTES : ROUTES), Optional.empty());
    List<CompiledScenario> fitting =
        growths.stream()
            .filter(growth -> isConnected(growth) && growth.fits())
            .map(growth -> growth.scenario)
            .toList();
    try (ParallelLoop loop = new ParallelLoop(Math.min(settings.threads(), growths.size()))) {
      WorkMeter work = new WorkMeter(loop.threads(), clock::passed);
      ShortestRoutes routes =
          new ShortestRoutes(
              objective(), strategy, loop, work, scenario -> instance.usable(capacity, scenario));
      routes.routeNormal(fitting);
      routes.routeFailures(fitting, new FinishBudget(loop, work, clock).work());
      Map<Integer, FixedRouting> found = routes.found();
      return Solutions.of(
          instance, design, c -> Optional.ofNullable(found.get(c)).or(growths.get(c)::routing));
    }
  }

  private Optional<Infeasibility> reason(RoutabilityOracle oracle, ScenarioGrowth binding) {
    CompiledScenario scenario = binding.scenario;
    if (!isConnected(binding)) {
      return Optional.of(
          Explanation.cutOff(
              instance.problem, scenario.original(), cutOff.get(scenario.index()), true));
    }
    double[] usable = instance.usable(capacity, scenario);
    // A plain cut names the bottleneck if it is about as tight, and on the same side of 1.
    double limit =
        Math.min(
            binding.upper() * (1 + settings.epsilon()),
            binding.isRefuted() ? 1 - Tolerances.VIOLATION : Double.POSITIVE_INFINITY);
    Optional<Metric> plainest =
        binding
            .metric()
            .map(metric -> Bottleneck.plainest(instance, oracle, scenario, metric, usable, limit));
    plainest.ifPresent(binding::offer);
    return plainest
        .map(metric -> Explanation.tooSmall(instance, scenario, metric, usable, true))
        .map(
            why ->
                binding.isRefuted()
                    ? PathRules.blamedFor(
                        why, instance.problem, scenario.original(), usable, oracle.meter())
                    : why);
  }
}

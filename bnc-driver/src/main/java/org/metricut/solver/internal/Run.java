package org.metricut.solver.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.metricut.model.Costs;
import org.metricut.model.Demand;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Reachability;
import org.metricut.oracle.internal.Effort;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Step;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.Progress;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.Status;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.engine.EngineFailure;
import org.metricut.solver.internal.engine.NativeLibraries;
import org.metricut.solver.internal.engine.PortableEngine;
import org.metricut.solver.internal.engine.ScipTree;
import org.metricut.solver.internal.heuristics.Rerouting;
import org.metricut.solver.internal.instance.Case;
import org.metricut.solver.internal.instance.Designs;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Row;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.routing.Bottleneck;
import org.metricut.solver.internal.routing.CheapRouting;
import org.metricut.solver.internal.routing.Explanation;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.routing.Workers;
import org.metricut.solver.internal.run.Candidate;
import org.metricut.solver.internal.run.Context;
import org.metricut.solver.internal.run.Deadline;
import org.metricut.solver.internal.run.Ledger;
import org.metricut.solver.internal.run.Standings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One solve, from the first design to the verified result. */
public final class Run {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  /** How long past a stop the first design may take, since any answer is better than none. */
  private static final Duration FIRST_DESIGN_GRACE = Duration.ofMillis(1200);

  /** How long past a stop the normal routings may be shortened. */
  private static final Duration POLISH_GRACE = Duration.ofMillis(400);

  private final Problem problem;
  private final SolverSettings settings;
  private final Probe probe;
  private final Deadline deadline;
  private final Ledger ledger = new Ledger();
  private final Instance instance;
  private final Standings standings;
  private Optional<Infeasibility> infeasibility = Optional.empty();
  private Engine engine;

  /** Lets tests look inside a run. */
  public interface Probe {
    /** Sees every cut that an engine is given. */
    default void onCut(Variables variables, Row cut) {}

    /** Runs just before the SCIP tree starts. */
    default void beforeTree() {}
  }

  /** Starts the clock, and compiles the problem. */
  public Run(Problem problem, SolverSettings settings, Probe probe) {
    deadline = new Deadline(settings.timeLimit(), settings.cancellation());
    this.problem = problem;
    this.settings = settings;
    this.probe = probe;
    engine = settings.engine();
    instance = new Instance(problem);
    standings = new Standings(instance, settings, deadline, ledger);
  }

  /** Solves. */
  public SolveResult solve() {
    Optional<Offer[]> start = settings.start().map(design -> Designs.offers(instance, design));
    int threads = Math.min(settings.threads(), instance.searched.size());
    try (Workers workers = new Workers(instance, threads, deadline::passed)) {
      ScenarioOracle oracle = new ScenarioOracle(instance, workers, Plans.designEffort(settings));
      try {
        deadline.grace(FIRST_DESIGN_GRACE);
        Optional<Candidate> first = ledger.time("first-design", () -> firstDesign(oracle, start));
        deadline.grace(Duration.ZERO);
        first.ifPresent(design -> search(oracle, design));
      } catch (Meter.Stopped stopped) {
        LOG.debug("stopped after {}", deadline.elapsed());
      }
      return result(oracle);
    }
  }

  /** Buying the most on every link carries the traffic, or nothing does. */
  private Optional<Candidate> firstDesign(ScenarioOracle oracle, Optional<Offer[]> start) {
    Offer[] largest = Arrays.stream(instance.menus).map(menu -> menu.largest).toArray(Offer[]::new);
    double[] capacity = instance.capacity(largest);
    Case normal = instance.cases.get(0);
    double[] usable = instance.byResource(capacity, normal.share());
    oracle.seed(
        oracle
            .workers
            .own()
            .decide(
                normal.traffic(), usable, null, new double[usable.length], new Effort(0, 0, false))
            .routing());
    ScenarioOracle.Answer answer = oracle.decide(capacity);
    if (!answer.fits()) {
      infeasibility = Optional.of(explain(oracle, answer, capacity));
      return Optional.empty();
    }
    Candidate design = Candidate.holding(instance, oracle.routings());
    standings.offer(design, "first");
    start.ifPresent(
        offers ->
            new Rerouting(oracle, standings, new SplittableRandom(settings.seed()))
                .repair(offers, "start"));
    return Optional.of(design);
  }

  private Infeasibility explain(
      ScenarioOracle oracle, ScenarioOracle.Answer answer, double[] capacity) {
    Reachability reachability = new Reachability(problem.network(), problem.model());
    for (Scenario scenario : problem.scenarios()) {
      List<Demand> cutOff = reachability.cutOff(scenario);
      if (!cutOff.isEmpty()) {
        return Explanation.cutOff(problem, scenario, cutOff, false);
      }
    }
    // A failure is not to blame for what does not fit even without it.
    ScenarioOracle.Violation violation =
        Stream.concat(
                instance.cases.stream().filter(c -> c.scenario().isNormal()),
                answer.violations().stream().map(ScenarioOracle.Violation::scenario))
            .map(scenario -> oracle.violationOf(scenario, capacity))
            .filter(Optional::isPresent)
            .map(Optional::orElseThrow)
            .findFirst()
            .or(() -> answer.violations().stream().findFirst())
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "the oracle cannot decide whether the largest design fits"));
    double[] usable = instance.byResource(capacity, violation.scenario().share());
    Metric plainest =
        Bottleneck.plainest(
            instance,
            oracle.workers.own(),
            violation.scenario(),
            violation.metric(),
            usable,
            1 - Tolerances.VIOLATION);
    return Explanation.tooSmall(instance, violation.scenario(), plainest, usable, false);
  }

  private void search(ScenarioOracle oracle, Candidate first) {
    long nodeLimit = settings.nodeLimit().orElse(Long.MAX_VALUE);
    if (standings.closed() || nodeLimit == 0 || deadline.passed()) {
      return;
    }
    ledger.time("loading", NativeLibraries::load);
    double leastRoutingCost =
        oracle
            .workers
            .own()
            .metric(
                instance.searched.get(0).traffic(), instance.byResource(instance.routingCost, 1))
            .traffic;
    Variables variables = new Variables(instance, leastRoutingCost, first.cost);
    Context context = new Context(settings, oracle, standings, deadline, ledger);

    if (engine == Engine.SCIP) {
      Search search = new Search(variables, context, engine, first, probe);
      try (Master master = search.master()) {
        probe.beforeTree();
        ledger.time(
            "tree", () -> ScipTree.search(master, search, deadline, settings.seed(), nodeLimit));
      } catch (EngineFailure failure) {
        LOG.warn(
            "The SCIP tree cannot be used ({}); the slower portable engine takes over.",
            failure.getMessage());
        engine = Engine.PORTABLE;
      }
    }
    if (engine == Engine.PORTABLE) {
      Search search = new Search(variables, context, engine, first, probe);
      try (Master master = search.master()) {
        ledger.time(
            "tree",
            () -> PortableEngine.search(master, search, deadline, settings.seed(), nodeLimit));
      }
    }
    if (standings.bound() == Double.POSITIVE_INFINITY) {
      infeasibility = Optional.of(Explanation.sideConstraints(problem));
    }
  }

  private SolveResult result(ScenarioOracle oracle) {
    StopReason reason = stopReason();
    Optional<Candidate.Verified> verified =
        ledger.time(
            "verification",
            () ->
                standings
                    .best()
                    .map(
                        best ->
                            best.verify(
                                shortNormalRoutings(oracle, best), oracle.workers.count())));
    Optional<Costs> costs = verified.map(Candidate.Verified::costs);
    OptionalDouble cost = costs.stream().mapToDouble(Costs::total).findAny();
    // The verifier's sum may differ from ours in the last digits.
    double bound =
        standings.bound() >= standings.cost()
            ? cost.orElse(0)
            : Math.min(standings.bound(), cost.orElse(Double.POSITIVE_INFINITY));
    Progress last = new Progress(deadline.elapsed(), cost, bound, standings.nodes());
    Map<String, Long> calls = new LinkedHashMap<>();
    for (Step step : Step.values()) {
      calls.put(
          step.label(),
          step == Step.MEMORY ? oracle.settledByMemory() : oracle.workers.calls(step));
    }
    Status status =
        infeasibility.isPresent()
            ? Status.INFEASIBLE
            : standings.closed()
                ? Status.OPTIMAL
                : cost.isPresent() ? Status.FEASIBLE : Status.UNKNOWN;
    return new Outcome(
        status,
        reason,
        verified.map(Candidate.Verified::solution),
        costs,
        infeasibility.isPresent() ? OptionalDouble.empty() : OptionalDouble.of(bound),
        infeasibility.isPresent() ? OptionalDouble.empty() : standings.rootBound(),
        last.gap(),
        infeasibility,
        last.elapsed(),
        engine,
        standings.history(),
        ledger.statistics(standings.nodes(), calls, instance.searched.size()));
  }

  private StopReason stopReason() {
    if (infeasibility.isPresent()) {
      return StopReason.INFEASIBLE;
    }
    if (standings.closed()) {
      return StopReason.GAP;
    }
    if (deadline.passed()) {
      return deadline.reason();
    }
    return standings.nodes() >= settings.nodeLimit().orElse(Long.MAX_VALUE)
        ? StopReason.NODE_LIMIT
        : StopReason.PRECISION;
  }

  /**
   * The search only needs routings that fit, and borrows the normal state's from a failure.
   * Planners read normal loads, so those are rerouted over the cheapest links, unless routing costs
   * have shaped them already.
   */
  private Map<Integer, FixedRouting> shortNormalRoutings(ScenarioOracle oracle, Candidate design) {
    Map<Integer, FixedRouting> routings = new HashMap<>();
    double[] capacity = instance.capacity(design.offers);

    deadline.grace(POLISH_GRACE);
    try {
      for (Case scenario : instance.hasRoutingCost ? List.<Case>of() : instance.cases) {
        if (scenario.scenario().isNormal()) {
          double[] usable = instance.byResource(capacity, scenario.share());
          RoutabilityOracle.Priced priced =
              new CheapRouting(oracle)
                  .leastCost(
                      scenario,
                      usable,
                      instance.unitCosts(),
                      design.routings[instance.standIn[scenario.index()]]);
          if (priced != null && priced.routing().fits(scenario.traffic(), usable)) {
            routings.put(scenario.index(), priced.routing());
          }
        }
      }
    } catch (Meter.Stopped stopped) {
      LOG.debug("no time left to shorten the normal routings");
    }
    return routings;
  }
}

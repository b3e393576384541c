package org.metricut.solver.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.MetricChange;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.heuristics.Postponement;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.routing.ecmp.EcmpDesigns;
import org.metricut.solver.internal.routing.ecmp.MetricSetting;
import org.metricut.solver.internal.routing.ecmp.SearchSpace;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.StatisticsRecorder;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * One solve under shortest-path routing.
 *
 * <p>The tree cannot search such designs itself, since opening a link can overload another. So it
 * only bounds them, with splittable flows, and {@link EcmpDesigns} finds them: by enumeration,
 * which is a proof, where the metrics are given and the candidates few; and otherwise by annealing.
 */
final class EcmpRun {
  /**
   * Under given metrics, so many choices of candidates are always enumerated, and more if it is
   * quick.
   */
  private static final int ALWAYS_ENUMERATED = 1024;

  private static final double SECOND = 1000.0 * WorkMeter.MILLISECOND;
  private static final double QUICK_ENUMERATION = 3 * SECOND;
  private static final double LONGEST_ENUMERATION = 60 * SECOND;

  /** Of the time limit, or of {@link #USUAL_SECONDS} if that is less. */
  private static final double GIVEN_METRICS_SHARE = 0.04;

  private static final double BOUND_SHARE = 0.05;
  private static final double USUAL_SECONDS = 120;

  /**
   * The clock ends each of those two steps after this part of the time limit, whatever its work.
   */
  private static final double MOST_OF_TIME = 0.12;

  /** But a step may take this long, up to a quarter of the limit: a cold start is slow. */
  private static final double WARMING_SECONDS = 2;

  private static final Duration FINISHING_GRACE = Duration.ofMillis(500);

  private final Problem problem;
  private final SolverSettings settings;
  private final StatisticsRecorder statistics = new StatisticsRecorder();
  private final Deadline deadline;
  private final double secondsInAll;
  private final Objective objective;
  private final Incumbent incumbent;
  private final SplittableBound splittable;
  private Optional<Infeasibility> infeasibility = Optional.empty();
  private double costWithGivenMetrics = Double.POSITIVE_INFINITY;
  private boolean tuningBegan;
  private boolean mipRanLast;
  private boolean noRoutingFits;

  private EcmpRun(Problem problem, SolverSettings settings) {
    this.problem = problem;
    this.settings = settings;
    deadline = new Deadline(settings.timeLimit(), settings.cancellation());
    secondsInAll = 1 + (double) settings.timeLimit().orElse(Deadline.FOREVER).toSeconds();
    objective = objective(new Instance(problem));
    objective.supply().limits().requireCountable();
    incumbent = new Incumbent(objective.supply().sunkCost(), settings, deadline, statistics);
    splittable = new SplittableBound(problem, settings, incumbent, statistics);
  }

  /** Shortest paths cross no link twice, so none can need more than all the traffic. */
  private static Objective objective(Instance instance) {
    return new Objective(instance, Supply.of(instance));
  }

  static SolveResult solve(Problem problem, SolverSettings settings) {
    return new EcmpRun(problem, settings).solve();
  }

  private SolveResult solve() {
    Optional<MetricSetting> start =
        settings.start().map(design -> MetricSetting.wantedBy(problem, design));
    deadline.grace(Run.FIRST_DESIGN_GRACE);
    try (EcmpDesigns designs =
        new EcmpDesigns(
            objective, () -> objective(objective.instance()), incumbent, deadline, settings)) {
      SearchSpace given = designs.givenMetrics();
      SearchSpace space =
          settings.tuneMetrics()
              ? given.tuning(
                  problem, Design.EMPTY, settings.maxMetricChanges(), settings.maxMetric())
              : given;
      StopReason reason;
      try {
        reason = search(designs, space, start);
      } catch (Meter.Stopped stopped) {
        reason = deadline.reason();
      }
      if (space.tunes()) {
        statistics.time("tuning", () -> designs.undoIdleChanges(space));
      }
      postpone(designs);
      Network network = problem.network();
      return result(
          reason,
          engine(designs),
          designs::refutes,
          designs.best().map(best -> best.changesFrom(given.today(), network)).orElse(List.of()));
    } catch (Meter.Stopped stopped) {
      return result(
          deadline.reason(), splittable.engine(), (scenario, capacity) -> false, List.of());
    }
  }

  /** The tree that gave the bound. The MIP of purchases is SCIP's, through MPSolver alone. */
  private Engine engine(EcmpDesigns designs) {
    if (!mipRanLast && (splittable.engine() != Engine.NONE || designs.mips() == 0)) {
      return splittable.engine();
    }
    if (settings.engine() == Engine.OWN) {
      incumbent.warn(
          "our own tree cannot price purchases for loads that are given, so SCIP's did that");
    }
    return settings.engine() == Engine.PORTABLE ? Engine.PORTABLE : Engine.SCIP;
  }

  private void postpone(EcmpDesigns designs) {
    deadline.graceFromNow(FINISHING_GRACE);
    try {
      if (incumbent
          .best()
          .filter(best -> Postponement.hasTies(objective.instance(), best.purchases))
          .isPresent()) {
        designs
            .bestUnder(objective(new Instance(problem, Scope.of(problem).preferringLate())))
            .map(objective.supply()::toPurchases)
            .flatMap(designs::routed)
            .ifPresent(incumbent::takeIfNoDearer);
      }
      if (incumbent.best().isPresent()) {
        Postponement.apply(objective, incumbent, designs::routed);
      }
    } catch (Meter.Stopped stopped) {
      // What has been put off so far stays so.
    }
  }

  private StopReason search(EcmpDesigns designs, SearchSpace space, Optional<MetricSetting> start) {
    SearchSpace given = designs.givenMetrics();
    infeasibility = designs.cutOff();
    noRoutingFits = infeasibility.isPresent();
    infeasibility = infeasibility.or(designs::leftOut);
    if (infeasibility.isPresent()) {
      return StopReason.INFEASIBLE;
    }
    statistics.time(
        "first-design",
        () -> {
          start.ifPresent(setting -> consider(designs, given.nearest(setting)));
          double bound = designs.consider(given.allOpen(), "first");
          if (!settings.tuneMetrics() && given.candidates() == 0 && Double.isFinite(bound)) {
            incumbent.raiseBound(bound);
          }
          designs.consider(given.today(), "first");
        });
    if (!space.tunes()) {
      return searchGivenMetrics(designs);
    }
    // The start may have other metrics, so it waits its turn, unless a stop comes first.
    try {
      if (mayGoOn()) {
        deadline.grace(Duration.ZERO);
        priceGivenMetrics(designs);
      }
    } finally {
      costWithGivenMetrics = incumbent.cost();
      tuningBegan = true;
      deadline.grace(Run.FIRST_DESIGN_GRACE);
      start.ifPresent(setting -> consider(designs, space.nearest(setting)));
      deadline.grace(Duration.ZERO);
    }
    if (mayGoOn()) {
      bound(designs, space);
    }
    return mayGoOn() ? annealAndProve(designs, space, "tuning") : earlyStop();
  }

  private void consider(EcmpDesigns designs, MetricSetting ofStart) {
    designs.consider(ofStart, settings.start().orElseThrow());
  }

  private StopReason searchGivenMetrics(EcmpDesigns designs) {
    SearchSpace given = designs.givenMetrics();
    if (given.candidates() == 0) {
      if (settings.tuneMetrics() && mayGoOn()) {
        // Nothing may change, but the comparison with free routing was asked for.
        splittable.search(budget(BOUND_SHARE), secondsOfStep());
      }
      return enumerate(designs);
    }
    deadline.grace(Duration.ZERO);
    if (mayGoOn() && designs.workToEnumerate() > QUICK_ENUMERATION) {
      // A stop during a long enumeration should find a good design and a bound in place.
      statistics.time("candidates", () -> designs.annealBriefly(0, secondsOfStep(), "candidates"));
      bound(designs, given);
    }
    if (!mayGoOn()) {
      return earlyStop();
    }
    double affordable =
        Math.max(QUICK_ENUMERATION, Math.min(LONGEST_ENUMERATION, secondsInAll * SECOND / 3));
    return designs.choices() <= ALWAYS_ENUMERATED || designs.workToEnumerate() <= affordable
        ? enumerate(designs)
        : annealAndProve(designs, given, "candidates");
  }

  private StopReason enumerate(EcmpDesigns designs) {
    int mips = designs.mips();
    long nodes = settings.nodeLimit().orElse(Long.MAX_VALUE);
    double bound =
        statistics.time(
            "enumeration", () -> designs.enumerate(nodes, settings.gap(), incumbent::raiseBound));
    mipRanLast = designs.mips() > mips;
    if (bound < Double.POSITIVE_INFINITY) {
      incumbent.raiseBound(bound);
      if (deadline.passedBy(Duration.ZERO)) {
        return deadline.reason();
      }
      return settings.nodeLimit().isPresent() ? StopReason.NODE_LIMIT : StopReason.PRECISION;
    }
    // Where no routing at all would fit, that is the plainer reason, unless it comes later.
    splittable.tryLargest(deadline.secondsLeft());
    deadline.grace(Deadline.FOREVER);
    Infeasibility own = designs.whyNone();
    Optional<Infeasibility> plainer = splittable.infeasibility(deadline);
    noRoutingFits = plainer.isPresent();
    infeasibility =
        plainer.filter(why -> periodOf(why) <= periodOf(own)).or(() -> Optional.of(own));
    return StopReason.INFEASIBLE;
  }

  private int periodOf(Infeasibility reason) {
    return problem.scenarios().stream()
        .filter(scenario -> reason.scenario().equals(Optional.of(scenario.name())))
        .mapToInt(Scenario::period)
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  /** Finds a good design under today's metrics, for the comparison and as a start. */
  private void priceGivenMetrics(EcmpDesigns designs) {
    double budget = budget(GIVEN_METRICS_SHARE);
    SearchSpace given = designs.givenMetrics();
    if (given.candidates() == 0 || designs.workToEnumerate() <= budget) {
      statistics.time("enumeration", () -> designs.enumerate(0, 0, bound -> {}));
    } else {
      statistics.time(
          "candidates", () -> designs.annealBriefly(budget, secondsOfStep(), "candidates"));
    }
  }

  private void bound(EcmpDesigns designs, SearchSpace space) {
    splittable.search(budget(BOUND_SHARE), secondsOfStep());
    infeasibility = splittable.infeasibility(deadline).filter(reason -> incumbent.best().isEmpty());
    noRoutingFits = infeasibility.isPresent();
    for (Design design : splittable.takeProposals()) {
      designs.consider(space.nearest(MetricSetting.wantedBy(problem, design)), "splittable");
    }
  }

  private StopReason annealAndProve(EcmpDesigns designs, SearchSpace space, String origin) {
    StopReason reason = statistics.time(origin, () -> designs.anneal(space, origin));
    if (reason == StopReason.STALLED && mayGoOn() && splittable.mayProve()) {
      Design best = objective.supply().toDesign(incumbent.best().orElseThrow().purchases);
      splittable.tryToProve(best, deadline.secondsLeft());
      return deadline.passed() ? deadline.reason() : reason;
    }
    return reason;
  }

  private double secondsOfStep() {
    double seconds =
        Math.max(MOST_OF_TIME * secondsInAll, Math.min(WARMING_SECONDS, secondsInAll / 4));
    return Math.min(deadline.secondsLeft(), seconds);
  }

  private double budget(double share) {
    return share * Math.min(secondsInAll, USUAL_SECONDS) * SECOND;
  }

  private boolean mayGoOn() {
    return !incumbent.isProved()
        && infeasibility.isEmpty()
        && settings.nodeLimit().orElse(1) > 0
        && !deadline.passed();
  }

  private StopReason earlyStop() {
    return deadline.passed() ? deadline.reason() : StopReason.NODE_LIMIT;
  }

  private SolveResult result(
      StopReason reason,
      Engine engine,
      BiPredicate<Integer, double[]> refutes,
      List<MetricChange> changes) {
    double cost = incumbent.cost();
    // Undoing changes can end at today's metrics.
    boolean unchanged =
        !tuningBegan
            || incumbent.best().filter(best -> EcmpDesigns.keepsMetrics(best, problem)).isPresent();
    RunResult.Comparison comparison =
        new RunResult.Comparison(
            changes,
            finite(unchanged ? cost : costWithGivenMetrics),
            finite(splittable.cost()),
            noRoutingFits ? OptionalDouble.empty() : finite(Math.min(splittable.bound(), cost)));
    return RunResult.of(
        new RunResult.Ending(
            incumbent.isProved() ? StopReason.GAP : reason, infeasibility, engine, comparison),
        incumbent,
        statistics.time("verification", () -> incumbent.best().map(best -> finish(best, refutes))),
        statistics.statistics(
            incumbent.nodes(), splittable.oracleCalls(), problem.scenarios().size()),
        deadline);
  }

  /**
   * The loads follow from the metrics, so only taking a link out of service needs a new routing.
   */
  private RunResult.Finished finish(RoutedDesign best, BiPredicate<Integer, double[]> refutes) {
    RoutedDesign.Verified verified = best.verify(settings.threads());
    double[] bought = best.capacity();
    deadline.graceFromNow(FINISHING_GRACE);
    Needs needs =
        new Needs(
            objective.instance(),
            verified,
            (scenario, capacity) ->
                IntStream.range(0, bought.length).allMatch(e -> capacity[e] > 0 || bought[e] == 0)
                    || refutes.test(scenario.index(), capacity));
    return new RunResult.Finished(verified, needs.find());
  }

  private static OptionalDouble finite(double cost) {
    return Double.isFinite(cost) ? OptionalDouble.of(cost) : OptionalDouble.empty();
  }
}

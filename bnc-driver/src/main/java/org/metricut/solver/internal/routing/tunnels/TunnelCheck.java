package org.metricut.solver.internal.routing.tunnels;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.Protection;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.CheckResult;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.SolverUnavailableException;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.engine.NativeLibraries;
import org.metricut.solver.internal.engine.StepwiseMip;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.routing.Check;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.RoutingMethod;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.routing.Verdict;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Checks given capacities under a scheme. They fit if routes are found. They do not if a demand is
 * {@linkplain Obstacles blocked}, if splittable flows do not fit, or if the {@link PathMip} has no
 * solution. Otherwise the question stays open.
 */
final class TunnelCheck {
  /** The work of the first repairs, which may spare listing all paths for the MIP. */
  private static final long FIRST_WORK = 5 * WorkMeter.MILLISECOND;

  /** The work for one of very many scenarios. Repairs that have failed by then seldom succeed. */
  private static final long BRIEF_WORK = 20 * WorkMeter.MILLISECOND;

  /** Before the MIP starts, repairs get its root's work over this, as they may spare it too. */
  private static final int ROOT_PER_REPAIR = 4;

  /**
   * Without a time limit, the search gives up after this much work. Tidying gets less, as no
   * verdict needs it.
   */
  private static final long MOST_WORK = 10_000 * WorkMeter.MILLISECOND;

  private static final long TIDYING_WORK = MOST_WORK / 4;

  /** With what the path MIP adds to capacities itself, this is the verifier's tolerance. */
  private static final double MORE_ROOM = 0.6 * Tolerances.PRECISION;

  /** The steps of the bisection for the headroom, which leave under 1% of its range open. */
  private static final int STEPS = 8;

  private final Deadline deadline;
  private final Check check;
  private final double[] capacity;
  private final Instance instance;
  private final Meter meter;
  private final TunnelScheme scheme;
  private final Fitting fitting;

  private Optional<CheckResult> relaxed = Optional.empty();
  private Optional<Infeasibility> refutation = Optional.empty();
  private TunnelWitness best;
  private boolean stopped;

  /** The routes that the user gave, if they fit. People want to see those. */
  private Optional<TunnelWitness> given = Optional.empty();

  TunnelCheck(Check check, TunnelScheme.Kind kind) {
    this.check = check;
    deadline = check.deadline;
    capacity = check.capacity;
    deadline.grace(RoutingSearch.FIRST_DESIGN_GRACE);
    instance = new Instance(check.problem, capacity);
    meter = new Meter(this::mustStop);
    scheme = kind.open(instance, meter);
    fitting = new Fitting(scheme, meter, 0);
    best = new TunnelWitness(scheme, Route.copyOf(fitting.layout.routes));
  }

  private boolean mustStop() {
    relaxed.ifPresent(flows -> check.report(() -> 0, flows::headroomUpperBound));
    return deadline.passed();
  }

  /** Takes the method of splittable flows, whose check gives the upper bounds. */
  Checked run(RoutingMethod splittable) {
    try {
      refutation = new Obstacles(scheme, meter, capacity, true).find();
      // Without a pair for each demand, not even the flows are defined.
      if (refutation.isEmpty() || check.problem.protection() != Protection.DEDICATED) {
        relaxed = Optional.of(check.inHalfTheTime(splittable));
        refutation = relaxed.get().infeasibility().or(() -> refutation);
      }
      start();
      deadline.grace(Duration.ZERO);
      if (best.incomplete.isEmpty()) {
        decide();
        widen();
      }
    } catch (Meter.Stopped late) {
      stopped = true;
    }
    return result();
  }

  /** What a short search for routes shows. It may throw {@link Meter.Stopped}. */
  Verdict briefly() {
    deadline.grace(Duration.ZERO);
    if (new Obstacles(scheme, meter, capacity, true).find().isPresent()) {
      return Verdict.FAILS;
    }
    start();
    if (best.incomplete.isEmpty()) {
      fit(BRIEF_WORK);
    }
    return best.fits(capacity) ? Verdict.FITS : Verdict.UNDECIDED;
  }

  private void start() {
    fitting.turnTo(capacity);
    Routings routings = new Routings(scheme);
    List<Starts.Hints> starts = new ArrayList<>();
    if (!check.settings.startRoutings().isEmpty()) {
      starts.add(routings.read(check.settings.startRoutings()));
    }
    starts.add(
        relaxed
            .filter(flows -> scheme.resemblesFlows())
            .map(flows -> routings.read(flows.solution().routings()))
            .orElseGet(fitting.starts::normalRoutes));
    for (Starts.Hints hints : starts) {
      fitting.starts.fill(hints);
      TunnelWitness witness = fitting.witness();
      boolean own = starts.size() > 1 && hints.equals(starts.get(0));
      given = own && witness.fits(capacity) ? Optional.of(witness) : given;
      keep(witness);
    }
    fitting.layout.restore(best.routes);
  }

  private void keep(TunnelWitness witness) {
    boolean fuller = witness.incomplete.cardinality() < best.incomplete.cardinality();
    best = fuller || headroom(witness) >= headroom(best) ? witness : best;
  }

  private boolean isOpen() {
    return refutation.isEmpty()
        && !best.fits(capacity)
        && (meter.work() < MOST_WORK || check.settings.timeLimit().isPresent());
  }

  /** Repairs go on by themselves, or in turns with the MIP once that is due. */
  private void decide() {
    fit(FIRST_WORK);
    Optional<PathMip> mip = isOpen() ? PathMip.of(scheme, meter, capacity) : Optional.empty();
    if (mip.isPresent()) {
      fit(mip.get().rootWork() / ROOT_PER_REPAIR);
      if (isOpen() && hasNativeCode()) {
        solve(mip.get());
      }
    }
    while (isOpen()) {
      fit(PathMip.TURN);
    }
  }

  private void fit(long work) {
    if (isOpen()) {
      fitting.fit(work);
      keep(fitting.witness());
    }
  }

  /** A check works without it, but may then stay undecided. */
  private static boolean hasNativeCode() {
    try {
      NativeLibraries.load();
      return true;
    } catch (SolverUnavailableException absent) {
      return false;
    }
  }

  /**
   * A proof must allow all the overload that the verifier does. Routes may use only half of that,
   * so where the first answer needs more, a second is sought that proves nothing.
   */
  private void solve(PathMip mip) {
    double[] roomy = Arrays.stream(capacity).map(own -> own * (1 + MORE_ROOM)).toArray();
    if (hasNoSolution(mip, roomy)) {
      refutation = Optional.of(Explanation.exhausted(scheme.rules(), true));
    } else if (isOpen()) {
      hasNoSolution(mip, capacity);
    }
  }

  /** Goes on until it has a solution, which is kept if it is the best. */
  private boolean hasNoSolution(PathMip mip, double[] room) {
    Objective objective = new Objective(instance, Supply.of(instance));
    try (PathMip.Solving solving =
        mip.open(
            Master.bare(new Variables(objective, 0, 1)),
            Optional.of(room),
            own -> StepwiseMip.of(Engine.SCIP, own, deadline, 0))) {
      while (isOpen()) {
        PathMip.Outcome outcome = solving.advance(PathMip.TURN, Double.POSITIVE_INFINITY);
        outcome.witness().ifPresent(witness -> keep((TunnelWitness) witness));
        if (outcome.witness().isPresent() || outcome.bound() == Double.POSITIVE_INFINITY) {
          return outcome.witness().isEmpty();
        }
        fit(Math.max(PathMip.TURN, outcome.work()));
      }
    }
    return false;
  }

  /** Looks for the routes with most headroom, by bisection on smaller or larger capacities. */
  private void widen() {
    double tooMuch = upperBound();
    for (int step = 0;
        step < STEPS
            && headroom(best) * (1 + check.settings.epsilon()) < tooMuch
            && Double.isFinite(tooMuch);
        step++) {
      double factor = (headroom(best) + tooMuch) / 2;
      fitting.layout.restore(best.routes);
      fitting.turnTo(Arrays.stream(capacity).map(own -> own / factor).toArray());
      boolean fits = fitting.fitBriefly();
      keep(fitting.witness());
      tooMuch = fits ? tooMuch : factor;
    }
  }

  private double upperBound() {
    double upper = relaxed.map(CheckResult::headroomUpperBound).orElse(Double.POSITIVE_INFINITY);
    return refutation.isPresent() ? Math.min(upper, Math.nextDown(1.0)) : upper;
  }

  private double headroom(TunnelWitness witness) {
    return Arrays.stream(scheme.rows)
        .mapToDouble(row -> headroom(witness, row))
        .min()
        .orElseThrow();
  }

  private double headroom(TunnelWitness witness, State.Row row) {
    double[] load = witness.load[row.index()];
    double[] usable = instance.usable(capacity, row.scenario());
    double least = Double.POSITIVE_INFINITY;
    for (int r = 0; r < load.length; r++) {
      least = load[r] > 0 ? Math.min(least, usable[r] / load[r]) : least;
    }
    return witness.incomplete.get(row.index()) ? 0 : least;
  }

  /** A failure that has no row of its own has the loads of the normal scenario before it. */
  private List<CheckResult.ScenarioHeadroom> scenarios() {
    List<CheckResult.ScenarioHeadroom> scenarios = new ArrayList<>();
    int s = -1;
    for (Scenario scenario : check.problem.scenarios()) {
      if (s + 1 < scheme.rows.length && scheme.rows[s + 1].scenario().original().equals(scenario)) {
        s++;
      }
      State.Row row = scheme.rows[s];
      double lower = headroom(best, row);
      double upper =
          relaxed
              .map(flows -> flows.scenarios().get(row.index()).headroomUpperBound())
              .orElse(Double.POSITIVE_INFINITY);
      Optional<String> blamed = refutation.flatMap(Infeasibility::scenario);
      if (blamed.equals(Optional.of(row.scenario().original().name()))) {
        upper = Math.min(upper, Math.nextDown(1.0));
      }
      boolean fits = lower * (1 + Tolerances.OVERLOAD) >= 1;
      scenarios.add(
          new CheckResult.ScenarioHeadroom(scenario.name(), fits, lower, Math.max(lower, upper)));
    }
    return scenarios;
  }

  private Checked result() {
    boolean routable = best.fits(capacity);
    Optional<Infeasibility> reason = refutation.filter(why -> !routable);
    State.Row tightest =
        Collections.min(
            List.of(scheme.rows), Comparator.comparingDouble(row -> headroom(best, row)));
    double headroom = headroom(best);
    double[] load = best.load[tightest.index()];
    double[] usable = instance.usable(capacity, tightest.scenario());
    List<String> fullest =
        IntStream.range(0, load.length)
            .filter(
                r ->
                    load[r] > 0 && usable[r] <= load[r] * headroom * (1 + check.settings.epsilon()))
            .mapToObj(r -> instance.link(instance.graph.link(r)).id())
            .distinct()
            .toList();
    boolean decided = routable || reason.isPresent();
    Solution solution = best.toSolution(check.design);
    return new Checked(
        routable,
        decided,
        stopped
            ? Optional.of(deadline.reason())
            : decided ? relaxed.flatMap(CheckResult::stoppedBy) : Optional.of(StopReason.STALLED),
        headroom,
        Math.max(headroom, upperBound()),
        scenarios(),
        reason
            .flatMap(Infeasibility::scenario)
            .or(() -> Optional.of(tightest.scenario().original().name()))
            .filter(name -> Double.isFinite(headroom)),
        reason
            .filter(why -> why.scenario().isPresent())
            .map(why -> List.copyOf(why.links().keySet()))
            .orElse(fullest),
        solution,
        () ->
            given.isPresent() || routable
                ? given.orElseGet(this::tidied).toSolution(check.design)
                : solution,
        reason,
        deadline.elapsed());
  }

  private TunnelWitness tidied() {
    deadline.graceFromNow(RoutingSearch.FIRST_DESIGN_GRACE);
    Tidying tidying = new Tidying(scheme, meter, best.routes, capacity);
    TunnelWitness tidied = new TunnelWitness(scheme, tidying.run(meter.work() + TIDYING_WORK));
    return tidied.fits(capacity) ? tidied : best;
  }
}

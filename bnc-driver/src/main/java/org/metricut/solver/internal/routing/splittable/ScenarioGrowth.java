package org.metricut.solver.internal.routing.splittable;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.FlowMethod;
import org.metricut.model.Demand;
import org.metricut.oracle.internal.Effort;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.OracleAnswer;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.oracle.internal.Traffic;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.Component;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.strategy.OracleStrategy;

/**
 * Bounds on the factor by which one scenario's traffic can grow, with their certificates. They hold
 * at every moment, so a check may stop at any.
 *
 * <p>The library's concurrent flow brings them close. What it leaves open goes to the exact step:
 * any lengths bound the growth from above, and traffic just under that bound either fits, or yields
 * lengths with a lower bound. That is Newton's method on a piecewise linear function.
 */
final class ScenarioGrowth {
  /**
   * Traffic fits if it does on capacities this much larger. With the oracle's own tolerance that
   * accepts every design the solver returns, and stays within the verifier's one millionth.
   */
  static final double MARGIN = 4.5e-7;

  /**
   * An inequality refutes capacities that it finds short by this fraction. That is more than the
   * solver's designs may be, and less than what the exact step shows beyond the margin.
   */
  private static final double REFUTING = 6e-7;

  /** Beyond this accuracy the exact step is quicker. */
  private static final double FINEST = 1e-3;

  /** Newton's steps with relief, and its rounds in each. The concurrent flow does what is left. */
  private static final int RELIEF_STEPS = 12;

  private static final int RELIEF_ROUNDS = 6;

  /** What decides whether traffic fits. */
  static final Effort DECIDING =
      new Effort(Effort.Goal.FIT, RELIEF_ROUNDS, Optional.of(FlowMethod.TUNED), FINEST);

  /** Relief aims this many ε below the upper bound: just enough for the accuracy, if it fits. */
  private static final double RELIEF_AIM = 0.8;

  final CompiledScenario scenario;

  /** The demands that have no path. The bounds are those of the other demands. */
  final List<Demand> cutOff;

  private final Traffic traffic;
  private final double[] usable;
  private final double epsilon;
  private final boolean approximate;
  private final boolean relieves;
  private final double[] lengths;
  private @Nullable FixedRouting routing;
  private @Nullable Metric metric;
  private double lower;
  private volatile double upper = Double.POSITIVE_INFINITY;
  private volatile boolean done;

  ScenarioGrowth(
      Instance instance,
      CompiledScenario scenario,
      List<Demand> cutOff,
      double[] usable,
      CheckSettings settings,
      OracleStrategy strategy) {
    this.scenario = scenario;
    this.cutOff = cutOff;
    traffic = instance.withoutDemands(scenario, cutOff);
    this.usable = usable;
    epsilon = settings.epsilon();
    relieves = strategy.quick().rounds() > 0;
    approximate = !settings.disabled().contains(Component.FPTAS);
    lengths = new double[usable.length];
  }

  double lower() {
    return lower;
  }

  double upper() {
    return Math.max(lower, upper);
  }

  /** Whether the bounds are as close as was asked, and on one side of 1. */
  boolean isDone() {
    return done;
  }

  boolean fits() {
    return lower * (1 + Tolerances.PRECISION) >= 1;
  }

  boolean isRefuted() {
    return !fits() && (done || upper * (1 + REFUTING) < 1);
  }

  /** The routing of least congestion so far. */
  Optional<FixedRouting> routing() {
    return Optional.ofNullable(routing);
  }

  /** The inequality that gives the upper bound. */
  Optional<Metric> metric() {
    return Optional.ofNullable(metric);
  }

  /** Routes the traffic as nearly as it can like a scenario that may have a routing already. */
  void route(RoutabilityOracle oracle, ScenarioGrowth model) {
    offer(Objects.requireNonNull(oracle.route(traffic, usable, model.routing)));
  }

  /** The same, and then narrows the bounds. */
  void approximate(
      RoutabilityOracle oracle, ScenarioGrowth model, int threads, BooleanSupplier stop) {
    route(oracle, model);
    if (approximate && relieves && model.metric != null) {
      relieve(oracle, model.metric, stop);
    }
    if (!approximate || Double.isInfinite(lower)) {
      offer(oracle.metric(traffic, Arrays.stream(usable).map(u -> u > 0 ? 1 / u : 0).toArray()));
    } else if (!isAccurate()) {
      RoutabilityOracle.Bracket bracket =
          oracle.bracket(
              routing().orElseThrow(), usable, lengths, Math.max(FINEST, epsilon), threads, stop);
      offer(bracket.routing());
      offer(bracket.metric());
    }
    done = isAccurate() && isDecided();
  }

  /**
   * Newton's steps with relief alone, from another scenario's lengths. Most failures of a large
   * network change little, and their routings then stay mostly shared.
   */
  private void relieve(RoutabilityOracle oracle, Metric known, BooleanSupplier stop) {
    offer(oracle.metric(traffic, known.length));
    FixedRouting last = routing;
    boolean lowered = true;
    for (int step = 0;
        step < RELIEF_STEPS
            && lowered
            && !isAccurate()
            && Double.isFinite(upper)
            && !stop.getAsBoolean();
        step++) {
      double[] aim = scaled((1 - RELIEF_AIM * epsilon) * upper);
      OracleAnswer answer =
          oracle.decide(traffic, aim, last, lengths, Effort.relief(RELIEF_ROUNDS));
      last = Objects.requireNonNull(answer.routing());
      offer(last);
      Optional.ofNullable(answer.metric()).ifPresent(this::offer);
      lowered = answer.metric() != null;
    }
  }

  /** Settles what the approximation has left open. */
  void finish(RoutabilityOracle oracle) {
    FixedRouting last = routing;
    while (!done) {
      boolean accurate = isAccurate();
      // Without an upper bound yet, asking for twice what is routed brings one or doubles it.
      double growth =
          accurate
              ? 1 / (1 + MARGIN)
              : Double.isFinite(upper) ? (1 - epsilon / 2) * upper : 2 * lower;
      Effort effort = accurate && approximate ? DECIDING : Effort.EXACT;
      OracleAnswer answer = oracle.decide(traffic, scaled(growth), last, lengths, effort);
      last = Objects.requireNonNull(answer.routing());
      if (!offer(last) && answer.metric() == null && !answer.fits()) {
        throw new IllegalStateException("the oracle cannot decide scenario " + scenario.original());
      }
      Optional.ofNullable(answer.metric()).ifPresent(this::offer);
      done = (accurate && answer.fits()) || (isAccurate() && isDecided());
    }
  }

  /**
   * Lowers the upper bound to the exact one. The exact step's lengths are also ratios of small
   * integers, which people can read.
   */
  void sharpen(RoutabilityOracle oracle) {
    // The first call asks for a little too much, so that the exact step has lengths to show.
    double growth = upper * (1 + FINEST);
    for (Metric plain = null; Double.isFinite(growth); ) {
      Metric found =
          oracle.decide(traffic, scaled(growth), routing, lengths, Effort.EXACT).metric();
      if (found == null) {
        takeIfAsTight(plain);
        return;
      }
      plain = found;
      growth = boundOf(found) * (1 - Tolerances.PRECISION);
    }
  }

  private void takeIfAsTight(@Nullable Metric plain) {
    if (plain != null
        && boundOf(plain) <= upper * (1 + Tolerances.PRECISION)
        && (fits() || boundOf(plain) < 1)) {
      metric = plain;
      upper = Math.min(upper, boundOf(plain));
    }
  }

  private double boundOf(Metric candidate) {
    return candidate.traffic > 0
        ? candidate.capacity(usable) / candidate.traffic
        : Double.POSITIVE_INFINITY;
  }

  private double[] scaled(double growth) {
    return Arrays.stream(usable).map(u -> u / growth).toArray();
  }

  private boolean isAccurate() {
    return lower >= (1 - Math.max(epsilon, 2 * Tolerances.PRECISION)) * upper;
  }

  private boolean isDecided() {
    return lower * (1 + 2 * MARGIN) >= 1 || upper * (1 + REFUTING) < 1;
  }

  private boolean offer(FixedRouting candidate) {
    double growth = 1 / candidate.congestion(usable);
    boolean better = growth > lower;
    if (better || routing == null) {
      routing = candidate;
      lower = growth;
    }
    return better;
  }

  /** Takes an inequality if it bounds the growth better. */
  void offer(Metric candidate) {
    double growth = boundOf(candidate);
    if (growth < upper) {
      metric = candidate;
      upper = growth;
    }
  }
}

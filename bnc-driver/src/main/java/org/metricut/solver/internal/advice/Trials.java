package org.metricut.solver.internal.advice;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Solution;
import org.metricut.solver.Cancellation;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.MetricTuner;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.SolverUnavailableException;
import org.metricut.solver.TuneSettings;
import org.metricut.solver.internal.work.Deadline;

/**
 * Tries remedies on a question whose traffic does not fit, and keeps those under which it does.
 *
 * <p>A reason shows one obstacle, and another may stand behind it. So a remedy is applied again to
 * each new reason. Where none works alone, they are combined.
 */
final class Trials {
  /** The quick ones first, as time may run out. A combination takes the first that applies. */
  private static final List<Remedy> REMEDIES =
      List.of(
          NetworkRemedies::lowerLargestMetrics,
          RuleRemedies::skipDisconnected,
          RuleRemedies::unprotect,
          NetworkRemedies::addCapacity,
          NetworkRemedies::allowSeveralModules,
          NetworkRemedies::putOnSale,
          NetworkRemedies::addSlots,
          NetworkRemedies::addPorts,
          RuleRemedies::dropSideConstraints,
          RuleRemedies::dropOrders,
          RuleRemedies::allowAllPaths,
          RuleRemedies::ignoreHopLimits,
          RuleRemedies::raiseMaxKm,
          RuleRemedies::raiseMaxMs,
          RuleRemedies::allowTransit,
          RuleRemedies::raiseCeiling,
          RuleRemedies::scaleTraffic,
          NetworkRemedies::addLink,
          NetworkRemedies::solve,
          NetworkRemedies::tune);

  /** Each change may only uncover another obstacle, so a remedy is given up after so many. */
  private static final int MOST_ROUNDS = 8;

  /** Tuning has no proof to end with, so it gets no longer than this. */
  private static final Duration TUNING = Duration.ofSeconds(1);

  /** A trial gets this share of the time left, so that a hard one leaves some to the rest. */
  private static final double SHARE_OF_A_TRIAL = 0.5;

  private final SolverSettings run;
  private final Deadline deadline;
  private final Duration usual;

  /** Whether the traffic fits, and otherwise the reason, if there was time to find one. */
  private record Answer(boolean fits, Optional<Infeasibility> reason) {}

  /**
   * No trial starts with less time left than the usual, since its first steps cannot be stopped.
   */
  Trials(SolverSettings run, Duration time, Duration usual) {
    this.run = run;
    deadline = new Deadline(Optional.of(time), run.cancellation());
    this.usual = usual;
  }

  /** The variations under which the traffic was seen to fit. */
  List<Variation> working(Variation asked, Infeasibility why) {
    List<Variation> found = new ArrayList<>();
    for (Remedy remedy : REMEDIES) {
      pursue(List.of(remedy), asked, why).ifPresent(found::add);
    }
    if (found.isEmpty()) {
      pursue(REMEDIES, asked, why).ifPresent(found::add);
    }
    return found;
  }

  /** Applies the first of some remedies that changes the reason, for as long as there is one. */
  private Optional<Variation> pursue(List<Remedy> remedies, Variation asked, Infeasibility first) {
    Variation now = asked;
    Infeasibility why = first;
    for (int round = 0, next = 0; round < MOST_ROUNDS && next < remedies.size(); next++) {
      if (deadline.passed() || 1e3 * deadline.secondsLeft() < (double) usual.toMillis()) {
        break;
      }
      try {
        Optional<Variation> changed = remedies.get(next).apply(now, why);
        Answer answer = changed.map(this::ask).orElse(new Answer(false, Optional.empty()));
        if (answer.fits()) {
          return changed;
        }
        if (answer.reason().isPresent() && !Advice.isSame(answer.reason().get(), why)) {
          now = changed.orElseThrow();
          why = answer.reason().get();
          round++;
          next = -1;
        }
      } catch (InputException | SolverUnavailableException | CancellationException e) {
        // Then it has not been seen to work.
      }
    }
    return Optional.empty();
  }

  private Answer ask(Variation variation) {
    Duration time = Duration.ofNanos(1 + (long) (1e9 * deadline.secondsLeft() * SHARE_OF_A_TRIAL));
    if (variation.tunes() && time.compareTo(TUNING) > 0) {
      time = TUNING;
    }
    return variation.design().isPresent()
        ? check(variation, variation.design().get(), time)
        : solve(variation, time);
  }

  private Answer check(Variation variation, Design design, Duration time) {
    Cancellation enough = new Cancellation();
    TuneSettings.Listener untilItFits =
        (elapsed, headroom) -> {
          if (headroom >= 1) {
            enough.cancel();
          }
        };
    CheckResult result =
        variation.tunes()
            ? MetricTuner.tune(
                    variation.problem(),
                    design,
                    TuneSettings.builder()
                        .threads(run.threads())
                        .seed(run.seed())
                        .timeLimit(time)
                        .cancellation(enough)
                        .listener(untilItFits)
                        .build())
                .check()
            : CapacityCheck.check(
                variation.problem(),
                design,
                CheckSettings.builder().threads(run.threads()).timeLimit(time).build());
    return new Answer(result.routable(), result.infeasibility());
  }

  private Answer solve(Variation variation, Duration time) {
    Cancellation enough = new Cancellation();
    SolverSettings.Builder settings =
        SolverSettings.builder()
            .threads(run.threads())
            .seed(run.seed())
            .oracle(run.oracle())
            .timeLimit(time)
            .cancellation(enough)
            .listener(
                new ProgressListener() {
                  @Override
                  public void onProgress(Progress progress) {}

                  @Override
                  public void onDesign(Progress progress, Supplier<Solution> solution) {
                    enough.cancel();
                  }
                });
    run.disabled().forEach(settings::disable);
    // Our own tree refuses some of what a remedy adds.
    settings.engine(run.engine() == Engine.OWN ? Engine.AUTO : run.engine());
    run.maxMetricChanges().ifPresent(settings::maxMetricChanges);
    run.maxMetric().ifPresent(settings::maxMetric);
    SolveResult result =
        Solver.solve(
            variation.problem(), (variation.tunes() ? settings.tuneMetrics() : settings).build());
    return new Answer(result.solution().isPresent(), result.infeasibility());
  }
}

package org.metricut.solver.internal.routing;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.Variant;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.CheckProgress;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.work.Deadline;

/**
 * One check of given capacities, whatever the routing: its question, its clock and its listeners.
 */
public final class Check {
  /** The accuracy of a headroom that nobody reads. */
  private static final double ROUGH = 0.9;

  public final Problem problem;
  public final Design design;
  public final CheckSettings settings;

  /** By link and period. */
  public final double[] capacity;

  public final Optional<Duration> timeLimit;
  public final Deadline deadline;
  private final Thread caller = Thread.currentThread();
  private Duration nextReport = Duration.ZERO;

  private record Snapshot(
      Duration elapsed, int scenariosDone, int scenarios, double headroomUpperBound)
      implements CheckProgress {}

  private Check(
      Problem problem, Design design, CheckSettings settings, Optional<Duration> timeLimit) {
    this.problem = problem;
    this.design = design;
    this.settings = settings;
    this.timeLimit = timeLimit;
    deadline = new Deadline(timeLimit, settings.cancellation());
    Instance.requireKnownLinks(problem.network(), design);
    capacity = Instance.capacities(problem, design);
  }

  /** Has a method check a design. If it does not fit, the reason comes with remedies. */
  public static CheckResult run(
      Problem problem, Design design, CheckSettings settings, RoutingMethod method) {
    Checked result = new Check(problem, design, settings, settings.timeLimit()).by(method);
    Optional<Duration> left = settings.timeLimit().map(limit -> limit.minus(result.elapsed()));
    return result.withRemedies(problem, design, settings.threads(), result.elapsed(), left);
  }

  /** Has a method check a design, without remedies. */
  public static Checked plainly(
      Problem problem, Design design, CheckSettings settings, RoutingMethod method) {
    return new Check(problem, design, settings, settings.timeLimit()).by(method);
  }

  /** Has a method give its {@linkplain RoutingMethod#verdicts verdict on each scenario}. */
  public static List<Verdict> verdicts(
      Problem problem, Design design, CheckSettings settings, RoutingMethod method) {
    return method.verdicts(new Check(problem, design, settings, settings.timeLimit()));
  }

  /** The same question for one scenario, in the time that is left. It seeks little headroom. */
  public Check only(Scenario scenario) {
    CheckSettings.Builder own = CheckSettings.builder().epsilon(ROUGH).threads(1);
    settings.cancellation().ifPresent(own::cancellation);
    Optional.ofNullable(settings.startRoutings().get(scenario.name()))
        .ifPresent(routing -> own.startRoutings(Map.of(scenario.name(), routing)));
    return new Check(
        Variant.withOnly(problem, List.of(scenario)),
        design,
        own.build(),
        timeLimit
            .map(limit -> limit.minus(deadline.elapsed()))
            .map(left -> left.isNegative() ? Duration.ZERO : left));
  }

  /** The same question under another method, which gets half of any time limit. */
  public Checked inHalfTheTime(RoutingMethod method) {
    return new Check(
            problem, design, settings, timeLimit.map(limit -> limit.dividedBy(2).plusNanos(1)))
        .by(method);
  }

  /** Tells the listeners how far it has come, if it is time. Any thread may call it. */
  public void report(IntSupplier done, DoubleSupplier upperBound) {
    Duration now = deadline.elapsed();
    if (caller.equals(Thread.currentThread()) && now.compareTo(nextReport) >= 0) {
      nextReport = now.plus(Incumbent.REPORT_INTERVAL);
      int all = problem.scenarios().size();
      CheckProgress progress = new Snapshot(now, done.getAsInt(), all, upperBound.getAsDouble());
      settings.listeners().forEach(listener -> listener.accept(progress));
    }
  }

  Checked by(RoutingMethod method) {
    Checked result;
    try {
      result = method.check(this);
    } catch (Meter.Stopped stopped) {
      result = undecided();
    }
    // An interrupt, unlike a cancellation, asks for no result.
    if (caller.isInterrupted()) {
      throw new CancellationException("the check was interrupted");
    }
    return result;
  }

  /** For a method that was stopped before it knew anything. */
  private Checked undecided() {
    double unknown = Double.POSITIVE_INFINITY;
    Solution unrouted = new Solution(design, Map.of());
    return new Checked(
        false,
        false,
        Optional.of(deadline.reason()),
        0,
        unknown,
        problem.scenarios().stream()
            .map(scenario -> new CheckResult.ScenarioHeadroom(scenario.name(), false, 0, unknown))
            .toList(),
        Optional.empty(),
        List.of(),
        unrouted,
        () -> unrouted,
        Optional.empty(),
        deadline.elapsed());
  }
}

package org.metricut.solver.internal.routing;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.advice.Advice;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.work.CheckReporter;
import org.metricut.solver.internal.work.Deadline;

/**
 * One check of given capacities, whatever the routing: its question, its clock and its listeners.
 */
public final class Check {
  public final Problem problem;
  public final Design design;
  public final CheckSettings settings;

  /** By link and period. */
  public final double[] capacity;

  public final Optional<Duration> timeLimit;
  public final Deadline deadline;
  public final CheckReporter reporter;

  private Check(
      Problem problem, Design design, CheckSettings settings, Optional<Duration> timeLimit) {
    this.problem = problem;
    this.design = design;
    this.settings = settings;
    this.timeLimit = timeLimit;
    deadline = new Deadline(timeLimit, settings.cancellation());
    reporter = new CheckReporter(settings, deadline, problem.scenarios().size());
    Instance.requireKnownLinks(problem.network(), design);
    capacity = Instance.capacities(problem, design);
  }

  /** Has a method check a design. If it does not fit, the reason comes with remedies. */
  public static CheckResult run(
      Problem problem, Design design, CheckSettings settings, RoutingMethod method) {
    Checked result = new Check(problem, design, settings, settings.timeLimit()).by(method);
    Optional<Duration> left = settings.timeLimit().map(limit -> limit.minus(result.elapsed()));
    return result.explained(
        why ->
            new Advice(
                why, problem, Optional.of(design), SolverSettings.DEFAULT, result.elapsed(), left));
  }

  /** The same question under another method, which gets half of any time limit. */
  public Checked inHalfTheTime(RoutingMethod method) {
    return new Check(
            problem, design, settings, timeLimit.map(limit -> limit.dividedBy(2).plusNanos(1)))
        .by(method);
  }

  private Checked by(RoutingMethod method) {
    Checked result;
    try {
      result = method.check(this);
    } catch (Meter.Stopped stopped) {
      result = undecided();
    }
    reporter.throwIfInterrupted();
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

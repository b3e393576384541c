package org.metricut.solver.internal.routing;

import java.util.List;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Setting;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.Run;

/**
 * A way to route traffic. It brings a search for designs and a verdict on given capacities. The run
 * gives it limits, cancellation, progress, lazy constraints and the verifier.
 *
 * <p>Bounds are right only if whatever fits under it also fits with splittable flows, and if no
 * link needs more capacity than would carry all the traffic.
 */
public interface RoutingMethod {
  /** Throws {@link InputException} for settings that it cannot be combined with. */
  default void requireCompatible(SolverSettings settings) {
    if (settings.tuneMetrics()) {
      throw Setting.TUNE_METRICS.needs(Setting.ROUTING.with(RoutingKind.ECMP));
    }
  }

  /** How many threads its search can keep busy. */
  default int mostThreads(Instance instance) {
    return instance.searched.size();
  }

  /**
   * Its search in one run. Like each of that search's steps, it may throw {@link Meter.Stopped}.
   */
  RoutingSearch open(Run run);

  /** Whether given capacities carry the traffic. It may throw {@link Meter.Stopped}. */
  Checked check(Check check);

  /**
   * The verdict of {@link #check} on each scenario alone, in a problem that reroutes. It seeks no
   * headroom, and may leave a hard scenario undecided. So are those that a stop keeps it from.
   */
  default List<Verdict> verdicts(Check check) {
    return check.problem.scenarios().stream()
        .map(scenario -> Verdict.of(check.only(scenario).by(this)))
        .toList();
  }

  /**
   * How many scenarios are best given to {@link #verdicts} at once, to share the work of starting.
   */
  default int verdictsAtOnce(Problem problem) {
    return 256;
  }

  /** Whether traffic that fits still does when a failed link comes back. */
  default boolean gainsFromLinks() {
    return true;
  }
}

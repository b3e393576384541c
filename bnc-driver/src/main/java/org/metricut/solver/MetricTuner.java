package org.metricut.solver;

import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.solver.internal.routing.ecmp.TuneRun;

/** Finds the IGP metrics that leave the most headroom on given capacities. It buys nothing. */
public final class MetricTuner {
  private MetricTuner() {}

  /**
   * Tunes for {@link RoutingKind#ECMP}, whatever the problem's routing, over all its scenarios. It
   * needs no native code. If the calling thread is interrupted, the best metrics so far are
   * returned and the thread stays interrupted.
   *
   * @param design the capacities, or {@link Design#EMPTY} for the installed ones. The search starts
   *     from its metrics, or else from the problem's.
   * @throws InputException if a link has no metric
   */
  public static TuneResult tune(Problem problem, Design design, TuneSettings settings) {
    return TuneRun.tune(
        problem.withRouting(RoutingKind.ECMP, problem.metricSource()), design, settings);
  }
}

package org.metricut.solver;

import java.util.List;

/** The outcome of {@link MetricTuner#tune}. Not for users to implement: it may gain methods. */
public interface TuneResult {
  /** The check of the capacities under the best metrics found. Its solution holds those metrics. */
  CheckResult check();

  /** The factor by which all traffic can grow under those metrics. */
  default double headroom() {
    return check().headroom();
  }

  /** The same under the metrics that the search started from. */
  double headroomBefore();

  /** A factor that no routing of any kind can beat. Shortest paths may be unable to reach it. */
  double headroomUpperBound();

  /** The links whose metrics differ from those at the start, in the network's order. */
  List<MetricChange> metricChanges();

  /** Why the search ended. {@link StopReason#GAP} means that the headroom meets its bound. */
  StopReason stopReason();
}

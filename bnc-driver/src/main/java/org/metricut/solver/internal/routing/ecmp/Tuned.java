package org.metricut.solver.internal.routing.ecmp;

import java.util.List;
import org.metricut.solver.CheckResult;
import org.metricut.solver.MetricChange;
import org.metricut.solver.StopReason;
import org.metricut.solver.TuneResult;

/** The check under tuned metrics, with what the tuning adds. */
record Tuned(
    CheckResult check,
    double headroomBefore,
    double headroomUpperBound,
    List<MetricChange> metricChanges,
    StopReason stopReason)
    implements TuneResult {}

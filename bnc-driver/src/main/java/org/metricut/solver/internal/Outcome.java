package org.metricut.solver.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.metricut.model.Costs;
import org.metricut.model.Solution;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.Progress;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Statistics;
import org.metricut.solver.Status;
import org.metricut.solver.StopReason;

/** A run's result. */
record Outcome(
    Status status,
    StopReason stopReason,
    Optional<Solution> solution,
    Optional<Costs> costs,
    OptionalDouble lowerBound,
    OptionalDouble rootBound,
    OptionalDouble gap,
    Optional<Infeasibility> infeasibility,
    Duration elapsed,
    Engine engine,
    List<Progress> history,
    Statistics statistics)
    implements SolveResult {

  @Override
  public String toString() {
    return status + " (" + stopReason + "), cost " + cost() + ", lower bound " + lowerBound;
  }
}

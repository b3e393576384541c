package org.metricut.solver.internal.routing;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * What the steps after a search have to work with. Each is bounded in work, and by the clock after
 * a stop.
 */
public record FinishBudget(ParallelLoop threads, WorkMeter meter, Deadline deadline) {
  /** A step may take this much work, or this fraction of all before it. */
  private static final long LEAST_BUDGET = 2000 * WorkMeter.MILLISECOND;

  private static final int PARTS_OF_WORK = 20;

  /** How long a step may go on after a stop: a fraction of the run's time, between these. */
  private static final Duration LEAST_GRACE = Duration.ofMillis(300);

  private static final Duration MOST_GRACE = Duration.ofMillis(1500);
  private static final int PARTS_OF_TIME = 50;

  /** Putting off purchases, routing the failures, and finding what needs each purchase. */
  private static final int STEPS = 3;

  /** The work that the next step may take. */
  public long work() {
    return Math.max(LEAST_BUDGET, meter.total() / PARTS_OF_WORK);
  }

  /** Lets a step run past a stop. Someone who cancels is waiting, and so waits least. */
  public void allowTime() {
    deadline.graceFromNow(
        deadline.reason() == StopReason.CANCELLED ? LEAST_GRACE : grace(deadline.elapsed()));
  }

  /** Keeps time back from a run's limit for all steps, if verifying takes any to speak of. */
  public static void reserve(Run run, Duration verifying) {
    run.settings
        .timeLimit()
        .filter(limit -> !verifying.isZero())
        .ifPresent(limit -> run.deadline.reserve(verifying.plus(grace(limit).multipliedBy(STEPS))));
  }

  private static Duration grace(Duration run) {
    return Collections.max(
        List.of(LEAST_GRACE, Collections.min(List.of(run.dividedBy(PARTS_OF_TIME), MOST_GRACE))));
  }
}

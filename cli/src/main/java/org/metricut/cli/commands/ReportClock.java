package org.metricut.cli.commands;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.metricut.report.Report;

/** Holds a run's report to the run's time limit. It starts with the command. */
final class ReportClock {
  /** A run may end this long after its limit, or a tenth of the limit if that is more. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  /** Enough for a small network, however late the run is. */
  private static final Duration LEAST = Duration.ofSeconds(1);

  private final long started = System.nanoTime();

  /** Gives the report what is left of the limit, if the run had one. */
  Report.Builder hold(Report.Builder report, Optional<Duration> limit) {
    Duration spent = Duration.ofNanos(System.nanoTime() - started);
    return limit.map(given -> report.timeLimit(left(given, spent))).orElse(report);
  }

  /** The check may run into the first third of the grace. The rest is for writing. */
  static Duration left(Duration limit, Duration spent) {
    Duration grace = Collections.max(List.of(GRACE, limit.dividedBy(10)));
    return Collections.max(List.of(LEAST, limit.minus(spent).plus(grace.dividedBy(3))));
  }
}

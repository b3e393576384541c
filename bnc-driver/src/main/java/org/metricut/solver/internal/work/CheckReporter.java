package org.metricut.solver.internal.work;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.metricut.solver.CheckProgress;
import org.metricut.solver.CheckSettings;

/** Tells a check's listeners how far it has come: on the calling thread, and not too often. */
public final class CheckReporter {
  private static final Duration INTERVAL = Duration.ofMillis(200);

  private final CheckSettings settings;
  private final Deadline deadline;
  private final int scenarios;
  private final Thread caller = Thread.currentThread();
  private Duration next = Duration.ZERO;

  private record Snapshot(
      Duration elapsed, int scenariosDone, int scenarios, double headroomUpperBound)
      implements CheckProgress {}

  /** For a check of this many scenarios. */
  public CheckReporter(CheckSettings settings, Deadline deadline, int scenarios) {
    this.settings = settings;
    this.deadline = deadline;
    this.scenarios = scenarios;
  }

  /** Reports if it is time. Any thread may call it. */
  public void report(IntSupplier done, DoubleSupplier upperBound) {
    if (caller.equals(Thread.currentThread())
        && !settings.listeners().isEmpty()
        && deadline.elapsed().compareTo(next) >= 0) {
      CheckProgress progress =
          new Snapshot(deadline.elapsed(), done.getAsInt(), scenarios, upperBound.getAsDouble());
      next = progress.elapsed().plus(INTERVAL);
      settings.listeners().forEach(listener -> listener.accept(progress));
    }
  }

  /** An interrupt, unlike a cancellation, asks for no result. */
  public void throwIfInterrupted() {
    if (caller.isInterrupted()) {
      throw new CancellationException("the check was interrupted");
    }
  }
}

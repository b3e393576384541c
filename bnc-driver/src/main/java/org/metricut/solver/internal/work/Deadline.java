package org.metricut.solver.internal.work;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.metricut.solver.Cancellation;
import org.metricut.solver.StopReason;

/** Says when a run must stop. Any thread may ask. */
public final class Deadline {
  /** The longest time that it can count. */
  public static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

  private final long start;
  private final long givenNanos;
  private volatile long limitNanos;
  private final Thread caller = Thread.currentThread();
  private final Optional<Cancellation> cancellation;
  private volatile long cancelledAt = Long.MAX_VALUE;
  private volatile long graceNanos;

  /** Starts the clock. Interrupting the calling thread cancels the run. */
  public Deadline(Optional<Duration> limit, Optional<Cancellation> cancellation) {
    this(System.nanoTime(), limit, cancellation);
  }

  private Deadline(long start, Optional<Duration> limit, Optional<Cancellation> cancellation) {
    this.start = start;
    this.cancellation = cancellation;
    givenNanos = limit.filter(time -> time.compareTo(FOREVER) < 0).orElse(FOREVER).toNanos();
    limitNanos = givenNanos;
  }

  /** A clock that starts now with a limit of its own, and is cancelled with this one. */
  public Deadline apart(double seconds) {
    return new Deadline(Optional.of(Duration.ofNanos(1 + (long) (1e9 * seconds))), cancellation);
  }

  /** The same clock, with another limit: so many seconds from now, which may be infinite. */
  public Deadline until(double seconds) {
    long nanos = (long) ((double) elapsed().toNanos() + 1e9 * seconds);
    return new Deadline(start, Optional.of(Duration.ofNanos(nanos)), cancellation);
  }

  /** A part of the seconds that are left; infinite if there is no time limit. */
  public double part(double fraction) {
    return givenNanos == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : fraction * secondsLeft();
  }

  /** The time since the start. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** The seconds left before the time limit; very many if there is none. */
  public double secondsLeft() {
    return Math.max(0, (limitNanos - (System.nanoTime() - start)) / 1e9);
  }

  /**
   * Brings the limit forward, so that work of this length after it still ends within half the
   * {@linkplain #overrun overrun}. Of several calls, the longest counts.
   */
  public void reserve(Duration work) {
    if (givenNanos < Long.MAX_VALUE) {
      long allowed = overrun(Duration.ofNanos(givenNanos)).toNanos() / 2;
      limitNanos =
          Math.min(limitNanos, Math.max(0, givenNanos - Math.max(0, work.toNanos() - allowed)));
    }
  }

  /** How long after a time limit a process may end: a tenth of it, or 5 s. */
  private static Duration overrun(Duration limit) {
    return Collections.max(List.of(limit.dividedBy(10), Duration.ofSeconds(5)));
  }

  /** Lets work go on for this long after a stop is due, for steps that an answer depends on. */
  public void grace(Duration grace) {
    graceNanos = grace.toNanos();
  }

  /** Lets work go on for this long from now, or from a stop that is yet to come. */
  public void graceFromNow(Duration grace) {
    long late = passedBy(0) ? System.nanoTime() - start - Math.min(limitNanos, cancelledAt) : 0;
    graceNanos = late + grace.toNanos();
  }

  /** Whether the work in hand must end. */
  public boolean passed() {
    return passedBy(graceNanos);
  }

  /** Whether a stop has been due for this long. */
  public boolean passedBy(Duration time) {
    return passedBy(time.toNanos());
  }

  private boolean passedBy(long nanos) {
    long now = System.nanoTime() - start;
    if (cancelledAt == Long.MAX_VALUE
        && (caller.isInterrupted()
            || (cancellation.isPresent() && cancellation.get().isCancelled()))) {
      cancelledAt = now;
    }
    return now - nanos >= Math.min(limitNanos, cancelledAt);
  }

  /** Which of the two came first. */
  public StopReason reason() {
    return cancelledAt < limitNanos ? StopReason.CANCELLED : StopReason.TIME_LIMIT;
  }
}

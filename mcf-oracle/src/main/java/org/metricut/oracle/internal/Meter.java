package org.metricut.oracle.internal;

import java.util.function.BooleanSupplier;

/** Counts one thread's work, so that budgets need no clock, and ends it when asked to stop. */
public final class Meter {
  /** About 50 microseconds of work. */
  private static final long POLL_INTERVAL = 50_000;

  private final BooleanSupplier stop;
  private long work;
  private long nextPoll;

  /** Unwinds the work in hand when the run must stop. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Stopped() {
      super("stopped", null, false, false);
    }
  }

  /** A meter that polls the given condition. */
  public Meter(BooleanSupplier stop) {
    this.stop = stop;
  }

  /** Adds work, in units of roughly a nanosecond, and throws {@link Stopped} if it is time. */
  public void spend(long units) {
    work += units;
    if (work >= nextPoll) {
      if (stop.getAsBoolean()) {
        throw new Stopped();
      }
      nextPoll = work + POLL_INTERVAL;
    }
  }

  /** All the work so far. */
  public long work() {
    return work;
  }
}

package org.metricut.solver.internal.engine;

import java.util.concurrent.locks.LockSupport;
import org.metricut.solver.internal.work.Deadline;

/** Interrupts a native solver when a stop is due, as the solver cannot poll Java for it. */
final class Watchdog implements AutoCloseable {
  /** A stop is noticed without a delay that a user would see, and the polling costs little. */
  private static final long POLL_NANOS = 20_000_000;

  private final Runnable interrupt;
  private final Thread thread;
  private volatile boolean closed;

  Watchdog(Deadline deadline, Runnable interrupt) {
    this.interrupt = interrupt;
    thread =
        new Thread(
            () -> {
              while (!closed) {
                LockSupport.parkNanos(POLL_NANOS);
                if (deadline.passed()) {
                  fire();
                }
              }
            },
            "metricut-watchdog");
    thread.setDaemon(true);
    thread.start();
  }

  private synchronized void fire() {
    if (!closed) {
      interrupt.run();
    }
  }

  /** After this returns the solver is left alone, and may be freed. */
  @Override
  public synchronized void close() {
    closed = true;
    LockSupport.unpark(thread);
  }
}

package org.metricut.cli.commands;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Watches for what should end this process. */
public final class Watch {
  private static final long PAUSE_NANOS = 100_000_000;
  private static final int KILLED = 137;

  private Watch() {}

  /** Ends the process at once when this is no longer its parent. */
  public static void haltWithout(long parent) {
    haltWhen(
        "metricut-parent-watch",
        () ->
            ProcessHandle.current().parent().filter(process -> process.pid() == parent).isEmpty());
  }

  /** Ends the process at once, and writes nothing more. */
  public static void haltWhen(String name, BooleanSupplier condition) {
    start(name, condition, () -> Runtime.getRuntime().halt(KILLED));
  }

  /** It polls, since a thread that is blocked in a read delays the JVM's exit. */
  public static void start(String name, BooleanSupplier condition, Runnable action) {
    Thread watch =
        new Thread(
            () -> {
              while (!holds(condition)) {
                LockSupport.parkNanos(PAUSE_NANOS);
              }
              action.run();
            },
            name);
    watch.setDaemon(true);
    watch.start();
  }

  /** The watch must outlive a command that fills the heap. */
  private static boolean holds(BooleanSupplier condition) {
    try {
      return condition.getAsBoolean();
    } catch (OutOfMemoryError e) {
      return false;
    }
  }
}

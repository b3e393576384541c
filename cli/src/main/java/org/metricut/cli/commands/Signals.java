package org.metricut.cli.commands;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.terminal.StandardError;

/**
 * Lets Ctrl-C and SIGTERM end a command in good order. The JVM answers both by running its shutdown
 * hooks and then exiting with 130 or 143, so our hook asks the command to stop and waits for it.
 */
public final class Signals {
  /** Time enough to write any result, but a stuck process does end. */
  private static final long PATIENCE_SECONDS = 120;

  private static final int INTERRUPTED = 130;
  private static final CountDownLatch FINISHED = new CountDownLatch(1);
  private static volatile @Nullable Runnable stop;
  private static volatile boolean received;

  private Signals() {}

  /** Until a command calls {@link #onStop}, a signal still ends the process at once. */
  public static void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(Signals::stopAndWait, "metricut-stop"));
  }

  /** Sets what asks the running command to finish early. */
  public static void onStop(Runnable action) {
    Caller.current().ifPresentOrElse(caller -> caller.onStop(action), () -> stop = action);
  }

  /**
   * Passes over Ctrl-C at other times. Java's class for signals cannot be named without a warning.
   */
  public static void heedCtrlCOnlyIf(BooleanSupplier condition) {
    Runnable action =
        () -> {
          if (condition.getAsBoolean()) {
            System.exit(INTERRUPTED);
          }
        };
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("INT"),
              MethodHandleProxies.asInterfaceInstance(
                  handler, MethodHandles.dropArguments(run, 0, signal)));
    } catch (ReflectiveOperationException e) {
      StandardError.note("this Java cannot catch Ctrl-C, which will therefore end the process");
    }
  }

  /** Ends the process with this code, or with the signal's if there was one. */
  public static void exit(int code) {
    FINISHED.countDown();
    if (!received) {
      System.exit(code);
    }
  }

  private static void stopAndWait() {
    received = true;
    Runnable action = stop;
    if (action == null || FINISHED.getCount() == 0) {
      return;
    }
    StandardError.progress("stopping, and writing the best result so far");
    action.run();
    try {
      if (!FINISHED.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        StandardError.error("gave up waiting for the result after " + PATIENCE_SECONDS + " s");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

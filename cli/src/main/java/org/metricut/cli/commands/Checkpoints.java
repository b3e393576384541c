package org.metricut.cli.commands;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.terminal.Flags;
import org.metricut.cli.terminal.StandardError;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;

/**
 * Saves improving designs while the search runs, so that a killed run loses little. The first is
 * saved at once. A later save starts only if, taking as long as the last one, it keeps the later
 * saves within a twentieth of the time so far. Saves run beside the search, which therefore keeps
 * its deadline.
 */
final class Checkpoints implements ProgressListener, AutoCloseable {
  private static final int RUN_TIME_PER_SAVE_TIME = 20;
  private static final long ROUTE_NANOS = 700;
  private static final long LOOK_EVERY_MILLIS = 20;

  /** Where the paths would take longer than this, only the purchases and metrics are saved. */
  private static final Duration LONGEST_SAVE = Duration.ofSeconds(5);

  private final Consumer<Solution> saveWhole;
  private final Consumer<Design> savePurchases;
  private final boolean whole;
  private final LongSupplier nanoClock;
  private final long start;
  private final AtomicReference<@Nullable Runnable> unsaved = new AtomicReference<>();
  private final ScheduledExecutorService beside =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "metricut-checkpoint"));
  private @Nullable RuntimeException fault;
  private boolean closed;
  private long spentNanos;
  private long lastNanos;

  Checkpoints(
      Consumer<Solution> saveWhole,
      Consumer<Design> savePurchases,
      Duration timeToWrite,
      LongSupplier nanoClock) {
    this.saveWhole = saveWhole;
    this.savePurchases = savePurchases;
    this.nanoClock = nanoClock;
    whole = timeToWrite.compareTo(LONGEST_SAVE) <= 0;
    start = nanoClock.getAsLong();
  }

  /** Starts saving by itself, since a search can go for minutes without a word to its listeners. */
  @SuppressWarnings("FutureReturnValueIgnored") // A fault is kept for close.
  Checkpoints started() {
    beside.scheduleWithFixedDelay(this::saveIfDue, 0, LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS);
    return this;
  }

  /** A guess at how long it takes to write every demand's paths in every scenario. */
  static Duration timeToWrite(Problem problem) {
    long routes =
        problem.scenarios().stream()
            .mapToLong(scenario -> scenario.matrix().demands().size())
            .sum();
    return Duration.ofNanos(ROUTE_NANOS * routes);
  }

  @Override
  public void onProgress(Progress progress) {}

  @Override
  public void onDesign(Progress progress, Design design, Supplier<Solution> solution) {
    unsaved.set(
        whole ? () -> saveWhole.accept(solution.get()) : () -> savePurchases.accept(design));
  }

  synchronized void saveIfDue() {
    long now = nanoClock.getAsLong();
    boolean due = !closed && spentNanos + lastNanos <= (now - start) / RUN_TIME_PER_SAVE_TIME;
    Runnable save = due ? unsaved.getAndSet(null) : null;
    if (save == null) {
      return;
    }
    try {
      save.run();
    } catch (InputException e) {
      // The disk may have room again by the end, and the search is worth more than one save.
      StandardError.warning("the design so far was not saved: " + Flags.text(e));
    } catch (RuntimeException e) {
      fault = e;
    }
    boolean first = lastNanos == 0;
    lastNanos = Math.max(1, nanoClock.getAsLong() - now);
    spentNanos += first ? 0 : lastNanos;
  }

  /** Waits for the save under way, which must not land on top of the final solution. */
  @Override
  public synchronized void close() {
    closed = true;
    beside.shutdown();
    if (fault != null) {
      throw fault;
    }
  }
}

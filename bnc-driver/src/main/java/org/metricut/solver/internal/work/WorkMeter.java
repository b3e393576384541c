package org.metricut.solver.internal.work;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.Meter;

/**
 * Counts the work of a run, over all its threads. Budgets are set in work and never in time, so
 * that runs repeat exactly. A unit of work takes roughly a nanosecond.
 */
public final class WorkMeter {
  /** Roughly a millisecond of work. */
  public static final long MILLISECOND = 1_000_000;

  private final List<Meter> meters;
  private Runnable onPoll = () -> {};
  private Runnable onPause = () -> {};

  /** Starts at 0. Once the condition holds, spending work throws {@link Meter.Stopped}. */
  public WorkMeter(int threads, BooleanSupplier stop) {
    this(threads, stop, () -> {});
  }

  /** The same, and the thread that runs the search reports whenever it looks for a stop. */
  public WorkMeter(int threads, BooleanSupplier stop, Runnable report) {
    BooleanSupplier own =
        () -> {
          report.run();
          onPoll.run();
          return stop.getAsBoolean();
        };
    meters =
        IntStream.range(0, threads)
            .mapToObj(thread -> new Meter(thread == 0 ? own : stop))
            .toList();
  }

  /** Sets what else that thread then does. */
  public void onPoll(Runnable action) {
    onPoll = action;
  }

  /** Sets what happens in a {@linkplain #mayPause pause}. */
  public void onPause(Runnable action) {
    onPause = action;
  }

  /**
   * Marks a place at which the search may pause for other jobs. No parallel loop may be under way,
   * so that it pauses after the same work in every run.
   */
  public void mayPause() {
    onPause.run();
  }

  /** The meter of each thread, by its number in the run's parallel loop. */
  public List<Meter> byThread() {
    return meters;
  }

  /** Counts work of the thread that runs the search. */
  public void spend(long work) {
    meters.get(0).spend(work);
  }

  /** The work of all threads so far. */
  public long total() {
    long total = 0;
    for (Meter meter : meters) {
      total += meter.work();
    }
    return total;
  }
}

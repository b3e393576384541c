package org.metricut.flow.internal;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.FlowProgress;
import org.metricut.flow.FlowStatus;

/** One call's clock, threads, work counter and listener. Only the calling thread uses it. */
public final class Run implements AutoCloseable {
  final Workers workers;
  private final long began = System.nanoTime();
  private final long limitNanos;
  private final BooleanSupplier cancellation;
  private final Consumer<FlowProgress> listener;
  private @Nullable FlowStatus stopReason;
  private long trees;

  /** Starts the clock. */
  public Run(
      int threads,
      @Nullable Duration timeLimit,
      BooleanSupplier cancellation,
      Consumer<FlowProgress> listener) {
    workers = new Workers(threads);
    limitNanos = timeLimit == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeLimit);
    this.cancellation = cancellation;
    this.listener = listener;
  }

  /** Whether to return the bounds so far. Once true, it stays true. */
  boolean isStopped() {
    if (stopReason == null) {
      if (cancellation.getAsBoolean() || Thread.currentThread().isInterrupted()) {
        stopReason = FlowStatus.CANCELLED;
      } else if (limitNanos != Long.MAX_VALUE && System.nanoTime() - began >= limitNanos) {
        stopReason = FlowStatus.TIME_LIMIT;
      }
    }
    return stopReason != null;
  }

  /** Why a run that did not converge ended. */
  public FlowStatus stopReason() {
    if (stopReason == null) {
      throw new IllegalStateException("the run ended short of its accuracy without being stopped");
    }
    return stopReason;
  }

  void countTrees(int grown) {
    trees += grown;
  }

  /** Tells the listener of these bounds, and returns what it was told. */
  public FlowProgress report(double value, double upperBound) {
    FlowProgress progress =
        new FlowProgress(value, upperBound, trees, Duration.ofNanos(System.nanoTime() - began));
    listener.accept(progress);
    return progress;
  }

  @Override
  public void close() {
    workers.close();
  }
}

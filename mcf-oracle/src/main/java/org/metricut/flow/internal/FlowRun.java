package org.metricut.flow.internal;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.FlowProgress;
import org.metricut.flow.FlowStatus;
import org.metricut.parallel.internal.ParallelLoop;

/** One call's clock, threads, work counter and listener. Only the calling thread uses it. */
public final class FlowRun implements AutoCloseable {
  /** More than this cannot be kept busy: a batch of trees is no larger. */
  static final int MOST_THREADS = 64;

  /** Arc visits, about 0.2 ms, below which sharing a loop costs more than it saves. */
  private static final long LEAST_SHARED_WORK = 20_000;

  /**
   * Loops last a millisecond or two and follow each other at once. A turn takes up to this long.
   */
  private static final Duration SPIN = Duration.ofNanos(500_000);

  private final ParallelLoop loop;
  private final long began = System.nanoTime();
  private final long limitNanos;
  private final BooleanSupplier cancellation;
  private final Consumer<FlowProgress> listener;
  private @Nullable FlowStatus stopReason;
  private IntConsumer onTrees = grown -> {};
  private long trees;
  private long phases;

  /** Starts the clock. */
  public FlowRun(
      int threads,
      @Nullable Duration timeLimit,
      BooleanSupplier cancellation,
      Consumer<FlowProgress> listener) {
    loop = new ParallelLoop(Math.min(threads, MOST_THREADS), SPIN);
    limitNanos = timeLimit == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeLimit);
    this.cancellation = cancellation;
    this.listener = listener;
  }

  int threads() {
    return loop.threads();
  }

  /** Runs the turns 0 … count − 1, each of which visits about {@code arcs} arcs. */
  void forEach(int count, int arcs, ParallelLoop.Turn turn) {
    if ((long) count * arcs >= LEAST_SHARED_WORK) {
      loop.forEach(count, turn);
      return;
    }
    for (int index = 0; index < count; index++) {
      turn.run(0, index);
    }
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
    onTrees.accept(grown);
  }

  void countPhase() {
    phases++;
  }

  /** The passes over all sources so far: the paper's phases or rounds, and the tuned sweeps. */
  public long phases() {
    return phases;
  }

  /** A run without a clock, which tells of the trees that it grows. That may end it by throwing. */
  public static FlowRun metered(int threads, BooleanSupplier stop, IntConsumer onTrees) {
    FlowRun run = new FlowRun(threads, null, stop, progress -> {});
    run.onTrees = onTrees;
    return run;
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
    loop.close();
  }
}

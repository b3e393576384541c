package org.metricut.flow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A parallel loop in which the calling thread takes part. Loops last a millisecond or two and
 * follow each other at once, so threads spin briefly between them: an executor would put its
 * threads to sleep and wake them each time.
 */
final class Workers implements AutoCloseable {
  /** One turn of a loop. Turns that run at the same time have different workers. */
  interface Task {
    void run(int worker, int index);
  }

  /** More than this cannot be kept busy: a batch of trees is no larger. */
  private static final int MOST_THREADS = 64;

  /** Arc visits, about 0.2 ms, below which sharing a loop costs more than it saves. */
  private static final long LEAST_SHARED_WORK = 20_000;

  /** About as long as the last turn of a loop can take. */
  private static final long SPIN_NANOS = 500_000;

  final int threads;
  private final List<Thread> pool = new ArrayList<>();
  private volatile @Nullable Loop current;
  private volatile boolean closed;

  Workers(int threads) {
    this.threads = Math.min(threads, MOST_THREADS);
  }

  /** Runs the turns 0 … count − 1, each of which visits about {@code arcs} arcs, to their end. */
  void forEach(int count, int arcs, Task task) {
    if (threads == 1 || (long) count * arcs < LEAST_SHARED_WORK) {
      for (int index = 0; index < count; index++) {
        task.run(0, index);
      }
      return;
    }
    while (pool.size() < threads - 1) {
      int worker = pool.size() + 1;
      Thread thread = new Thread(() -> serve(worker), "metricut-flow-" + worker);
      thread.setDaemon(true);
      pool.add(thread);
      thread.start();
    }
    Loop loop = new Loop(count, task);
    // The caller always takes the first turn, so what that turn works on stays in one cache.
    int first = loop.next.getAndIncrement();
    current = loop;
    pool.forEach(LockSupport::unpark);
    loop.drain(0, first);
    long idleSince = System.nanoTime();
    while (!loop.finished.isDone() && System.nanoTime() - idleSince < SPIN_NANOS) {
      Thread.onSpinWait();
    }
    loop.finished.join();
  }

  private void serve(int worker) {
    long idleSince = System.nanoTime();
    while (!closed) {
      Loop loop = current;
      if (loop != null && loop.next.get() < loop.count) {
        loop.drain(worker, loop.next.getAndIncrement());
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    pool.forEach(LockSupport::unpark);
  }

  private static final class Loop {
    final int count;
    final AtomicInteger next = new AtomicInteger();

    /** Completes with the last turn, or with the first that fails. */
    final CompletableFuture<Boolean> finished = new CompletableFuture<>();

    private final Task task;
    private final AtomicInteger done = new AtomicInteger();

    Loop(int count, Task task) {
      this.count = count;
      this.task = task;
    }

    void drain(int worker, int first) {
      try {
        for (int index = first; index < count; index = next.getAndIncrement()) {
          task.run(worker, index);
          if (done.incrementAndGet() == count) {
            finished.complete(true);
          }
        }
      } catch (RuntimeException | Error fault) {
        next.set(count);
        finished.completeExceptionally(fault);
      }
    }
  }
}

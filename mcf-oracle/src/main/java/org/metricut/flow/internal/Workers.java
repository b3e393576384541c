package org.metricut.flow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A parallel loop in which the calling thread takes part. */
final class Workers implements AutoCloseable {
  /** One turn of a loop. Turns that run at the same time have different workers. */
  interface Task {
    void run(int worker, int index);
  }

  /** More than this cannot be kept busy: a batch of trees is no larger. */
  private static final int MOST_THREADS = 64;

  /** Arc visits, about 0.2 ms, below which waking a thread costs more than it saves. */
  private static final long LEAST_SHARED_WORK = 20_000;

  final int threads;
  private @Nullable ExecutorService pool;

  Workers(int threads) {
    this.threads = Math.min(threads, MOST_THREADS);
  }

  /** Runs the turns 0 … count − 1, each of which visits about {@code arcs} arcs, to their end. */
  void forEach(int count, int arcs, Task task) {
    int helpers = (long) count * arcs < LEAST_SHARED_WORK ? 0 : Math.min(threads, count) - 1;
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int helper = 1; helper <= helpers; helper++) {
      int worker = helper;
      running.add(CompletableFuture.runAsync(() -> drain(worker, next, count, task), pool()));
    }
    drain(0, next, count, task);
    running.forEach(CompletableFuture::join);
  }

  private static void drain(int worker, AtomicInteger next, int count, Task task) {
    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
      task.run(worker, index);
    }
  }

  private ExecutorService pool() {
    if (pool == null) {
      pool =
          Executors.newFixedThreadPool(
              threads - 1,
              body -> {
                Thread thread = new Thread(body, "metricut-flow");
                thread.setDaemon(true);
                return thread;
              });
    }
    return pool;
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}

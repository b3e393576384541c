package org.metricut.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Spreads a range of positions over threads, in one unbroken slice each. */
public final class Slices {
  private Slices() {}

  /** Work on the positions from one up to, but without, another. */
  @FunctionalInterface
  public interface Task<T> {
    /** Does the slice. */
    T run(int from, int to);
  }

  /**
   * The slices' results in their order. The calling thread does the first, and no thread outlives
   * it.
   */
  public static <T> List<T> map(int count, int threads, Task<T> task) {
    int slices = Math.max(1, Math.min(count, threads));
    List<CompletableFuture<T>> futures = new ArrayList<>();
    for (int slice = slices - 1; slice >= 0; slice--) {
      int from = (int) ((long) count * slice / slices);
      int to = (int) ((long) count * (slice + 1) / slices);
      futures.add(
          0,
          CompletableFuture.supplyAsync(
              () -> task.run(from, to), slice == 0 ? Runnable::run : Slices::start));
    }
    awaitAll(futures);
    return futures.stream().map(CompletableFuture::join).toList();
  }

  /** Waits until all have ended, and then throws what one of them threw, unwrapped. */
  public static void awaitAll(List<? extends CompletableFuture<?>> futures) {
    try {
      CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void start(Runnable slice) {
    new Thread(slice, "metricut-slice").start();
  }
}

package org.metricut.solver.internal.tree;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets threads at shared data in the order of their work, and not of their arrival (Olszewski,
 * Ansel and Amarasinghe, 2009). Work is counted alike in every run, so the order is the same too.
 */
final class Turnstile {
  /** Most waits are shorter than falling asleep, so a thread spins before it takes naps. */
  private static final int SPINS = 2000;

  private static final long NAP_NANOS = 50_000;

  /** By thread: it will not enter with less work than this. */
  private final AtomicLongArray clocks;

  Turnstile(int threads) {
    clocks = new AtomicLongArray(threads);
  }

  /** Says how far a thread has come. After {@link #enter}, a higher figure lets the next one in. */
  void advance(int thread, long work) {
    clocks.set(thread, work);
  }

  /** Waits until all others have done more work. Among equals the lower number goes first. */
  void enter(int thread, long work) {
    advance(thread, work);
    for (int other = 0; other < clocks.length(); other++) {
      for (int waited = 0; clocks.get(other) < work + (other < thread ? 1 : 0); waited++) {
        if (waited < SPINS) {
          Thread.onSpinWait();
        } else {
          LockSupport.parkNanos(NAP_NANOS);
        }
      }
    }
  }
}

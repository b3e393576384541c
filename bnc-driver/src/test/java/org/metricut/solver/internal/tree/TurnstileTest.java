package org.metricut.solver.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.metricut.parallel.internal.ParallelLoop;

class TurnstileTest {
  @Test
  void threadsEnterInTheOrderOfTheirWorkHoweverLongItTakes() {
    long[][] visits = {{5, 20, 21, 60}, {5, 6, 7, 8, 100}, {1, 50}};
    Turnstile turnstile = new Turnstile(visits.length);
    List<String> order = new ArrayList<>();
    try (ParallelLoop threads = new ParallelLoop(visits.length)) {
      threads.forEach(
          visits.length,
          (worker, thread) -> {
            for (long work : visits[thread]) {
              // The thread that does the least work is the slowest.
              LockSupport.parkNanos(thread == 1 ? 5_000_000 : 0);
              turnstile.enter(thread, work);
              order.add(thread + "@" + work);
              turnstile.advance(thread, work + 1);
            }
            turnstile.advance(thread, Long.MAX_VALUE);
          });
    }
    assertEquals("2@1 0@5 1@5 1@6 1@7 1@8 0@20 0@21 2@50 0@60 1@100", String.join(" ", order));
  }
}

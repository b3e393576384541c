package org.metricut.report.internal.words;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.report.internal.result.Standing;

/** The worst link before a decision, which takes a check of its own. */
final class Before {
  /** The check gets this part of the wait. The rest is for adding up its loads. */
  private static final double FOR_THE_CHECK = 0.7;

  private static final String INTERRUPTED = "Not known, as the check was interrupted.";

  private Before() {}

  /** In words, and within the wait if one is given. */
  static String worstLink(Problem problem, Design design, Optional<Duration> wait) {
    if (wait.isEmpty()) {
      try {
        return within(problem, design, Standing.TIME_LIMIT);
      } catch (CancellationException e) {
        // An interrupt ends a solve with its best design, which still deserves its report.
        return INTERRUPTED;
      }
    }
    long nanos = TimeUnit.NANOSECONDS.convert(wait.get());
    Duration share = Duration.ofNanos(1 + (long) (FOR_THE_CHECK * (double) nanos));
    Duration limit = Collections.min(List.of(share, Standing.TIME_LIMIT));
    // Neither a check of shortest paths nor the verifier has a time limit, so they run aside.
    FutureTask<String> task = new FutureTask<>(() -> within(problem, design, limit));
    Thread thread = new Thread(task, "metricut-report");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(nanos, TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      return "Not known, as the check ran out of time.";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return INTERRUPTED;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }

  private static String within(Problem problem, Design design, Duration limit) {
    return LoadWords.worst(problem, Standing.check(problem, design, limit));
  }
}

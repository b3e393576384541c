package org.metricut.solver;

import java.time.Duration;
import org.metricut.model.InputException;
import org.metricut.model.internal.Require;
import org.metricut.model.internal.TuningLimits;

/** The checks that the builders of settings share. Each returns its value, or refuses it. */
final class Ranges {
  private static final int MOST_THREADS = 1024;

  private Ranges() {}

  static Duration timeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new InputException("the time limit must not be negative, but is " + limit);
    }
    return limit;
  }

  static int threads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          "the number of threads must be from 1 to " + MOST_THREADS + ", but is " + threads);
    }
    return threads;
  }

  static int metric(int largest) {
    if (largest < 1 || largest > TuningLimits.LAST_RESORT) {
      throw new InputException(
          "the largest metric must be from 1 to %s, but is %s"
              .formatted(TuningLimits.LAST_RESORT, largest));
    }
    return largest;
  }

  static int metricChanges(int links) {
    Require.nonNegative("the number of metric changes", links);
    return links;
  }
}

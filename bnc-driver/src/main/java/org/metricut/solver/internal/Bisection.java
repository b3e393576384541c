package org.metricut.solver.internal;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.work.Deadline;

/**
 * Finds the largest value that can be reached, from trials that reach a value, rule it out, or stay
 * undecided. It always has a value that was reached and a bound, so it can stop at any time.
 *
 * <p>Trials near the answer are the hardest. So they are short at first, and it closes in on the
 * undecided ones from both sides. When that gains little, they are tried again for longer.
 */
final class Bisection {
  /** A first trial gets this part of the time, and each later round of trials so much more. */
  private static final double FIRST_PART = 1.0 / 20;

  private static final double LEAST_SECONDS = 1;
  private static final double LONGER = 3;

  /** Closing in ends when both sides are narrower than this part of what is undecided. */
  private static final double NARROW = 0.25;

  /**
   * Capacities come in steps, so after so many values in a row were ruled out, the one reached is
   * likely to be the largest. One trial just above it then ends the search.
   */
  private static final int SUSPICIOUS = 2;

  /** A smaller step could be lost in the tolerance of a routing. */
  private static final double LEAST_GAP = 4 * Tolerances.PRECISION;

  /** What is reached within that tolerance may be so much less than the value tried. */
  private static final double SLACK = 2 * Tolerances.PRECISION;

  double reached;
  double bound;

  /** Why the last undecided trial ended. */
  StopReason stop = StopReason.TIME_LIMIT;

  private final double floor;
  private final double gap;
  private final NavigableSet<Double> undecided = new TreeSet<>();
  private int ruledOut;

  /** Tries a value for so many seconds. It calls {@link #reach} if it does. */
  interface Trial {
    Stages.Answer attempt(double value, double seconds);
  }

  /** Takes a floor below which no value lies but the one that is reached at the start. */
  Bisection(double reached, double floor, double bound, double gap) {
    this.floor = floor;
    this.reached = reached;
    this.bound = bound;
    this.gap = Math.max(gap - SLACK, LEAST_GAP);
  }

  void reach(double value) {
    reached = Math.max(reached, value);
    bound = Math.max(bound, reached);
  }

  /** Whether a value that is verified is as near to a bound as a closed search leaves it. */
  static boolean isWithin(double gap, double verified, double bound) {
    return bound - verified <= Math.max(gap, LEAST_GAP + SLACK) * bound;
  }

  /** Whether the gap is closed. */
  boolean isClosed() {
    return bound - reached <= step() * (1 + Tolerances.PRECISION);
  }

  private double step() {
    return gap * Math.max(Math.abs(reached), Math.abs(bound));
  }

  /** Tries the floor and the bound, unless they are known, and then bisects. */
  void run(Trial trial, Deadline clock, boolean boundIsRuledOut) {
    double seconds = Math.max(LEAST_SECONDS, clock.part(FIRST_PART));
    for (double value : new double[] {floor, boundIsRuledOut ? reached : bound}) {
      if (value > reached && value <= bound && !clock.passed()) {
        attempt(trial, value, Math.min(seconds, clock.part(1)));
      }
    }
    while (!isClosed() && !clock.passed()) {
      undecided.removeIf(value -> value <= reached || value > bound);
      double low = undecided.isEmpty() ? bound : undecided.first();
      double high = undecided.isEmpty() ? bound : undecided.last();
      double widest = Math.max(low - reached, bound - high);
      if (undecided.isEmpty() || widest > Math.max(step(), NARROW * (high - low))) {
        double middle = widest == low - reached ? (reached + low) / 2 : (high + bound) / 2;
        boolean probes = undecided.isEmpty() && ruledOut >= SUSPICIOUS && reached != 0;
        attempt(
            trial,
            probes ? reached + gap * Math.abs(reached) : middle,
            Math.min(seconds, clock.part(1)));
      } else if (stop == StopReason.TIME_LIMIT) {
        undecided.clear();
        seconds *= LONGER;
      } else {
        return;
      }
    }
    stop = clock.reason();
  }

  private void attempt(Trial trial, double value, double seconds) {
    Stages.Answer answer = trial.attempt(value, seconds);
    ruledOut = answer.reason().isPresent() ? ruledOut + 1 : 0;
    if (answer.design().isPresent()) {
      reach(value);
    } else if (answer.reason().isPresent()) {
      bound = value <= floor ? reached : value;
    } else {
      undecided.add(value);
      stop = answer.stop();
    }
  }
}

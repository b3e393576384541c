package org.metricut.solver;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.metricut.model.Problem;

/** The outcome of {@link RiskAnalysis#analyse}. Not for users to implement: it may gain methods. */
public interface RiskResult {
  /** The hours of a year. */
  double HOURS_PER_YEAR = 8760;

  /** A fibre, link or node with a failure rate. Not for users to implement. */
  interface Element {
    /** As in scenarios: {@code group:FIBRE}, {@code link:ID} or {@code node:ID}. */
    String name();

    /** The rate that was used. */
    double failuresPerYear();

    /** The repair time that was used. */
    double repairHours();
  }

  /** A bad state. Not for users to implement. */
  interface Risk {
    /** The names of the elements that are down, while all others are up. It may be empty. */
    List<String> failed();

    /** The time that is spent in just this state. */
    double hoursPerYear();

    /**
     * A share of its size at which the traffic fits, as {@link CheckResult#headroom} is; 0 if some
     * has no path. Empty if a stop left no time to find it.
     */
    OptionalDouble headroom();
  }

  /** The answer for one period. Not for users to implement. */
  interface Period {
    /** Empty if the problem has no periods. */
    Optional<String> name();

    /** The time in states that are known to be bad. */
    double hoursPerYear();

    /** The same with all states that are undecided or were not reached. */
    double hoursPerYearUpperBound();

    /** The share of the time in which the traffic surely fits. */
    default double availability() {
      return 1 - hoursPerYearUpperBound() / HOURS_PER_YEAR;
    }

    /** The bad states with the most hours, worst first, and at most a hundred. */
    List<Risk> risks();

    /**
     * For each element that has capacity to lose, the part of {@link #hoursPerYear} that it is
     * down.
     */
    Map<String, Double> hoursByElement();

    /** The number of states that were taken. */
    long states();

    /** The time in those of them that could not be decided. */
    double undecidedHoursPerYear();
  }

  /** Each period in order. A problem without periods counts as one. */
  List<Period> periods();

  /** The first period with the highest upper bound. */
  default Period worst() {
    return Collections.max(periods(), Comparator.comparingDouble(Period::hoursPerYearUpperBound));
  }

  /** What has a failure rate, and capacity to lose in some period. */
  List<Element> elements();

  /**
   * The names of the fibres, other risk groups, links and nodes that have no rate, and so never
   * fail. A link that lists fibres is not among them, nor is anything without capacity to lose.
   */
  List<String> neverFailing();

  /** The doubts that could change the answer, beyond {@link Problem#warnings()}. */
  List<String> warnings();

  /**
   * What kept the bounds from the accuracy, if anything: a stop, or as {@code STALLED} states that
   * could not be decided. The bounds still hold.
   */
  Optional<StopReason> stoppedBy();

  /** The wall-clock time of the run. */
  Duration elapsed();
}

package org.metricut.solver.internal.risk;

import static org.metricut.solver.RiskResult.HOURS_PER_YEAR;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.internal.Outages;
import org.metricut.solver.RiskResult;
import org.metricut.solver.RiskSettings;
import org.metricut.solver.internal.routing.Verdict;

/** The sum over one period's states, which grows a round at a time. Its bounds always hold. */
final class PeriodRisk {
  /** States that together take less than a minute a year are not worth taking. */
  private static final double NEGLIGIBLE_HOURS = 1.0 / 60;

  private static final int MOST_RISKS = 100;

  /** The undecided states that wait for a whole check. Each may take seconds. */
  private static final int MOST_WAITING = 1000;

  /** A round has at most this share of all states before it, so the run ends soon after it may. */
  private static final double GROWTH = 0.1;

  /** The limits of its states. The longest bounds the memory of their scenarios. */
  private static final int SHORTEST_ROUND = 64;

  private static final int LONGEST_ROUND = 1 << 15;

  private final Optional<String> name;
  private final List<Hazard> hazards;
  private final LikelyStates likely;
  private final StateJudge judge;
  private final RiskSettings settings;
  private final double checksInRound;

  /**
   * In hours. This class makes up for rounding errors, which would add up over millions of states.
   */
  private final DoubleSummaryStatistics taken = new DoubleSummaryStatistics();

  private final double[] badByElement;
  private final List<Timed> worst = new ArrayList<>();
  private final Deque<Timed> waiting = new ArrayDeque<>();
  private double bad;

  /** The hours of the undecided states that do not wait. */
  private double givenUp;

  private record Timed(Outage state, double hours) {}

  private record BadState(List<String> failed, double hoursPerYear, OptionalDouble headroom)
      implements RiskResult.Risk {}

  private record Answer(
      Optional<String> name,
      double hoursPerYear,
      double hoursPerYearUpperBound,
      List<RiskResult.Risk> risks,
      Map<String, Double> hoursByElement,
      long states,
      double undecidedHoursPerYear)
      implements RiskResult.Period {}

  PeriodRisk(int period, List<Hazard> hazards, Outages outages, Checks checks) {
    List<PlanningPeriod> periods = checks.problem().periods();
    name = periods.isEmpty() ? Optional.empty() : Optional.of(periods.get(period).name());
    this.hazards = hazards;
    settings = checks.settings();
    int matrices =
        (periods.isEmpty() ? checks.problem().matrices() : periods.get(period).matrices()).size();
    checksInRound =
        (double) settings.threads() * checks.method().verdictsAtOnce(checks.problem()) / matrices;
    likely = new LikelyStates(hazards.stream().mapToDouble(Hazard::odds).toArray());
    judge = new StateJudge(period, hazards, outages, checks);
    badByElement = new double[hazards.size()];
  }

  /** Whether the states that are left, or wait, can add too little to matter. */
  boolean isDone() {
    return left() + waitingHours() <= tolerance(bad + givenUp);
  }

  /** Whether the bounds are as close as was asked. */
  boolean isAccurate() {
    return left() + waitingHours() + givenUp <= tolerance(bad);
  }

  private double tolerance(double hours) {
    return Math.max(settings.accuracy() * hours, NEGLIGIBLE_HOURS);
  }

  /** The hours of the states that can still be taken. */
  private double left() {
    return likely.hasNext() ? Math.max(0, HOURS_PER_YEAR - taken.getSum()) : 0;
  }

  private double waitingHours() {
    return waiting.stream().mapToDouble(Timed::hours).sum();
  }

  /** Works on the larger part of the gap: the undecided states, or those not yet taken. */
  void advance() {
    List<Timed> round = new ArrayList<>();
    boolean again = waitingHours() > left();
    if (again) {
      while (round.size() < settings.threads() && !waiting.isEmpty()) {
        round.add(waiting.remove());
      }
    } else {
      for (double length = roundLength(); round.size() < length && likely.hasNext(); ) {
        LikelyStates.State next = likely.next();
        round.add(new Timed(judge.posed(next.down()), HOURS_PER_YEAR * next.probability()));
        taken.accept(HOURS_PER_YEAR * next.probability());
      }
    }
    List<Outage> states = round.stream().map(Timed::state).toList();
    Iterator<Verdict> verdicts = (again ? judge.settle(states) : judge.verdicts(states)).iterator();
    for (Timed timed : round) {
      Verdict verdict = verdicts.next();
      if (verdict == Verdict.FAILS) {
        addBad(timed);
      } else if (verdict == Verdict.UNDECIDED && !again && waiting.size() < MOST_WAITING) {
        waiting.add(timed);
      } else if (verdict == Verdict.UNDECIDED) {
        givenUp += timed.hours;
      }
    }
  }

  private double roundLength() {
    double wanted = Math.min(checksInRound / judge.openShare(), GROWTH * taken.getCount());
    return Math.max(SHORTEST_ROUND, Math.min(LONGEST_ROUND, wanted));
  }

  private void addBad(Timed timed) {
    bad += timed.hours;
    for (int element : timed.state.down()) {
      badByElement[element] += timed.hours;
    }
    int at = worst.size();
    while (at > 0 && worst.get(at - 1).hours < timed.hours) {
      at--;
    }
    worst.add(at, timed);
    if (worst.size() > MOST_RISKS) {
      worst.remove(MOST_RISKS);
    }
  }

  /** The bad states with the most hours, worst first. */
  List<Outage> worst() {
    return worst.stream().map(Timed::state).toList();
  }

  /** The answer so far, with the headroom of those of the {@link #worst} that have one. */
  RiskResult.Period answer(Function<Outage, OptionalDouble> headroom) {
    Map<String, Double> byElement = new LinkedHashMap<>();
    for (int e = 0; e < badByElement.length; e++) {
      byElement.put(hazards.get(e).name(), badByElement[e]);
    }
    double undecided = waitingHours() + givenUp;
    return new Answer(
        name,
        Math.min(HOURS_PER_YEAR, bad),
        Math.min(HOURS_PER_YEAR, bad + undecided + left()),
        worst.stream()
            .<RiskResult.Risk>map(
                timed ->
                    new BadState(
                        List.copyOf(timed.state.failed()),
                        timed.hours,
                        headroom.apply(timed.state)))
            .toList(),
        Collections.unmodifiableMap(byElement),
        taken.getCount(),
        undecided);
  }
}

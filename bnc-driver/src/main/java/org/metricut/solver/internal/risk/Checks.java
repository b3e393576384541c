package org.metricut.solver.internal.risk;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.internal.Variant;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.RiskSettings;
import org.metricut.solver.internal.routing.Check;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.RoutingMethod;
import org.metricut.solver.internal.routing.Verdict;
import org.metricut.solver.internal.work.Deadline;

/** Asks a routing method about the states of one design, on a run's threads and within its time. */
record Checks(
    Problem problem,
    Design design,
    RoutingMethod method,
    RiskSettings settings,
    Deadline deadline,
    ParallelLoop threads) {
  /** A whole check may go on until its limit, so it gets only this share of the time left. */
  private static final double WHOLE_CHECK_SHARE = 0.1;

  /** A quick verdict on each state. */
  List<Verdict> verdicts(List<Outage> states) {
    int parts = Math.min(threads.threads(), states.size());
    Verdict[] verdicts = new Verdict[states.size()];
    Arrays.fill(verdicts, Verdict.FITS);
    threads.forEach(
        parts,
        (worker, part) -> {
          int[] own = IntStream.range(0, verdicts.length).filter(s -> s % parts == part).toArray();
          List<Outage> asked = Arrays.stream(own).mapToObj(states::get).toList();
          Iterator<Verdict> found =
              Check.verdicts(with(asked), design, settingsFor(asked, 1), method).iterator();
          for (int s : own) {
            states.get(s).scenarios().forEach(any -> verdicts[s] = verdicts[s].and(found.next()));
          }
        });
    return List.of(verdicts);
  }

  /** The whole check of each state, with its headroom; empty where the time had run out. */
  List<Optional<Checked>> whole(List<Outage> states) {
    return threads.map(
        states.size(),
        (worker, s) -> {
          List<Outage> one = List.of(states.get(s));
          return deadline.passed()
              ? Optional.empty()
              : Optional.of(
                  Check.plainly(with(one), design, settingsFor(one, WHOLE_CHECK_SHARE), method));
        });
  }

  private Problem with(List<Outage> states) {
    return Variant.withOnly(
        problem, states.stream().flatMap(state -> state.scenarios().stream()).toList());
  }

  private CheckSettings settingsFor(List<Outage> states, double shareOfTime) {
    CheckSettings.Builder own = CheckSettings.builder().threads(1);
    settings.cancellation().ifPresent(own::cancellation);
    if (settings.timeLimit().isPresent()) {
      own.timeLimit(
          Duration.ofMillis((long) Math.ceil(1e3 * shareOfTime * deadline.secondsLeft())));
    }
    Map<String, Routing> starts = new HashMap<>();
    if (!settings.startRoutings().isEmpty()) {
      states.forEach(state -> state.addStarts(settings.startRoutings(), starts));
    }
    return own.startRoutings(starts).build();
  }

  /** The same with a clock of its own, which nothing cancels. */
  Checks within(Duration time) {
    RiskSettings limited =
        RiskSettings.builder().timeLimit(time).startRoutings(settings.startRoutings()).build();
    Deadline own = new Deadline(limited.timeLimit(), Optional.empty());
    return new Checks(problem, design, method, limited, own, threads);
  }
}

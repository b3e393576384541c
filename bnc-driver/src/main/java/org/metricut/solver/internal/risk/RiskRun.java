package org.metricut.solver.internal.risk;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Outages;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Variant;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.RiskResult;
import org.metricut.solver.RiskSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.RoutingMethod;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.work.Deadline;

/** One analysis of risk: its clock, its listeners, and the turns that its periods take. */
public final class RiskRun {
  /** The headroom of the worst states may take this long past a stop. No bound needs it. */
  private static final Duration HURRIED_HEADROOM = Duration.ofSeconds(3);

  private final RiskSettings settings;
  private final Checks checks;
  private final Hazards hazards;
  private final List<PeriodRisk> periods;
  private final IdentityHashMap<Outage, OptionalDouble> headroom = new IdentityHashMap<>();
  private Duration nextReport = Duration.ZERO;
  private Optional<StopReason> stoppedBy = Optional.empty();

  private record Result(
      List<RiskResult.Period> periods,
      List<RiskResult.Element> elements,
      List<String> neverFailing,
      List<String> warnings,
      Optional<StopReason> stoppedBy,
      Duration elapsed)
      implements RiskResult {}

  private RiskRun(Checks checks) {
    this.checks = checks;
    settings = checks.settings();
    Problem problem = checks.problem();
    Outages outages = Variant.outages(problem);
    hazards = new Hazards(problem, checks.design(), outages.groups(), settings);
    periods =
        IntStream.range(0, Instance.periodsOf(problem))
            .mapToObj(period -> new PeriodRisk(period, hazards.in(period), outages, checks))
            .toList();
  }

  /** See {@link org.metricut.solver.RiskAnalysis#analyse}. */
  public static RiskResult run(
      Problem problem, Design design, RiskSettings settings, RoutingMethod method) {
    if (problem.protection() != Protection.REROUTE) {
      throw Message.format(
              "risk is not supported under %s protection, whose backups are planned for one failure at a time; use %s",
              problem.protection() == Protection.SHARED ? "shared" : "dedicated",
              Setting.PROTECTION.with(Protection.REROUTE))
          .refusal();
    }
    Deadline deadline = new Deadline(settings.timeLimit(), settings.cancellation());
    // Some input is refused only in a problem in which something fails.
    Problem failing = Variant.of(problem).surviveLinkFailures().build();
    try (ParallelLoop threads = new ParallelLoop(settings.threads())) {
      RiskRun run = new RiskRun(new Checks(failing, design, method, settings, deadline, threads));
      run.takeStates();
      run.findHeadroom();
      requireNoInterrupt();
      return run.result();
    }
  }

  /** See {@link org.metricut.solver.RiskAnalysis#warnings}. */
  public static List<String> warnings(Problem problem, Design design, RiskSettings settings) {
    return Message.strings(
        new Hazards(problem, design, Variant.outages(problem).groups(), settings).warnings);
  }

  private void takeStates() {
    Deadline deadline = checks.deadline();
    Deque<PeriodRisk> open = new ArrayDeque<>(periods);
    while (!open.isEmpty() && !deadline.passed()) {
      PeriodRisk period = open.remove();
      period.advance();
      if (!period.isDone()) {
        open.add(period);
      }
      if (!settings.listeners().isEmpty() && deadline.elapsed().compareTo(nextReport) >= 0) {
        nextReport = deadline.elapsed().plus(Incumbent.REPORT_INTERVAL);
        RiskResult soFar = result();
        settings.listeners().forEach(listener -> listener.accept(soFar));
      }
    }
    requireNoInterrupt();
    if (!periods.stream().allMatch(PeriodRisk::isAccurate)) {
      stoppedBy = Optional.of(deadline.passed() ? deadline.reason() : StopReason.STALLED);
    }
  }

  private void findHeadroom() {
    boolean hurried =
        checks.deadline().passed()
            || checks.deadline().secondsLeft() < HURRIED_HEADROOM.toSeconds();
    List<List<Outage>> byPeriod = periods.stream().map(PeriodRisk::worst).toList();
    // The worst states of all periods come first.
    List<Outage> states =
        IntStream.range(0, byPeriod.stream().mapToInt(List::size).max().orElse(0))
            .boxed()
            .flatMap(rank -> byPeriod.stream().flatMap(all -> all.stream().skip(rank).limit(1)))
            .toList();
    Iterator<Optional<Checked>> results =
        (hurried ? checks.within(HURRIED_HEADROOM) : checks).whole(states).iterator();
    for (Outage state : states) {
      results
          .next()
          .filter(result -> result.stoppedBy().orElse(StopReason.STALLED) == StopReason.STALLED)
          .ifPresent(result -> headroom.put(state, OptionalDouble.of(result.headroom())));
    }
  }

  /** An interrupt, unlike a cancellation, asks for no result. */
  private static void requireNoInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the analysis was interrupted");
    }
  }

  private RiskResult result() {
    return new Result(
        periods.stream()
            .map(
                period ->
                    period.answer(state -> headroom.getOrDefault(state, OptionalDouble.empty())))
            .toList(),
        List.copyOf(hazards.all),
        List.copyOf(hazards.neverFailing),
        Message.strings(hazards.warnings),
        stoppedBy,
        checks.deadline().elapsed());
  }
}

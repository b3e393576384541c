package org.metricut.solver.internal.routing.ecmp;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.metricut.model.Design;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.oracle.internal.Meter;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.CheckResult;
import org.metricut.solver.StopReason;
import org.metricut.solver.TuneResult;
import org.metricut.solver.TuneSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpInstance;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/** One search for the metrics that leave the most headroom on given capacities. */
public final class TuneRun {
  /**
   * A headroom this near the flow's bound ends the search, as the bound is hardly more accurate.
   */
  private static final double GAP = 1e-5;

  /**
   * The flow's bound only says how much more there is to gain. So it gets a small part of the time
   * limit in work, up to the most, and twice that part by the clock.
   */
  private static final double BOUND_SHARE = 0.1;

  private static final long MOST_BOUND_WORK = 6000 * WorkMeter.MILLISECOND;

  /**
   * The bound may take this long in any case, and this much work, since its first steps give a very
   * loose one.
   */
  private static final double LEAST_BOUND_SECONDS = 1;

  private static final long LEAST_BOUND_WORK = 250 * WorkMeter.MILLISECOND;

  private final AnnealingContext context;
  private final Problem problem;
  private final TuneSettings settings;
  private final Deadline deadline;
  private final SearchSpace space;
  private final double[] capacity;
  private final RoutedSetting routed;
  private Scored best;
  private OptionalDouble bound = OptionalDouble.empty();
  private Duration nextReport = Duration.ZERO;

  private TuneRun(
      AnnealingContext context,
      TuneSettings settings,
      Design design,
      double[] capacity,
      MetricSetting today) {
    this.context = context;
    this.settings = settings;
    this.capacity = capacity;
    problem = context.instance().problem;
    deadline = context.deadline();
    space =
        SearchSpace.none(today)
            .tuning(problem, design, settings.maxMetricChanges(), settings.maxMetric());
    // There is no answer without the loads under today's metrics, so no stop cuts them short.
    deadline.grace(Deadline.FOREVER);
    routed = context.route(today, 0);
    best = new Scored(today, routed.score(), 0);
    deadline.grace(Duration.ZERO);
  }

  /** Tunes a design's metrics, or where it has none the problem's. */
  public static TuneResult tune(Problem problem, Design design, TuneSettings settings) {
    Deadline deadline = new Deadline(Optional.of(settings.timeLimit()), settings.cancellation());
    MetricSetting today = MetricSetting.of(problem, design);
    EcmpInstance instance = new EcmpInstance(problem);
    double[] capacity = Instance.capacities(problem, design);
    try (ParallelLoop threads =
        new ParallelLoop(AnnealingContext.usefulThreads(instance, settings.threads()))) {
      AnnealingContext context =
          new AnnealingContext(
              instance,
              () -> new CongestionGoal(instance.arcs, capacity),
              threads,
              new WorkMeter(threads.threads(), deadline::passed),
              deadline,
              new SplittableRandom(settings.seed()));
      return new TuneRun(context, settings, design, capacity, today).run(design);
    }
  }

  private TuneResult run(Design design) {
    double before = Arrays.stream(check().headrooms()).min().orElseThrow();
    StopReason reason = search();
    IdleChanges.undo(routed, best.setting(), space, deadline, this::takeIfNoWorse);
    deadline.grace(Deadline.FOREVER);
    routed.moveTo(best.setting());
    if (bound.isEmpty()) {
      findBound(LEAST_BOUND_SECONDS);
    }
    Network network = problem.network();
    Design tuned = best.setting().addTo(design, network);
    Checked checked = check().result(tuned, deadline);
    Optional<Duration> left = Optional.of(settings.timeLimit().minus(deadline.elapsed()));
    // Remedies are tried by checks, each far quicker than this run.
    CheckResult check =
        checked.withRemedies(problem, tuned, settings.threads(), Duration.ZERO, left);
    double upper = Math.max(check.headroom(), bound.orElseThrow());
    return new Tuned(
        check, before, upper, best.setting().changesFrom(space.today, network), reason);
  }

  private StopReason search() {
    try {
      SettingSearch search = new SettingSearch(context, space, routed);
      boolean useful = space.tunes() && Double.isFinite(headroom());
      if (useful) {
        round(search);
      }
      routed.moveTo(best.setting());
      findBound(Math.min(deadline.secondsLeft(), 2 * BOUND_SHARE * seconds(settings.timeLimit())));
      while (useful && !meetsBound() && !search.hasStalled() && !search.isOutOfTime()) {
        // Near the bound, a smooth guide would spread traffic that does not limit the headroom.
        search.sharpenTo(
            headroom() > 0 ? CongestionGoal.sharpnessFor(bound.orElseThrow() / headroom() - 1) : 0);
        round(search);
      }
      return meetsBound()
          ? StopReason.GAP
          : search.isOutOfTime() ? StopReason.TIME_LIMIT : StopReason.STALLED;
    } catch (Meter.Stopped stopped) {
      return deadline.reason();
    }
  }

  private void round(SettingSearch search) {
    try {
      search.round(true, () -> proceed(search));
    } finally {
      best = search.best();
    }
  }

  private boolean proceed(SettingSearch search) {
    best = search.best();
    Duration now = deadline.elapsed();
    if (now.compareTo(nextReport) >= 0) {
      nextReport = now.plus(Incumbent.REPORT_INTERVAL);
      settings.listeners().forEach(listener -> listener.onProgress(now, headroom()));
    }
    return !meetsBound();
  }

  private double headroom() {
    return best.score().faults() > 0 ? 0 : 1 / best.score().value();
  }

  /** Where a failure cuts traffic off the bound is 0, but the rest can still be spread better. */
  private boolean meetsBound() {
    return best.score().faults() == 0
        && headroom() >= bound.orElse(Double.POSITIVE_INFINITY) * (1 - GAP);
  }

  private void findBound(double seconds) {
    double until = seconds(deadline.elapsed()) + Math.max(LEAST_BOUND_SECONDS, seconds);
    double soonest = seconds(deadline.elapsed()) + LEAST_BOUND_SECONDS;
    BooleanSupplier stop =
        () -> seconds(deadline.elapsed()) > (deadline.passed() ? soonest : until);
    double share = 1e9 * (BOUND_SHARE * seconds(settings.timeLimit()));
    long budget = (long) Math.min(MOST_BOUND_WORK, Math.max(LEAST_BOUND_WORK, share));
    FlowBound flows = new FlowBound(problem, capacity, budget, stop, settings.threads());
    bound = OptionalDouble.of(flows.find(check().headrooms()));
  }

  private static double seconds(Duration time) {
    return (double) time.getSeconds() + time.getNano() / 1e9;
  }

  private EcmpCheck check() {
    return new EcmpCheck(context.instance(), routed.routing(), capacity);
  }

  private boolean takeIfNoWorse(RoutedSetting changed) {
    Score score = changed.score();
    if (best.score().beats(score, Score.ROUNDING)) {
      return false;
    }
    best = Scored.of(changed, space);
    return true;
  }
}

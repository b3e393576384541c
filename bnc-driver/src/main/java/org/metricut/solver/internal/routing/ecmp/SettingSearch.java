package org.metricut.solver.internal.routing.ecmp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Anneals in rounds, with a chain on each thread. Every round starts from the best setting so far,
 * and is longer than the last, up to a limit. The search has stalled when two rounds of that length
 * in a row have gained next to nothing.
 *
 * <p>Rounds are measured in work, so a search that stalls repeats exactly. Only where the time
 * limit would cut a round short does the clock pace it, so that it has cooled by then.
 */
final class SettingSearch {
  private static final Logger LOG = LoggerFactory.getLogger(SettingSearch.class);

  /**
   * The length of a round in moves, for each choice: a metric or a candidate that may change. The
   * first round is short, for an early result, and the others grow by a factor.
   */
  private static final int FIRST_MOVES = 10;

  private static final int GROWTH = 5;
  private static final int MOST_MOVES = 4000;
  private static final int MOST_MOVES_WITHOUT_TUNING = 300;

  /** Where choices are few, each needs no more moves than this many times their number. */
  private static final long MOVES_BY_CHOICES = 70;

  /** Under a limit on changes, no more than so many links count for each change allowed. */
  private static final long LINKS_BY_CHANGE = 8;

  /** The most work of a round, since a move on a large network takes long. */
  private static final long LONGEST_FIRST_ROUND = 500 * WorkMeter.MILLISECOND;

  private static final long LONGEST_ROUND = 30_000 * WorkMeter.MILLISECOND;

  /** The chains cool and report after each slice of work, so a round has many short ones. */
  private static final long LONGEST_SLICE = 50 * WorkMeter.MILLISECOND;

  private static final int LEAST_SLICES = 100;

  /** Halfway through a round, all chains go on from where the best of them is. */
  private static final double REGROUPED = 0.5;

  /**
   * With fewer moves than this for each choice, a chain cannot find all that there is to gain. Then
   * the chains try each other's good moves, and regroup often so that those still apply.
   */
  private static final int SCARCE_MOVES = 300;

  private static final double REGROUPED_IF_SCARCE = 0.1;

  /**
   * From this part of a round the temperature is at its lowest, and the smoothed objective that
   * guides the chains is moved towards the true one.
   */
  private static final double COOLED = 0.82;

  /** From here all chains polish the best setting, and that objective is moved there once more. */
  private static final double POLISHED = 0.91;

  /** A full round that gains less than this fraction is idle. One alone may be bad luck. */
  private static final double LEAST_GAIN = 2e-3;

  private static final int IDLE_ROUNDS = 2;

  /** Rounds shorter than this get more tries, since luck counts for much and they cost little. */
  private static final long SHORT_ROUND = 1000 * WorkMeter.MILLISECOND;

  private static final int IDLE_SHORT_ROUNDS = 5;

  /** After an idle round the next starts this much hotter, to get out of that valley. */
  private static final double REHEATING = 6;

  /**
   * A round is the last, and takes all the time left, if that would not do for this many like it.
   */
  private static final int ROOM = 3;

  /**
   * The time of so many moves is kept for each change that may have to be undone, but no more than
   * a fraction of the time left.
   */
  private static final int MOVES_TO_UNDO = 4;

  private static final double MOST_TO_UNDO = 0.25;

  /** A move redoes about this part of the routing: a guess, until a round has measured it. */
  private static final double PART_REDONE = 0.125;

  /** Where only some scenarios are annealed, it works this many times as long as it screens. */
  private static final int SEARCH_PER_SCREENING = 2;

  private final Optional<BindingScenarios> binding;
  private AnnealingContext context;
  private long spentAtScreening;
  private final SearchSpace space;
  private final List<Annealer> chains = new ArrayList<>();
  private final long choices;
  private Scored best;
  private long movesEach = FIRST_MOVES;
  private double workOfMove;
  private double secondsOfWork = 1e-9;
  private double leastSharpness;
  private long spent;
  private int idleRounds;
  private boolean outOfTime;

  /**
   * Starts from a routed setting, which becomes its first chain's, or else serves for screening.
   */
  SettingSearch(AnnealingContext whole, SearchSpace space, RoutedSetting start) {
    binding =
        Optional.of(start)
            .filter(any -> Strategist.hasManyScenarios(start.instance.problem))
            .map(any -> new BindingScenarios(start, space));
    context = binding.map(some -> whole.on(some.scenarios())).orElse(whole);
    RoutedSetting first = binding.isPresent() ? context.route(start.setting(), 0) : start;
    this.space = space;
    choices =
        space.candidates.length
            + Math.min(
                space.tunable.length,
                space.candidates.length + LINKS_BY_CHANGE * space.mostChanges);
    chains.add(new Annealer(first, space, context.random().split()));
    best = chains.get(0).best();
    workOfMove = 1000 + PART_REDONE * first.routing().workToBuild();
  }

  /** The best setting so far, with its score over all scenarios. */
  Scored best() {
    return binding.map(some -> some.best).orElse(best);
  }

  /** Screens a setting. If scenarios join, the chains go on with them from where they are. */
  private void screen(MetricSetting setting) {
    spentAtScreening = spent;
    if (binding.isPresent() && binding.get().screen(setting)) {
      context = context.on(binding.get().scenarios());
      for (int c = 0; c < chains.size(); c++) {
        chains.set(c, chains.get(c).on(context.route(chains.get(c).routed.setting(), c)));
      }
      best = best();
    }
  }

  /** The work of each chain so far. */
  long spent() {
    return spent;
  }

  /** The work of the next round, for each chain. */
  long nextRound() {
    double moves = (double) (movesEach * choices);
    return Math.min((long) (moves * workOfMove), spent == 0 ? LONGEST_FIRST_ROUND : LONGEST_ROUND);
  }

  /** Keeps the guide at least this sharp, but in rounds that follow an idle one. */
  void sharpenTo(double sharpness) {
    leastSharpness = sharpness;
  }

  boolean hasStalled() {
    return idleRounds >= (nextRound() < SHORT_ROUND ? IDLE_SHORT_ROUNDS : IDLE_ROUNDS);
  }

  /** Whether a round has used up the time, but for what undoing idle changes needs. */
  boolean isOutOfTime() {
    return outOfTime;
  }

  /**
   * Runs one round. It may throw {@link Meter.Stopped}, after which only {@link #best} is of use.
   *
   * @param mayUseAllTime false if other steps are to follow before the time limit
   * @param proceed is called now and then on this thread, and ends the round by answering false
   */
  void round(boolean mayUseAllTime, BooleanSupplier proceed) {
    Round round = new Round(mayUseAllTime);
    while (!round.isOver() && proceed.getAsBoolean()) {
      round.advance();
    }
    round.end();
  }

  /** One round, slice by slice. */
  final class Round {
    private final Deadline deadline = context.deadline();
    private final long length = nextRound();
    private final Score before = best.score();
    private final long triedBefore = chains.get(0).tried();
    private final long spentBefore = spent;
    private final Duration start = deadline.elapsed();
    private final double secondsAtStart = deadline.secondsLeft();
    private final boolean paced;
    private final boolean scarce;
    private double last;
    private double progress;

    /** See {@link #round}. */
    Round(boolean mayUseAllTime) {
      paced = mayUseAllTime && spent > 0 && secondsAtStart < ROOM * secondsOfWork * (double) length;
      restartAll(best.setting());
      double moves = (paced ? secondsAtStart / secondsOfWork : (double) length) / workOfMove;
      scarce = moves < SCARCE_MOVES * (double) choices;
    }

    boolean isOver() {
      return progress >= 1;
    }

    void advance() {
      double regrouping = scarce ? REGROUPED_IF_SCARCE : REGROUPED;
      if (last < POLISHED && progress >= POLISHED) {
        screen(best.setting());
        restartAll(best.setting());
      } else if (binding.isPresent()
          && spent - spentAtScreening > SEARCH_PER_SCREENING * binding.get().work()) {
        screen(
            Collections.min(chains, Comparator.comparingDouble(Annealer::standing))
                .routed
                .setting());
      } else if ((int) (last / regrouping) < (int) (progress / regrouping) && progress < COOLED) {
        regroup();
      }
      last = progress;
      anneal(Math.min(LONGEST_SLICE, length / LEAST_SLICES + 1), progress, scarce);
      progress =
          paced
              ? (secondsAtStart - deadline.secondsLeft() + 1e-3)
                  / Math.max(1e-3, secondsAtStart - secondsToUndo(secondsAtStart))
              : (double) (spent - spentBefore) / (double) length;
      outOfTime = paced && progress >= 1;
    }

    /** Learns from it how long the next should be. */
    void end() {
      screen(best.setting());
      double work = (double) Math.max(1, spent - spentBefore);
      long tried = chains.get(0).tried() - triedBefore;
      workOfMove = work / (double) Math.max(1, tried);
      secondsOfWork = (double) deadline.elapsed().minus(start).toNanos() / 1e9 / work;
      long most =
          Math.min(
              space.tunes() ? MOST_MOVES : MOST_MOVES_WITHOUT_TUNING, MOVES_BY_CHOICES * choices);
      boolean full = GROWTH * movesEach >= most || length == LONGEST_ROUND;
      idleRounds = full && !best.score().beats(before, LEAST_GAIN) ? idleRounds + 1 : 0;
      movesEach = Math.min(most, GROWTH * movesEach);
      LOG.debug(
          "A round of {} moves ends at {} ms with {}",
          tried,
          deadline.elapsed().toMillis(),
          best.score());
    }
  }

  private double secondsToUndo(double secondsLeft) {
    long changed =
        Arrays.stream(space.tunable).filter(e -> space.differs(best.setting().metric, e)).count();
    return Math.min(
        MOST_TO_UNDO * secondsLeft,
        (double) (MOVES_TO_UNDO * changed)
            * binding.map(some -> PART_REDONE * (double) some.work()).orElse(workOfMove)
            * secondsOfWork);
  }

  private void restartAll(MetricSetting start) {
    while (chains.size() < context.chains()) {
      chains.add(
          new Annealer(context.route(start, chains.size()), space, context.random().split()));
    }
    context.threads().forEach(chains.size(), (thread, c) -> chains.get(c).routed.moveTo(start));
  }

  private void regroup() {
    Annealer leader = Collections.min(chains, Comparator.comparingDouble(Annealer::standing));
    MetricSetting setting = leader.routed.setting();
    List<Annealer> others = chains.stream().filter(chain -> !chain.equals(leader)).toList();
    context.threads().forEach(others.size(), (thread, c) -> others.get(c).routed.moveTo(setting));
  }

  private static List<Annealer.Gain> gainsOfOthers(List<List<Annealer.Gain>> gains, int chain) {
    return IntStream.range(0, gains.size())
        .filter(other -> other != chain)
        .boxed()
        .flatMap(other -> gains.get(other).stream())
        .sorted(Comparator.comparingDouble(Annealer.Gain::size).reversed())
        .toList();
  }

  private void anneal(long work, double progress, boolean share) {
    Meter meter = chains.get(0).routed.meter;
    long before = meter.work();
    double heat = idleRounds > 0 ? REHEATING : 1;
    double cooled = Math.min(1, progress / COOLED);
    double scheduled =
        progress < POLISHED
            ? Math.max(0, progress - COOLED) / (POLISHED - COOLED)
            : (progress - POLISHED) / (1 - POLISHED);
    double sharpness = Math.max(scheduled, idleRounds > 0 ? 0 : leastSharpness);
    List<List<Annealer.Gain>> gains = chains.stream().map(Annealer::takeGains).toList();
    IntFunction<List<Annealer.Gain>> hints =
        chain -> share ? gainsOfOthers(gains, chain) : List.of();
    try {
      context
          .threads()
          .forEach(
              chains.size(),
              (thread, c) -> chains.get(c).run(work, heat, cooled, sharpness, hints.apply(c)));
    } finally {
      spent += meter.work() - before;
      chains.forEach(chain -> best = best.or(chain.best()));
    }
  }
}

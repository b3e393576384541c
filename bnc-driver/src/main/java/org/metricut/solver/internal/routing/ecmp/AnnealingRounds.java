package org.metricut.solver.internal.routing.ecmp;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.run.Run;

/** Runs a {@link SettingSearch} from the best setting so far, and offers what it finds. */
final class AnnealingRounds {
  /** Each offer routes afresh, and is followed by this many times its work of searching. */
  private static final int PAUSE = 30;

  private final Run run;
  private final EcmpDesigns designs;
  private final SearchSpace space;
  private final String origin;
  private SettingSearch search;
  private SettingSearch.@Nullable Round round;
  private Scored offered;
  private long nextOffer;

  /** The conditions of lazy constraints under which the search has scored its settings. */
  private int conditions;

  AnnealingRounds(Run run, EcmpDesigns designs, SearchSpace space, String origin) {
    this.run = run;
    this.designs = designs;
    this.space = space;
    this.origin = origin;
    conditions = run.supply.lazy().raised().size();
    search = designs.searchFromNearest(space);
    offered = search.best();
  }

  /** Takes one slice of a round. Once it has stalled or its time is up, it says which. */
  Optional<StopReason> advance() {
    if (round == null) {
      restartIfRulesGrew();
      round = search.new Round(true);
    }
    round.advance();
    offerNowAndThen();
    if (!round.isOver()) {
      return Optional.empty();
    }
    round.end();
    round = null;
    offer();
    return search.isOutOfTime()
        ? Optional.of(StopReason.TIME_LIMIT)
        : Optional.of(StopReason.STALLED).filter(why -> search.hasStalled() && !rulesGrew());
  }

  /**
   * Anneals for a start, all at once.
   *
   * @param work no round but the first starts if it would go beyond this
   * @param seconds after which it ends in any case
   */
  void runBriefly(double work, double seconds) {
    double until = run.deadline.secondsLeft() - seconds;
    BooleanSupplier proceed =
        () -> {
          offerNowAndThen();
          return !run.incumbent.isProved() && run.deadline.secondsLeft() > until;
        };
    do {
      search.round(false, proceed);
      offer();
    } while (proceed.getAsBoolean()
        && !search.hasStalled()
        && (double) (search.spent() + search.nextRound()) <= work);
  }

  private boolean rulesGrew() {
    return run.supply.lazy().raised().size() > conditions;
  }

  /** A setting that has become illegal would keep its old score, and stay the best. */
  private void restartIfRulesGrew() {
    if (rulesGrew()) {
      conditions = run.supply.lazy().raised().size();
      search = designs.searchFromNearest(space);
      offered = search.best();
      nextOffer = 0;
    }
  }

  private void offerNowAndThen() {
    if (search.spent() >= nextOffer
        && search.best().score().beats(offered.score(), Score.ROUNDING)) {
      long before = run.work.total();
      offer();
      nextOffer = search.spent() + PAUSE * (run.work.total() - before);
    }
  }

  private void offer() {
    if (!search.best().equals(offered)) {
      double before = run.incumbent.cost();
      designs.consider(search.best().setting(), origin);
      // At the same cost, the search's best has fewer changes.
      if (run.incumbent.cost() == before) {
        designs.covering.takeIfNoDearer();
      }
      offered = search.best();
    }
  }

  /** Offers the best setting, if that has not been done. It throws nothing. */
  void offerAfterStop() {
    run.deadline.grace(IdleChanges.GRACE);
    try {
      if (run.infeasibility().isEmpty()) {
        offer();
      }
    } catch (Meter.Stopped stopped) {
      // The design before it stands.
    }
  }
}

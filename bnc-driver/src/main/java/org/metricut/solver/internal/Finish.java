package org.metricut.solver.internal;

import java.util.List;
import java.util.Optional;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.Need;
import org.metricut.solver.internal.heuristics.Postponement;
import org.metricut.solver.internal.routing.FinishBudget;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.work.StatisticsRecorder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes a run's best design ready for people: bought late, routed plainly, verified and explained.
 */
final class Finish {
  private static final Logger LOG = LoggerFactory.getLogger(Finish.class);

  private final Run run;
  private final RoutingSearch search;
  private final Incumbent incumbent;
  private final FinishBudget budget;

  /** A design that the verifier has passed, and what its purchases are needed for. */
  record Final(RoutedDesign.Verified verified, List<Need> needs) {}

  Finish(Run run, RoutingSearch search) {
    this.run = run;
    this.search = search;
    incumbent = run.incumbent;
    budget = new FinishBudget(run.threads, run.work, run.deadline);
  }

  /** Empty without a design. */
  Optional<Final> bestDesign() {
    if (incumbent.best().isEmpty()) {
      return Optional.empty();
    }
    StatisticsRecorder statistics = run.statistics;
    if (run.instance.periods > 1) {
      statistics.time("postponement", this::postpone);
    }
    RoutedDesign tidied = statistics.time("shortest-routes", this::tidy);
    RoutedDesign.Verified verified =
        statistics.time("verification", () -> tidied.verify(run.threads.threads()));
    return Optional.of(
        new Final(verified, statistics.time("needs", () -> needs(tidied, verified))));
  }

  private void postpone() {
    budget.allowTime();
    RoutedDesign best = incumbent.best().orElseThrow();
    try {
      // Without a discount, a short search with a slight one finds what takes swapping purchases.
      if (Postponement.hasTies(run.instance, best.purchases)) {
        search
            .cheapestUnder(run.instance.scope.preferringLate(), best, budget.work())
            .map(run.supply::toPurchases)
            .flatMap(search::route)
            .ifPresent(late -> incumbent.takeIfNoDearer(late, Postponement.ORIGIN));
      }
      long limit = run.allWork() + budget.work();
      Postponement.apply(
          run.objective,
          incumbent,
          purchases -> run.allWork() < limit ? search.route(purchases) : Optional.empty());
    } catch (Meter.Stopped stopped) {
      LOG.debug("no time left to put off purchases");
    }
  }

  private RoutedDesign tidy() {
    RoutedDesign best = incumbent.best().orElseThrow();
    RoutedDesign tidied =
        new RoutedDesign(run.objective, best.purchases, search.tidy(best, budget));
    incumbent.finishWith(tidied);
    return tidied;
  }

  private List<Need> needs(RoutedDesign design, RoutedDesign.Verified verified) {
    budget.allowTime();
    long limit = run.allWork() + budget.work();
    return new Needs(
            run.instance,
            verified,
            (scenario, capacity) ->
                run.allWork() < limit && search.refutes(scenario, capacity, design))
        .find();
  }
}

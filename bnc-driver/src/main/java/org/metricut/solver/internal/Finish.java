package org.metricut.solver.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.metricut.model.Problem;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.Need;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.heuristics.Postponement;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.policy.FinishBudget;
import org.metricut.solver.internal.policy.RoutingPolicy;
import org.metricut.solver.internal.policy.Witness;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.work.StatisticsRecorder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the search's best design ready for people: bought late, routed plainly, verified and
 * explained.
 */
record Finish(RunContext context, FinishBudget finishing) {
  private static final Logger LOG = LoggerFactory.getLogger(Finish.class);

  Finish(RunContext context) {
    this(context, new FinishBudget(context.threads(), context.work(), context.deadline()));
  }

  /** Empty without a design. */
  Optional<RunResult.Finished> run() {
    if (context.incumbent().best().isEmpty()) {
      return Optional.empty();
    }
    StatisticsRecorder statistics = context.statistics();
    if (context.instance().periods > 1) {
      statistics.time("postponement", this::postpone);
    }
    RoutedDesign tidied = statistics.time("shortest-routes", this::tidy);
    RoutedDesign.Verified verified =
        statistics.time("verification", () -> tidied.verify(context.threads().threads()));
    return Optional.of(
        new RunResult.Finished(verified, statistics.time("needs", () -> needs(tidied, verified))));
  }

  private void postpone() {
    Optional<Purchase[]> latest = latestOfEquals();
    finishing.allowTime();
    long limit = context.work().total() + finishing.budget();
    try {
      latest.flatMap(this::routed).ifPresent(context.incumbent()::takeIfNoDearer);
      Postponement.apply(
          context.objective(),
          context.incumbent(),
          purchases -> context.work().total() < limit ? routed(purchases) : Optional.empty());
    } catch (Meter.Stopped stopped) {
      LOG.debug("no time left to put off purchases");
    }
  }

  /** Without a discount, a short search with a slight one finds what takes swapping purchases. */
  private Optional<Purchase[]> latestOfEquals() {
    Problem problem = context.instance().problem;
    Purchase[] best = context.incumbent().best().orElseThrow().purchases;
    double seconds =
        context.deadline().passedBy(Duration.ZERO) ? 0 : context.deadline().secondsLeft();
    if (!Postponement.hasTies(context.instance(), best)
        || seconds == 0
        || context.settings().nodeLimit().orElse(1) == 0) {
      return Optional.empty();
    }
    SolverSettings settings =
        SideRun.settings(context.settings(), seconds)
            .gap(0)
            .start(context.supply().toDesign(best))
            .build();
    long budget = finishing.budget();
    return SideRun.solve(
            problem,
            Scope.of(problem).preferringLate(),
            settings,
            (incumbent, work) -> work < budget)
        .design()
        .map(context.supply()::toPurchases);
  }

  private Optional<RoutedDesign> routed(Purchase[] purchases) {
    RoutingPolicy policy = context.policy();
    Witness present = context.incumbent().best().orElseThrow().witness;
    double[] capacity = context.supply().capacity(purchases);
    policy.startFrom(present);
    Optional<Witness> witness =
        present.fits(capacity)
            ? Optional.of(present)
            : context.pool().violatedBy(capacity, 1).isEmpty()
                ? policy.decideQuickly(capacity).witness().map(found -> cheapened(found, capacity))
                : Optional.empty();
    return witness.map(found -> new RoutedDesign(context.objective(), purchases, found));
  }

  private Witness cheapened(Witness witness, double[] capacity) {
    return context.instance().hasRoutingCost
        ? context.policy().reduceRoutingCost(witness, capacity).orElse(witness)
        : witness;
  }

  private RoutedDesign tidy() {
    RoutedDesign best = context.incumbent().best().orElseThrow();
    RoutedDesign tidied =
        new RoutedDesign(
            context.objective(),
            best.purchases,
            context.policy().tidy(best.witness, best.capacity(), finishing));
    context.incumbent().finishWith(tidied);
    return tidied;
  }

  private List<Need> needs(RoutedDesign design, RoutedDesign.Verified verified) {
    finishing.allowTime();
    long limit = context.work().total() + finishing.budget();
    return new Needs(
            context.instance(),
            verified,
            (scenario, capacity) ->
                context.work().total() < limit
                    && context.policy().refutes(scenario, capacity, design.witness))
        .find();
  }
}

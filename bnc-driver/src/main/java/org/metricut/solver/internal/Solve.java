package org.metricut.solver.internal;

import java.time.Duration;
import java.util.Optional;
import org.metricut.model.Problem;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.routing.RoutingMethod;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Strategist;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One solve under a routing method: a first design, the jobs in their turns, and the finish. A
 * question that takes several such solves has them as {@link Stages}.
 */
public final class Solve {
  private static final Logger LOG = LoggerFactory.getLogger(Solve.class);

  private Solve() {}

  /** Solves a problem. If it has no design, the reason comes with remedies. */
  public static SolveResult run(Problem problem, SolverSettings settings, RoutingMethod method) {
    return run(problem, settings, method, Strategist.USUAL, TreeObserver.NONE);
  }

  /** The same under any strategist, and with the trees in view. */
  public static SolveResult run(
      Problem problem,
      SolverSettings settings,
      RoutingMethod method,
      Strategist strategist,
      TreeObserver observer) {
    method.requireCompatible(settings);
    if (settings.bestWithinBudget() && !problem.hasBudgets()) {
      throw Setting.BEST_WITHIN_BUDGET.needs(
          Message.format("%s or %s", Setting.BUDGET, Setting.BUDGETS));
    }
    try (Run run = new Run(problem, settings, method::mostThreads, strategist, observer)) {
      Stages stages = new Stages(run, method);
      RunResult result =
          settings.bestWithinBudget()
              ? new BestWithinBudget(stages).solve()
              : settings.keep().isPresent()
                  ? NearestPlan.solve(stages, Optional.empty())
                  : on(run, method);
      return result
          .infeasibility()
          .map(why -> result.with(BudgetShortage.explain(why, stages), run))
          .orElse(result)
          .about(problem);
    }
  }

  /** Searches and finishes. */
  static RunResult on(Run run, RoutingMethod method) {
    Optional<RoutingSearch> search = search(run, method);
    StopReason reason = reason(run, search);
    conclude(run, search);
    Optional<Finish.Final> design = search.flatMap(ended -> new Finish(run, ended).bestDesign());
    RunResult result = RunResult.of(run, search, reason, design);
    run.incumbent.log("Ended " + result.status() + " by " + result.stopReason());
    return result;
  }

  /** Why a search has just ended, unless it has decided its problem. */
  static StopReason reason(Run run, Optional<RoutingSearch> search) {
    return search
        .filter(any -> !run.deadline.passed())
        .map(RoutingSearch::exhausted)
        .orElseGet(run.deadline::reason);
  }

  /** Empty if a stop came before the method was ready. */
  static Optional<RoutingSearch> search(Run run, RoutingMethod method) {
    RoutingSearch search = null;
    try {
      run.deadline.grace(RoutingSearch.FIRST_DESIGN_GRACE);
      search = method.open(run);
      run.statistics.time("first-design", search::firstDesign);
      run.deadline.grace(Duration.ZERO);
      if (run.infeasibility().isEmpty()) {
        LOG.debug("Strategy: {}", search.strategy());
        run.incumbent.log("Past the first design");
        run.scheduler.add(search.jobs());
        run.scheduler.run();
      }
    } catch (Meter.Stopped stopped) {
      LOG.debug("Stopped in the middle of a step: {}", run.deadline.reason());
    }
    run.deadline.grace(Duration.ZERO);
    return Optional.ofNullable(search);
  }

  /** Has a search offer what it still holds, and leaves only an answer that keeps the budget. */
  static void conclude(Run run, Optional<RoutingSearch> search) {
    search.ifPresent(RoutingSearch::conclude);
    if (run.incumbent.isBeyondBudget() && run.infeasibility().isEmpty()) {
      run.refute(Explanation.sideConstraints(run.instance.problem, run.supply.lazy().names()));
    }
    run.incumbent.dropIfUnaffordable();
  }
}

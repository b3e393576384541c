package org.metricut.solver.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.metricut.model.Costs;
import org.metricut.model.Solution;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.MetricChange;
import org.metricut.solver.Need;
import org.metricut.solver.Progress;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Statistics;
import org.metricut.solver.Status;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.advice.Advice;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.verify.Verification;

/** A run's result. */
record RunResult(
    Status status,
    StopReason stopReason,
    Optional<Solution> solution,
    Optional<Verification> verification,
    List<Need> needs,
    Optional<Costs> costs,
    OptionalDouble lowerBound,
    OptionalDouble rootBound,
    OptionalDouble gap,
    Optional<Infeasibility> infeasibility,
    Duration elapsed,
    Engine engine,
    List<String> warnings,
    List<Progress> history,
    Statistics statistics,
    RoutingSearch.Comparison comparison)
    implements SolveResult {

  /**
   * Sums a run up whose best design has been verified.
   *
   * @param reason why it ended, unless it has decided the problem
   */
  static RunResult of(
      Run run, Optional<RoutingSearch> search, StopReason reason, Optional<Finish.Final> finished) {
    Incumbent incumbent = run.incumbent;
    Optional<RoutedDesign.Verified> verified = finished.map(Finish.Final::verified);
    boolean infeasible = run.infeasibility().isPresent();
    Optional<Costs> costs = verified.map(RoutedDesign.Verified::costs);
    OptionalDouble cost = costs.stream().mapToDouble(Costs::total).findAny();
    // The verifier's sum may differ from ours in the last digits.
    double bound =
        incumbent.bound() >= incumbent.cost()
            ? cost.orElse(0)
            : Math.min(incumbent.bound(), cost.orElse(Double.POSITIVE_INFINITY));
    Progress last = new Progress(run.deadline.elapsed(), cost, bound, incumbent.nodes());
    Status status =
        infeasible
            ? Status.INFEASIBLE
            : incumbent.isProved()
                ? Status.OPTIMAL
                : cost.isPresent() ? Status.FEASIBLE : Status.UNKNOWN;
    Statistics statistics =
        run.statistics.statistics(
            incumbent.nodes(), search.map(RoutingSearch::scenariosSearched).orElse(0));
    return new RunResult(
        status,
        infeasible ? StopReason.INFEASIBLE : incumbent.isProved() ? StopReason.GAP : reason,
        verified.map(RoutedDesign.Verified::solution),
        verified.map(RoutedDesign.Verified::verification),
        finished.map(Finish.Final::needs).orElse(List.of()),
        costs,
        infeasible ? OptionalDouble.empty() : OptionalDouble.of(bound),
        infeasible ? OptionalDouble.empty() : incumbent.rootBound(),
        last.gap(),
        run.infeasibility().map(why -> withRemedies(why, run, statistics)),
        last.elapsed(),
        run.engine,
        incumbent.warnings(),
        incumbent.history(),
        statistics,
        search.map(RoutingSearch::comparison).orElse(RoutingSearch.Comparison.NONE));
  }

  /** Remedies are tried on other problems, on which the user's own code is not run. */
  private static Infeasibility withRemedies(Infeasibility why, Run run, Statistics statistics) {
    Duration setup = statistics.times().getOrDefault("setup", Duration.ZERO);
    Optional<Duration> left =
        run.settings.timeLimit().map(limit -> limit.minus(run.deadline.elapsed()));
    return run.supply.lazy().isEmpty()
        ? new Advice(why, run.instance.problem, Optional.empty(), run.settings, setup, left)
        : why;
  }

  @Override
  public List<MetricChange> metricChanges() {
    return comparison.changes();
  }

  @Override
  public OptionalDouble costWithGivenMetrics() {
    return comparison.givenMetrics();
  }

  @Override
  public OptionalDouble costWithFreeRouting() {
    return comparison.freeRouting();
  }

  @Override
  public OptionalDouble lowerBoundWithFreeRouting() {
    return comparison.freeBound();
  }

  @Override
  public String toString() {
    return status + " (" + stopReason + "), cost " + cost() + ", lower bound " + lowerBound;
  }
}

package org.metricut.solver.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.metricut.model.Costs;
import org.metricut.model.Solution;
import org.metricut.oracle.internal.Step;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.MetricChange;
import org.metricut.solver.Need;
import org.metricut.solver.Progress;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Statistics;
import org.metricut.solver.Status;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.work.Deadline;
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
    Comparison comparison)
    implements SolveResult {

  /** A design that the verifier has passed, and what its purchases are needed for. */
  record Finished(RoutedDesign.Verified verified, List<Need> needs) {}

  /** What a run under shortest-path routing adds to its result. */
  record Comparison(
      List<MetricChange> changes,
      OptionalDouble givenMetrics,
      OptionalDouble freeRouting,
      OptionalDouble freeBound) {
    static final Comparison NONE =
        new Comparison(
            List.of(), OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** How a run ended. The reason counts only where there is no infeasibility. */
  record Ending(
      StopReason reason,
      Optional<Infeasibility> infeasibility,
      Engine engine,
      Comparison comparison) {}

  /** Has the tree's best design verified, and sums the run up. */
  static RunResult of(RunContext context, Optional<Infeasibility> infeasibility, Engine engine) {
    return of(context, stopReason(context), infeasibility, engine);
  }

  /** The same for a run that knows why it ended. */
  static RunResult of(
      RunContext context, StopReason reason, Optional<Infeasibility> infeasibility, Engine engine) {
    Incumbent incumbent = context.incumbent();
    Ending ending = new Ending(reason, infeasibility, engine, Comparison.NONE);
    Optional<Finished> finished = new Finish(context).run();
    return of(ending, incumbent, finished, statistics(context), context.deadline());
  }

  /** Sums a run up whose best design has been verified. */
  static RunResult of(
      Ending ending,
      Incumbent incumbent,
      Optional<Finished> finished,
      Statistics statistics,
      Deadline deadline) {
    Optional<RoutedDesign.Verified> verified = finished.map(Finished::verified);
    boolean infeasible = ending.infeasibility().isPresent();
    Optional<Costs> costs = verified.map(RoutedDesign.Verified::costs);
    OptionalDouble cost = costs.stream().mapToDouble(Costs::total).findAny();
    // The verifier's sum may differ from ours in the last digits.
    double bound =
        incumbent.bound() >= incumbent.cost()
            ? cost.orElse(0)
            : Math.min(incumbent.bound(), cost.orElse(Double.POSITIVE_INFINITY));
    Progress last = new Progress(deadline.elapsed(), cost, bound, incumbent.nodes());
    Status status =
        infeasible
            ? Status.INFEASIBLE
            : incumbent.isProved()
                ? Status.OPTIMAL
                : cost.isPresent() ? Status.FEASIBLE : Status.UNKNOWN;
    return new RunResult(
        status,
        infeasible ? StopReason.INFEASIBLE : ending.reason(),
        verified.map(RoutedDesign.Verified::solution),
        verified.map(RoutedDesign.Verified::verification),
        finished.map(Finished::needs).orElse(List.of()),
        costs,
        infeasible ? OptionalDouble.empty() : OptionalDouble.of(bound),
        infeasible ? OptionalDouble.empty() : incumbent.rootBound(),
        last.gap(),
        ending.infeasibility(),
        last.elapsed(),
        ending.engine(),
        incumbent.warnings(),
        incumbent.history(),
        statistics,
        ending.comparison());
  }

  static Statistics statistics(RunContext context) {
    return context
        .statistics()
        .statistics(
            context.incumbent().nodes(), oracleCalls(context), context.instance().searched.size());
  }

  /** The same, with its reason put in other words. */
  RunResult explained(UnaryOperator<Infeasibility> words) {
    return new RunResult(
        status,
        stopReason,
        solution,
        verification,
        needs,
        costs,
        lowerBound,
        rootBound,
        gap,
        infeasibility.map(words),
        elapsed,
        engine,
        warnings,
        history,
        statistics,
        comparison);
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

  static StopReason stopReason(RunContext context) {
    if (context.incumbent().isProved()) {
      return StopReason.GAP;
    } else if (context.deadline().passed()) {
      return context.deadline().reason();
    }
    return context.incumbent().nodes() >= context.settings().nodeLimit().orElse(Long.MAX_VALUE)
        ? StopReason.NODE_LIMIT
        : StopReason.PRECISION;
  }

  private static Map<String, Long> oracleCalls(RunContext context) {
    long remembered = context.pool().hits() + context.splittable().stillFitted();
    Map<String, Long> calls = new LinkedHashMap<>();
    for (Step step : Step.values()) {
      calls.put(step.label(), step == Step.MEMORY ? remembered : context.oracles().calls(step));
    }
    return calls;
  }

  @Override
  public String toString() {
    return status + " (" + stopReason + "), cost " + cost() + ", lower bound " + lowerBound;
  }
}

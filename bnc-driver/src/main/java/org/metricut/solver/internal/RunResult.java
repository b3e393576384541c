package org.metricut.solver.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.metricut.model.Costs;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.model.internal.KnowsProblem;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.MetricChange;
import org.metricut.solver.Need;
import org.metricut.solver.Progress;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Statistics;
import org.metricut.solver.Status;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Run;
import org.metricut.verify.Verification;

/** A run's result. */
record RunResult(
    Status status,
    StopReason stopReason,
    Optional<Finish.Final> design,
    Bounds bounds,
    Optional<Infeasibility> infeasibility,
    Effort effort,
    RoutingSearch.Comparison comparison,
    Decision decision,
    Optional<Problem> question)
    implements SolveResult, KnowsProblem {

  private RunResult(
      Status status,
      StopReason stopReason,
      Optional<Finish.Final> design,
      Bounds bounds,
      Optional<Infeasibility> infeasibility,
      Effort effort,
      RoutingSearch.Comparison comparison,
      Decision decision) {
    this(
        status,
        stopReason,
        design,
        bounds,
        infeasibility,
        effort,
        comparison,
        decision,
        Optional.empty());
  }

  /** What is proved. */
  record Bounds(
      OptionalDouble lower, OptionalDouble root, OptionalDouble gap, List<Progress> history) {
    static final Bounds NONE =
        new Bounds(
            OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), List.of());
  }

  /** What ran. */
  record Effort(Duration elapsed, Engine engine, List<String> warnings, Statistics statistics) {
    static Effort of(Run run, Statistics statistics) {
      return new Effort(run.deadline.elapsed(), run.engine, run.incumbent.warnings(), statistics);
    }
  }

  /** The answers to questions beyond the least cost. The arrays are by period, or empty. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Decision(double[] headroom, double[] upperBound, OptionalInt changedOrders) {
    static final Decision NONE = new Decision(new double[0], new double[0], OptionalInt.empty());
  }

  /**
   * Sums a run up whose best design has been verified.
   *
   * @param reason why it ended, unless it has decided the problem
   */
  static RunResult of(
      Run run, Optional<RoutingSearch> search, StopReason reason, Optional<Finish.Final> finished) {
    Incumbent incumbent = run.incumbent;
    boolean infeasible = run.infeasibility().isPresent();
    OptionalDouble cost = costOf(finished);
    // The verifier's sum may differ from ours in the last digits.
    double bound =
        incumbent.bound() >= incumbent.cost()
            ? cost.orElse(0)
            : Math.min(incumbent.bound(), cost.orElse(Double.POSITIVE_INFINITY));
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
        finished,
        new Bounds(
            infeasible ? OptionalDouble.empty() : OptionalDouble.of(bound),
            infeasible ? OptionalDouble.empty() : incumbent.rootBound(),
            gap(cost, bound),
            incumbent.history()),
        run.infeasibility(),
        Effort.of(run, statistics),
        search.map(RoutingSearch::comparison).orElse(RoutingSearch.Comparison.NONE),
        Decision.NONE);
  }

  private static OptionalDouble costOf(Optional<Finish.Final> design) {
    return design.stream().mapToDouble(found -> found.verified().costs().total()).findAny();
  }

  private static OptionalDouble gap(OptionalDouble cost, double bound) {
    return new Progress(Duration.ZERO, cost, bound, 0).gap();
  }

  /** That of stages which found no design at all. */
  static RunResult without(Optional<Infeasibility> reason, StopReason stop, Stages stages) {
    boolean infeasible = reason.isPresent();
    return new RunResult(
        infeasible ? Status.INFEASIBLE : Status.UNKNOWN,
        infeasible ? StopReason.INFEASIBLE : stop,
        Optional.empty(),
        Bounds.NONE,
        reason,
        stages.effort(),
        RoutingSearch.Comparison.NONE,
        Decision.NONE);
  }

  /** That of stages whose gap is the first period's in headroom. */
  static RunResult ofHeadroom(
      Finish.Final design, Decision decision, Status status, StopReason stop, Stages stages) {
    OptionalDouble gap = gap(OptionalDouble.of(decision.upperBound()[0]), decision.headroom()[0]);
    OptionalDouble none = OptionalDouble.empty();
    List<MetricChange> changes = stages.metricChanges(design.verified().solution().design());
    return new RunResult(
        status,
        stop,
        Optional.of(design),
        new Bounds(none, none, gap, List.of()),
        Optional.empty(),
        stages.effort(),
        new RoutingSearch.Comparison(changes, none, none, none),
        decision);
  }

  /** The same bounds on the cost, with the design of a later search if that found one. */
  RunResult replacedBy(RunResult later) {
    RunResult chosen = later.design.isPresent() ? later : this;
    boolean proved = status == Status.OPTIMAL && later.status == Status.OPTIMAL;
    OptionalDouble cost = costOf(chosen.design);
    double bound = Math.min(bounds.lower().orElseThrow(), cost.orElseThrow());
    return new RunResult(
        proved ? Status.OPTIMAL : Status.FEASIBLE,
        status != Status.OPTIMAL
            ? stopReason
            : later.status == Status.INFEASIBLE ? StopReason.PRECISION : later.stopReason,
        chosen.design,
        new Bounds(OptionalDouble.of(bound), bounds.root(), gap(cost, bound), bounds.history()),
        infeasibility,
        effort,
        new RoutingSearch.Comparison(
            chosen.metricChanges(),
            comparison.givenMetrics(),
            comparison.freeRouting(),
            comparison.freeBound()),
        decision);
  }

  /** The same with the effort of all stages. */
  RunResult of(Stages stages) {
    return new RunResult(
        status, stopReason, design, bounds, infeasibility, stages.effort(), comparison, decision);
  }

  RunResult with(Decision other) {
    return new RunResult(
        status, stopReason, design, bounds, infeasibility, effort, comparison, other);
  }

  /** The same with another reason, and the time that finding it has taken. */
  RunResult with(Infeasibility reason, Run run) {
    Effort longer = new Effort(run.deadline.elapsed(), engine(), warnings(), statistics());
    return new RunResult(
        status, stopReason, design, bounds, Optional.of(reason), longer, comparison, decision);
  }

  /** The same, as the user gets it. */
  RunResult about(Problem problem) {
    return new RunResult(
        status,
        stopReason,
        design,
        bounds,
        infeasibility,
        effort,
        comparison,
        decision,
        Optional.of(problem));
  }

  @Override
  public Optional<Solution> solution() {
    return design.map(found -> found.verified().solution());
  }

  @Override
  public Optional<Verification> verification() {
    return design.map(found -> found.verified().verification());
  }

  @Override
  public List<Need> needs() {
    return design.map(Finish.Final::needs).orElse(List.of());
  }

  @Override
  public Optional<Costs> costs() {
    return design.map(found -> found.verified().costs());
  }

  @Override
  public OptionalDouble lowerBound() {
    return bounds.lower();
  }

  @Override
  public OptionalDouble rootBound() {
    return bounds.root();
  }

  @Override
  public OptionalDouble gap() {
    return bounds.gap();
  }

  @Override
  public List<Progress> history() {
    return bounds.history();
  }

  @Override
  public Duration elapsed() {
    return effort.elapsed();
  }

  @Override
  public Engine engine() {
    return effort.engine();
  }

  @Override
  public List<String> warnings() {
    return effort.warnings();
  }

  @Override
  public Statistics statistics() {
    return effort.statistics();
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
  public OptionalDouble headroom(int period) {
    return Arrays.stream(decision.headroom()).skip(period).findFirst();
  }

  @Override
  public OptionalDouble headroomUpperBound(int period) {
    return Arrays.stream(decision.upperBound()).skip(period).findFirst();
  }

  @Override
  public OptionalInt changedOrders() {
    return decision.changedOrders();
  }

  @Override
  public String toString() {
    return status + " (" + stopReason + "), cost " + cost() + ", lower bound " + lowerBound();
  }
}

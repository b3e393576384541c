package org.metricut.solver.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.MetricChange;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.advice.Advice;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.RoutingMethod;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.work.Deadline;

/** The child runs of a question that takes many solves, all under the problem's own routing. */
final class Stages {
  /** Where a plan is to be kept, what comes before has this part of the time. */
  private static final double BEFORE_KEEPING = 0.5;

  final Run run;
  final Problem problem;
  final RoutingMethod method;

  /** The nodes of all stages so far, and the scenarios that the last one searched. */
  private long nodes;

  private int searched;

  /**
   * Whether a problem has any design.
   *
   * @param spend that of the design, by period
   * @param stop why it is undecided, if there is neither a design nor a reason
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Answer(
      Optional<RoutedDesign.Verified> design,
      double[] spend,
      Optional<Infeasibility> reason,
      StopReason stop) {}

  Stages(Run run, RoutingMethod method) {
    this.run = run;
    this.method = method;
    problem = run.instance.problem;
  }

  /** The clock of all that comes before the search for the nearest plan. */
  Deadline beforeKeeping() {
    return run.deadline.until(
        run.deadline.part(run.settings.keep().isEmpty() ? 1 : BEFORE_KEEPING));
  }

  /** The problem's own budgets. */
  List<OptionalDouble> budgets() {
    return IntStream.range(0, run.instance.periods).mapToObj(problem::budget).toList();
  }

  /** Searches another form of the problem until there is any design. */
  Answer any(Problem form, Optional<Solution> start, double seconds, List<ProgressListener> heard) {
    try (Run stage =
        run.stage(new Instance(form), seconds, settings -> from(start, settings).gap(1), heard)) {
      Optional<RoutingSearch> search = Solve.search(stage, method);
      StopReason stop = Solve.reason(stage, search);
      Solve.conclude(stage, search);
      count(stage, search.map(RoutingSearch::scenariosSearched).orElse(0));
      Optional<RoutedDesign> best = stage.incumbent.best();
      return new Answer(
          best.map(design -> design.verify(stage.threads.threads())),
          best.map(design -> stage.objective.spend(design.purchases, design.witness.peakLoads()))
              .orElse(new double[0]),
          stage.infeasibility(),
          stop);
    }
  }

  /** Solves a form of the problem to a gap. */
  RunResult solve(
      Instance form,
      Optional<Solution> start,
      double seconds,
      double gap,
      List<ProgressListener> heard) {
    try (Run stage = run.stage(form, seconds, settings -> from(start, settings).gap(gap), heard)) {
      RunResult result = Solve.on(stage, method);
      count(stage, result.statistics().scenariosSearched());
      return result;
    }
  }

  private static SolverSettings.Builder from(
      Optional<Solution> start, SolverSettings.Builder settings) {
    return start
        .map(known -> settings.start(known.design()).startRoutings(known.routings()))
        .orElse(settings);
  }

  private void count(Run stage, int scenarios) {
    nodes += stage.incumbent.nodes();
    searched = scenarios;
    run.engine = stage.engine == Engine.NONE ? run.engine : stage.engine;
    stage.incumbent.warnings().forEach(run.incumbent::warn);
    run.statistics.dropOracles();
  }

  /** Remedies are tried on other problems, on which the user's own code is not run. */
  Infeasibility withRemedies(Infeasibility why) {
    Duration setup = effort().statistics().times().getOrDefault("setup", Duration.ZERO);
    Optional<Duration> left =
        run.settings.timeLimit().map(limit -> limit.minus(run.deadline.elapsed()));
    return run.supply.lazy().isEmpty()
        ? new Advice(why, problem, Optional.empty(), run.settings, setup, left)
        : why;
  }

  /** The links in service today to which a design gives other metrics. */
  List<MetricChange> metricChanges(Design design) {
    List<MetricChange> changes = new ArrayList<>();
    for (Link link : problem.network().links()) {
      LinkMetric before = problem.metrics().get(link.id());
      LinkMetric after = design.metrics().get(link.id());
      boolean oneWay = problem.model().links() == LinkModel.DIRECTED;
      if (link.installedCapacity() > 0
          && before != null
          && after != null
          && (before.forward() != after.forward()
              || (!oneWay && before.reverse() != after.reverse()))) {
        changes.add(new MetricChange(link.id(), before, after));
      }
    }
    return List.copyOf(changes);
  }

  /** That of all stages so far. */
  RunResult.Effort effort() {
    return RunResult.Effort.of(run, run.statistics.statistics(nodes, searched));
  }
}

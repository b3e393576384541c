package org.metricut.solver.internal.routing;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.model.internal.KnowsProblem;
import org.metricut.solver.CheckResult;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.advice.Advice;

/** A check's result. */
public record Checked(
    boolean routable,
    boolean decided,
    Optional<StopReason> stoppedBy,
    double headroom,
    double headroomUpperBound,
    List<CheckResult.ScenarioHeadroom> scenarios,
    Optional<String> bindingScenario,
    List<String> bottleneck,
    Solution solution,
    Supplier<Solution> shortestRoutes,
    Optional<Infeasibility> infeasibility,
    Duration elapsed,
    Optional<Problem> question)
    implements CheckResult, KnowsProblem {
  /** As a routing method gives it. */
  public Checked(
      boolean routable,
      boolean decided,
      Optional<StopReason> stoppedBy,
      double headroom,
      double headroomUpperBound,
      List<CheckResult.ScenarioHeadroom> scenarios,
      Optional<String> bindingScenario,
      List<String> bottleneck,
      Solution solution,
      Supplier<Solution> shortestRoutes,
      Optional<Infeasibility> infeasibility,
      Duration elapsed) {
    this(
        routable,
        decided,
        stoppedBy,
        headroom,
        headroomUpperBound,
        scenarios,
        bindingScenario,
        bottleneck,
        solution,
        shortestRoutes,
        infeasibility,
        elapsed,
        Optional.empty());
  }

  /** The same, with a reason that ends in remedies. See {@link Advice} for the times. */
  public Checked withRemedies(
      Problem problem, Design design, int threads, Duration usual, Optional<Duration> left) {
    int used = Math.min(threads, SolverSettings.DEFAULT.threads());
    SolverSettings settings = SolverSettings.builder().threads(used).build();
    return new Checked(
        routable,
        decided,
        stoppedBy,
        headroom,
        headroomUpperBound,
        scenarios,
        bindingScenario,
        bottleneck,
        solution,
        shortestRoutes,
        infeasibility.map(
            why -> new Advice(why, problem, Optional.of(design), settings, usual, left)),
        elapsed,
        Optional.of(problem));
  }

  @Override
  public Solution onShortestRoutes() {
    return shortestRoutes.get();
  }
}

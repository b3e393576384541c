package org.metricut.solver.internal.routing;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.metricut.model.Solution;
import org.metricut.solver.CheckResult;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.StopReason;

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
    Duration elapsed)
    implements CheckResult {
  /** The same, with its reason put in other words. */
  public Checked explained(UnaryOperator<Infeasibility> words) {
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
        infeasibility.map(words),
        elapsed);
  }

  @Override
  public Solution onShortestRoutes() {
    return shortestRoutes.get();
  }
}

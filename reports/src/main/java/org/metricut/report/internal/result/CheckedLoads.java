package org.metricut.report.internal.result;

import org.jspecify.annotations.Nullable;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.solver.CheckResult;

/**
 * A checked design under the two routings that a check has. On a large network each takes long to
 * add up, so that is done on demand, and once.
 */
public final class CheckedLoads {
  private final Problem problem;
  private final CheckResult result;
  private final int threads;
  private @Nullable DesignResult leastCongested;
  private @Nullable DesignResult onShortestRoutes;

  public CheckedLoads(Problem problem, CheckResult result, int threads) {
    this.problem = problem;
    this.result = result;
    this.threads = threads;
  }

  public DesignResult leastCongested() {
    if (leastCongested == null) {
      leastCongested = under(result.solution(), onShortestRoutes);
    }
    return leastCongested;
  }

  public DesignResult onShortestRoutes() {
    if (onShortestRoutes == null) {
      onShortestRoutes = under(result.onShortestRoutes(), leastCongested);
    }
    return onShortestRoutes;
  }

  private DesignResult under(Solution routed, @Nullable DesignResult other) {
    return other == null
        ? DesignResult.of(problem, routed, threads)
        : other.rerouted(routed, threads);
  }
}

package org.metricut.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.solver.Cancellation;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.ReferenceMip;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.Solve;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.splittable.SplittableMethod;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.verify.Verifier;

/** Scenarios that join during a run. */
class ActiveSetTest {
  private static final Strategist SCREENING =
      new Strategist() {
        @Override
        protected boolean screens(Instance instance) {
          return instance.scenarios.size() == instance.problem.scenarios().size();
        }
      };

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theBoundReachesTheOptimumOfAllScenarios(boolean beside) {
    for (long seed = 0; seed < 4; seed++) {
      Problem problem =
          Problem.builder(Samples.mesh(5, seed, seed > 1))
              .model(Samples.UNDIRECTED)
              .surviveLinkFailures()
              .surviveNodeFailures()
              .build();
      double optimum = ReferenceMip.solve(problem).orElseThrow().cost();
      try (Run run =
          new Run(problem, Samples.exact().build(), instance -> 1, SCREENING, TreeObserver.NONE)) {
        BranchAndCut tree =
            beside ? BranchAndCut.beside(run, design -> {}) : BranchAndCut.on(run, design -> {});
        run.scheduler.add(List.of(tree));
        run.scheduler.run();
        String where = "seed " + seed;
        assertEquals(optimum, run.incumbent.bound(), 3e-6 * optimum, where);
        RoutedDesign best = tree.run().incumbent.best().orElseThrow();
        assertEquals(optimum, best.verify(1).costs().total(), 3e-6 * optimum, where);
        assertTrue(run.statistics.statistics(0, 0).times().containsKey("screening"), where);
      }
    }
  }

  @Test
  void aStopLeavesADesignThatFitsEveryScenario() {
    Problem problem = Samples.meshProblem(9, 1).surviveLinkFailures().surviveMaintenance().build();
    for (int designs = 1; designs <= 3; designs++) {
      Cancellation enough = new Cancellation();
      AtomicInteger left = new AtomicInteger(designs);
      List<Solution> shown = new ArrayList<>();
      ProgressListener listener =
          new ProgressListener() {
            @Override
            public void onProgress(Progress progress) {}

            @Override
            public void onDesign(Progress progress, Supplier<Solution> solution) {
              shown.add(solution.get());
              if (left.decrementAndGet() == 0) {
                enough.cancel();
              }
            }
          };
      SolverSettings settings = Samples.exact().listener(listener).cancellation(enough).build();
      SolveResult result =
          Solve.run(problem, settings, new SplittableMethod(), SCREENING, TreeObserver.NONE);
      assertEquals(StopReason.CANCELLED, result.stopReason());
      shown.add(result.solution().orElseThrow());
      shown.forEach(solution -> assertTrue(Verifier.verify(problem, solution).feasible()));
    }
  }
}

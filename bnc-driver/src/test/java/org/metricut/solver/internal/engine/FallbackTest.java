package org.metricut.solver.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.metricut.model.Problem;
import org.metricut.solver.Engine;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverUnavailableException;
import org.metricut.solver.Status;
import org.metricut.solver.internal.RoutingMethods;
import org.metricut.solver.internal.Solve;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Strategist;

class FallbackTest {
  @Test
  void thePortableEngineTakesOverWhereScipCannotBeBound() {
    Problem problem = Samples.meshProblem(6, 4).build();
    AtomicBoolean inScip = new AtomicBoolean(true);
    TreeObserver noLibrary =
        new TreeObserver() {
          @Override
          public void onBound(double bound) {
            if (inScip.getAndSet(false)) {
              ScipLibrary.bind("libscip-that-is-not-there");
            }
          }
        };
    SolveResult result =
        Solve.run(
            problem,
            Samples.exact().engine(Engine.SCIP).build(),
            RoutingMethods.of(problem),
            Strategist.USUAL,
            noLibrary);
    assertEquals(Engine.PORTABLE, result.engine());
    assertEquals(1, result.warnings().size());
    assertTrue(result.warnings().get(0).contains("portable engine takes over"));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(Solver.solve(problem, Samples.exact().build()).cost(), result.cost());
  }

  @Test
  void librariesThatDoNotLoadGetAMessageWithPlatformAndRemedy() {
    Runnable broken =
        () -> {
          throw new UnsatisfiedLinkError("failed to map segment");
        };
    String message =
        assertThrows(SolverUnavailableException.class, () -> NativeLibraries.load(broken))
            .getMessage();
    for (String part :
        List.of(System.getProperty("os.arch"), "failed to map segment", "java.io.tmpdir")) {
      assertTrue(message.contains(part), message);
    }
  }
}

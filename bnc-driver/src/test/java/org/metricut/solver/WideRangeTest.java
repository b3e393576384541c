package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;

/**
 * Modules and traffic over twelve orders of magnitude have the exact optimum on every engine. Run
 * it with {@code -Dseeds=1000} after a change to a tolerance.
 */
class WideRangeTest {
  private static final long SEEDS = Long.getLong("seeds", 25);
  private static final double GAP = 1e-5;

  @Test
  @Tag("slow")
  void withSplittableFlows() {
    for (long seed = 0; seed < SEEDS; seed++) {
      compare(
          seed, WideProblems.of(seed, 4, false).build(), exact -> exact.splittable().orElseThrow());
    }
  }

  @Test
  @Tag("slow")
  void withSinglePaths() {
    for (long seed = 0; seed < SEEDS / 2; seed++) {
      Problem problem = WideProblems.of(seed, 4, false).routing(RoutingKind.SINGLE_PATH).build();
      if (problem.scenarios().size() == 1) {
        compare(seed, problem, ExactOptimum::singlePath);
      }
    }
  }

  /** A design may lean on the verifier's tolerance, and so be cheaper than one that does not. */
  private static void compare(long seed, Problem problem, ToDoubleFunction<ExactOptimum> optimum) {
    double strict = optimum.applyAsDouble(new ExactOptimum(problem, 1));
    double lenient = optimum.applyAsDouble(new ExactOptimum(problem, 1 - 1e-6));
    for (Engine engine : List.of(Engine.OWN, Engine.SCIP, Engine.PORTABLE)) {
      SolveResult result =
          Solver.solve(
              problem,
              Samples.exact().gap(GAP).engine(engine).timeLimit(Duration.ofMinutes(1)).build());
      String where = "seed %s, %s: %s against %s".formatted(seed, engine, result, strict);
      assertEquals(
          Double.isFinite(strict) ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
      if (result.solution().isPresent()) {
        double cost = result.cost().orElseThrow();
        assertTrue(result.lowerBound().orElseThrow() <= strict * (1 + 2e-6), where);
        assertTrue(cost >= lenient * (1 - 2e-6) && cost <= strict * (1 + 2 * GAP), where);
        assertTrue(
            result.history().stream().allMatch(then -> then.lowerBound() <= cost * (1 + 1e-9)),
            where);
        assertTrue(
            CapacityCheck.check(problem, result.solution().get().design()).routable(), where);
      }
    }
  }
}

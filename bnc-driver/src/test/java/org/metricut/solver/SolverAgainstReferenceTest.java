package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.metricut.model.Problem;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/**
 * Holds the solver against {@link ReferenceMip} on seeded problems, with each engine and each
 * oracle mode. The system properties {@code metricut.firstSeed} and {@code metricut.seeds} choose
 * others.
 */
@Tag("slow")
class SolverAgainstReferenceTest {
  private static final int FIRST_SEED = Integer.getInteger("metricut.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("metricut.seeds", 100);

  /** Routings may overload links by one part in a million, which moves costs about as much. */
  private static final double TOLERANCE = 1e-5;

  @Test
  void agreesOnEveryModel() {
    compare("basic", RandomProblems::basic);
  }

  @Test
  void agreesOnEveryMixOfPlanningOptions() {
    compare("planning", RandomProblems::planning);
  }

  private static void compare(String kind, LongFunction<Problem> problems) {
    List<Executable> runs = new ArrayList<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      Problem problem = problems.apply(seed);
      Optional<ReferenceMip.Optimum> optimum = ReferenceMip.solve(problem);
      Engine tree =
          List.of(Engine.AUTO, Samples.ownTree(problem), Engine.AUTO, Engine.SCIP).get(seed % 4);
      for (Engine engine : List.of(tree, Engine.PORTABLE)) {
        // On networks this small, FPTAS differs from AUTO only in taking no flow variables.
        OracleMode scheme = seed / 4 % 2 == 0 ? OracleMode.AUTO : OracleMode.FPTAS;
        List<OracleMode> modes = List.of(scheme, OracleMode.TUNED);
        for (OracleMode oracle : engine == tree ? modes : List.of(modes.get(seed % 3 / 2))) {
          SolverSettings settings =
              SolverSettings.builder()
                  .engine(engine)
                  .oracle(oracle)
                  .gap(1e-6)
                  .threads(1 + seed % 2)
                  .seed(seed)
                  // Far beyond need: it only turns an endless search into a failure with its seed.
                  .timeLimit(Duration.ofSeconds(30))
                  .build();
          String run = "RandomProblems.%s(%s), %s, %s: ".formatted(kind, seed, engine, oracle);
          runs.add(() -> check(run + problem.model().code(), problem, settings, optimum));
        }
      }
    }
    assertAll(runs);
  }

  private static void check(
      String run,
      Problem problem,
      SolverSettings settings,
      Optional<ReferenceMip.Optimum> optimum) {
    SolveResult result = assertDoesNotThrow(() -> Solver.solve(problem, settings), run);
    if (optimum.isEmpty()) {
      assertEquals(Status.INFEASIBLE, result.status(), run);
      assertTrue(result.infeasibility().isPresent(), run + " gives no reason");
      return;
    }
    double cost = optimum.get().cost();
    assertEquals(Status.OPTIMAL, result.status(), run + " stopped by " + result.stopReason());
    assertEquals(cost, result.cost().orElseThrow(), TOLERANCE * cost, run + " cost");
    assertEquals(cost, result.lowerBound().orElseThrow(), TOLERANCE * cost, run + " bound");
    assertTrue(result.rootBound().orElse(0) <= cost * (1 + TOLERANCE), run + " root bound");
    Verification verification = Verifier.verify(problem, result.solution().orElseThrow());
    assertEquals(List.of(), verification.faults(), run);
    assertEquals(verification.costs().total(), result.cost().orElseThrow(), 1e-9 * cost, run);
  }
}

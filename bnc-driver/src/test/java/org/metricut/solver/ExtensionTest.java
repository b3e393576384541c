package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.SideConstraint;

class ExtensionTest {
  private static Problem.Builder triangle() {
    return Problem.builder(Samples.triangle()).model(Samples.UNDIRECTED);
  }

  private static List<SideConstraint.Term> modulesOn(String... links) {
    return Stream.of(links).map(link -> new SideConstraint.Term(link, 10, 1)).toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void aPortLimitChangesTheDesign(Engine engine) {
    // Two ports at B leave room for 10 that way, at 7, and the other 5 go direct, at 9.
    Problem problem =
        triangle().constraint(SideConstraint.atMost("ports", modulesOn("AB", "BC"), 2)).build();
    Heuristic ignoresTheLimit =
        state -> Optional.of(Design.builder().buy("AB", 10, 2).buy("BC", 10, 2).build());
    SolveResult result =
        Solver.solve(problem, Samples.exact().engine(engine).heuristic(ignoresTheLimit).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(16, result.cost().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void theStatusIsUnknownUntilConstraintsAreProvedImpossible(Engine engine) {
    Problem problem =
        triangle().constraint(SideConstraint.atMost("ports", modulesOn("AB", "AC"), 1)).build();
    SolveResult early = Solver.solve(problem, Samples.exact().engine(engine).nodeLimit(0).build());
    assertEquals(Status.UNKNOWN, early.status());
    assertTrue(early.solution().isEmpty());
    SolveResult proved = Solver.solve(problem, Samples.exact().engine(engine).build());
    assertEquals(Status.INFEASIBLE, proved.status());
    assertTrue(proved.infeasibility().orElseThrow().message().contains("ports"));
  }

  @Test
  void aSeparatorsCutsAreUsed() {
    Separator outOfA =
        state -> List.of(SideConstraint.atLeast("out of A", modulesOn("AB", "AC"), 2));
    SolveResult result =
        Solver.solve(triangle().build(), withoutBuiltIns().separator(outOfA).build());
    assertEquals(14, result.cost().orElseThrow());
    assertTrue(result.statistics().cuts().get("user") > 0);
  }

  @Test
  void aHeuristicsDesignsAreCheckedAndUsed() {
    Problem problem = Samples.meshProblem(6, 4).build();
    ReferenceMip.Optimum optimum = ReferenceMip.solve(problem).orElseThrow();
    SolveResult result =
        Solver.solve(
            problem,
            withoutBuiltIns()
                .heuristic(state -> Optional.of(Design.EMPTY))
                .heuristic(state -> Optional.of(optimum.design()))
                .build());
    assertEquals(optimum.cost(), result.cost().orElseThrow(), 1e-6);
    assertEquals(Map.of("first", 1L, "user", 1L), result.statistics().designs());
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void usersExceptionsComeOutIntact(Engine engine) {
    Problem problem = Samples.meshProblem(6, 4).build();
    RuntimeException exception = new ArithmeticException("mine");
    Error error = new AssertionError("mine too");
    SolverSettings separator =
        Samples.exact()
            .engine(engine)
            .separator(
                state -> {
                  throw exception;
                })
            .build();
    SolverSettings heuristic =
        Samples.exact()
            .engine(engine)
            .heuristic(
                state -> {
                  throw error;
                })
            .build();
    SolverSettings listener =
        Samples.exact()
            .engine(engine)
            .listener(
                progress -> {
                  if (progress.lowerBound() > 0) {
                    throw exception;
                  }
                })
            .build();
    assertSame(exception, assertThrows(Throwable.class, () -> Solver.solve(problem, separator)));
    assertSame(error, assertThrows(Throwable.class, () -> Solver.solve(problem, heuristic)));
    assertSame(exception, assertThrows(Throwable.class, () -> Solver.solve(problem, listener)));
  }

  private static SolverSettings.Builder withoutBuiltIns() {
    SolverSettings.Builder settings = Samples.exact();
    Stream.of(Component.values()).forEach(settings::disable);
    return settings;
  }
}

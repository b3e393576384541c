package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.SideConstraint;

class LazyConstraintTest {
  private static Problem.Builder triangle() {
    return Problem.builder(Samples.triangle()).model(Samples.UNDIRECTED);
  }

  /**
   * The reference gets the constraints with the problem; the solver only when a design breaks one.
   */
  @Test
  @Tag("slow")
  void givesTheOptimumOfTheSameSideConstraints() {
    int binding = 0;
    for (long seed = 0; seed < 40; seed++) {
      Problem free = RandomProblems.basic(seed);
      Optional<ReferenceMip.Optimum> unconstrained = ReferenceMip.solve(free);
      if (unconstrained.isEmpty() || unconstrained.get().design().links().isEmpty()) {
        continue;
      }
      Design design = unconstrained.get().design();
      String link = design.links().iterator().next();
      double size = design.modules(link).keySet().iterator().next();
      SideConstraint fewer =
          SideConstraint.atMost(
              "fewer",
              List.of(new SideConstraint.Term(link, size, 1)),
              Math.floor(design.count(link, size) / 2));
      Optional<ReferenceMip.Optimum> optimum =
          ReferenceMip.solve(
              Problem.builder(free.network()).model(free.model()).constraint(fewer).build());
      for (Engine engine : List.of(Engine.AUTO, Engine.SCIP, Engine.PORTABLE)) {
        SolveResult result =
            Solver.solve(
                free,
                Samples.exact()
                    .gap(1e-6)
                    .engine(engine)
                    .lazyConstraint(any -> List.of(fewer))
                    .build());
        String where = "seed " + seed + ", " + engine;
        assertEquals(
            optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
        optimum.ifPresent(
            best ->
                assertEquals(best.cost(), result.cost().orElseThrow(), 1e-5 * best.cost(), where));
      }
      binding +=
          optimum.isPresent() && optimum.get().cost() > unconstrained.get().cost() * 1.001 ? 1 : 0;
    }
    assertTrue(binding >= 5, binding + " constraints changed the optimum");
  }

  @Test
  void mayAskForMoreThanTheTrafficNeeds() {
    SideConstraint five =
        SideConstraint.atLeast("five", List.of(new SideConstraint.Term("AC", 10, 1)), 5);
    SolveResult result =
        Solver.solve(
            triangle().build(), Samples.exact().lazyConstraint(design -> List.of(five)).build());
    assertEquals(5 * 9, result.cost().orElseThrow());
  }

  @Test
  void rejectsTheStartToo() {
    Design viaB = Design.builder().buy("AB", 10, 2).buy("BC", 10, 2).build();
    SideConstraint none =
        SideConstraint.atMost("not AB", List.of(new SideConstraint.Term("AB", 10, 1)), 0);
    SolveResult result =
        Solver.solve(
            triangle().build(),
            Samples.exact().start(viaB).lazyConstraint(design -> List.of(none)).build());
    assertEquals(2 * 9, result.cost().orElseThrow());
    assertTrue(result.history().stream().allMatch(progress -> progress.cost().orElse(18) >= 18));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void oneThatRejectsEverythingIsNamed(Engine engine) {
    SideConstraint never = SideConstraint.atLeast("never", List.of(), 1);
    SolveResult result =
        Solver.solve(
            triangle().build(),
            Samples.exact().engine(engine).lazyConstraint(design -> List.of(never)).build());
    assertTrue(result.infeasibility().orElseThrow().message().contains("(never)"));
  }

  @Test
  void badUseIsRefused() {
    SideConstraint typo =
        SideConstraint.atMost("typo", List.of(new SideConstraint.Term("XY", 10, 1)), 0);
    SolverSettings settings = Samples.exact().lazyConstraint(design -> List.of(typo)).build();
    assertEquals(
        "constraint typo names the unknown link XY",
        assertThrows(InputException.class, () -> Solver.solve(triangle().build(), settings))
            .getMessage());
    Problem ecmp = RandomProblems.ecmp(0);
    assertTrue(
        assertThrows(InputException.class, () -> Solver.solve(ecmp, settings))
            .getMessage()
            .contains("unknown link XY"));
  }
}

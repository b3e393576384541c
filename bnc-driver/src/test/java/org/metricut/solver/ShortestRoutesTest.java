package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** The loads that people see, and the scenarios that purchases name. */
class ShortestRoutesTest {
  private static Link link(String from, String to, double km, double capacity) {
    return Link.builder(from + to, from, to)
        .lengthKm(km)
        .installedCapacity(capacity)
        .module(10, 1)
        .build();
  }

  private static double[] loads(Problem problem, Solution solution, String scenario) {
    Verification verification = Verifier.verify(problem, solution);
    int s = problem.scenarios().stream().map(Scenario::name).toList().indexOf(scenario);
    return IntStream.range(0, problem.network().links().size())
        .mapToDouble(e -> Math.rint(1e3 * verification.load(s, e)) / 1e3)
        .toArray();
  }

  @Test
  void normalTrafficTakesTheShortestRoutesAndAFailureMovesOnlyItsOwn() {
    Network network =
        Network.builder()
            .node("a")
            .node("b")
            .node("c")
            .node("d")
            .links(
                List.of(
                    link("a", "b", 10, 30),
                    link("a", "c", 10, 20),
                    link("c", "b", 10, 90),
                    link("a", "d", 50, 90),
                    link("d", "b", 50, 90),
                    link("c", "d", 70, 90)))
            .demand(Demand.of("ab", "a", "b", 35))
            .demand(Demand.of("ac", "a", "c", 10))
            .build();
    Problem problem = Problem.builder(network).surviveLinkFailures().build();
    CheckResult check = CapacityCheck.check(problem, Design.EMPTY);

    for (Solution solution :
        List.of(
            Solver.solve(problem, Samples.exact().build()).solution().orElseThrow(),
            check.onShortestRoutes())) {
      double[] normal = {30, 15, 5, 0, 0, 0};
      assertArrayEquals(normal, loads(problem, solution, "normal"));
      assertArrayEquals(normal, loads(problem, solution, "link:cd"));
      assertArrayEquals(new double[] {0, 20, 10, 25, 25, 0}, loads(problem, solution, "link:ab"));
      assertArrayEquals(new double[] {30, 10, 0, 5, 5, 0}, loads(problem, solution, "link:cb"));
    }
  }

  @Test
  void aPurchaseNamesAScenarioThatDoesNotFitWithoutIt() {
    int proved = 0;
    for (long seed = 0; seed < 6; seed++) {
      Problem problem =
          Problem.builder(Samples.mesh(6, seed, true))
              .surviveLinkFailures()
              .skipDisconnected()
              .build();
      SolveResult result = Solver.solve(problem, Samples.exact().nodeLimit(1).build());
      Design design = result.solution().orElseThrow().design();
      assertEquals(
          List.copyOf(design.links()),
          result.needs().stream().map(Need::link).toList(),
          "seed " + seed);
      for (Need need : result.needs().stream().filter(Need::proved).toList()) {
        Design.Builder without = Design.builder();
        design.links().stream()
            .filter(link -> !link.equals(need.link()))
            .forEach(
                link ->
                    design.modules(link).forEach((size, count) -> without.buy(link, size, count)));
        assertTrue(
            CapacityCheck.check(problem, without.build()).scenarios().stream()
                .anyMatch(
                    scenario ->
                        scenario.scenario().equals(need.scenario()) && !scenario.routable()),
            "seed " + seed + ": " + need);
        proved++;
      }
    }
    assertTrue(proved > 20, proved + " proved");
  }
}

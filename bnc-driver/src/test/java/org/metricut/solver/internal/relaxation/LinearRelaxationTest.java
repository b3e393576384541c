package org.metricut.solver.internal.relaxation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.solver.RandomProblems;
import org.metricut.solver.ReferenceMip;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.internal.search.Bench;

class LinearRelaxationTest {
  /** The optimum of a problem with linear capacities and no opening costs is the relaxation's. */
  @Test
  @Tag("slow")
  void boundsEveryOptimumAndReachesTheLinearOnes() {
    int reached = 0;
    for (long seed = 0; seed < 300; seed++) {
      Problem problem = seed % 2 == 0 ? RandomProblems.basic(seed) : RandomProblems.planning(seed);
      Optional<ReferenceMip.Optimum> optimum = ReferenceMip.solve(problem);
      if (optimum.isEmpty()) {
        continue;
      }
      try (Bench bench = new Bench(problem, 1)) {
        double cost = optimum.get().cost();
        LinearRelaxation relaxation =
            bench.relaxation(!bench.context.supply.isDiscrete() ? 1000 : 50);
        double rough =
            LagrangianBound.rough(bench.context.objective, bench.context.routing.oracles.own());
        assertTrue(rough <= cost * (1 + 1e-7), "seed " + seed);
        assertTrue(relaxation.bound() <= cost * (1 + 1e-7), "seed " + seed);
        if (!bench.context.supply.isDiscrete()
            && problem.constraints().isEmpty()
            && IntStream.range(0, bench.instance.links)
                .allMatch(e -> bench.context.supply.catalogue(e).openingCost == 0)
            && bench.instance.ceilings.length == 1) {
          assertEquals(cost, relaxation.bound(), 1e-3 * cost, "seed " + seed);
          reached++;
        }
      }
    }
    assertTrue(reached >= 5, reached + " linear problems");
  }

  @Test
  void doesNotDependOnTheNumberOfThreads() {
    Problem problem = Samples.meshProblem(9, 1).surviveLinkFailures().build();
    try (Bench one = new Bench(problem, 1);
        Bench three = new Bench(problem, 3)) {
      assertArrayEquals(one.relaxation(50).state().level, three.relaxation(50).state().level);
    }
  }

  @Test
  void goesFirstWhereFailuresAreManyAndModulesSmall() {
    int nodes = 42;
    Network.Builder ring = Network.builder();
    for (int a = 0; a < nodes; a++) {
      ring.node("n" + a)
          .link(
              Link.builder("l" + a, "n" + a, "n" + (a + 1) % nodes).module(10, 3 + a % 2).build());
      for (int b = 0; b < a; b++) {
        ring.demand(Demand.of("d" + a + "-" + b, "n" + a, "n" + b, 1));
      }
    }
    Problem problem = Problem.builder(ring.build()).model(Model.parse("U-U-M-N-C-A-N-U")).build();
    try (Bench bench = new Bench(problem, 1)) {
      // With a link down, the pairs of 42 nodes in a row are 12,341 hops apart, at 0.3 or 0.4 each.
      assertEquals(
          0.35 * 12_341,
          LagrangianBound.rough(bench.context.objective, bench.context.routing.oracles.own()),
          10);
    }
    SolveResult result = Solver.solve(problem, Samples.exact().build());
    // When the opposite link fails, a link carries 21 · 21 = 441, which takes 45 modules.
    assertEquals(45 * 21 * (3 + 4), result.cost().orElseThrow());
    assertEquals(0, result.gap().orElseThrow());
    assertTrue(result.statistics().cuts().containsKey("relaxation"));
    assertFalse(result.statistics().cuts().containsKey("initial"));
  }
}

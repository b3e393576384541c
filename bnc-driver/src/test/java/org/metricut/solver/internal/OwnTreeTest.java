package org.metricut.solver.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.CapacityModel;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.RandomProblems;
import org.metricut.solver.ReferenceMip;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.Status;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Features;
import org.metricut.solver.internal.strategy.Strategist;

/**
 * Holds our own tree against known optima. The heuristics are off, so the tree must find each
 * optimum itself, and any cut, fixing or bound that removes it shows.
 */
@Tag("slow")
class OwnTreeTest {
  private static final List<Component> JOBS =
      List.of(
          Component.ROUNDING,
          Component.ANNEALING,
          Component.LOCAL_SEARCH,
          Component.SUB_MIP,
          Component.RELAXATION,
          Component.LINKING);

  private long bytesForNodes = Integer.MAX_VALUE;
  private long branched;
  private long residualCuts;

  @ParameterizedTest(name = "with flows: {0}")
  @ValueSource(booleans = {true, false})
  void findsTheOptimumOfFixedCharges(boolean flows) {
    for (long seed = 0; seed < Long.getLong("seeds", 30); seed++) {
      check(fixedCharges(seed), flows, seed);
    }
    assertTrue(branched > 50, branched + " nodes were branched");
    assertEquals(flows, residualCuts > 0);
  }

  @ParameterizedTest(name = "with flows: {0}")
  @ValueSource(booleans = {true, false})
  void findsTheOptimumWithNoMemoryForTheLpsOfNodes(boolean flows) {
    bytesForNodes = 0;
    for (long seed = 0; seed < Long.getLong("seeds", 30); seed += 3) {
      check(fixedCharges(seed), flows, seed);
    }
    assertTrue(branched > 20, branched + " nodes were branched");
  }

  @Test
  void findsTheOptimumWithFlowsUnderEveryOption() {
    for (long seed = 0; seed < 4 * Long.getLong("seeds", 60); seed++) {
      check(seed % 2 == 0 ? RandomProblems.basic(seed) : RandomProblems.planning(seed), true, seed);
    }
    assertTrue(residualCuts > 0);
  }

  private void check(Problem problem, boolean flows, long seed) {
    Optional<ReferenceMip.Optimum> reference = ReferenceMip.solve(problem);
    if (reference.isEmpty()) {
      return;
    }
    double optimum = reference.get().cost();
    SolverSettings.Builder settings = Samples.exact().engine(Samples.ownTree(problem)).seed(seed);
    JOBS.forEach(settings::disable);
    // Without the cuts on capacities, there is more left to the tree.
    if (seed % 3 == 0) {
      settings.disable(Component.CUTSET).disable(Component.PARTITION);
    }
    String where = "seed " + seed;
    Strategist strategist =
        new Strategist() {
          @Override
          protected boolean flowsPay(Features features) {
            return flows;
          }

          @Override
          protected long bytesForNodes() {
            return bytesForNodes;
          }
        };
    TreeObserver observer =
        new TreeObserver() {
          @Override
          public void onBound(double bound) {
            assertTrue(bound <= optimum * (1 + 3e-6), where);
          }
        };
    SolveResult result =
        Solve.run(problem, settings.build(), RoutingMethods.of(problem), strategist, observer);
    assertEquals(Status.OPTIMAL, result.status(), where);
    // On whole modules the final routing does without the tolerance of the search.
    double tolerance = problem.model().capacities() == CapacityModel.LINEAR ? 3e-6 : 1e-9;
    assertEquals(optimum, result.cost().orElseThrow(), tolerance * optimum, where);
    if (result.statistics().cuts().containsKey("residual")) {
      assertEquals(0, result.statistics().nodesChecked(), where + ": the oracle saw no such node");
    }
    branched += result.statistics().nodesBranched();
    residualCuts += result.statistics().cuts().getOrDefault("residual", 0L);
  }

  /** Seven nodes, and modules that are about as large as the demands. */
  static Problem fixedCharges(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String links = List.of("D-D", "D-B", "U-U").get(random.nextInt(3));
    String code =
        "%s-%s-%s-C-A-%s-N"
            .formatted(
                links,
                random.nextBoolean() ? "E" : "M",
                random.nextInt(3) == 0 ? "Y" : "N",
                random.nextInt(4) == 0 ? "Y" : "N");
    int nodes = 7;
    boolean priced = random.nextInt(4) > 0;
    Network.Builder network = Network.builder();
    IntStream.range(0, nodes).forEach(v -> network.node("n" + v));
    for (int e = 0; e < (links.equals("D-D") ? 3 : 2) * nodes; e++) {
      int from = e % nodes;
      int to = (from + (e < nodes ? 1 : random.nextInt(2, nodes))) % nodes;
      int price = random.nextInt(20, 60);
      Link.Builder link =
          Link.builder("l" + e, "n" + from, "n" + to).module(random.nextInt(20, 40), price);
      if (random.nextBoolean()) {
        link.module(random.nextInt(45, 70), price + random.nextInt(10, 40));
      }
      network.link(
          link.installedCapacity(random.nextInt(12) == 0 ? 7 : 0)
              .setupCost(random.nextInt(15))
              .routingCost(priced ? random.nextInt(4) / 2.0 : 0)
              .build());
    }
    for (int k = 0; k < 6; k++) {
      int from = random.nextInt(nodes);
      int to = (from + random.nextInt(1, nodes)) % nodes;
      network.demand(
          Demand.builder("d" + k, "n" + from, "n" + to, random.nextInt(3, 25))
              .maxHops(random.nextInt(3, 5))
              .build());
    }
    return Problem.builder(network.build())
        .model(Model.parse(code))
        .maxUtilization(random.nextInt(4) == 0 ? 0.8 : 1)
        .build();
  }

  @Test
  void withWholeDataTheRoutingLeansOnNoTolerance() {
    // The cheap link takes 10,000 at 1, and the dear one the other 5,000 at 30.
    Network network =
        Network.builder()
            .node("a")
            .node("b")
            .link(Link.builder("cheap", "a", "b").module(10_000, 7).routingCost(1).build())
            .link(Link.builder("dear", "a", "b").module(20_000, 11).routingCost(30).build())
            .demand(Demand.of("d", "a", "b", 15_000))
            .build();
    for (String code : List.of("D-D-E-N-C-A-N-N", "D-B-E-N-C-A-N-N", "U-U-E-N-C-A-N-N")) {
      for (Engine engine : List.of(Engine.OWN, Engine.SCIP, Engine.PORTABLE)) {
        SolveResult result =
            Solver.solve(
                Problem.builder(network).model(Model.parse(code)).build(),
                Samples.exact().engine(engine).build());
        assertEquals(160_018, result.cost().orElseThrow(), 1e-7, code + " " + engine);
        assertEquals(0, result.gap().orElseThrow(), code + " " + engine);
      }
    }
  }

  @Test
  void twoWorkersProveTheSameOptimumAndRepeatThemselves() {
    Problem problem = Samples.meshProblem(9, 1).build();
    SolveResult scip = Solver.solve(problem, Samples.exact().build());
    SolveResult alone = Solver.solve(problem, Samples.exact().engine(Engine.OWN).build());
    SolverSettings two = Samples.exact().engine(Engine.OWN).threads(2).build();
    SolveResult first = Solver.solve(problem, two);
    SolveResult second = Solver.solve(problem, two);
    for (SolveResult result : List.of(alone, first)) {
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(scip.cost(), result.cost());
    }
    assertNotEquals(
        alone.statistics().cuts(), first.statistics().cuts(), "the second worker took no part");
    assertEquals(first.statistics().nodes(), second.statistics().nodes());
    assertEquals(first.statistics().cuts(), second.statistics().cuts());
    assertEquals(first.statistics().oracleCalls(), second.statistics().oracleCalls());
    assertEquals(first.solution().orElseThrow().design(), second.solution().orElseThrow().design());
  }

  @Test
  void flowsAreTakenWhereRoutingCostsAndCanBeSwitchedOff() {
    Problem problem =
        LongStream.range(0, 20)
            .mapToObj(OwnTreeTest::fixedCharges)
            .filter(p -> hasResidualCuts(p, Samples.exact()))
            .findFirst()
            .orElseThrow();
    for (Component off :
        List.of(Component.OWN_TREE, Component.FLOW_VARIABLES, Component.RESIDUAL)) {
      assertFalse(hasResidualCuts(problem, Samples.exact().disable(off)), off.label());
    }
  }

  private static boolean hasResidualCuts(Problem problem, SolverSettings.Builder settings) {
    return Solver.solve(problem, settings.build()).statistics().cuts().containsKey("residual");
  }
}

package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.SideConstraint;

/** Problems at the edge of the tolerances, with answers worked out by hand. */
class AwkwardNumbersTest {
  private static SolveResult solve(Problem.Builder problem, Engine engine) {
    return Solver.solve(
        problem.build(), Samples.exact().engine(engine).timeLimit(Duration.ofMinutes(1)).build());
  }

  /** Two modules connect the triangle. The bridge is full either way, and must not upset that. */
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void aLinkOverloadedWithinToleranceHidesNoDesign(Engine engine) {
    for (CapacityModel capacities : List.of(CapacityModel.MODULAR, CapacityModel.EXPLICIT)) {
      Link.Builder bridge = Link.builder("AB", "A", "B");
      Network.Builder network =
          Network.builder()
              .node("A")
              .node("B")
              .node("C")
              .node("D")
              .link(
                  (capacities == CapacityModel.MODULAR
                          ? bridge.installedCapacity(100)
                          : bridge.module(100, 0))
                      .build())
              .demand(Demand.of("full", "A", "B", 100.00002));
      for (String pair : List.of("BC", "CD", "DB")) {
        network.link(
            Link.builder(pair, pair.substring(0, 1), pair.substring(1)).module(10, 1).build());
        network.demand(Demand.of(pair, pair.substring(0, 1), pair.substring(1), 1));
      }
      SolveResult result =
          solve(
              Problem.builder(network.build()).model(Samples.UNDIRECTED.withCapacities(capacities)),
              engine);
      assertEquals(2, result.cost().orElseThrow(), capacities.name());
    }
  }

  /** Setup costs dwarf all else, so the design is a spanning tree with a module on each link. */
  @Test
  void smallModuleCostsBesideLargeSetupCosts() {
    Network mesh = Samples.mesh(9, 1, false);
    List<Link> links =
        mesh.links().stream()
            .map(
                link ->
                    link.toBuilder()
                        .modules(List.of(new CapacityModule(1000, 1.1)))
                        .setupCost(100_000)
                        .build())
            .toList();
    SolverSettings settings =
        Samples.exact()
            .disable(Component.ROUNDING)
            .disable(Component.PARTITION)
            .timeLimit(Duration.ofMinutes(1))
            .nodeLimit(30)
            .build();
    SolveResult result =
        Solver.solve(
            Problem.builder(mesh.toBuilder().links(links).build())
                .model(Samples.UNDIRECTED)
                .build(),
            settings);
    assertNotEquals(StopReason.TIME_LIMIT, result.stopReason());
    assertEquals(8 * 100_001.1, result.cost().orElseThrow(), 1e-6);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void millionsOfModulesComeToAnEnd(Engine engine) {
    Network network =
        Network.builder()
            .node("A")
            .node("B")
            .link(Link.builder("one", "A", "B").module(1, 1).build())
            .link(Link.builder("two", "A", "B").module(1, 1).build())
            .demand(Demand.of("d", "A", "B", 2_000_001.5))
            .build();
    SolveResult result = solve(Problem.builder(network).model(Samples.UNDIRECTED), engine);
    assertNotEquals(StopReason.TIME_LIMIT, result.stopReason());
    assertEquals(2_000_002, result.cost().orElseThrow(), 1);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void aConstraintMayAskForFarMoreThanTheTrafficNeeds(Engine engine) {
    Network network =
        Network.builder()
            .node("A")
            .node("B")
            .link(Link.builder("AB", "A", "B").module(1, 1).setupCost(5).build())
            .demand(Demand.of("d", "A", "B", 10))
            .build();
    SideConstraint many =
        SideConstraint.atLeast("many", List.of(new SideConstraint.Term("AB", 1, 1)), 200_000);
    assertEquals(
        200_005, solve(Problem.builder(network).constraint(many), engine).cost().orElseThrow());
  }

  @Test
  void aCheckedDesignMayHaveCapacityWhereNoneIsOnSaleNow() {
    Network network =
        Network.builder()
            .node("A")
            .node("B")
            .link(Link.builder("AB", "A", "B").module(10, 1).frozen(true).build())
            .demand(Demand.of("d", "A", "B", 5))
            .build();
    assertEquals(
        2,
        CapacityCheck.check(
                Problem.builder(network).build(), Design.builder().buy("AB", 10, 1).build())
            .headroom(),
        1e-9);
  }
}

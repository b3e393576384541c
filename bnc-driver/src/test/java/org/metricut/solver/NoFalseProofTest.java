package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.MetricSource;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.SideConstraint;

/** No limit or rounding of ours may pass for a proof. The answers are worked out by hand. */
class NoFalseProofTest {
  private static SolveResult solve(Problem.Builder problem) {
    return Solver.solve(problem.build(), Samples.exact().build());
  }

  private static Link.Builder link(String id) {
    return Link.builder(id, "x", "y");
  }

  /** Parallel links, and demands over them. */
  private static Problem.Builder parallel(List<Link.Builder> links, double... demands) {
    Network.Builder network = Network.builder().node("x").node("y");
    links.forEach(link -> network.link(link.build()));
    for (int k = 0; k < demands.length; k++) {
      network.demand(Demand.of("d" + k, "x", "y", demands[k]));
    }
    return Problem.builder(network.build());
  }

  private static SideConstraint.Term term(String link, double coefficient) {
    return new SideConstraint.Term(link, 10, coefficient);
  }

  @ParameterizedTest
  @EnumSource(RoutingKind.class)
  void billionsOfModulesAreBought(RoutingKind routing) {
    Problem.Builder problem = parallel(List.of(link("a").module(3, 2).module(25, 9)), 7e11, 5e10);
    SolveResult result = solve(problem.routing(routing).metrics(MetricSource.HOPS));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(9 * 3e10, result.cost().orElseThrow(), 1e-6 * 9 * 3e10);
  }

  @Test
  void countsBeyondTheSearchAreRefusedByName() {
    List<Link.Builder> links = List.of(link("thin").module(10, 2));
    for (Problem.Builder problem :
        List.of(
            parallel(links, 80).maxUtilization(3e-21),
            parallel(links, 1e300).maxUtilization(1e-30),
            parallel(links, 1e25).routing(RoutingKind.ECMP).metrics(MetricSource.HOPS),
            parallel(links, 4e11).uniformBundles())) {
      String message = assertThrows(InputException.class, () -> solve(problem)).getMessage();
      assertTrue(
          message.contains("link thin may need billions") && message.contains("same unit"),
          message);
    }
  }

  /** The first link needs a module, and the second 300,000 for each of those. */
  @ParameterizedTest
  @EnumSource(names = {"SPLITTABLE", "SINGLE_PATH", "ECMP"})
  void oneCountMayAskForManyOfAnother(RoutingKind routing) {
    Problem.Builder problem =
        parallel(List.of(link("a").module(10, 4), link("b").module(10, 1).setupCost(7)), 5)
            .constraint(SideConstraint.atLeast("one", List.of(term("a", 1)), 1))
            .constraint(SideConstraint.atLeast("many", List.of(term("b", 1), term("a", -3e5)), 0));
    SolveResult result = solve(problem.routing(routing).metrics(MetricSource.HOPS));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(4 + 300_000 + 7, result.cost().orElseThrow());
  }

  /** With a ≥ b + 1 and b ≥ share·a, a is at least 1 / (1 − share), and there is none at 1. */
  private static Problem.Builder chase(double share, Link.Builder... more) {
    List<Link.Builder> links = new ArrayList<>(List.of(more));
    links.add(link("a").module(10, 1).setupCost(3));
    links.add(link("b").module(10, 1).setupCost(3));
    return parallel(links, 5)
        .constraint(
            SideConstraint.atLeast(
                "ahead",
                more.length == 0
                    ? List.of(term("a", 1), term("b", -1))
                    : List.of(term("a", 1), term("b", -1), term("way-out", 1)),
                1))
        .constraint(SideConstraint.atLeast("behind", List.of(term("b", 1), term("a", -share)), 0));
  }

  @Test
  void countsThatRaiseEachOtherAreFollowedToTheirEnd() {
    double share = 1 - 1.0 / (1 << 14);
    double optimum = 2 * (1 << 14) - 1 + 6;
    for (Problem.Builder problem :
        List.of(chase(share), chase(share, link("way-out").module(10, 90_000)))) {
      SolveResult result = solve(problem);
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(optimum, result.cost().orElseThrow());
    }
    assertEquals(Status.INFEASIBLE, solve(chase(1)).status());
    SolveResult unproved = solve(chase(share).uniformBundles());
    assertEquals(Status.UNKNOWN, unproved.status());
    assertTrue(unproved.warnings().get(0).contains("upper limit"));
    SideConstraint cap = SideConstraint.atMost("cap", List.of(term("a", 1), term("b", 1)), 50_000);
    assertEquals(
        optimum, solve(chase(share).uniformBundles().constraint(cap)).cost().orElseThrow());
  }

  @Test
  void aLazyConstraintMayAskForManyModules() {
    SideConstraint many = SideConstraint.atLeast("many", List.of(term("a", 1)), 70_000);
    SolveResult result =
        Solver.solve(
            parallel(List.of(link("a").module(10, 2).setupCost(5)), 8).build(),
            Samples.exact().lazyConstraint(design -> List.of(many)).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(140_005, result.cost().orElseThrow());
  }

  /** Two of the three demands share a link, which the verifier allows up to a millionth over. */
  @Test
  void aCheckOfTunnelsRefutesOnlyWhatTheVerifierWould() {
    List<Link.Builder> links =
        List.of(link("a").installedCapacity(20), link("b").installedCapacity(20));
    for (double over : new double[] {4.7e-7, 3e-6}) {
      double demand = 10 * (1 + over);
      Problem problem =
          parallel(links, demand, demand, demand).routing(RoutingKind.SINGLE_PATH).build();
      CheckResult result = CapacityCheck.check(problem, Design.builder().build());
      assertEquals(over > 1e-6, result.infeasibility().isPresent());
      assertEquals(over < 1e-6, result.routable());
    }
  }

  @Test
  void ourOwnTreeHandsOverWhereItLosesPrecision() {
    Problem problem = WideProblems.of(12, 4, false).build();
    SolveResult named = Solver.solve(problem, Samples.exact().gap(1e-5).engine(Engine.OWN).build());
    SolveResult auto = Solver.solve(problem, Samples.exact().gap(1e-5).build());
    for (SolveResult result : List.of(named, auto)) {
      assertEquals(Engine.SCIP, result.engine());
      assertEquals(Status.OPTIMAL, result.status());
      assertTrue(result.statistics().nodes() < 100, result.statistics().nodes() + " nodes");
    }
    assertTrue(named.warnings().get(0).contains("SCIP's takes over"));
    assertEquals(List.of(), auto.warnings());
  }

  /** The second demand is a ten-billionth of the first, and needs a link of its own. */
  @ParameterizedTest
  @EnumSource(names = {"OWN", "SCIP", "PORTABLE"})
  void aDemandTooSmallForTheLpIsStillRouted(Engine engine) {
    Network network =
        Network.builder()
            .node("x")
            .node("y")
            .node("z")
            .link(link("cheap").installedCapacity(0.02).routingCost(300).module(0.05, 40).build())
            .link(link("dear").installedCapacity(0.05).routingCost(900).module(0.05, 40).build())
            .link(Link.builder("spur", "y", "z").installedCapacity(0.01).routingCost(700).build())
            .demand(Demand.of("large", "x", "y", 0.03))
            .demand(Demand.of("tiny", "x", "z", 3e-12))
            .build();
    SolveResult result =
        Solver.solve(
            Problem.builder(network).build(), Samples.exact().gap(1e-5).engine(engine).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(0.02 * 300 + 0.01 * 900, result.cost().orElseThrow(), 1e-4);
  }
}

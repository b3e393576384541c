package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RiskGroup;
import org.metricut.model.TrafficMatrix;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** The yardstick for tunnels is itself held against worked cases and the verifier. */
class ReferenceTunnelMipTest {
  /** Three parallel links with 5 installed on each. A further unit costs 1, 2 and 4. */
  private static Problem.Builder parallel(String routing, String protection, Demand... demands) {
    Network.Builder network = Network.builder().node("a").node("b").demands(List.of(demands));
    for (int price : new int[] {1, 2, 4}) {
      network.link(
          Link.builder("e" + price, "a", "b").installedCapacity(5).module(1, price).build());
    }
    return Problem.builder(network.build())
        .model(Model.parse("U-U-M-N-%s-A-N-%s".formatted(routing, protection)));
  }

  private static Demand twelve() {
    return Demand.builder("d", "a", "b", 4).routingUnit(3).build();
  }

  private static double cost(Problem.Builder problem) {
    return ReferenceTunnelMip.solve(problem.build()).orElseThrow().cost();
  }

  /** Four routing units of 3. */
  @ParameterizedTest
  @CsvSource({
    "C, N, 0", // 12 fits into 15
    "I, N, 1", // 6, 3 and 3
    "S, N, 7", // 12 on the cheapest
    "C, U, 6", // any two links must hold 12: 7, 7 and 5
    "C, S, 6", // the same, with the working paths on any of them
    "I, U, 7", // 6, 6 and 6
    "I, S, 7",
    "S, U, 21", // 12 on the two cheapest
    "S, S, 21",
    "S, P, 21"
  })
  void findsWorkedOptima(String routing, String protection, double cost) {
    assertEquals(cost, cost(parallel(routing, protection, twelve())), 1e-9);
  }

  @Test
  void sharedBackupsSaveWhatDedicatedOnesReserve() {
    Demand[] two = {Demand.of("d", "a", "b", 5), Demand.of("e", "a", "b", 5)};
    assertEquals(0, cost(parallel("S", "S", two)), 1e-9);
    // Four paths on three links: two on the cheapest.
    assertEquals(5, cost(parallel("S", "P", two)), 1e-9);
  }

  @Test
  void pairsAvoidRiskGroups() {
    List<RiskGroup> duct = List.of(new RiskGroup("duct", List.of("e1", "e2")));
    assertEquals(7 + 28, cost(parallel("S", "P", twelve()).riskGroups(duct)), 1e-9);
    List<RiskGroup> all = List.of(new RiskGroup("all", List.of("e1", "e2", "e4")));
    assertTrue(
        ReferenceTunnelMip.solve(parallel("S", "P", twelve()).riskGroups(all).build()).isEmpty());
  }

  @Test
  void matricesShareWorkingPaths() {
    // Each two of four demands meet in some matrix, so two of them meet on one fixed path.
    Demand d = Demand.of("d", "a", "b", 5);
    Demand e = Demand.of("e", "a", "b", 5);
    Demand f = Demand.of("f", "a", "b", 5);
    Demand g = Demand.of("g", "a", "b", 5);
    List<TrafficMatrix> traffic =
        List.of(
            new TrafficMatrix("w", List.of(d, e, f)),
            new TrafficMatrix("x", List.of(d, e, g)),
            new TrafficMatrix("y", List.of(f, g)));
    Problem.Builder problem = parallel("S", "N").traffic(traffic);
    assertEquals(0, cost(problem), 1e-9);
    assertEquals(5, cost(problem.protection(Protection.SHARED)), 1e-9);
  }

  @Test
  void tellsWhetherADesignFits() {
    Problem problem = parallel("S", "N", twelve()).build();
    assertTrue(ReferenceTunnelMip.fits(problem, Design.builder().buy("e4", 1, 7).build()));
    assertFalse(ReferenceTunnelMip.fits(problem, Design.builder().buy("e4", 1, 6).build()));
  }

  @Test
  @Tag("slow")
  void verifierAcceptsEachOptimumAtTheSameCost() {
    int seeds = Integer.getInteger("metricut.seeds", 35);
    int feasible = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Problem problem = RandomTunnels.of(seed);
      Optional<ReferenceMip.Optimum> optimum = ReferenceTunnelMip.solve(problem);
      if (optimum.isPresent()) {
        feasible++;
        String context = "seed " + seed + ": " + RandomProblems.describe(problem);
        Verification verification = Verifier.verify(problem, optimum.get().solution());
        assertEquals(List.of(), verification.faults(), context);
        double cost = optimum.get().cost();
        assertEquals(cost, verification.bill().total(), 1e-6 * cost, context);
      }
    }
    assertTrue(feasible > seeds / 2 && feasible < seeds, feasible + " problems are feasible");
  }
}

package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.metricut.model.CapacityModel;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;

class InfeasibilityTest {
  private static Infeasibility reason(Problem.Builder problem) {
    SolveResult result = Solver.solve(problem.build());
    assertEquals(Status.INFEASIBLE, result.status());
    assertTrue(result.lowerBound().isEmpty());
    return result.infeasibility().orElseThrow();
  }

  @Test
  void aFailureThatCutsADemandOffIsNamed() {
    Network spur =
        Samples.triangle().toBuilder()
            .node("D")
            .link(Link.builder("CD", "C", "D").module(10, 1).build())
            .demand(Demand.of("far", "A", "D", 5))
            .build();
    Problem.Builder problem = Problem.builder(spur).model(Samples.UNDIRECTED).surviveLinkFailures();
    Infeasibility reason = reason(problem);
    assertEquals(Optional.of("link:CD"), reason.scenario());
    assertEquals(List.of("far"), reason.demandsCutOff());
    assertTrue(reason.message().contains("Problem.Builder.skipDisconnected"), reason.message());
    // Either way round must take 20 alone: two modules on each link of the triangle, one on CD.
    assertEquals(
        2 * (3 + 4 + 9) + 1, Solver.solve(problem.skipDisconnected().build()).cost().orElseThrow());
  }

  @Test
  void aCutThatIsTooSmallComesWithTheCeilingThatWouldHelp() {
    Model explicit = Samples.UNDIRECTED.withCapacities(CapacityModel.EXPLICIT);
    Infeasibility reason =
        reason(Problem.builder(Samples.triangle()).model(explicit).maxUtilization(0.5));
    assertEquals(Optional.of("normal"), reason.scenario());
    assertEquals(List.of(1.0, 1.0), List.copyOf(reason.links().values()));
    assertTrue(reason.links().containsKey("AC"));
    assertEquals(15, reason.traffic());
    assertEquals(10, reason.capacity());
    assertTrue(
        reason.message().contains("raise Problem.Builder.maxUtilization to 0.75"),
        reason.message());
  }

  /** Okamura and Seymour's K(2,3): every cut is large enough, yet four demands need 8 hops of 6. */
  @Test
  void linksThatFormNoCutAreNamedToo() {
    Network.Builder network =
        Network.builder().node("s").node("t").demand(Demand.of("st", "s", "t", 1));
    for (int i = 0; i < 3; i++) {
      network.node("m" + i).demand(Demand.of("m" + i, "m" + i, "m" + (i + 1) % 3, 1));
      for (String end : List.of("s", "t")) {
        network.link(Link.builder(end + i, end, "m" + i).installedCapacity(1).build());
      }
    }
    Infeasibility reason = reason(Problem.builder(network.build()).model(Samples.UNDIRECTED));
    assertEquals(6, reason.links().size());
    assertEquals(0.75, reason.capacity() / reason.traffic(), 1e-6);
  }
}

package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.MetricSource;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;

/** Designs under given metrics, held against enumeration by other code. */
class EcmpSolveTest {
  private static final int FIRST_SEED = Integer.getInteger("metricut.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("metricut.seeds", 300);

  private static SolveResult solve(Problem problem) {
    return Solver.solve(problem, Samples.exact().build());
  }

  private static Link.Builder link(String from, String to) {
    return Link.builder(from + to, from, to).metric(LinkMetric.of(1));
  }

  /**
   * A sends 8 to D over B. The free candidate AC makes a tie over C, whose link to D is full with
   * C's own traffic and cannot grow.
   */
  private static Network.Builder trap(double traffic) {
    return Network.builder()
        .node("A")
        .node("B")
        .node("C")
        .node("D")
        .link(link("A", "B").installedCapacity(5).module(10, 7).build())
        .link(link("B", "D").installedCapacity(10).build())
        .link(link("C", "D").installedCapacity(10).build())
        .link(link("A", "C").module(10, 0).build())
        .demand(Demand.of("a", "A", "D", traffic))
        .demand(Demand.of("c", "C", "D", 7));
  }

  @Test
  void leavesACandidateClosedWhoseOpeningOverloadsAnotherLink() {
    Problem problem = Problem.builder(trap(8).build()).routing(RoutingKind.ECMP).build();
    SolveResult result = solve(problem);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(7, result.cost().orElseThrow());
    Design design = result.solution().orElseThrow().design();
    assertEquals(Set.of("AB"), design.links());
    CheckResult withMore =
        CapacityCheck.check(problem, design.toBuilder().buy("AC", 10, 1).build());
    assertFalse(withMore.routable());
    assertEquals(List.of("CD"), withMore.bottleneck());
    assertEquals(
        0,
        solve(problem.withRouting(RoutingKind.SPLITTABLE, MetricSource.INPUT))
            .cost()
            .orElseThrow());
  }

  @Test
  void provesThatNoChoiceOfCandidatesWorksButClaimsNothingOfOtherMetrics() {
    Problem problem = Problem.builder(trap(12).build()).routing(RoutingKind.ECMP).build();
    SolveResult given = solve(problem);
    assertEquals(Status.INFEASIBLE, given.status());
    assertEquals(Map.of("BD", 1.0), given.infeasibility().orElseThrow().links());
    // No metrics would help: A's 12 go whole over BD, or by halves and then with C's 7 over CD.
    assertFalse(given.infeasibility().orElseThrow().message().contains("tuneMetrics"));

    // Splittable flows fit, so the bound cannot show that no metrics do.
    Problem tooMuch =
        Problem.builder(
                trap(12)
                    .demands(List.of(Demand.of("a", "A", "D", 12), Demand.of("c", "C", "D", 7.5)))
                    .build())
            .routing(RoutingKind.ECMP)
            .build();
    SolveResult tuned =
        Solver.solve(tooMuch, Samples.exact().tuneMetrics().maxMetricChanges(0).build());
    assertEquals(
        List.of(Status.UNKNOWN, StopReason.STALLED), List.of(tuned.status(), tuned.stopReason()));
  }

  @Test
  void namesTheDemandAndTheFailureThatNothingCanBridge() {
    Network network =
        trap(8)
            .node("E")
            .link(link("D", "E").module(10, 1).build())
            .demand(Demand.of("e", "A", "E", 1))
            .build();
    Problem problem =
        Problem.builder(network).routing(RoutingKind.ECMP).surviveLinkFailures().build();
    for (SolverSettings.Builder settings :
        List.of(Samples.exact(), Samples.exact().tuneMetrics())) {
      Infeasibility reason = Solver.solve(problem, settings.build()).infeasibility().orElseThrow();
      assertEquals(Optional.of("link:DE"), reason.scenario());
      assertEquals(List.of("e"), reason.demandsCutOff());
    }
  }

  @Test
  void buysALongRunOfSmallModulesWhereThatIsCheapest() {
    Network network =
        Network.builder()
            .node("A")
            .node("B")
            .link(link("A", "B").module(1, 1).module(1000, 500).build())
            .demand(Demand.of("d", "A", "B", 1200))
            .build();
    SolveResult result = solve(Problem.builder(network).routing(RoutingKind.ECMP).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(700, result.cost().orElseThrow());
  }

  @Test
  @Tag("slow")
  void equalsEnumerationOnEveryMixOfOptions() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      Problem problem = RandomProblems.ecmp(seed);
      if (new ReferencePlans(problem).candidates().size()
          <= (problem.constraints().isEmpty() ? 10 : 4)) {
        seen.add(compare("RandomProblems.ecmp(" + seed + ")", problem));
      }
    }
    assertEquals(EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE), seen);
  }

  @Test
  @Tag("slow")
  void equalsEnumerationWithTenCandidates() {
    for (int seed = 0; seed < 2; seed++) {
      assertEquals(
          Status.OPTIMAL,
          compare(
              "IpNetworks, seed " + seed, IpNetworks.problem(5, 1, 10, seed).growth(4).build()));
    }
  }

  private static Status compare(String name, Problem problem) {
    double optimum = new ReferencePlans(problem).optimum(problem.metrics());
    SolveResult result = solve(problem);
    assertEquals(
        optimum == ReferencePlans.NONE ? Status.INFEASIBLE : Status.OPTIMAL, result.status(), name);
    if (result.status() == Status.OPTIMAL) {
      assertEquals(optimum, result.cost().orElseThrow(), 1e-5 * optimum, name);
      assertEquals(optimum, result.lowerBound().orElseThrow(), 1e-5 * optimum, name);
      assertTrue(
          ReferenceEcmp.headroom(problem, result.solution().orElseThrow().design()) >= 1 - 1e-6,
          name);
      assertEquals(List.of(), result.metricChanges(), name);
    }
    return result.status();
  }

  @Test
  @Tag("slow")
  void withManyCandidatesItStallsAboveTheSplittableOptimumAndSaysSo() {
    Problem problem = IpNetworks.problem(5, 0, 30, 1).growth(6).build();
    SolveResult result = Solver.solve(problem, Samples.exact().nodeLimit(20).build());
    assertEquals(
        List.of(Status.FEASIBLE, StopReason.STALLED),
        List.of(result.status(), result.stopReason()));
    assertTrue(result.lowerBound().orElseThrow() > 0);
    assertTrue(result.lowerBound().orElseThrow() <= result.costWithFreeRouting().orElseThrow());
    assertTrue(
        result.cost().orElseThrow()
            < new ReferencePlans(problem).cost(ReferenceEcmp.inService(problem, Design.EMPTY)));
  }
}

package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.MetricSource;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** Checks and verifies given capacities under shortest-path routing. */
class EcmpCheckTest {
  private static Link link(String from, String to, int metric) {
    return Link.builder(from + to, from, to)
        .installedCapacity(10)
        .metric(LinkMetric.of(metric))
        .build();
  }

  /** Three paths of length 3 from S to T: one over A, and two over B. */
  private static Network.Builder fork() {
    Network.Builder network = Network.builder();
    List.of("S", "A", "B", "C", "D", "T").forEach(network::node);
    return network.links(
        List.of(
            link("S", "A", 1),
            link("A", "T", 2),
            link("S", "B", 1),
            link("B", "C", 1),
            link("B", "D", 1),
            link("C", "T", 1),
            link("D", "T", 1)));
  }

  private static Problem ecmp(Network.Builder network) {
    return Problem.builder(network.build()).routing(RoutingKind.ECMP).build();
  }

  @Test
  void splitsAtEachNodeAndNotOverPaths() {
    Problem problem = ecmp(fork().demand(Demand.of("d", "S", "T", 24)));
    CheckResult result = CapacityCheck.check(problem, Design.EMPTY);
    Verification verification = Verifier.verify(problem, result.solution());
    assertEquals(
        List.of(12.0, 12.0, 12.0, 6.0, 6.0, 6.0, 6.0),
        IntStream.range(0, 7).mapToObj(verification::peakLoad).toList());
    assertFalse(result.routable());
    assertEquals(10.0 / 12, result.headroom(), 1e-12);
    assertEquals(List.of("SA", "AT", "SB"), result.bottleneck());
    assertEquals(12, result.infeasibility().orElseThrow().traffic(), 1e-9);
    assertEquals(3, verification.faults().size());
  }

  @Test
  void aHopLimitHoldsForEveryShortestPath() {
    Problem problem = ecmp(fork().demand(Demand.builder("d", "S", "T", 1).maxHops(2).build()));
    CheckResult result = CapacityCheck.check(problem, Design.EMPTY);
    assertEquals(List.of("d"), result.infeasibility().orElseThrow().demandsCutOff());
    assertTrue(result.infeasibility().orElseThrow().message().contains("break the hop limit of d"));
    assertEquals(
        List.of(
            "demand d in scenario normal has a shortest path of 3 links, but its hop limit is 2"),
        Verifier.verify(problem, result.solution()).faults());
    assertTrue(
        CapacityCheck.check(problem, Design.builder().metric("SB", LinkMetric.of(2)).build())
            .routable());
  }

  @Test
  void derivesMetrics() {
    Network network =
        Network.builder()
            .node(Node.at("A", 0, 0))
            .node(Node.at("B", 1, 0))
            .link(Link.builder("wide", "A", "B").installedCapacity(400).lengthKm(0.2).build())
            .link(Link.builder("thin", "A", "B").installedCapacity(0.01).lengthKm(70_000).build())
            .link(Link.builder("new", "A", "B").module(100, 9).module(30, 5).build())
            .build();
    Function<MetricSource, String> metrics =
        source ->
            Problem.builder(network)
                .routing(RoutingKind.ECMP)
                .metrics(source)
                .build()
                .metrics()
                .toString();
    assertEquals("{wide=1, thin=1, new=1}", metrics.apply(MetricSource.HOPS));
    assertEquals("{wide=1, thin=65535, new=111}", metrics.apply(MetricSource.LENGTH));
    assertEquals("{wide=100, thin=65535, new=1333}", metrics.apply(MetricSource.CAPACITY));
    assertTrue(
        assertThrows(InputException.class, () -> metrics.apply(MetricSource.INPUT))
            .getMessage()
            .contains("wide"));
  }

  @Test
  void agreesWithTheReferenceOnEveryMixOfOptions() {
    int fitting = 0;
    for (int seed = 0; seed < 600; seed++) {
      String name = "RandomProblems.ecmp(" + seed + ")";
      Problem problem = RandomProblems.ecmp(seed);
      Design design = someDesign(problem, new SplittableRandom(seed));
      CheckResult result = CapacityCheck.check(problem, design);
      Verification verification = Verifier.verify(problem, result.solution(), 1e-6, 1 + seed % 2);
      for (int s = 0; s < problem.scenarios().size(); s++) {
        Scenario scenario = problem.scenarios().get(s);
        ReferenceEcmp expected =
            new ReferenceEcmp(problem, ReferenceEcmp.inService(problem, design), scenario);
        for (int e = 0; e < expected.load.length; e++) {
          assertEquals(
              expected.linkLoad(e), verification.load(s, e), 1e-12 * expected.linkLoad(e), name);
        }
        double headroom = ReferenceEcmp.headroom(problem, design, scenario);
        assertEquals(
            headroom,
            result.scenarios().get(s).headroom(),
            Double.isFinite(headroom) ? 1e-12 * headroom : 0,
            name);
      }
      boolean fits = ReferenceEcmp.headroom(problem, design) >= 1 - 1e-9;
      assertEquals(fits, result.routable(), name);
      assertEquals(fits, result.infeasibility().isEmpty(), name);
      assertEquals(
          fits,
          verification.faults().stream().allMatch(fault -> fault.startsWith("constraint")),
          name);
      fitting += fits ? 1 : 0;
    }
    assertTrue(fitting > 60 && fitting < 540, "both verdicts are tested: " + fitting);
  }

  private static Design someDesign(Problem problem, SplittableRandom random) {
    Design.Builder design = Design.builder();
    for (Link link : problem.network().links()) {
      List<CapacityModule> modules = problem.modulesOnSale(link);
      if (!modules.isEmpty() && random.nextInt(8) > 0) {
        design.buy(link.id(), modules.get(modules.size() - 1).capacity(), 1);
      }
      if (random.nextInt(5) == 0) {
        design.metric(link.id(), new LinkMetric(random.nextInt(1, 4), random.nextInt(1, 4)));
      }
    }
    return design.build();
  }
}

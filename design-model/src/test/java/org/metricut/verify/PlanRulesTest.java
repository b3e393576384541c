package org.metricut.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Equipment;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.MetricSource;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.RiskGroup;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Solution;
import org.metricut.model.TrafficClass;

/** A valid plan, and a breach of each rule planted in it. */
class PlanRulesTest {
  private static Link link(String from, String to, double km) {
    return Link.builder(from + to, from, to)
        .lengthKm(km)
        .metric(LinkMetric.of((int) km))
        .installedCapacity(20)
        .memberSpeed(10)
        .routingCost(0.5)
        .module(10, 4)
        .module(100, 15)
        .build();
  }

  /** Traffic from a to b is 20 and then 40, of which half is protected. It may go over c alone. */
  private static Network.Builder network() {
    return Network.builder()
        .node("a")
        .node("b")
        .node("c")
        .node("access")
        .node("far")
        .links(
            List.of(
                link("a", "b", 10),
                link("a", "c", 20),
                link("c", "b", 20),
                link("a", "access", 1),
                link("access", "b", 1),
                link("a", "far", 30),
                link("far", "b", 30)))
        .transit("access", false)
        .classes(
            List.of(
                TrafficClass.named("mobile").withGrowth(1).withProtectedShare(0.5).withMaxKm(40)))
        .equipment(
            Equipment.builder()
                .card(new LineCard("fast", 100, 1, 7))
                .freePorts("b", 100, 1)
                .freePorts("c", 10, 0)
                .slots("a", 1)
                .build())
        .demand(Demand.builder("d", "a", "b", 10).trafficClass("mobile").build());
  }

  private static Problem.Builder problem(Network.Builder network) {
    return Problem.builder(network.build())
        .periods(2)
        .discount(0.25)
        .uniformBundles()
        .riskGroups(List.of(new RiskGroup("cut", List.of("ab"))));
  }

  private final Problem problem = problem(network()).build();
  private final Map<String, Routing> routings = new LinkedHashMap<>();

  @BeforeEach
  void routeValidly() {
    route("normal@period:1", 20, "ab");
    route("group:cut@period:1", 10, "ac", "cb");
    route("normal@period:2", 40, "ab");
    route("group:cut@period:2", 20, "ac", "cb");
  }

  private void route(String scenario, double amount, String... links) {
    routings.put(
        scenario,
        Routing.builder().route("d", List.of(new PathFlow(amount, List.of(links)))).build());
  }

  private static Design.Builder valid() {
    return Design.builder().period(1).buy("ab", 100, 1).retire("ab").card("a", "fast", 1);
  }

  private void assertFault(String fault, Problem posed, Design.Builder design) {
    List<String> faults = Verifier.verify(posed, new Solution(design.build(), routings)).faults();
    assertTrue(faults.contains(fault), faults.toString());
  }

  @ParameterizedTest
  @EnumSource(RoutingKind.class)
  void theValidPlanIsBilledByPeriod(RoutingKind routing) {
    Verification verification =
        Verifier.verify(
            problem.withRouting(routing, MetricSource.INPUT),
            new Solution(valid().build(), routings));
    Bill bill = verification.bill();

    assertEquals(List.of(), verification.faults());
    assertEquals(List.of(20.0, 15 + 7 + 40.0), bill.periods().stream().map(Bill::total).toList());
    assertEquals(7 / 1.25, bill.equipment(), 1e-12);
    assertEquals(22 / 1.25, verification.costs().modules(), 1e-12);
    assertEquals(20 + 62 / 1.25, verification.costs().total(), 1e-12);
  }

  @Test
  void rulesOnPaths() {
    route("group:cut@period:1", 10, "aaccess", "accessb");
    assertFault(
        "demand d in scenario group:cut@period:1 passes through access, which carries no transit",
        problem,
        valid());
    route("group:cut@period:2", 20, "afar", "farb");
    assertFault(
        "demand d in scenario group:cut@period:2 takes the path [afar, farb] of 60 km, but its max_km is 40",
        problem,
        valid());
  }

  @Test
  void rulesOnShortestPaths() {
    Problem shortest = problem(network().transit("c", false)).routing(RoutingKind.ECMP).build();
    assertFault(
        "demand d in scenario group:cut@period:1 has a shortest path of 60 km, but its max_km is 40",
        shortest,
        valid());
    shortest =
        problem(network().transit("c", false).transit("far", false))
            .routing(RoutingKind.ECMP)
            .build();
    assertFault("demand d in scenario group:cut@period:1 has no path", shortest, valid());
  }

  @Test
  void theProtectedShareAndTheGrowth() {
    route("group:cut@period:2", 10, "ac", "cb");
    assertFault("demand d in scenario group:cut@period:2 gets only 10 of 20", problem, valid());
  }

  @Test
  void bundles() {
    assertFault(
        "link ab has members of 10 and 100 in period 2, but bundles must be of one speed",
        problem,
        Design.builder().period(1).buy("ab", 100, 1).card("a", "fast", 1));
    assertFault(
        "link ab has members of 10 and 100 in period 2, but bundles must be of one speed",
        problem,
        valid().period(0).buy("ab", 10, 1));
    assertFault(
        "link afar is retired in period 2, but no other speed takes its place",
        problem,
        valid().retire("afar"));
    assertFault(
        "link ab is retired in period 2, but only Problem.Builder.uniformBundles allows that",
        Problem.builder(network().build()).periods(2).build(),
        valid());
    route("normal@period:2", 110, "ab");
    assertFault(
        "link ab carries 110 in scenario normal@period:2, but its usable capacity is 100",
        problem,
        valid());
  }

  @Test
  void portsCardsAndSlots() {
    assertFault(
        "node a needs 1 of its ports of speed 100 in period 1, but has 0 free and 0 on new cards",
        problem,
        Design.builder().period(0).buy("ab", 100, 1).retire("ab").period(1).card("a", "fast", 1));
    assertFault(
        "node c needs 1 of its ports of speed 10 in period 2, but has 0 free and 0 on new cards",
        problem,
        valid().buy("ac", 10, 1));
    assertFault(
        "the new cards at node a number 2 in period 2, but its slots 1",
        problem,
        valid().period(0).card("a", "fast", 1));
    assertFault(
        "node b gets the card other, which is not on sale", problem, valid().card("b", "other", 1));
  }

  @Test
  void periods() {
    Design.Builder late = Design.builder().period(2).buy("ab", 10, 2);
    assertFault(
        "link ab carries 40 in scenario normal@period:2, but its usable capacity is 20",
        problem,
        late);
    assertFault("the design has 3 periods, but the problem has 2", problem, late);
  }
}

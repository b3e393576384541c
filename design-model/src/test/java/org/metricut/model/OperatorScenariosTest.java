package org.metricut.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * Exits, fibres, works and limits for failures, worked out by hand on a ring of four with a stub.
 */
class OperatorScenariosTest {
  /** A–B–C–D–A with 100, 100, 300 and 150 km, and E behind C. */
  private static Network.Builder ring() {
    Network.Builder network = Network.builder();
    Stream.of("A", "B", "C", "D", "E").forEach(network::node);
    return network
        .link(link("AB", 100).build())
        .link(link("BC", 100).build())
        .link(link("CD", 300).build())
        .link(link("DA", 150).build())
        .link(link("CE", 10).build());
  }

  private static Link.Builder link(String id, double km) {
    return Link.builder(id, id.substring(0, 1), id.substring(1))
        .installedCapacity(100)
        .metric(LinkMetric.of(1))
        .lengthKm(km);
  }

  private static Problem.Builder with(ExitGroup.Builder group, String source, String target) {
    return Problem.builder(
        ring()
            .exitGroups(List.of(group.build()))
            .demand(Demand.of("d", source, target, 12))
            .build());
  }

  private static Scenario scenario(Problem problem, String name) {
    return problem.scenarios().stream().filter(s -> s.name().equals(name)).findAny().orElseThrow();
  }

  private static Map<String, Double> carried(Problem problem, String name) {
    Scenario scenario = scenario(problem, name);
    return scenario.matrix().demands().stream()
        .filter(scenario::carries)
        .collect(Collectors.toMap(Demand::id, Demand::volume));
  }

  @Test
  void sharesGoToTheExitsOfTheBestPriorityThatAreLeft() {
    ExitGroup.Builder net =
        ExitGroup.builder("net").exit("B", 2, 1).exit("E", 1, 1).exit("D", 1, 2);
    Problem problem =
        with(net, "net", "A")
            .surviveLinkFailures()
            .surviveNodeFailures()
            .surviveExitFailures()
            .riskGroups(List.of(new RiskGroup("duct", List.of("AB", "CD"))))
            .build();

    assertEquals(Map.of("d/B", 8.0, "d/E", 4.0), carried(problem, "normal"));
    assertEquals(Map.of("d/B", 8.0, "d/E", 4.0), carried(problem, "link:AB"));
    assertEquals(Map.of("d/E", 12.0), carried(problem, "exit:net/B"));
    assertEquals(Map.of("d/E", 12.0), carried(problem, "node:B"));
    assertEquals(Map.of("d/B", 12.0), carried(problem, "link:CE"));
    assertEquals(Map.of("d/D", 12.0), carried(problem, "group:duct"));
    assertEquals(Map.of(), carried(problem, "node:A"));
    assertTrue(problem.scenarios().stream().allMatch(s -> s.skippedDemands().isEmpty()));
    assertSame(scenario(problem, "exit:net/B").matrix(), scenario(problem, "node:B").matrix());
    assertFalse(scenario(problem, "exit:net/B").isNormal());
    assertEquals(Optional.of("net"), problem.matrices().get(0).demands().get(0).sourceGroup());
  }

  @Test
  void theNearestIsChosenOverTodaysLinksWithNothingFailed() {
    ExitGroup net =
        ExitGroup.builder("net").rule(ExitGroup.Rule.NEAREST).exit("C").exit("D").build();
    Link shortCut = Link.builder("AC", "A", "C").lengthKm(1).module(10, 1).build();
    Network network =
        ring()
            .link(shortCut)
            .exitGroups(List.of(net))
            .demand(Demand.of("d", "A", "net", 12))
            .build();
    Problem problem = Problem.builder(network).surviveLinkFailures().surviveExitFailures().build();

    assertEquals(Map.of("d/D", 12.0), carried(problem, "normal"));
    assertEquals(Map.of("d/D", 12.0), carried(problem, "link:DA"));
    assertEquals(Map.of("d/C", 12.0), carried(problem, "exit:net/D"));
  }

  @Test
  void trafficForAnExitAtItsOwnSiteLoadsNoLinkUntilThatFails() {
    ExitGroup.Builder net =
        ExitGroup.builder("net").rule(ExitGroup.Rule.NEAREST).exit("A").exit("C");
    Problem problem = with(net, "A", "net").surviveExitFailures().build();

    assertEquals(Map.of(), carried(problem, "normal"));
    assertEquals(Map.of("d/C", 12.0), carried(problem, "exit:net/A"));
  }

  @Test
  void trafficIsDroppedAndListedWhenNoExitIsLeft() {
    Problem problem =
        with(ExitGroup.builder("net").exit("A"), "E", "net")
            .surviveLinkFailures()
            .surviveNodeFailures()
            .surviveExitFailures()
            .build();

    for (String name : List.of("link:CE", "node:A", "node:C", "exit:net/A")) {
      assertEquals(Map.of(), carried(problem, name), name);
      assertEquals(Set.of("d/A"), scenario(problem, name).skippedDemands(), name);
    }
    assertEquals(Set.of(), scenario(problem, "node:E").skippedDemands());
  }

  @Test
  void betweenTwoGroupsEachShareFindsItsNearestExit() {
    ExitGroup caches = ExitGroup.builder("caches").exit("B").exit("D", 2, 1).build();
    ExitGroup net =
        ExitGroup.builder("net").rule(ExitGroup.Rule.NEAREST).exit("E").exit("D").build();
    Network network =
        ring().exitGroups(List.of(caches, net)).demand(Demand.of("d", "net", "caches", 12)).build();
    Problem problem = Problem.builder(network).surviveExitFailures().build();

    assertEquals(Map.of("d/E/B", 4.0), carried(problem, "normal"));
    assertEquals(Map.of("d/E/B", 4.0, "d/E/D", 8.0), carried(problem, "exit:net/D"));
  }

  @Test
  void worksComeAloneAndWithEachOtherFailure() {
    Network network =
        ring().demand(Demand.of("ac", "A", "C", 10)).demand(Demand.of("ad", "A", "D", 20)).build();
    Problem problem =
        Problem.builder(network)
            .surviveLinkFailures()
            .surviveMaintenance()
            .maintenanceTraffic(0.5)
            .maxUtilization(0.6)
            .failureUtilization(0.9)
            .scenario(
                Scenario.builder("own", new TrafficMatrix("base", network.demands()))
                    .failNode("B")
                    .build())
            .build();

    assertEquals(1 + 5 + 5 * (1 + 4) + 1 + 5, problem.scenarios().size());
    assertEquals(Map.of("ac", 10.0, "ad", 20.0), carried(problem, "link:AB"));
    assertEquals(Map.of("ac", 5.0, "ad", 10.0), carried(problem, "works:AB"));
    assertEquals(Map.of("ad", 10.0), carried(problem, "works:AB+link:CD"));
    assertEquals(Map.of("ad", 10.0), carried(problem, "works:CD+own"));
    Scenario both = scenario(problem, "works:AB+link:CD");
    assertEquals(Set.of("ac"), both.skippedDemands());
    assertEquals(Set.of("AB", "CD"), both.failedLinks());
    assertEquals(0.9, both.share());
  }

  @Test
  void worksDropNoDemandThatOnlyBreaksItsLimit() {
    Network network = ring().demand(Demand.builder("d", "A", "B", 1).maxMs(1).build()).build();
    Problem problem = Problem.builder(network).surviveMaintenance().build();

    assertEquals(Map.of("d", 1.0), carried(problem, "works:AB"));
  }

  @Test
  void eachFibreIsARiskGroupAndJoinsOneOfItsName() {
    Network network =
        ring()
            .link(link("AC", 1).fibres(List.of("f1", "f2")).build())
            .link(link("BD", 1).fibres(List.of("f2")).build())
            .build();
    Problem problem =
        Problem.builder(network).riskGroups(List.of(new RiskGroup("f1", List.of("CE")))).build();

    assertEquals(3, problem.scenarios().size());
    assertEquals(Set.of("AC", "CE"), scenario(problem, "group:f1").failedLinks());
    assertEquals(Set.of("AC", "BD"), scenario(problem, "group:f2").failedLinks());
  }

  @Test
  void limitsForFailuresTakeThePlaceOfThePlainOnesOfTheirUnit() {
    Network network =
        ring()
            .classes(
                List.of(
                    TrafficClass.named("voice").withMaxMs(3).withFailureMaxMs(9).withMaxKm(800)))
            .demand(Demand.builder("d", "A", "C", 1).trafficClass("voice").maxMs(2).build())
            .build();
    Problem problem = Problem.builder(network).surviveLinkFailures().build();

    Demand normal = scenario(problem, "normal").matrix().demands().get(0);
    Demand failing = scenario(problem, "link:AB").matrix().demands().get(0);
    assertEquals(
        List.of(2.0, 800.0), List.of(normal.maxMs().orElseThrow(), normal.maxKm().orElseThrow()));
    assertEquals(
        List.of(9.0, 800.0), List.of(failing.maxMs().orElseThrow(), failing.maxKm().orElseThrow()));
  }

  private static void assertRefused(String words, Executable build) {
    String message = assertThrows(InputException.class, build).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void badInputIsRefusedByName() {
    ExitGroup.Builder net = ExitGroup.builder("net").exit("B");
    assertRefused("unknown node or group 'nett'", () -> with(net, "A", "nett"));
    assertRefused("name of a node", () -> with(ExitGroup.builder("A").exit("B"), "A", "B"));
    assertRefused("unknown node 'Z'", () -> with(ExitGroup.builder("net").exit("Z"), "A", "B"));
    assertRefused("are all 0", () -> ExitGroup.builder("net").exit("B", 0, 1).build());
    assertRefused("share of exit B", () -> ExitGroup.builder("net").exit("B", -1, 1));
    assertRefused("measured load of link AB", () -> link("AB", 1).measuredLoad(-1).build());
    assertRefused(
        "unknown fibre 'f2'",
        () ->
            ring()
                .fibres(List.of(Fibre.named("f1")))
                .link(link("AC", 1).fibres(List.of("f2")).build())
                .build());
    assertRefused(
        "group of exits net is not supported under shared",
        () -> with(net, "A", "net").protection(Protection.SHARED).build());
    assertRefused(
        "surviveMaintenance is not supported under dedicated",
        () -> with(net, "A", "B").surviveMaintenance().protection(Protection.DEDICATED).build());
    Network.Builder unmeasured =
        ring().link(Link.builder("AC", "A", "C").installedCapacity(1).build());
    assertRefused(
        "demand d has a failure_max_ms, but there is no latency_ms",
        () ->
            Problem.builder(
                    unmeasured
                        .demand(Demand.builder("d", "A", "B", 1).failureMaxMs(1).build())
                        .build())
                .build());
  }

  @Test
  void whatHasNoEffectOrLooksLikeMixedUnitsGivesAWarning() {
    Network network =
        ring()
            .link(link("AC", 1).measuredReverseLoad(4000).build())
            .exitGroups(List.of(ExitGroup.builder("net").exit("B").build()))
            .demand(Demand.of("d", "A", "B", 1))
            .build();
    String warnings =
        Problem.builder(network).maintenanceTraffic(0.5).build().warnings().toString();

    for (String words :
        List.of("suggests mixed units: AC", "the group net", "maintenanceTraffic has no effect")) {
      assertTrue(warnings.contains(words), warnings);
    }
  }
}

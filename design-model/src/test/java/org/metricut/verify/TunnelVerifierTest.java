package org.metricut.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeout;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.metricut.verify.TunnelCase.matrices;
import static org.metricut.verify.TunnelCase.problem;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Costs;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.RiskGroup;
import org.metricut.model.Routing;
import org.metricut.model.Solution;
import org.metricut.model.TrafficMatrix;

/** Integer and single-path routing, and protection: each rule kept, and broken in each way. */
class TunnelVerifierTest {
  private static final String DEDICATED = "U-U-M-N-S-A-N-P";
  private static final String BY_A = "link:sa link:at";

  private static void assertValid(TunnelCase given) {
    assertEquals(List.of(), given.verify().faults());
  }

  /** There are just these faults, in order. */
  private static void assertFaults(TunnelCase given, String... words) {
    List<String> faults = given.verify().faults();
    assertEquals(words.length, faults.size(), faults.toString());
    for (int i = 0; i < words.length; i++) {
      assertTrue(faults.get(i).contains(words[i]), faults.toString());
    }
  }

  private static TunnelCase pair(Problem.Builder problem) {
    return new TunnelCase(problem).route("d", "normal", "6 sa at").route("d", BY_A, "6 sb bt");
  }

  @Test
  void integerFlowsAreWholeRoutingUnits() {
    Demand demand = Demand.builder("d", "s", "t", 3).routingUnit(4).build();
    TunnelCase given = new TunnelCase(problem("U-U-M-N-I-A-N-N", demand));
    assertValid(given.route("d", "normal", "2 st", "1 sa at"));
    assertValid(given.route("d", "normal", "2 st", "0.5 sa at", "0.5 at sa"));
    assertValid(given.route("d", "normal", "2.0000005 st", "1 sa at"));
    assertFaults(
        given.route("d", "normal", "1.5 st", "1.5 sa at"),
        "demand d in scenario normal sends 1.5 over [st], but integer routing needs whole");
  }

  @Test
  void halfAUnitIsAFaultInALargeFlowToo() {
    assertFaults(
        new TunnelCase(problem("U-U-M-N-I-A-N-N", Demand.of("d", "s", "t", 4e6)))
            .modules(400_000)
            .route("d", "normal", "2000000.5 st", "1999999.5 sa at"),
        "whole routing units");
  }

  @Test
  void singlePathsAreCountedHoweverTheyAreWritten() {
    TunnelCase given = pair(problem("U-U-M-N-S-A-N-U"));
    assertValid(given.route("d", "link:at link:ab", "6 st"));
    assertValid(given.route("d", "link:sa", "0 sa at", "2 sb bt", "1 sb bt", "3 bt sb"));
    assertFaults(
        given.route("d", "link:sa", "5.9999999 st", "0.0000001 sb bt"),
        "demand d in scenario link:sa is split over 2 paths");
    assertFaults(given.route("d", "link:sa", "0 st"), "is not routed");
  }

  @Test
  void sharedProtectionMovesOnlyBrokenFlow() {
    TunnelCase given =
        new TunnelCase(problem("U-U-M-N-C-A-N-S"))
            .route("d", "normal", "2.5 sa at", "3.5 st", "0 sb bt")
            .route("d", "link:sa", "6 st")
            .route("d", "link:at", "2.5 sa ab bt", "1 st", "2.5 st")
            .route("d", "link:st", "4 at sa", "2 sb bt");
    assertValid(given);
    assertEquals(new Costs(36, 0, 0, 4 + 4 + 2 + 2.5 + 2.5 + 6), given.verify().costs());
    assertFaults(
        given.route("d", "link:st", "2 sa at", "4 sb bt"),
        "demand d in scenario link:st keeps only 2 of the 2.5 on its working path [sa, at]");
    given.route("d", "link:st", "6 sa at");
    assertFaults(given.route("d", "link:ab", "6 st"), "link:ab keeps only 0 of the 2.5");
    assertFaults(given.route("d", "link:ab", "2.5 sa at"), "keeps only 0 of the 3.5", "gets only");
  }

  @Test
  void sharedBackupsMayUseFreedCapacity() {
    TunnelCase given = pair(problem("U-U-M-N-S-A-N-S")).modules(1);
    assertValid(given.route("d", "link:at", "6 sa ab bt"));
    assertEquals(List.of(6, 0, 0, 6, 6, 0), given.loads("link:at"));
  }

  @Test
  void matricesShareSinglePaths() {
    TunnelCase given =
        new TunnelCase(problem("U-U-M-N-S-A-N-S").traffic(matrices(4, 8)))
            .route("d", "normal@x", "4 st")
            .route("d", "normal@y", "8 st")
            .route("d", "link:st@x", "4 sa at");
    assertValid(given.route("d", "link:st@y", "8 at sa"));
    assertFaults(
        given.route("d", "link:st@y", "8 sb bt"),
        "demand d in scenario link:st@y takes [sb, bt], but [sa, at] in scenario link:st@x");
    given.route("d", "normal@y link:st@y", "8 sa at").route("d", "link:sa@y link:at@y", "8 st");
    assertFaults(given, "share their working paths");
  }

  @Test
  void matricesShareFractions() {
    TunnelCase given =
        new TunnelCase(problem("U-U-M-N-C-A-N-S").traffic(matrices(4, 8)))
            .route("d", "normal@x", "4 st")
            .route("d", "normal@y", "8 st")
            .route("d", "link:st@x", "1 sa at", "3 sb bt");
    assertValid(given.route("d", "link:st@y", "6 sb bt", "2 sa at"));
    assertFaults(
        given.route("d", "link:st@y", "4 sa at", "4 sb bt"),
        "link:st@y sends 0.5 of its traffic over [sa, at], but 0.25 in scenario link:st@x");
  }

  @Test
  void integerMatricesAreNestedInWhatTheyMove() {
    TunnelCase given =
        new TunnelCase(problem("U-U-M-N-I-A-N-S").traffic(matrices(7, 3)))
            .route("d", "normal@x", "3 st", "4 sa at")
            .route("d", "normal@y", "2 st", "1 sa at")
            .route("d", "link:sa@x link:at@x", "7 st")
            .route("d", "link:sa@y link:at@y", "3 st")
            .route("d", "link:st@y", "2 sa at", "1 sb bt");
    assertValid(given.route("d", "link:st@x", "5 sa at", "2 sb bt"));
    // The larger has more on each path, but moves nothing to where the smaller moves a unit.
    assertFaults(
        given.route("d", "link:st@x", "4 sa at", "3 sb bt"),
        "link:st@x puts 0 of its 7 units on [sa, at], but 1 of 3 in scenario link:st@y");
    given.route("d", "normal@x", "1 st", "6 sa at").route("d", "link:st@x", "7 sa at");
    assertFaults(given, "normal@x puts 1 of its 7 units on [st], but 2 of 3", "backup paths");
  }

  @Test
  void equalIntegerDemandsHaveEqualRoutings() {
    TunnelCase given =
        new TunnelCase(problem("U-U-M-N-I-A-N-S").traffic(matrices(3, 3)))
            .route("d", "normal@x normal@y", "3 st")
            .route("d", "link:st@x link:st@y", "3 sa at");
    assertValid(given);
    assertFaults(given.route("d", "link:st@y", "3 sa at", "1 sb bt"), "puts 1 of its 3 units");
  }

  @Test
  void periodsHaveTheirOwnPaths() {
    assertValid(
        new TunnelCase(problem(DEDICATED).periods(2))
            .route("d", "normal@period:1 link:st@period:2", "6 sa at")
            .route("d", "link:sa@period:1 link:at@period:1 normal@period:2", "6 st"));
  }

  @Test
  void dedicatedPathsBothLoadTheirLinks() {
    Demand back = Demand.builder("e", "t", "s", 1).routingUnit(5).build();
    Demand bulk = Demand.builder("u", "s", "b", 2).trafficClass("bulk").build();
    Demand[] demands = {Demand.of("d", "s", "t", 6), back, bulk};
    List<TunnelCase> cases = new ArrayList<>();
    for (String code : List.of(DEDICATED, "D-B-M-N-S-A-N-P")) {
      cases.add(
          pair(problem(code, demands).surviveNodeFailures())
              .route("d", "node:a", "6 sb bt")
              .route("e", "normal", "1 st")
              .route("e", "link:st", "1 bt sb")
              .route("u", "normal", "2 sb"));
    }
    cases.forEach(TunnelVerifierTest::assertValid);
    TunnelCase undirected = cases.get(0);
    assertEquals(List.of(6, 6, 13, 11, 0, 5), undirected.loads("normal"));
    assertEquals(List.of(0, 0, 11, 11, 0, 5), undirected.loads("link:sa"));
    assertEquals(List.of(6, 6, 0, 0, 0, 5), undirected.loads("link:bt"));
    assertEquals(List.of(0, 0, 0, 0, 0, 0), undirected.loads("node:s"));
    assertEquals(new Costs(36, 0, 0, 41), undirected.verify().costs());
    assertEquals(List.of(6, 6, 8, 6, 0, 5), cases.get(1).loads("normal"));
    assertValid(cases.get(1).modules(1));
    assertEquals(
        "link sb carries 13 in scenario normal, but its usable capacity is 10",
        undirected.modules(1).verify().faults().get(0));
  }

  @Test
  void aDedicatedBackupIsTheSameInEveryFailure() {
    TunnelCase given = pair(problem(DEDICATED));
    assertValid(given.route("d", "link:at", "0 st", "2 bt sb", "4 sb bt"));
    assertEquals(List.of(6, 6, 6, 6, 0, 0), given.loads("normal"));
    assertFaults(
        given.route("d", "link:at", "6 st"),
        "demand d in scenario link:at takes [st], but [sb, bt] in scenario link:sa");
    assertFaults(given.route("d", "link:at", "7 sb bt"), "sends 7 over its backup, but 6");
    assertFaults(given.route("d", "link:at", "3 sb bt", "3 st"), "link:at is split");
    assertFaults(given.route("d", "link:at", "6 sa at"), "uses the failed link at");
    assertFaults(given.route("d", "link:at"), "link:at is not routed");
  }

  @Test
  void aDedicatedDemandStaysOnAWorkingPathThatIsUp() {
    assertFaults(
        pair(problem(DEDICATED)).route("d", "link:ab", "6 sb bt"),
        "link:ab keeps only 0 of the 6 on its working path");
  }

  @Test
  void dedicatedPathsAreDiverse() {
    // The shared link is not the working path's first.
    assertFaults(
        pair(problem(DEDICATED)).route("d", BY_A, "6 sb ab at"),
        "they share link at",
        "link:at uses the failed link at");
    assertFaults(
        new TunnelCase(problem("D-B-M-N-S-A-N-P"))
            .route("d", "normal", "6 sa ab bt")
            .route("d", "link:sa link:ab link:bt", "6 sb ab at"),
        "they share link ab",
        "uses the failed link ab");
    List<RiskGroup> duct = List.of(new RiskGroup("duct", List.of("sa", "bt")));
    TunnelCase given = pair(problem(DEDICATED).riskGroups(duct));
    assertFaults(given.route("d", "group:duct", "6 sb bt"), "hits both", "failed link bt");
    assertFaults(given.route("d", "group:duct", "6 st"), "it has one backup path");
    assertValid(given.route("d", BY_A, "6 st"));
  }

  @Test
  void aBackupKeepsToTheHopLimit() {
    Demand near = Demand.builder("d", "s", "t", 6).maxHops(1).build();
    assertFaults(
        new TunnelCase(problem("U-U-M-N-S-A-Y-P", near))
            .route("d", "normal", "6 st")
            .route("d", "link:st", "6 sa at"),
        "hop limit is 1");
  }

  @Test
  void matricesShareDedicatedPairs() {
    TrafficMatrix busy = new TrafficMatrix("busy", List.of(Demand.of("other", "s", "t", 9)));
    TunnelCase given =
        new TunnelCase(
                problem(DEDICATED)
                    .traffic(Stream.concat(matrices(4, 8).stream(), Stream.of(busy)).toList()))
            .route("d", "normal@x", "4 st")
            .route("d", "normal@y", "8 st")
            .route("other", "normal@busy", "9 st")
            .route("other", "link:st@busy", "9 sa at")
            .route("d", "link:st@x", "4 sa at")
            .route("d", "link:st@y", "8 sa at");
    assertValid(given);
    assertEquals(List.of(4, 4, 0, 0, 0, 4), given.loads("normal@x"));
    assertEquals(List.of(8, 8, 0, 0, 0, 8), given.loads("normal@y"));
    assertEquals(List.of(9, 9, 0, 0, 0, 9), given.loads("normal@busy"));
    assertFaults(given.route("d", "link:st@y", "8 sb bt"), "it has one backup path");
    given.route("d", "link:st@y", "8 sa at");
    given.route("other", "normal@busy", "9 sb bt").route("other", "link:st@busy", "9 sb bt");
    assertFaults(
        given.route("other", "link:sb@busy link:bt@busy", "9 sa at"), "it has one working path");
  }

  @ParameterizedTest
  @ValueSource(strings = {"U-U-M-N-S-A-N-P", "U-U-M-N-I-A-N-S"})
  @Tag("slow")
  void aLargeRingIsQuickAndTheSameOnAnyThreads(String code) {
    int nodes = 120;
    Network.Builder network = Network.builder();
    Design.Builder design = Design.builder();
    for (int v = 0; v < nodes; v++) {
      network.node("n" + v);
      network.link(Link.builder("e" + v, "n" + v, "n" + (v + 1) % nodes).module(1500, 1).build());
      design.buy("e" + v, 1500, 1);
    }
    Routing.Builder normal = Routing.builder();
    for (int k = 0; k < 1500; k++) {
      network.demand(Demand.of("d" + k, "n" + k % nodes, "n" + (k + 3) % nodes, 1));
      normal.route("d" + k, arc(k, k + 3, nodes));
    }
    Problem problem = Problem.builder(network.build()).model(Model.parse(code)).build();
    Map<String, Routing> routings = new HashMap<>(Map.of("normal", normal.build()));
    for (int e = 0; e < nodes; e++) {
      Routing.Builder failure = Routing.basedOn(routings.get("normal"));
      for (int k = 0; k < 1500; k++) {
        if (Math.floorMod(e - k, nodes) < 3) {
          failure.route("d" + k, arc(k + 3, k + nodes, nodes));
        }
      }
      routings.put("link:e" + e, failure.build());
    }
    Solution sound = new Solution(design.build(), routings);
    assertEquals(
        List.of(),
        assertTimeout(Duration.ofSeconds(10), () -> Verifier.verify(problem, sound)).faults());
    routings.put("link:e100", routings.get("link:e7"));
    Solution broken = new Solution(design.build(), routings);
    Verification alone = Verifier.verify(problem, broken);
    Verification shared = Verifier.verify(problem, broken, Verifier.DEFAULT_TOLERANCE, 3);
    assertEquals(21, alone.faults().size());
    assertEquals(alone.faults(), shared.faults());
    for (int e = 0; e < nodes; e++) {
      assertEquals(alone.peakLoad(e), shared.peakLoad(e));
    }
  }

  private static List<PathFlow> arc(int from, int to, int nodes) {
    return List.of(
        new PathFlow(1, IntStream.range(from, to).mapToObj(v -> "e" + v % nodes).toList()));
  }
}

package org.metricut.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.metricut.verify.TunnelCase.matrices;
import static org.metricut.verify.TunnelCase.problem;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.internal.Connections;

/** Which routings and protections go together, and what they ask of a problem. */
class TunnelModelTest {
  private static final String PLAIN = "U-U-M-N-C-A-Y-N";
  private static final String INTEGER = "U-U-M-N-I-A-Y-N";
  private static final String SHARED = "U-U-M-N-C-A-Y-S";
  private static final String DEDICATED = "U-U-M-N-S-A-Y-P";

  private static void assertRefused(String words, Problem.Builder problem) {
    String message = assertThrows(InputException.class, problem::build).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static Demand.Builder demand(String id) {
    return Demand.builder(id, "s", "t", 6);
  }

  private static TrafficMatrix matrix(String name, Demand.Builder... demands) {
    return new TrafficMatrix(name, List.of(demands).stream().map(Demand.Builder::build).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "I-A-N-N, , , I-A-N-N, INTEGER, REROUTE, 1",
    "S-A-N-P, , , S-A-N-P, SINGLE_PATH, DEDICATED, 7",
    "C-A-N-S, INTEGER, , I-A-N-S, INTEGER, SHARED, 7",
    "C-A-N-N, , DEDICATED, S-A-N-P, SINGLE_PATH, DEDICATED, 7",
    "C-A-N-N, , SHARED, C-A-N-N, SPLITTABLE, SHARED, 1",
    "S-A-N-P, SPLITTABLE, REROUTE, C-A-N-U, SPLITTABLE, REROUTE, 7",
    "I-A-N-U, , SHARED, I-A-N-S, INTEGER, SHARED, 7"
  })
  void whatIsStatedOverridesTheCode(
      String code,
      RoutingKind routing,
      Protection protection,
      String newCode,
      RoutingKind newRouting,
      Protection newProtection,
      int scenarios) {
    Problem.Builder builder = problem("U-U-M-N-" + code);
    if (routing != null) {
      builder.routing(routing);
    }
    if (protection != null) {
      builder.protection(protection);
    }
    Problem problem = builder.build();
    assertEquals("U-U-M-N-" + newCode, problem.model().code());
    assertEquals(newRouting, problem.routing());
    assertEquals(newProtection, problem.protection());
    assertEquals(scenarios, problem.scenarios().size());
  }

  @Test
  void combinationsWithoutAMeaningAreRefused() {
    assertRefused("S (single path) as the fifth letter", problem("U-U-M-N-C-A-N-P"));
    assertRefused("integer flows may be split", problem(DEDICATED).routing(RoutingKind.INTEGER));
    assertRefused("shared protection is not", problem(SHARED).routing(RoutingKind.ECMP));
    assertRefused("skipDisconnected", problem(DEDICATED).skipDisconnected());
  }

  @Test
  void dedicatedProtectionHasTheLowestCeilingEverywhere() {
    Problem problem = problem(DEDICATED).maxUtilization(0.5).failureUtilization(0.9).build();
    assertEquals(
        List.of(0.5), problem.scenarios().stream().map(Scenario::share).distinct().toList());
  }

  @Test
  void integerTrafficIsWholeAfterGrowthAndInFailures() {
    assertEquals(
        9, problem(INTEGER).growth(1.5).build().matrices().get(0).demands().get(0).value());
    assertRefused("demand d is 7.5", problem(INTEGER).growth(1.25));
    assertRefused("demand d of matrix y is 0.5", problem(INTEGER).traffic(matrices(1, 0.5)));
    assertRefused(
        "protected share of demand d is 1.5",
        problem(INTEGER, demand("d").value(3).trafficClass("half").build()).surviveLinkFailures());
  }

  @Test
  void aClassIsProtectedWhollyOrNotAtAll() {
    Demand half = demand("d").trafficClass("half").build();
    assertRefused("class half protects 0.5", problem(SHARED, half));
    assertRefused("under dedicated protection", problem(DEDICATED, half));
    assertEquals(1, problem(PLAIN, half).protection(Protection.SHARED).build().scenarios().size());
  }

  @Test
  void aConnectionHasOneSetOfLimits() {
    List<TrafficMatrix> hops =
        List.of(matrix("x", demand("d").maxHops(2)), matrix("y", demand("e").maxHops(3)));
    assertRefused("demand e of matrix y has other limits", problem(SHARED).traffic(hops));
    assertEquals(14, problem("U-U-M-N-C-A-N-S").traffic(hops).build().scenarios().size());
  }

  @Test
  void nestedRoutingsCountInOneRoutingUnit() {
    List<TrafficMatrix> units =
        List.of(matrix("x", demand("d")), matrix("y", demand("d").routingUnit(4)));
    assertRefused(
        "another routing unit", problem(SHARED).routing(RoutingKind.INTEGER).traffic(units));
    assertEquals(14, problem(SHARED).traffic(units).build().scenarios().size());
  }

  @Test
  void aFailureNeedsWorkingPathsToLeave() {
    Scenario own =
        Scenario.builder("own", matrix("z", demand("d").value(7))).failLink("st").build();
    assertRefused("scenario own has traffic that no normal", problem(SHARED).scenario(own));
  }

  @Test
  void idsTellConnectionsApartOnlyWhereEndsAndClassDoNot() {
    Demand first = demand("1").build();
    Demand second = demand("2").build();
    Connections single =
        new Connections(List.of(matrix("x", demand("1")), matrix("y", demand("2"))));
    assertEquals(single.of(first), single.of(second));
    assertNotEquals(single.of(first), single.of(demand("1").trafficClass("bulk").build()));
    assertNotEquals(single.of(first), single.of(demand("1").ends("t", "s").build()));
    Connections several =
        new Connections(List.of(matrix("x", demand("1")), matrix("y", demand("1"), demand("2"))));
    assertNotEquals(several.of(first), several.of(second));
  }
}

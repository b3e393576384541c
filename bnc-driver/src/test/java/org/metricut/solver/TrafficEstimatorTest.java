package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Demand;
import org.metricut.model.ExitGroup;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.TrafficMatrix;

class TrafficEstimatorTest {
  private static final double CLOSE = 2e-3;

  private static Link.Builder link(String id) {
    return Link.builder(id, id.substring(0, 1), id.substring(1))
        .installedCapacity(100)
        .metric(LinkMetric.of(1));
  }

  /** A to B to C, with the loads that way. */
  private static Network.Builder line(double first, double second) {
    return Network.builder()
        .node("A")
        .node("B")
        .node("C")
        .link(link("AB").measuredLoad(first).build())
        .link(link("BC").measuredLoad(second).build());
  }

  private static Demand demand(String id, double value) {
    return Demand.of(id, id.substring(0, 1), id.substring(1), value);
  }

  private static EstimateResult estimate(Network.Builder network) {
    return TrafficEstimator.estimate(Problem.builder(network.build()).build());
  }

  private static void assertTraffic(Map<String, Double> expected, EstimateResult result) {
    Map<String, Double> found = new HashMap<>();
    result.traffic().demands().forEach(d -> found.put(d.id(), d.volume()));
    assertEquals(expected.keySet(), found.keySet());
    expected.forEach((id, amount) -> assertEquals(amount, found.get(id), CLOSE * amount, id));
  }

  private static void assertWarns(String part, EstimateResult result) {
    assertTrue(
        result.warnings().stream().anyMatch(text -> text.contains(part)),
        result.warnings().toString());
  }

  /** The amounts are u, v and 2uv, with u + 2uv = 4 and v + 2uv = 2. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1000})
  void aPriorInAnyScaleIsMovedByAFactorForEachLink(double scale) {
    EstimateResult result =
        estimate(
            line(4, 2)
                .demands(
                    List.of(demand("AB", scale), demand("BC", scale), demand("AC", 2 * scale))));
    double v = (Math.sqrt(41) - 5) / 4;
    assertTraffic(Map.of("AB", v + 2, "BC", v, "AC", 2 - v), result);
    assertEquals(1 / scale, result.priorScale(), 1e-12);
    assertEquals(scale == 1, result.warnings().isEmpty());
    assertEquals(2, result.comparison().measurements());
    assertEquals(8, result.comparison().missingMeasurements());
    assertEquals(OptionalDouble.empty(), result.comparison().noise());
  }

  @Test
  void aFewMeasurementsLeaveTheRestOfThePriorAlone() {
    assertTraffic(
        Map.of("AB", 4.0, "BC", 2.0, "CA", 50.0),
        estimate(line(4, 2).demands(List.of(demand("AB", 2), demand("BC", 1), demand("CA", 50)))));
  }

  /** With masses of 1, 2 and 3, the pairs have 2, 3 and 6 each way. */
  @Test
  void totalsAloneGiveGravity() {
    Network.Builder network =
        Network.builder()
            .node("A")
            .node("B")
            .node("C")
            .link(link("AB").build())
            .link(link("BC").build());
    Map.of("A", 5.0, "B", 8.0, "C", 9.0)
        .forEach((node, total) -> network.ingress(node, total).egress(node, total));
    EstimateResult result = estimate(network);
    assertTraffic(
        Map.of("A_B", 2.0, "B_A", 2.0, "A_C", 3.0, "C_A", 3.0, "B_C", 6.0, "C_B", 6.0), result);
    assertEquals(OptionalDouble.empty(), result.comparison().loadError());
  }

  @Test
  void aPairThatThePriorLacksIsAddedOnlyIfItIsNeeded() {
    EstimateResult result = estimate(line(4, 2).demand(demand("AB", 4)).ingress("A", 4));
    assertWarns("pairs that the prior lacks", result);
    assertEquals(2, result.comparison().load(1), CLOSE);
    assertTrue(
        result.traffic().demands().stream()
            .allMatch(d -> d.id().equals("AB") || d.target().equals("C")));
  }

  @Test
  void aMeasuredZeroEmptiesTheDemandsOverIt() {
    EstimateResult result = estimate(line(4, 0).demands(List.of(demand("AB", 1), demand("AC", 1))));
    assertTraffic(Map.of("AB", 4.0), result);
    assertWarns("leave them no traffic: AC", result);
  }

  /** Of A's 12 for the group, a third leaves at A itself, and so loads no link. */
  @Test
  void demandsKeepTheirGroupsAndRulesAndClassesTheirProportions() {
    Demand bulk =
        Demand.builder("bulk", "A", "net", 2)
            .trafficClass("bulk")
            .growth(0.3)
            .protectedShare(0.5)
            .build();
    Demand voice = Demand.builder("voice", "A", "net", 1).trafficClass("voice").maxHops(2).build();
    EstimateResult result =
        estimate(
            line(8, 13)
                .exitGroups(
                    List.of(ExitGroup.builder("net").exit("A", 1, 1).exit("C", 2, 1).build()))
                .demands(List.of(bulk, voice, demand("BC", 9)))
                .ingress("A", 12)
                .egress("A", 4));
    assertTraffic(Map.of("bulk", 8.0, "voice", 4.0, "BC", 5.0), result);
    assertEquals(bulk, result.traffic().demands().get(0).toBuilder().value(2).build());
    assertEquals(voice, result.traffic().demands().get(1).toBuilder().value(1).build());
    assertEquals(List.of(), result.warnings());
  }

  /** The exit at A sends 8 to B and 4 to C, which is twice the prior, and gets some back from B. */
  private static Network.Builder fromExit(double back) {
    return Network.builder()
        .node("A")
        .node("B")
        .node("C")
        .link(link("AB").measuredLoad(12).measuredReverseLoad(back).build())
        .link(link("BC").measuredLoad(4).measuredReverseLoad(0).build())
        .exitGroups(List.of(ExitGroup.builder("N").exit("A", 1, 1).build()))
        .demands(List.of(demand("NA", 20), demand("NB", 4), demand("NC", 2), demand("BN", 1)));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 40, seem to leave out",
    "14, 14, far below the prior",
    "30, 30, ''",
    "200, 200, ''"
  })
  void trafficAtAnExitsOwnSiteFollowsThePriorUnlessTheTotalsCountIt(
      double counted, double expected, String warning) {
    EstimateResult result =
        estimate(
            fromExit(2)
                .ingress("A", 12 + counted)
                .egress("A", 2 + counted)
                .ingress("B", 2)
                .egress("B", 8)
                .ingress("C", 0)
                .egress("C", 4));
    assertTraffic(Map.of("NA", expected, "NB", 8.0, "NC", 4.0, "BN", 2.0), result);
    assertEquals(
        warning.isEmpty() ? List.of() : List.of(true),
        result.warnings().stream().map(w -> w.contains(warning) && w.endsWith(": NA")).toList(),
        result.warnings().toString());
  }

  @Test
  void neitherATotalOfZeroNorAMissingOneCutsTheTrafficAtAnExitsOwnSite() {
    assertTraffic(Map.of("NA", 40.0, "NB", 8.0, "NC", 4.0), estimate(fromExit(0).egress("A", 0)));
    assertTraffic(Map.of("NA", 40.0, "NB", 8.0, "NC", 4.0, "BN", 2.0), estimate(fromExit(2)));
  }

  /** The loads show the half that comes from C, and so the whole. */
  @Test
  void aSharedDemandFollowsItsPartThatCrossesTheLinks() {
    EstimateResult result =
        estimate(
            line(3, 10)
                .exitGroups(List.of(ExitGroup.builder("N").exit("B", 1, 1).exit("C", 1, 1).build()))
                .demands(List.of(demand("NC", 16), demand("AB", 3)))
                .ingress("C", 0)
                .egress("C", 10));
    assertTraffic(Map.of("NC", 20.0, "AB", 3.0), result);
    assertWarns("seem to leave out", result);
  }

  /** Traffic that is alike both ways upsets no balance, whatever the units. */
  @ParameterizedTest
  @CsvSource({
    "1000, true, small",
    "0.001, true, large",
    "1000, false, small",
    "0.001, false, large"
  })
  void totalsAndLoadsInTwoUnitsAreRefusedAndNoLinkIsBlamed(
      double factor, boolean alike, String size) {
    for (int seed = 0; seed < 5; seed++) {
      MeasuredNetwork hidden = new MeasuredNetwork(seed, 12, LinkModel.BIDIRECTED, false);
      if (alike) {
        hidden.truth.replaceAll(d -> d.toBuilder().value(10).build());
      }
      double[] loads = Arrays.stream(hidden.loads(hidden.truth)).map(x -> factor * x).toArray();
      Problem problem = hidden.problem(hidden.measured(loads, 0.05));
      String said = refusal(problem);
      assertTrue(said.contains("as a whole are far too " + size), "seed " + seed + ": " + said);
      assertEquals(
          List.of(List.of(said, List.of(), List.of())),
          TrafficEstimator.compare(problem).orElseThrow().contradictions().stream()
              .map(fault -> List.of(fault.message(), fault.links(), fault.nodes()))
              .toList(),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {8, 0.125})
  void bitsAgainstBytesShowInWhatTheSitesSendMoreThanTheyGet(double factor) {
    Network.Builder network =
        fromExit(2)
            .ingress("A", 12 * factor)
            .egress("A", 2 * factor)
            .ingress("B", 2 * factor)
            .egress("B", 8 * factor)
            .ingress("C", 0)
            .egress("C", 4 * factor);
    assertTrue(refusal(Problem.builder(network.build()).build()).contains("totals as a whole"));
  }

  @Test
  void measurementsThatTheLinksTogetherCannotCarryAreRefused() {
    Network totals =
        Network.builder()
            .node("A")
            .node("B")
            .link(link("AB").build())
            .ingress("A", 6000)
            .egress("A", 0)
            .build();
    assertTrue(
        refusal(Problem.builder(totals).build()).contains("6000 on links that can carry 100"));
    Network loads = line(4000, 2000).demands(List.of(demand("AB", 4), demand("BC", 2))).build();
    assertTrue(
        refusal(Problem.builder(loads).build()).contains("6000 on links that can carry 200"));
    assertEquals(150, estimate(line(150, 90)).comparison().load(0), 1);
  }

  private static String refusal(Problem problem) {
    return String.valueOf(
        assertThrows(InputException.class, () -> TrafficEstimator.estimate(problem)).getMessage());
  }

  @Test
  void totalsMayHoldTrafficThatStaysAtItsSite() {
    EstimateResult result =
        estimate(
            Network.builder()
                .node("A")
                .node("B")
                .link(link("AB").measuredLoad(6).measuredReverseLoad(4).build())
                .ingress("A", 9)
                .egress("A", 7)
                .ingress("B", 4)
                .egress("B", 6));
    assertTraffic(Map.of("A_B", 6.0, "B_A", 4.0), result);
    assertWarns("stay at its site and is left out: A", result);
  }

  @Test
  void aDemandOfASiteThatIsNotYetJoinedIsKept() {
    EstimateResult result =
        estimate(
            line(4, 2)
                .node("D")
                .link(link("CD").installedCapacity(0).module(10, 1).build())
                .demands(List.of(demand("AB", 4), demand("BC", 2), demand("AD", 3))));
    assertTraffic(Map.of("AB", 4.0, "BC", 2.0, "AD", 3.0), result);
    assertWarns("no path today, so that no measurement counts them: AD", result);
  }

  @Test
  void equalParallelLinksShareWhatTheyCarryTogether() {
    EstimateResult result =
        estimate(
            Network.builder()
                .node("A")
                .node("B")
                .link(link("AB").measuredLoad(10).build())
                .link(
                    Link.builder("twin", "A", "B")
                        .installedCapacity(100)
                        .metric(LinkMetric.of(1))
                        .measuredLoad(30)
                        .build())
                .demand(demand("AB", 1)));
    assertEquals(20, result.comparison().load(0), 6);
    assertWarns("the estimate does not meet", result);
  }

  @Test
  void whatCannotBeEstimatedIsRefused() {
    Network two = Network.builder().node("A").node("B").link(link("AB").build()).build();
    TrafficMatrix day = new TrafficMatrix("day", List.of(demand("AB", 1)));
    Link unrouted = Link.builder("CA", "C", "A").installedCapacity(1).build();
    Map.of(
            "nothing is measured", Problem.builder(two),
            "every measurement is 0", Problem.builder(line(0, 0).build()),
            "there is none on CA", Problem.builder(line(1, 1).link(unrouted).build()),
            "2 matrices",
                Problem.builder(line(1, 1).build())
                    .traffic(List.of(day, new TrafficMatrix("night", day.demands()))))
        .forEach(
            (part, problem) -> {
              String said =
                  assertThrows(
                          InputException.class, () -> TrafficEstimator.estimate(problem.build()))
                      .getMessage();
              assertTrue(String.valueOf(said).contains(part), said);
            });
  }

  /**
   * If x has the least entropy among all that fit, then ln(x/q) is at right angles to the way from
   * x to any other that fits, such as the truth.
   */
  @ParameterizedTest
  @EnumSource(LinkModel.class)
  void theEstimateHasTheVerifiersLoadsAndTheLeastEntropy(LinkModel kind) {
    for (int seed = 0; seed < 10; seed++) {
      String name = "seed " + seed;
      MeasuredNetwork hidden = new MeasuredNetwork(seed, 7, kind, true);
      double[] loads = hidden.loads(hidden.truth);
      List<Demand> prior =
          hidden.truth.stream()
              .map(d -> d.toBuilder().value(d.value() * hidden.factor(1)).build())
              .toList();
      Problem problem = hidden.problem(hidden.measured(loads, 0).demands(prior));
      double[] ofPrior = hidden.loads(prior);
      LoadComparison compared = TrafficEstimator.compare(problem).orElseThrow();
      assertArrayEquals(
          ofPrior,
          IntStream.range(0, loads.length)
              .mapToDouble(
                  arc -> arc % 2 == 0 ? compared.load(arc / 2) : compared.reverseLoad(arc / 2))
              .toArray(),
          1e-9,
          name);

      EstimateResult result = TrafficEstimator.estimate(problem);
      List<Demand> found = result.traffic().demands();
      assertEquals(List.of(), result.warnings(), name);
      assertArrayEquals(loads, hidden.loads(found), 0.05, name);
      double product = 0;
      double size = 0;
      for (int k = 0; k < prior.size(); k++) {
        double term =
            (hidden.truth.get(k).volume() - found.get(k).volume())
                * Math.log(found.get(k).volume() / prior.get(k).volume());
        product += term;
        size += Math.abs(term);
      }
      assertEquals(0, product, CLOSE * size, name);
    }
  }

  @Test
  void plainNoiseIsFoundAndNothingIsBlamedForIt() {
    double sum = 0;
    for (int seed = 0; seed < 20; seed++) {
      MeasuredNetwork hidden = new MeasuredNetwork(seed, 12, LinkModel.BIDIRECTED, false);
      EstimateResult result =
          TrafficEstimator.estimate(
              hidden.problem(hidden.measured(hidden.loads(hidden.truth), 0.05)));
      assertEquals(List.of(), result.warnings(), "seed " + seed);
      sum += result.comparison().noise().orElseThrow();
    }
    assertEquals(0.05, sum / 20, 0.006);
  }

  @ParameterizedTest
  @CsvSource({
    "one way, 0.05",
    "both ways, 0.05",
    "swapped, 0",
    "dead, 0",
    "ingress, 0.05",
    "totals, 0.05"
  })
  void aGrossErrorIsNamedAloneAndDoesNoHarm(String fault, double noise) {
    for (int seed = 0; seed < 5; seed++) {
      MeasuredNetwork hidden = new MeasuredNetwork(seed, 12, LinkModel.BIDIRECTED, false);
      double[] loads = hidden.loads(hidden.truth);
      int arc =
          IntStream.range(0, loads.length)
              .boxed()
              .max(Comparator.comparingDouble(a -> loads[a] - loads[a ^ 1]))
              .orElseThrow();
      double[] wrong = loads.clone();
      switch (fault) {
        case "one way" -> wrong[arc] *= 1000;
        case "both ways" -> Arrays.fill(wrong, arc & ~1, (arc | 1) + 1, 1000 * loads[arc]);
        case "swapped" -> DoubleArrays.swap(wrong, arc, arc ^ 1);
        case "dead" -> wrong[arc] = 0;
        default -> {}
      }
      Network.Builder network = hidden.measured(wrong, noise);
      boolean atSite = Arrays.equals(wrong, loads);
      if (atSite) {
        double ingress = hidden.total(Demand::source, "n3") * (fault.equals("totals") ? 1000 : 4);
        network
            .ingress("n3", ingress)
            .egress("n3", fault.equals("totals") ? ingress : hidden.total(Demand::target, "n3"));
      }
      EstimateResult result = TrafficEstimator.estimate(hidden.problem(network));
      List<LoadComparison.Contradiction> found = result.comparison().contradictions();
      String name = "seed " + seed + ": " + found;
      assertEquals(1, found.size(), name);
      assertEquals(atSite ? List.of() : List.of("l" + arc / 2), found.get(0).links(), name);
      assertEquals(atSite ? List.of("n3") : List.of(), found.get(0).nodes(), name);
      assertEquals(fault.equals("swapped"), found.get(0).message().contains("swapped"), name);
      double[] simulated = hidden.loads(result.traffic().demands());
      double error =
          IntStream.range(0, loads.length)
              .mapToDouble(a -> Math.abs(simulated[a] - loads[a]))
              .sum();
      assertTrue(error < (0.03 + noise) * Arrays.stream(loads).sum(), name);
    }
  }

  @Test
  void withoutAnyBalanceALoadIsStillHeldAgainstItsCapacityAndThePaths() {
    EstimateResult result =
        estimate(
            line(4, 2)
                .node("D")
                .link(link("CD").measuredLoad(3000).build())
                .link(link("AC").metric(LinkMetric.of(5)).measuredLoad(3).build())
                .demands(List.of(demand("AB", 4), demand("BC", 2), demand("CD", 3))));
    assertEquals(
        List.of(
            "the load of link CD from C is 3000, but its capacity is 100; is it in another unit?",
            "the load of link AC from A is 3, but no shortest path takes it; are these the network's metrics?"),
        result.comparison().contradictions().stream()
            .map(LoadComparison.Contradiction::message)
            .toList());
    assertTraffic(Map.of("AB", 4.0, "BC", 2.0, "CD", 3.0), result);
    assertEquals(3000 / 3009.0, result.comparison().loadError().orElseThrow(), 1e-5);
    assertEquals(0, result.comparison().loadErrorWithoutContradictions().orElseThrow(), 1e-5);
  }
}

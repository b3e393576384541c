package org.metricut.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.flow.RandomProblems.Variant;

class AwkwardInputTest {
  private static FlowNetwork.Builder nodes(int count) {
    return FlowNetwork.builder(count, LinkKind.DIRECTED);
  }

  private static void refuses(String words, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -0.5, 7, Double.NaN})
  void refusesEpsilon(double epsilon) {
    refuses("epsilon is " + epsilon, () -> FlowSettings.builder().epsilon(epsilon));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY, 1e300, 1e-300})
  void refusesBadNumbersByName(double bad) {
    FlowNetwork network = nodes(2).link(0, 1, 1).commodity(0, 1, 1).build();
    refuses("capacity of link 1 is " + bad, () -> nodes(2).link(0, 1, 1).link(0, 1, bad));
    refuses("demand of commodity 0 is " + bad, () -> nodes(2).commodity(0, 1, bad));
    refuses("weight of commodity 0 is " + bad, () -> FlowProblem.weightedTotal(network, bad));
    refuses("cost of link 1 is " + bad, () -> LinkCosts.of(0, bad));
    refuses(
        "commodity 1 of link 0 is " + bad,
        () -> LinkCosts.byCommodity(new double[][] {{1}, {bad}}));
    refuses("budget is " + bad, () -> FlowProblem.total(network).withBudget(LinkCosts.of(1), bad));
  }

  @Test
  void refusesWhatDoesNotFitTogether() {
    FlowNetwork network = nodes(2).link(0, 1, 1).commodity(0, 1, 0).build();
    FlowProblem total = FlowProblem.total(network);
    refuses("names node 2", () -> nodes(2).link(0, 2, 1));
    refuses("starts and ends at node 1", () -> nodes(2).commodity(1, 1, 1));
    refuses("no demand is above 0", () -> FlowProblem.concurrent(network));
    refuses("2 weights for 1", () -> FlowProblem.weightedTotal(network, 1, 2));
    refuses("2 costs for 1", () -> total.withMinimumCost(LinkCosts.of(1, 2)));
    refuses("threads is 0", () -> FlowSettings.builder().threads(0));
    refuses("time limit", () -> FlowSettings.builder().timeLimit(Duration.ofSeconds(-1)));
    FlowResult other = Flows.solve(FlowProblem.total(nodes(2).link(1, 0, 1).build()));
    refuses(
        "other links", () -> Flows.solve(total, FlowSettings.builder().warmStart(other).build()));
  }

  @ParameterizedTest
  @EnumSource(FlowMethod.class)
  void aDemandWithNoPathIsNamed(FlowMethod method) {
    FlowNetwork network =
        nodes(3)
            .link(0, 1, 5)
            .link(1, 2, 0)
            .commodity(0, 1, 1)
            .commodity(1, 0, 1)
            .commodity(0, 2, 1)
            .commodity(2, 0, 0)
            .build();
    FlowResult concurrent = Certified.solve(FlowProblem.concurrent(network), method, 0.1, "");
    assertEquals(0, concurrent.upperBound());
    assertEquals(List.of(1, 2), concurrent.disconnected());
    FlowResult total = Certified.solve(FlowProblem.total(network), method, 0.1, "");
    Certified.brackets(5, total, "");
    assertEquals(List.of(1, 2, 3), total.disconnected());
  }

  @ParameterizedTest
  @EnumSource(FlowMethod.class)
  void emptyNetworksCarryNothing(FlowMethod method) {
    assertEquals(0, Certified.solve(FlowProblem.total(nodes(0).build()), method, 0.1, "").value());
    FlowProblem linkless = FlowProblem.concurrent(nodes(2).commodity(0, 1, 1).build());
    assertEquals(
        0, Certified.solve(linkless.withMinimumCost(LinkCosts.of()), method, 0.1, "").value());
  }

  @ParameterizedTest
  @EnumSource(FlowMethod.class)
  void aBudgetOfZeroLeavesTheFreeLinks(FlowMethod method) {
    FlowNetwork network = nodes(2).link(0, 1, 3).link(0, 1, 9).commodity(0, 1, 2).build();
    FlowProblem problem = FlowProblem.concurrent(network).withBudget(LinkCosts.of(0, 1e-9), 0);
    FlowResult result = Certified.solve(problem, method, 0.05, "");
    Certified.brackets(1.5, result, "");
    assertEquals(0, result.flow(1, true));
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  @Tag("slow")
  void capacitiesMaySpreadOverTwelveOrders(Variant variant) {
    for (int seed = 0; seed < 18; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      boolean paper = seed < 3;
      FlowNetwork network =
          RandomProblems.network(
              random,
              LinkKind.values()[seed % 3],
              paper ? 5 : 12,
              paper ? 3 : 8,
              () -> Math.pow(10, random.nextInt(-6, 7)));
      FlowProblem problem = RandomProblems.problem(random, network, variant);
      FlowMethod method = paper ? FlowMethod.PAPER : FlowMethod.TUNED;
      Certified.solve(problem, method, paper ? 0.3 : 0.001, variant + ", seed " + seed);
    }
  }

  @Test
  void aSmallDemandSurvivesBesideALargeOne() {
    FlowNetwork network =
        nodes(4)
            .link(0, 1, 3e6)
            .link(0, 1, 1e6)
            .link(1, 2, 4e6)
            .link(1, 3, 1e-6)
            .link(2, 3, 3e-6)
            .commodity(0, 2, 1e6)
            .commodity(0, 3, 1e-6)
            .build();
    FlowResult result =
        Certified.solve(FlowProblem.concurrent(network), FlowMethod.TUNED, 0.001, "");
    Certified.brackets(4, result, "");
  }

  /** The paper's δ is near 10^−1000 here, and the full schedule takes the lengths from it to 1. */
  @ParameterizedTest
  @CsvSource({
    "true, 0.001, true",
    "false, 0.001, true",
    "true, 0.004, false",
    "false, 0.004, false"
  })
  @Tag("slow")
  void thePaperMethodDoesNotUnderflow(boolean concurrent, double epsilon, boolean earlyStop) {
    FlowNetwork network =
        nodes(3).link(0, 1, 2).link(0, 1, 1).link(1, 2, 9).commodity(0, 2, 1).build();
    FlowResult result =
        Flows.solve(
            concurrent ? FlowProblem.concurrent(network) : FlowProblem.total(network),
            Certified.settings(FlowMethod.PAPER, epsilon).earlyStop(earlyStop).build());
    Certified.brackets(3, Certified.within(result, epsilon, ""), "");
  }
}

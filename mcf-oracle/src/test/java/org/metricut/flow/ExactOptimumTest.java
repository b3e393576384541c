package org.metricut.flow;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.flow.RandomProblems.Variant;

class ExactOptimumTest {
  @ParameterizedTest
  @EnumSource(Variant.class)
  void tunedBracketsTheLp(Variant variant) {
    for (int seed = 0; seed < 60; seed++) {
      double epsilon = seed % 2 == 0 ? 0.01 : 0.001;
      compare(variant, seed, epsilon, Certified.settings(FlowMethod.TUNED, epsilon));
    }
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  @Tag("slow")
  void paperBracketsTheLp(Variant variant) {
    for (int seed = 0; seed < 12; seed++) {
      compare(
          variant,
          seed,
          0.25,
          Certified.settings(FlowMethod.PAPER, 0.25)
              .lengthUpdate(LengthUpdate.values()[seed % 2])
              .earlyStop(seed % 4 < 2));
    }
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  @Tag("slow")
  void anyResultOnTheSameLinksIsASafeWarmStart(Variant variant) {
    for (int seed = 0; seed < 42; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      FlowNetwork network = RandomProblems.small(random, LinkKind.values()[seed % 3]);
      FlowNetwork.Builder other = FlowNetwork.builder(network.nodes(), network.kind());
      network.links().forEach(link -> other.link(link.source(), link.target(), random.nextInt(5)));
      network.commodities().stream()
          .skip(seed % 2)
          .forEach(c -> other.commodity(c.source(), c.target(), 3));
      other.commodity(0, 1, 2);
      FlowResult earlier =
          Flows.solve(RandomProblems.problem(random, other.build(), Variant.values()[seed % 7]));
      FlowMethod method = seed % 5 == 0 ? FlowMethod.PAPER : FlowMethod.TUNED;
      compare(variant, seed, 0.2, Certified.settings(method, 0.2).warmStart(earlier));
    }
  }

  private static void compare(
      Variant variant, int seed, double epsilon, FlowSettings.Builder settings) {
    String context = variant + ", seed " + seed;
    SplittableRandom random = new SplittableRandom(seed);
    FlowNetwork network = RandomProblems.small(random, LinkKind.values()[seed % 3]);
    FlowProblem problem = RandomProblems.problem(random, network, variant);
    FlowResult result = Certified.within(Flows.solve(problem, settings.build()), epsilon, context);
    PathLp lp = new PathLp(problem);
    Certified.brackets(lp.maximum(), result, context);
    if (problem.minimumCost().isPresent()) {
      double cheapest = lp.costOfCheapestMaximum();
      double cost = result.cost().orElseThrow();
      assertTrue(cost <= cheapest * (1 + 1e-7) + 1e-9, context + ": " + cost + " > " + cheapest);
    }
  }

  @ParameterizedTest
  @CsvSource({"TUNED, 12, 3000, 0.01", "TUNED, 7, 300, 0.001", "PAPER, 4, 20, 0.1"})
  void tightNetworksHaveOptimumOne(FlowMethod method, int side, int commodities, double epsilon) {
    for (int seed = 0; seed < 3; seed++) {
      FlowProblem problem = FlowProblem.concurrent(RandomProblems.tight(seed, side, commodities));
      Certified.brackets(
          1, Certified.solve(problem, method, epsilon, "seed " + seed), "seed " + seed);
    }
  }
}

package org.metricut.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeCountTest {
  private static final int NODES = 101;
  private static final double EPSILON = 0.56;

  /** The paper counts one tree for each augmentation, and one more for each source and round. */
  @ParameterizedTest
  @ValueSource(ints = {100, 1000, 10_000})
  @Tag("slow")
  void totalFlowStaysWithinABoundFreeOfTheCommodities(int commodities) {
    SplittableRandom random = new SplittableRandom(1);
    FlowNetwork network =
        RandomProblems.network(
            random, LinkKind.UNDIRECTED, NODES, commodities, () -> random.nextInt(1, 20));
    FlowResult result =
        Flows.solve(
            FlowProblem.total(network),
            Certified.settings(FlowMethod.PAPER, EPSILON).earlyStop(false).build());
    Certified.within(result, EPSILON, "seed 1");
    double step = EPSILON / 4;
    double delta = (1 + step) * Math.pow((1 + step) * NODES, -1 / step);
    double rounds = Math.floor(Math.log((1 + step) / delta) / Math.log(1 + step));
    double bound = (network.links().size() + NODES) * rounds;
    assertTrue(result.trees() <= bound, "seed 1: " + result.trees() + " trees, bound " + bound);
    assertTrue(result.phases() > 0 && result.phases() <= rounds + 1, result.phases() + " rounds");
  }

  /**
   * One link is full in each phase, so D(l) grows by 1 + η from δ = (1 − η)^(1/η) until it is 1.
   * With η = 0.2 that takes ⌈5·ln(1.25)/ln(1.2)⌉ = 7 phases.
   */
  @Test
  void phasesAreThoseOfThePapersSchedule() {
    FlowNetwork network =
        FlowNetwork.builder(2, LinkKind.DIRECTED).link(0, 1, 3).commodity(0, 1, 3).build();
    FlowSettings settings =
        FlowSettings.builder().method(FlowMethod.PAPER).epsilon(0.6).earlyStop(false).build();
    assertEquals(7, Flows.solve(FlowProblem.concurrent(network), settings).phases());
  }

  @Test
  void theEarlyStopSavesTrees() {
    FlowProblem problem = FlowProblem.concurrent(RandomProblems.tight(1, 3, 10));
    FlowSettings.Builder settings = Certified.settings(FlowMethod.PAPER, 0.2);
    long early = Flows.solve(problem, settings.build()).trees();
    long full = Flows.solve(problem, settings.earlyStop(false).build()).trees();
    assertTrue(early < full, early + " against " + full);
  }

  @ParameterizedTest
  @ValueSource(ints = {2000, 20_000})
  void tunedNeedsFewSweepsOnTightNetworks(int commodities) {
    FlowNetwork network = RandomProblems.tight(2, 12, commodities);
    long sweeps = Flows.solve(FlowProblem.concurrent(network)).trees() / network.nodes();
    assertTrue(sweeps <= 100, "seed 2: " + sweeps + " sweeps");
  }
}

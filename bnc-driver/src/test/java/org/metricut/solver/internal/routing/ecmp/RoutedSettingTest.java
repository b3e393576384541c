package org.metricut.solver.internal.routing.ecmp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.IpNetworks;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpInstance;

/**
 * A stop can come in the middle of any step, and the best setting must still be reached and priced.
 */
class RoutedSettingTest {
  @Test
  void aStopAnywhereLeavesItAbleToGoOn() {
    Problem problem = IpNetworks.problem(8, 8, 3, 4).build();
    EcmpInstance instance = new EcmpInstance(problem);
    SearchSpace space =
        SearchSpace.toBuild(problem)
            .tuning(problem, Design.EMPTY, OptionalInt.empty(), OptionalInt.empty());
    double[] capacity = new double[instance.arcs.links];
    Arrays.fill(capacity, 10);
    int[] polls = {Integer.MAX_VALUE};
    RoutedSetting routed =
        new RoutedSetting(
            instance,
            space.today,
            new CongestionGoal(instance.arcs, capacity),
            new Meter(() -> polls[0]-- == 0));
    Score today = routed.score();
    RandomMoves moves = new RandomMoves(routed, space, new SplittableRandom(1));
    moves.aim();
    for (int stop = 0; stop < 200; stop++) {
      polls[0] = stop % 7;
      assertThrows(
          Meter.Stopped.class,
          () -> {
            while (true) {
              moves.tryOne();
              routed.keep();
            }
          });
      polls[0] = Integer.MAX_VALUE;
      routed.moveTo(space.today);
      assertEquals(today.guide(), routed.score().guide(), 1e-12, "seed 1, stop " + stop);
    }
  }
}

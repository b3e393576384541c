package org.metricut.solver.internal.routing.ecmp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.MetricSource;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Solution;
import org.metricut.model.internal.Variant;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.Cancellation;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.MetricTuner;
import org.metricut.solver.Samples;
import org.metricut.solver.TuneSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpInstance;
import org.metricut.verify.Verifier;

/** Annealing on some of the scenarios of maintenance. */
class BindingScenariosTest {
  private static Problem problem(long seed) {
    Network mesh = Samples.mesh(8, seed, false);
    List<Link> links =
        mesh.links().stream().map(link -> link.toBuilder().installedCapacity(60).build()).toList();
    return Problem.builder(mesh.toBuilder().links(links).build())
        .routing(RoutingKind.ECMP)
        .metrics(MetricSource.HOPS)
        .surviveLinkFailures()
        .surviveMaintenance()
        .failureUtilization(0.9)
        .build();
  }

  @Test
  void aScreenedSettingNeedsAsMuchInTheBindingScenariosAsInAll() {
    for (long seed = 0; seed < 5; seed++) {
      Problem problem = problem(seed);
      EcmpInstance all = new EcmpInstance(problem);
      Meter meter = new Meter(() -> false);
      Goal goal = new CongestionGoal(all.arcs, Instance.capacities(problem, Design.EMPTY));
      MetricSetting today = MetricSetting.of(problem, Design.EMPTY);
      RoutedSetting whole = new RoutedSetting(all, today, goal, meter);
      BindingScenarios binding = new BindingScenarios(whole, SearchSpace.none(today));
      int[] metric = new SplittableRandom(seed).ints(today.metric.length, 1, 4).toArray();
      MetricSetting other = new MetricSetting(metric, today.open, today.from);

      assertTrue(binding.screen(other), "seed " + seed);
      assertFalse(binding.screen(today), "seed " + seed);
      assertTrue(binding.scenarios().size() < problem.scenarios().size() / 3, "seed " + seed);
      EcmpInstance some = new EcmpInstance(problem, binding.scenarios());
      for (MetricSetting setting : List.of(today, other)) {
        assertArrayEquals(
            new RoutedSetting(all, setting, goal, meter).loads().need(),
            new RoutedSetting(some, setting, goal, meter).loads().need(),
            1e-9,
            "seed " + seed);
      }
    }
  }

  @Test
  @Tag("slow")
  void tuningGainsWhatItClaimsInEveryScenario() {
    Problem problem = problem(1);
    Cancellation enough = new Cancellation();
    double before = CapacityCheck.check(problem, Design.EMPTY).headroom();
    double[] claimed = {0};
    TuneSettings.Listener listener =
        (elapsed, headroom) -> {
          claimed[0] = headroom;
          if (headroom > 1.02 * before) {
            enough.cancel();
          }
        };
    TuneSettings settings =
        TuneSettings.builder().threads(2).listener(listener).cancellation(enough).build();
    Solution tuned = MetricTuner.tune(problem, Design.EMPTY, settings).check().solution();

    assertTrue(claimed[0] > 1.02 * before, claimed[0] + " after " + before);
    Problem grown = Variant.of(problem).growth(claimed[0]).build();
    assertEquals(List.of(), Verifier.verify(grown, tuned).faults());
  }
}

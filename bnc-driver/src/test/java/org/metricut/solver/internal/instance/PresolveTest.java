package org.metricut.solver.internal.instance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Problem;
import org.metricut.model.TrafficMatrix;
import org.metricut.solver.Samples;

class PresolveTest {
  /** Against a knapsack table over all purchases, dominated or not. */
  @ParameterizedTest
  @EnumSource(names = {"MODULAR", "EXPLICIT"})
  void everyCapacityKeepsItsCheapestPurchaseWithinTheCountsAllowed(CapacityModel model) {
    int need = 60;
    for (long seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<CapacityModule> modules =
          random
              .ints(random.nextInt(1, 5), 1, 80)
              .distinct()
              .sorted()
              .mapToObj(size -> new CapacityModule(size, random.nextInt(0, 4 + size / 3)))
              .toList();
      LinkMenu menu = new LinkMenu(modules, model, 5, need, false);
      double[] cheapest = new double[need + 1];
      for (int capacity = 1; capacity <= need; capacity++) {
        cheapest[capacity] = Double.POSITIVE_INFINITY;
        for (CapacityModule module : modules) {
          int rest = Math.max(0, capacity - (int) module.capacity());
          if (rest == 0 || model == CapacityModel.MODULAR) {
            cheapest[capacity] = Math.min(cheapest[capacity], module.cost() + cheapest[rest]);
          }
        }
        Offer offer = menu.cover(capacity);
        if (Double.isFinite(cheapest[capacity])) {
          assertTrue(offer.capacity >= capacity, "seed " + seed);
          assertEquals(cheapest[capacity] + 5, offer.cost, "seed " + seed);
          assertTrue(menu.smaller(offer).capacity < capacity, "seed " + seed);
          assertTrue(
              IntStream.range(0, modules.size()).allMatch(j -> offer.counts[j] <= menu.most[j]),
              "seed " + seed);
        }
      }
    }
  }

  @Test
  void onlyDominatedScenariosAreSkipped() {
    Supplier<Problem.Builder> links =
        () -> Problem.builder(Samples.triangle()).surviveLinkFailures();
    assertEquals(List.of("link:AB", "link:BC", "link:AC"), searched(links.get()));
    assertEquals(
        List.of("normal", "link:AB", "link:BC", "link:AC"),
        searched(links.get().maxUtilization(0.5).failureUtilization(1)));
    // B's failure takes AB and BC and keeps the demand. A's and C's drop it, so they cover no link.
    assertEquals(
        List.of("link:AC", "node:A", "node:B", "node:C"),
        searched(links.get().surviveNodeFailures()));
    TrafficMatrix day =
        new TrafficMatrix("day", List.of(Demand.of("d", "A", "C", 5), Demand.of("e", "A", "B", 5)));
    TrafficMatrix night = new TrafficMatrix("night", List.of(Demand.of("x", "A", "C", 4)));
    TrafficMatrix backup = new TrafficMatrix("backup", List.of(Demand.of("d", "A", "C", 6)));
    assertEquals(
        List.of("normal@day", "normal@backup"),
        searched(Problem.builder(Samples.triangle()).traffic(List.of(night, day, backup))));
  }

  private static List<String> searched(Problem.Builder problem) {
    return new Instance(problem.build()).searched.stream().map(c -> c.scenario().name()).toList();
  }
}

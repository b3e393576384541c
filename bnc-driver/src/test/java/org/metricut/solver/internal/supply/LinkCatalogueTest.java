package org.metricut.solver.internal.supply;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;

class LinkCatalogueTest {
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
      LinkCatalogue catalogue =
          new MixedModules(
              new LinkCatalogue.Offer(
                  modules,
                  model,
                  5,
                  1,
                  need,
                  new double[modules.size()],
                  LinkCatalogue.Counts.CHEAPEST));
      double[] cheapest = new double[need + 1];
      for (int capacity = 1; capacity <= need; capacity++) {
        cheapest[capacity] = Double.POSITIVE_INFINITY;
        for (CapacityModule module : modules) {
          int rest = Math.max(0, capacity - (int) module.capacity());
          if (rest == 0 || model == CapacityModel.MODULAR) {
            cheapest[capacity] = Math.min(cheapest[capacity], module.cost() + cheapest[rest]);
          }
        }
        Purchase purchase = catalogue.cover(capacity);
        if (Double.isFinite(cheapest[capacity])) {
          assertTrue(purchase.capacity >= capacity, "seed " + seed);
          assertEquals(cheapest[capacity] + 5, purchase.cost, "seed " + seed);
          assertTrue(catalogue.smaller(purchase).capacity < capacity, "seed " + seed);
          assertTrue(
              IntStream.range(0, modules.size())
                  .allMatch(j -> purchase.counts[j] <= catalogue.most[j]),
              "seed " + seed);
        }
      }
    }
  }
}

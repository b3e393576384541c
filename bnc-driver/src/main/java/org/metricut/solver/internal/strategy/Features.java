package org.metricut.solver.internal.strategy;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;

/**
 * What the first routing shows of a problem.
 *
 * @param meanCapacity what it needs on the links that it uses
 * @param meanModule the mean size of the links' smallest purchases; without modules, that capacity
 * @param linearFraction of the cost of its cover, what it would cost if capacity came in any amount
 * @param mostModules the largest count in that cover
 */
public record Features(
    Instance instance,
    double meanCapacity,
    double meanModule,
    double linearFraction,
    double mostModules) {
  /** Takes the capacities that a routing needs, and its peak loads. */
  public static Features of(Objective objective, double[] needed, double[] peakLoads) {
    Supply supply = objective.supply();
    double meanCapacity = Arrays.stream(needed).filter(c -> c > 0).average().orElse(1);
    double meanModule =
        IntStream.range(0, needed.length)
            .mapToObj(supply::catalogue)
            .mapToDouble(catalogue -> catalogue.larger(catalogue.nothing).capacity)
            .filter(capacity -> capacity > 0)
            .average()
            .orElse(meanCapacity);
    Purchase[] cover = supply.cover(needed);
    double whole = objective.total(cover, peakLoads) - supply.sunkCost();
    return new Features(
        objective.instance(),
        meanCapacity,
        meanModule,
        whole > 0 ? (objective.relaxed(needed, peakLoads) - supply.sunkCost()) / whole : 1,
        Arrays.stream(cover)
            .flatMapToDouble(purchase -> Arrays.stream(purchase.counts))
            .max()
            .orElse(0));
  }

  /** Whether links mostly need several modules, so that the optimum is near the relaxation's. */
  public boolean modulesAreSmall() {
    return meanCapacity >= meanModule;
  }

  @Override
  public String toString() {
    return "%s nodes, %s links, %s commodities, %s of %s scenarios, %s modules a link"
        .formatted(
            instance.graph.nodes,
            instance.graph.links,
            instance.commodities.count,
            instance.searched.size(),
            instance.scenarios.size(),
            String.format(Locale.ROOT, "%.2g", meanCapacity / meanModule));
  }
}

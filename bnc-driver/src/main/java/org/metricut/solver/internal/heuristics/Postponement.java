package org.metricut.solver.internal.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;

/**
 * Puts off the purchases of a plan for as long as the traffic fits and the cost does not rise.
 * Without a discount, the search has no reason to.
 */
public final class Postponement {
  public static final String ORIGIN = "postponement";

  private Postponement() {}

  /** Whether another plan of the same cost could spend later than this one. */
  public static boolean hasTies(Instance instance, Purchase[] purchases) {
    return instance.problem.discount() == 0
        && Arrays.stream(purchases, 0, instance.lastPeriod())
            .anyMatch(purchase -> purchase.capacity > 0);
  }

  /**
   * Replaces the best design, which must exist, until no one purchase can wait a period. It may
   * throw {@link Meter.Stopped}, and keeps what it has gained by then.
   *
   * @param routed gives purchases a routing, if they have one
   */
  public static void apply(
      Objective objective,
      Incumbent incumbent,
      Function<Purchase[], Optional<RoutedDesign>> routed) {
    Instance instance = objective.instance();
    Supply supply = objective.supply();
    // What leaves a period joins the next, so one pass from the first period is enough.
    for (int first = 0; first < instance.lastPeriod(); first += instance.graph.links) {
      Purchase[] start = incumbent.best().orElseThrow().purchases;
      int[] dearestFirst = IntStream.range(first, first + instance.graph.links).toArray();
      IntArrays.stableSort(dearestFirst, (a, b) -> Double.compare(start[b].price, start[a].price));
      for (int link : dearestFirst) {
        boolean moved = true;
        while (moved) {
          moved =
              supply.postponed(incumbent.best().orElseThrow().purchases, link).stream()
                  .anyMatch(
                      later ->
                          routed
                              .apply(later)
                              .filter(design -> incumbent.takeIfNoDearer(design, ORIGIN))
                              .isPresent());
        }
      }
    }
  }
}

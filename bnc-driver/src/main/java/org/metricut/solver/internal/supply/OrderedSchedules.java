package org.metricut.solver.internal.supply;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.metricut.model.Link;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;
import org.metricut.solver.internal.instance.Instance;

/**
 * Holds a link's schedules to its orders. Schedules here are counts by period and module, of all
 * that has been bought by then.
 */
final class OrderedSchedules {
  private final LinkCatalogue catalogue;

  /** By period and module, what must be bought then. */
  private final double[][] placed;

  /** By period, whether nothing may be. */
  private final boolean[] barred;

  OrderedSchedules(Supply supply, int link) {
    Instance instance = supply.instance;
    catalogue = supply.catalogue(link);
    placed = new double[instance.periods][catalogue.modules.size()];
    barred = new boolean[instance.periods];
    for (int p = 0; p < placed.length; p++) {
      int e = p * instance.graph.links + link;
      Arrays.setAll(placed[p], j -> instance.orders.placed(e, catalogue.size(j)));
      barred[p] = instance.orders.bars(e);
    }
    requireLargerReplacement(instance.link(link));
  }

  /** The catalogue sells no replacement that leaves a link with less than it had. */
  private void requireLargerReplacement(Link link) {
    Arrays.stream(placed)
        .filter(counts -> Arrays.stream(counts).anyMatch(count -> count > 0))
        .findFirst()
        .filter(counts -> !catalogue.sells(counts))
        .ifPresent(
            counts -> {
              throw Message.format(
                      "the order for link %s replaces its bundle by one that is no larger; with %s that is supported only in the first period",
                      link.id(), Setting.UNIFORM_BUNDLES)
                  .refusal();
            });
  }

  /** As {@link LinkCatalogue#schedules}, but each of them meets the orders. */
  List<double[][]> schedules(double[] missing, double[] present) {
    double[] wanted = missing.clone();
    for (int p = wanted.length - 1; p > 0; p--) {
      wanted[p - 1] = barred[p] ? wanted[p] : wanted[p - 1];
    }
    double[][] ordered = lift(new double[placed.length][placed[0].length]);
    double[] rest = new double[wanted.length];
    for (int p = 0; p < rest.length; p++) {
      rest[p] = Math.max(p == 0 ? 0 : rest[p - 1], wanted[p] - catalogue.gain(ordered[p]));
    }
    Stream<double[][]> onTop =
        catalogue.schedules(rest, catalogue.nothing.counts).stream().map(own -> sum(own, ordered));
    List<double[][]> schedules =
        Stream.concat(onTop, catalogue.schedules(wanted, present).stream())
            .map(this::lift)
            .filter(schedule -> Arrays.stream(schedule).allMatch(catalogue::sells))
            .toList();
    return schedules.isEmpty() ? List.<double[][]>of(ordered) : schedules;
  }

  private static double[][] sum(double[][] one, double[][] other) {
    double[][] sum = new double[one.length][one[0].length];
    for (int p = 0; p < sum.length; p++) {
      for (int j = 0; j < sum[p].length; j++) {
        sum[p][j] = one[p][j] + other[p][j];
      }
    }
    return sum;
  }

  /** Whether a schedule meets the orders. */
  boolean allows(double[][] schedule) {
    double[][] lifted = lift(schedule);
    for (int p = 0; p < lifted.length; p++) {
      for (int j = 0; j < lifted[p].length; j++) {
        if (Math.abs(lifted[p][j] - schedule[p][j]) > PlanSupply.DUST * lifted[p][j]) {
          return false;
        }
      }
    }
    return true;
  }

  /** A schedule with the orders that it lacks, and with what is barred put off. */
  double[][] lift(double[][] schedule) {
    double[][] lifted = new double[schedule.length][placed[0].length];
    for (int p = 0; p < lifted.length; p++) {
      for (int j = 0; j < lifted[p].length; j++) {
        double least = (p == 0 ? 0 : lifted[p - 1][j]) + placed[p][j];
        lifted[p][j] = barred[p] ? least : Math.max(least, schedule[p][j]);
      }
    }
    return lifted;
  }
}

package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metricut.model.CapacityModel;

/**
 * Ways to buy a mix of modules over the periods. Which is cheapest depends on the discount and on
 * the ports at the link's ends, so several are made, and {@link PlanDraft} chooses.
 *
 * @param capacity what must have been added by each period
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MixedSchedules(LinkCatalogue catalogue, double[] capacity) {
  /** Stands for filling up with the catalogue's cheapest mix. */
  private static final int CHEAPEST = -1;

  /** Those from nothing, from the cheapest final mix, and from given counts less one module. */
  List<double[][]> around(double[] present) {
    double last = capacity[capacity.length - 1];
    double[] none = catalogue.nothing.counts;
    if (catalogue.model == CapacityModel.EXPLICIT) {
      return single(last);
    }
    List<double[][]> schedules = new ArrayList<>();
    schedules.add(drawing(none, CHEAPEST));
    if (catalogue.model == CapacityModel.LINEAR || last <= 0) {
      return schedules;
    }
    schedules.add(drawing(catalogue.cover(last).counts, CHEAPEST));
    List<double[]> stocks = new ArrayList<>();
    stocks.add(none);
    for (int j = 0; j < present.length; j++) {
      if (present[j] > 0) {
        stocks.add(present.clone());
        stocks.get(stocks.size() - 1)[j]--;
      }
    }
    for (double[] stock : stocks) {
      for (int filler = 0; filler < none.length; filler++) {
        schedules.add(drawing(stock, filler));
      }
    }
    return schedules;
  }

  /** One module for all time, bought when any is first needed. */
  private List<double[][]> single(double last) {
    List<double[][]> schedules = new ArrayList<>();
    double[] none = catalogue.nothing.counts;
    for (int j = 0; j < none.length && last > 0; j++) {
      if (catalogue.size(j) >= last || j == none.length - 1) {
        double[] one = none.clone();
        one[j] = 1;
        schedules.add(
            Arrays.stream(capacity).mapToObj(c -> c > 0 ? one : none).toArray(double[][]::new));
      }
    }
    if (schedules.isEmpty()) {
      schedules.add(drawing(none, CHEAPEST));
    }
    return schedules;
  }

  /** In each period, buys from a stock of modules while it lasts, and then a filler. */
  private double[][] drawing(double[] stock, int filler) {
    double[][] schedule = new double[capacity.length][];
    double[] counts = catalogue.nothing.counts;
    for (int p = 0; p < schedule.length; p++) {
      counts = counts.clone();
      double missing = capacity[p] - catalogue.gain(counts);
      for (int j = next(stock, counts, missing); j >= 0; j = next(stock, counts, missing)) {
        counts[j] +=
            Math.min(stock[j] - counts[j], Math.max(1, Math.floor(missing / catalogue.size(j))));
        missing = capacity[p] - catalogue.gain(counts);
      }
      if (missing > 0 && filler != CHEAPEST) {
        counts[filler] += Math.ceil(missing / catalogue.size(filler));
      } else if (missing > 0) {
        double[] more = catalogue.cover(missing).counts;
        for (int j = 0; j < more.length; j++) {
          counts[j] += more[j];
        }
      }
      schedule[p] = counts;
    }
    return schedule;
  }

  /** The smallest module left that is enough, or else the largest; -1 if none is left or wanted. */
  private int next(double[] stock, double[] counts, double missing) {
    int chosen = -1;
    for (int j = 0; j < stock.length && missing > 0; j++) {
      if (stock[j] > counts[j] && (chosen < 0 || catalogue.size(chosen) < missing)) {
        chosen = j;
      }
    }
    return chosen;
  }
}

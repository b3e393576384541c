package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.Instance;

/** Counts the order lines in which schedules differ from those of a kept plan. */
public final class Changes {
  /** Real counts that differ by less than this fraction are the same. */
  private static final double SAME = PlanSupply.DUST;

  /** The sets of changed lines double with each period. */
  private static final int MOST_PERIODS_LISTED = 6;

  private final Supply supply;
  private final Instance instance;

  /** By link and period, and by module: what the kept plan buys then. */
  final double[][] kept;

  Changes(Supply supply, Design plan) {
    this.supply = supply;
    instance = supply.instance;
    kept = new double[instance.links][];
    Arrays.setAll(
        kept,
        e ->
            supply.catalogue(e).modules.stream()
                .mapToDouble(module -> bought(instance, plan, e, module.capacity()))
                .toArray());
  }

  /** How many modules of a capacity a plan buys for a link in its period. */
  static double bought(Instance instance, Design plan, int e, double moduleCapacity) {
    return order(instance, plan, e).count(instance.link(e).id(), moduleCapacity);
  }

  private static Design order(Instance instance, Design plan, int e) {
    return instance.orderIn(plan, e / instance.graph.links);
  }

  /** The lines in which two designs differ, on the instance's links and in its periods. */
  public static int between(Instance instance, Design one, Design other) {
    int count = 0;
    for (int e = 0; e < instance.links; e++) {
      Set<Double> sizes = new HashSet<>();
      sizes.addAll(order(instance, one, e).modules(instance.link(e).id()).keySet());
      sizes.addAll(order(instance, other, e).modules(instance.link(e).id()).keySet());
      for (double size : sizes) {
        count += differ(bought(instance, one, e, size), bought(instance, other, e, size)) ? 1 : 0;
      }
    }
    return count;
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > SAME * Math.max(one, other);
  }

  /** Whether a schedule of one of the graph's links changes the line of a period and module. */
  boolean changes(int link, Purchase[] schedule, int period, int module) {
    double before = period == 0 ? 0 : schedule[period - 1].counts[module];
    return differ(
        schedule[period].counts[module],
        before + kept[period * instance.graph.links + link][module]);
  }

  /**
   * A schedule's counts, with the very count of the kept plan in each line that an LP meant to
   * keep.
   */
  double[][] exactly(int link, Purchase[] schedule) {
    double[][] counts = new double[schedule.length][schedule[0].counts.length];
    for (int p = 0; p < counts.length; p++) {
      for (int j = 0; j < counts[p].length; j++) {
        double before = p == 0 ? 0 : counts[p - 1][j];
        double same = before + kept[p * instance.graph.links + link][j];
        double own = schedule[p].counts[j];
        counts[p][j] =
            Math.abs(own - same) <= Tolerances.PRECISION * same ? same : Math.max(before, own);
      }
    }
    return counts;
  }

  /** The lines that a schedule changes. */
  int of(int link, Purchase[] schedule) {
    int count = 0;
    for (int p = 0; p < schedule.length; p++) {
      for (int j = 0; j < schedule[p].counts.length; j++) {
        count += changes(link, schedule, p, j) ? 1 : 0;
      }
    }
    return count;
  }

  /**
   * See {@link Supply#leanSchedules}. For a uniform bundle, each speed and each set of its lines
   * that may change has one: the others stay, and these buy as little and as late as they can.
   */
  List<double[][]> leanSchedules(int link, double[] missing) {
    if (!(supply.catalogue(link) instanceof UniformBundles bundles)
        || instance.periods > MOST_PERIODS_LISTED) {
      return List.of();
    }
    Map<String, double[][]> schedules = new LinkedHashMap<>();
    for (int j = 0; j < bundles.modules.size(); j++) {
      for (int changed = 0; changed < 1 << instance.periods; changed++) {
        double[][] counts = lean(link, bundles, j, changed, missing);
        if (IntStream.range(0, counts.length)
            .allMatch(p -> bundles.sells(counts[p]) && bundles.holds(counts[p], missing[p]))) {
          schedules.put(Arrays.deepToString(counts), counts);
        }
      }
    }
    return List.copyOf(schedules.values());
  }

  /** Takes the periods whose lines may change, as bits. */
  private double[][] lean(
      int link, UniformBundles bundles, int module, int changed, double[] missing) {
    double[][] counts = new double[instance.periods][bundles.modules.size()];
    for (int p = 0; p < counts.length; p++) {
      double owned = p == 0 ? 0 : counts[p - 1][module];
      if ((changed >> p & 1) == 0) {
        counts[p][module] = owned + kept[p * instance.graph.links + link][module];
        continue;
      }
      // It must last until the next line that may change, with the kept ones in between.
      double toCome = 0;
      for (int q = p; q < counts.length && (q == p || (changed >> q & 1) == 0); q++) {
        toCome += q == p ? 0 : kept[q * instance.graph.links + link][module];
        double least =
            Math.max(bundles.members(module, missing[q]), toCome > 0 ? bundles.fewest[module] : 0);
        owned = Math.max(owned, least - toCome);
      }
      counts[p][module] = owned > 0 ? Math.max(owned, bundles.fewest[module]) : 0;
    }
    return counts;
  }

  /**
   * The kept schedule, and those that add to just one of its lines what it needs for some
   * capacities. Not all need be on sale, or enough.
   */
  List<double[][]> schedules(int link, double[] missing) {
    LinkCatalogue catalogue = supply.catalogue(link);
    double[][] same = new double[instance.periods][catalogue.modules.size()];
    int lacking = same.length;
    double most = 0;
    for (int p = 0; p < same.length; p++) {
      for (int j = 0; j < same[p].length; j++) {
        same[p][j] = (p == 0 ? 0 : same[p - 1][j]) + kept[p * instance.graph.links + link][j];
      }
      most = Math.max(most, missing[p] - catalogue.gain(same[p]));
      lacking = most > 0 ? Math.min(lacking, p) : lacking;
    }
    List<double[][]> schedules = new ArrayList<>(List.<double[][]>of(same));
    for (int j = 0; j < same[0].length && most > 0; j++) {
      double more = most / catalogue.size(j);
      double[][] raised = Arrays.stream(same).map(double[]::clone).toArray(double[][]::new);
      for (int p = lacking; p < raised.length; p++) {
        raised[p][j] += supply.isDiscrete() ? Math.ceil(more) : more;
      }
      schedules.add(raised);
    }
    return schedules;
  }
}

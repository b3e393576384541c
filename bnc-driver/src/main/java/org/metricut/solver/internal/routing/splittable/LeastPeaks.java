package org.metricut.solver.internal.routing.splittable;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.SourceFlows;
import org.metricut.oracle.internal.SourcePaths;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.lp.DualSimplex;

/**
 * The peak loads of least cost that a routing's own paths allow, with no use of any tolerance. It
 * is an LP in the flows of those commodities that are split, which are few.
 */
final class LeastPeaks {
  /**
   * The LP counts in this fraction of the largest load, which makes its own tolerance negligible.
   */
  private static final double UNIT = 1e-5;

  /** Beyond this many rows the LP would take longer than all the rest of finishing. */
  private static final int MOST_ROWS = 6000;

  /** The LP only tidies last digits, so it is given up after this many pivots for each row. */
  private static final int PIVOTS_PER_ROW = 20;

  private final Instance instance;
  private final double[] capacity;
  private final DualSimplex simplex;
  private final double unit;

  /** By link, the column of its peak. */
  private final int[] peak;

  private int rows;

  private LeastPeaks(Instance instance, double[] capacity, double unit, Meter meter) {
    this.instance = instance;
    this.capacity = capacity;
    this.unit = unit;
    simplex = new DualSimplex(meter);
    double dearest = Arrays.stream(instance.routingCost).max().orElseThrow();
    peak = new int[instance.links];
    double most = instance.mostTraffic * (1 + UNIT) / unit;
    Arrays.setAll(peak, e -> simplex.addColumn(instance.routingCost[e] / dearest, 0, most));
  }

  /** By link; of use only for those with a routing cost. Empty if the paths do not quite fit. */
  static Optional<double[]> of(
      Instance instance, SplittableFlows flows, double[] capacity, Meter meter) {
    double largest = Arrays.stream(flows.peakLoads()).max().orElse(0);
    if (largest == 0 || (long) instance.searched.size() * instance.graph.resources > MOST_ROWS) {
      return Optional.empty();
    }
    LeastPeaks lp = new LeastPeaks(instance, capacity, UNIT * largest, meter);
    SourceFlows forms = new SourceFlows(instance.commodities);
    for (int s = 0; s < instance.searched.size(); s++) {
      lp.add(instance.searched.get(s), flows.of(s), forms);
    }
    // No solution costs more than with each peak at its upper bound.
    double limit = 2 * instance.links * instance.mostTraffic / lp.unit;
    return lp.simplex.solve(limit, PIVOTS_PER_ROW * lp.rows) == DualSimplex.Ending.OPTIMAL
        ? Optional.of(
            Arrays.stream(lp.peak)
                .mapToDouble(j -> Math.max(0, lp.simplex.value(j)) * lp.unit)
                .toArray())
        : Optional.empty();
  }

  private void add(CompiledScenario scenario, FixedRouting routing, SourceFlows forms) {
    Commodities commodities = instance.commodities;
    double[] fixed = new double[instance.graph.resources];
    List<Int2IntMap> crossings =
        Stream.<Int2IntMap>generate(Int2IntLinkedOpenHashMap::new).limit(fixed.length).toList();
    for (int g = 0; g < commodities.groups; g++) {
      SourcePaths paths = forms.paths(routing, g);
      for (int k = commodities.groupStart[g]; k < commodities.groupStart[g + 1]; k++) {
        double volume = scenario.traffic().volume[k] / unit;
        int count = paths.first(k + 1) - paths.first(k);
        if (count == 1) {
          Arrays.stream(paths.path[paths.first(k)]).forEach(r -> fixed[r] += volume);
        } else if (count > 1) {
          int whole = addRow(volume, volume);
          for (int p = paths.first(k); p < paths.first(k + 1); p++) {
            int column = simplex.addColumn(0, 0, volume);
            simplex.set(whole, column, 1);
            Arrays.stream(paths.path[p])
                .forEach(r -> crossings.get(r).mergeInt(column, 1, Integer::sum));
          }
        }
      }
    }
    double[] usable = instance.usable(capacity, scenario);
    for (int r = 0; r < fixed.length; r++) {
      int e = scenario.firstLink() + instance.graph.link(r);
      if (!crossings.get(r).isEmpty()) {
        addLoadRow(fixed[r] - usable[r] / unit, crossings.get(r));
      }
      if (instance.routingCost[e] > 0 && routing.load[r] > 0) {
        simplex.set(addLoadRow(fixed[r], crossings.get(r)), peak[e], 1);
      }
    }
  }

  private int addLoadRow(double least, Int2IntMap crossings) {
    int row = addRow(least, Double.POSITIVE_INFINITY);
    crossings
        .int2IntEntrySet()
        .forEach(entry -> simplex.set(row, entry.getIntKey(), -entry.getIntValue()));
    return row;
  }

  private int addRow(double least, double most) {
    rows++;
    return simplex.addRow(least, most);
  }
}

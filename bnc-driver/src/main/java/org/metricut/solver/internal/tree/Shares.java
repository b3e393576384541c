package org.metricut.solver.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;

/** The flows of an LP's solution. */
final class Shares {
  /** Smaller shares are the LP's rounding errors. */
  private static final double ZERO = 1e-9;

  /** By resource, the commodities that use it and their shares. */
  final Lists onResource;

  final double[] load;
  private final NodeLp lp;
  private final FlowModel model;
  private final double[] share;

  Shares(NodeLp lp) {
    this.lp = lp;
    model = lp.model;
    onResource = new Lists(model.graph.resources);
    load = new double[model.graph.resources];
    share = new double[load.length];
  }

  /** Reads the present solution. */
  void read() {
    onResource.clear();
    Arrays.fill(load, 0);
    IntArrayList used = new IntArrayList();
    for (int k = 0; k < model.commodities; k++) {
      for (int i = lp.paths.first[k]; i != Lists.END; i = lp.paths.next[i]) {
        double value = lp.simplex.value(lp.paths.number[i]);
        if (value > ZERO) {
          for (int r : lp.path(lp.paths.number[i]).resources()) {
            if (share[r] == 0) {
              used.add(r);
            }
            share[r] += value;
          }
        }
      }
      while (!used.isEmpty()) {
        int r = used.popInt();
        onResource.add(r, k, share[r]);
        load[r] += share[r] * model.traffic.volume[k];
        share[r] = 0;
      }
    }
  }

  /** The master's point for these values, with the loads and routing cost of the flows. */
  Point point(double[] values) {
    Variables variables = model.variables;
    double[] value = Arrays.copyOf(values, variables.count);
    double routingCost = 0;
    for (int r = 0; r < load.length && model.commodities > 0; r++) {
      routingCost += load[r] * model.routingCost[r];
      int j = model.load[model.graph.link(r)];
      if (j != Variables.NONE) {
        value[j] = Math.max(value[j], load[r] / variables.size[j]);
      }
    }
    if (variables.detourCost != Variables.NONE && model.replaces(variables.detourCost)) {
      value[variables.detourCost] =
          (routingCost - variables.leastRoutingCost) / variables.size[variables.detourCost];
    }
    return new Point(variables, value);
  }
}

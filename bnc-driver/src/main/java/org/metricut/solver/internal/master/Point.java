package org.metricut.solver.internal.master;

import java.util.Arrays;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.Purchase;

/** Values of the master's variables, with what follows from them. The arrays are shared. */
public final class Point {
  /** Smaller values are the LP's rounding errors. */
  private static final double ZERO = 1e-9;

  /** About the least that an LP can tell from 0. */
  private static final double SLIVER = 1e-7;

  public final Variables variables;
  public final double[] value;

  /** By link: installed and bought. */
  public final double[] capacity;

  /** By link: at least 1 in every design that gives it capacity. */
  public final double[] openness;

  /** Link e's module variables above zero are support[firstSupport[e] … firstSupport[e + 1]). */
  public final int[] support;

  public final int[] firstSupport;

  /** Takes the array over. */
  public Point(Variables variables, double[] value) {
    this.variables = variables;
    this.value = value;
    Instance instance = variables.instance;
    for (int j = 0; j < value.length; j++) {
      value[j] = value[j] > ZERO ? value[j] : 0;
    }
    capacity = instance.installed.clone();
    openness = new double[instance.links];
    support = new int[variables.firstModule[instance.links]];
    firstSupport = new int[instance.links + 1];
    int found = 0;
    for (int e = 0; e < instance.links; e++) {
      for (int j = variables.firstModule[e]; j < variables.firstModule[e + 1]; j++) {
        if (value[j] > 0) {
          support[found++] = j;
          capacity[e] += value[j] * variables.size[j];
          openness[e] += value[j];
        }
      }
      firstSupport[e + 1] = found;
      if (variables.open[e] != Variables.NONE) {
        openness[e] = value[variables.open[e]];
      } else if (instance.installed[e] > 0 || !variables.discrete) {
        openness[e] = 1;
      }
    }
  }

  /** The objective. */
  public double cost() {
    double cost = variables.constantCost();
    for (int j = 0; j < value.length; j++) {
      cost += variables.cost[j] * value[j];
    }
    return cost;
  }

  /** The point a fraction of the way from this one to another. */
  public Point towards(Point other, double fraction) {
    double[] between = new double[value.length];
    Arrays.setAll(between, j -> value[j] + fraction * (other.value[j] - value[j]));
    return new Point(variables, between);
  }

  /** The point with its integer variables rounded, and nothing bought for unopened links. */
  public Point rounded() {
    double[] whole = value.clone();
    for (int j = 0; j < variables.count; j++) {
      int open =
          variables.link[j] == Variables.NONE ? Variables.NONE : variables.open[variables.link[j]];
      if (open != Variables.NONE && value[open] < 0.5) {
        whole[j] = 0;
      } else if (variables.integer[j]) {
        whole[j] = Math.rint(value[j]);
      }
    }
    return new Point(variables, whole);
  }

  /** The point with a sliver more of each real load and capacity, except on unopened links. */
  public Point withSlivers() {
    double[] more = value.clone();
    for (int j = 0; j < variables.count; j++) {
      int link = variables.link[j];
      boolean grows = link != Variables.NONE && !variables.integer[j] && variables.upper[j] > 0;
      more[j] += grows && openness[link] > 0 ? SLIVER : 0;
    }
    return new Point(variables, more);
  }

  /** The purchases, with the counts as they are. */
  public Purchase[] purchases() {
    return variables.columns.purchases(value);
  }

  /** For each ceiling, the load that each resource may have. */
  public double[][] usable() {
    Instance instance = variables.instance;
    double[][] usable = instance.usable(capacity);
    for (int c = 0; c < usable.length && variables.hasLoads(); c++) {
      for (int r = 0; r < usable[c].length; r++) {
        int j = variables.load[c][instance.firstLinkUnder[c] + instance.graph.link(r)];
        if (j != Variables.NONE) {
          usable[c][r] = Math.min(usable[c][r], value[j] * variables.size[j]);
        }
      }
    }
    return usable;
  }
}

package org.metricut.solver.internal.master;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Offer;

/** Values of the master's variables, with what follows from them. The arrays are shared. */
public final class Point {
  /** Smaller values are the LP's rounding errors. */
  private static final double ZERO = 1e-9;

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
      } else if (instance.installed[e] > 0 || instance.linear) {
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

  /** The routing cost that the point allows for, where that is a single variable. */
  public double routingCost() {
    int j = variables.detourCost;
    return variables.leastRoutingCost + (j == Variables.NONE ? 0 : value[j] * variables.size[j]);
  }

  /** The point a share of the way from this one to another. */
  public Point towards(Point other, double share) {
    double[] between = new double[value.length];
    Arrays.setAll(between, j -> value[j] + share * (other.value[j] - value[j]));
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

  /** The purchases, with the counts as they are. */
  public Offer[] offers() {
    Offer[] offers = new Offer[capacity.length];
    for (int e = 0; e < offers.length; e++) {
      double[] counts =
          IntStream.range(variables.firstModule[e], variables.firstModule[e + 1])
              .mapToDouble(j -> value[j] * variables.copies(j))
              .toArray();
      offers[e] = variables.instance.menus[e].of(counts);
    }
    return offers;
  }

  /** For each share, the load that each resource may have. */
  public double[][] usable() {
    Instance instance = variables.instance;
    double[][] usable = instance.usable(capacity);
    for (int share = 0; share < usable.length && variables.hasLoads(); share++) {
      for (int r = 0; r < usable[share].length; r++) {
        int j = variables.load[share][instance.graph.link(r)];
        if (j != Variables.NONE) {
          usable[share][r] = Math.min(usable[share][r], value[j] * variables.size[j]);
        }
      }
    }
    return usable;
  }
}

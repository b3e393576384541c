package org.metricut.solver.internal.master;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.Arrays;
import java.util.Optional;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.Instance;

/** Adds flow variables to a master, and ties their loads to its capacities and routing costs. */
public final class FlowVariables {
  /** What is added to given capacities: nearly all the overload that a routing may have. */
  private static final double ROOM = 0.8 * Tolerances.OVERLOAD;

  private final Master master;
  private final Variables variables;
  private final Instance instance;
  private final Optional<double[]> fixed;
  private final double unit;

  /** By link: the column of its peak load, in units. Only links with a routing cost have one. */
  private final int[] peak;

  /** Σ coefficient·column. */
  public static final class Sum {
    private final Int2DoubleMap terms = new Int2DoubleLinkedOpenHashMap();

    /** Adds a term. */
    public Sum add(int column, double coefficient) {
      terms.put(column, terms.get(column) + coefficient);
      return this;
    }
  }

  /**
   * Takes a master.
   *
   * @param fixed the link capacities, if the master is {@linkplain Master#bare bare}
   */
  public FlowVariables(Master master, Optional<double[]> fixed) {
    this.master = master;
    this.fixed = fixed;
    variables = master.variables;
    instance = variables.instance;
    unit = instance.typicalLoad();
    peak = new int[instance.links];
    Sum routingCost = new Sum();
    for (int e = 0; e < peak.length; e++) {
      if (fixed.isPresent() || instance.routingCost[e] == 0) {
        peak[e] = Variables.NONE;
      } else if (variables.hasLoads()) {
        peak[e] = master.columnOf(variables.peak[e]);
      } else {
        peak[e] = add(Double.POSITIVE_INFINITY, false);
        routingCost.add(
            peak[e], instance.routingCost[e] * unit / variables.size[variables.detourCost]);
      }
    }
    if (!routingCost.terms.isEmpty()) {
      limit(
          routingCost.add(master.columnOf(variables.detourCost), -1),
          Double.NEGATIVE_INFINITY,
          variables.leastRoutingCost / variables.size[variables.detourCost]);
    }
  }

  /** Adds a variable from 0 up that costs nothing, and returns its column. */
  public int add(double upper, boolean integer) {
    return master.newColumn(upper, integer);
  }

  /** Keeps a sum within bounds. */
  public void limit(Sum sum, double least, double most) {
    int row = master.newRow(least, most);
    sum.terms.forEach(
        (column, coefficient) -> master.model.addConstraintTerm(row, column, coefficient));
  }

  /** Keeps a load below a ceiling of a link's capacity. */
  public void carry(int link, double ceiling, Sum load) {
    Sum need = scaled(load, 1 / (ceiling * unit));
    for (int j : fixed.isPresent() ? new int[0] : variables.modules(link)) {
      need.add(master.columnOf(j), -variables.usefulSize(j) / unit);
    }
    double present = fixed.map(given -> given[link] * (1 + ROOM)).orElse(instance.installed[link]);
    limit(need, Double.NEGATIVE_INFINITY, present / unit);
    if (peak[link] != Variables.NONE) {
      limit(scaled(load, 1 / unit).add(peak[link], -1), Double.NEGATIVE_INFINITY, 0);
    }
  }

  private static Sum scaled(Sum sum, double factor) {
    Sum scaled = new Sum();
    sum.terms.forEach((column, coefficient) -> scaled.add(column, factor * coefficient));
    return scaled;
  }

  /**
   * Lets a share of one demand, from 0 to 1, cross a link only as far as the link is opened. A
   * module that is larger than the demand's need counts for no more than all of it.
   */
  public void open(int link, Sum share, double need) {
    if (fixed.isPresent() || instance.installed[link] > 0) {
      return;
    }
    int[] modules = variables.modules(link);
    if (variables.open[link] != Variables.NONE) {
      limit(share.add(master.columnOf(variables.open[link]), -1), Double.NEGATIVE_INFINITY, 0);
    } else if (variables.discrete
        && Arrays.stream(modules).anyMatch(j -> variables.size[j] > need)) {
      Arrays.stream(modules)
          .forEach(j -> share.add(master.columnOf(j), -Math.min(1, variables.size[j] / need)));
      limit(share, Double.NEGATIVE_INFINITY, 0);
    }
  }
}

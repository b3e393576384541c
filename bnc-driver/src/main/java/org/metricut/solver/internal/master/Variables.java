package org.metricut.solver.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metricut.graph.internal.Graph;
import org.metricut.model.CapacityModule;
import org.metricut.model.InputException;
import org.metricut.model.SideConstraint;
import org.metricut.solver.internal.instance.Designs;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.LinkMenu;
import org.metricut.solver.internal.instance.Offer;

/**
 * The master's variables: module counts, whether a link is opened, and what routing costs.
 *
 * <p>With one scenario and links that are not bidirected, routing cost is a single variable: its
 * excess over the cost of the cheapest paths. Otherwise each link with a routing cost has a load
 * variable for each share, which its capacity and its peak load bound from above. Continuous
 * variables are in units that keep their values near 1.
 */
public final class Variables {
  public static final int NONE = -1;

  public final Instance instance;
  public final int count;

  /** The variables of link e's modules are those from firstModule[e] up to firstModule[e + 1]. */
  public final int[] firstModule;

  /** By link: the variable that says that it is opened, where that costs something. */
  public final int[] open;

  /** By share and link: the largest load in the scenarios of that share. */
  public final int[][] load;

  /** By link: the largest load of all. With a single share this is the load variable. */
  public final int[] peak;

  /** The routing cost beyond {@link #leastRoutingCost}, where it is a single variable. */
  public final int detourCost;

  public final double leastRoutingCost;

  /** What a unit of each variable stands for: capacity, load or cost. */
  public final double[] size;

  public final double[] cost;
  public final double[] upper;
  public final boolean[] integer;

  /** The link of each variable, or {@link #NONE}. */
  public final int[] link;

  private final List<Variable> list = new ArrayList<>();

  private record Variable(int link, double size, double cost, double upper, boolean integer) {}

  /**
   * @param leastRoutingCost that of the cheapest paths, in the first searched scenario
   * @param typicalCost that of some design
   */
  public Variables(Instance instance, double leastRoutingCost, double typicalCost) {
    this.instance = instance;
    int links = instance.links;
    double typicalLoad = instance.mostTraffic > 0 ? instance.mostTraffic / Math.max(1, links) : 1;
    firstModule = new int[links + 1];
    for (int e = 0; e < links; e++) {
      LinkMenu menu = instance.menus[e];
      for (int j = 0; j < menu.modules.size(); j++) {
        CapacityModule module = menu.modules.get(j);
        double copies =
            instance.linear && instance.mostTraffic > 0 ? typicalLoad / module.capacity() : 1;
        add(
            e,
            copies * module.capacity(),
            copies * module.cost(),
            menu.most[j] / copies,
            !instance.linear);
      }
      firstModule[e + 1] = list.size();
    }
    open = new int[links];
    for (int e = 0; e < links; e++) {
      LinkMenu menu = instance.menus[e];
      open[e] =
          menu.openingCost > 0 && !menu.modules.isEmpty()
              ? add(e, 1, menu.openingCost, 1, true)
              : NONE;
    }
    boolean single =
        instance.hasRoutingCost
            && instance.searched.size() == 1
            && instance.graph.kind != Graph.Kind.BIDIRECTED;
    this.leastRoutingCost = single ? leastRoutingCost : 0;
    double costUnit = typicalCost > 0 ? typicalCost / Math.max(1, links) : 1;
    detourCost = single ? add(NONE, costUnit, costUnit, Double.POSITIVE_INFINITY, false) : NONE;
    peak = new int[links];
    load = new int[instance.shares.length][links];
    for (int e = 0; e < links; e++) {
      boolean priced = instance.routingCost[e] > 0 && !single;
      peak[e] =
          priced
              ? add(
                  e,
                  typicalLoad,
                  typicalLoad * instance.routingCost[e],
                  Double.POSITIVE_INFINITY,
                  false)
              : NONE;
      for (int[] ofShare : load) {
        ofShare[e] =
            priced && load.length > 1
                ? add(e, typicalLoad, 0, Double.POSITIVE_INFINITY, false)
                : peak[e];
      }
    }
    count = list.size();
    link = list.stream().mapToInt(Variable::link).toArray();
    size = list.stream().mapToDouble(Variable::size).toArray();
    cost = list.stream().mapToDouble(Variable::cost).toArray();
    upper = list.stream().mapToDouble(Variable::upper).toArray();
    integer = new boolean[count];
    for (int j = 0; j < count; j++) {
      integer[j] = list.get(j).integer();
    }
  }

  private int add(int link, double size, double cost, double upper, boolean integer) {
    list.add(new Variable(link, size, cost, upper, integer));
    return list.size() - 1;
  }

  /** Whether links have load variables. */
  public boolean hasLoads() {
    return instance.hasRoutingCost && detourCost == NONE;
  }

  /** What every design costs before any variable counts. */
  public double constantCost() {
    return instance.fixedCost + leastRoutingCost;
  }

  /** The number of modules in one unit of a module's variable. */
  public double copies(int variable) {
    int e = link[variable];
    return size[variable] / instance.menus[e].modules.get(variable - firstModule[e]).capacity();
  }

  /** The values that stand for purchases with these peak loads. */
  public double[] values(Offer[] offers, double[] peakLoad) {
    double[] values = new double[count];
    double routing = 0;
    for (int e = 0; e < instance.links; e++) {
      for (int j = firstModule[e]; j < firstModule[e + 1]; j++) {
        values[j] = offers[e].counts[j - firstModule[e]] / copies(j);
      }
      if (open[e] != NONE) {
        values[open[e]] = offers[e].capacity > 0 ? 1 : 0;
      }
      routing += instance.routingCost[e] * peakLoad[e];
      for (int share = 0; share < load.length && peak[e] != NONE; share++) {
        double usable = instance.shares[share] * (instance.installed[e] + offers[e].capacity);
        values[load[share][e]] = Math.min(peakLoad[e], usable) / size[peak[e]];
        values[peak[e]] = peakLoad[e] / size[peak[e]];
      }
    }
    if (detourCost != NONE) {
      values[detourCost] = Math.max(0, routing - leastRoutingCost) / size[detourCost];
    }
    return values;
  }

  /** A user's constraint as rows, one for each finite side. */
  public List<Row> rows(SideConstraint constraint, String origin) {
    double[] dense = new double[count];
    for (SideConstraint.Term term : constraint.terms()) {
      int e = instance.problem.network().linkIndex(term.link());
      if (e < 0) {
        throw new InputException(
            "constraint " + constraint.name() + " names the unknown link " + term.link());
      }
      int module = Designs.module(instance.menus[e], term);
      if (module >= 0) {
        dense[firstModule[e] + module] += term.coefficient() * copies(firstModule[e] + module);
      }
    }
    List<Row> rows = new ArrayList<>();
    if (Double.isFinite(constraint.lower())) {
      rows.add(Row.of(dense, constraint.lower(), origin));
    }
    if (Double.isFinite(constraint.upper())) {
      rows.add(Row.of(Arrays.stream(dense).map(a -> -a).toArray(), -constraint.upper(), origin));
    }
    return rows;
  }
}

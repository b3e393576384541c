package org.metricut.solver.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.model.SideConstraint;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.SupplyColumns;
import org.metricut.solver.internal.supply.SupplyColumns.Restriction;
import org.metricut.solver.internal.supply.SupplyColumns.Variable;

/**
 * The master's variables: those of the {@link Supply}, and then those that price routing.
 *
 * <p>With one scenario and links that are not bidirected, routing cost is a single variable: its
 * excess over the cost of the cheapest paths. Otherwise each link with a routing cost has a load
 * variable for each ceiling, which its capacity and its peak load bound from above. Real variables
 * are in units that keep their values near 1.
 */
public final class Variables {
  public static final int NONE = SupplyColumns.NONE;

  /** Modules that differ in size by more than this factor strain the tolerances of an LP. */
  private static final double WIDE = 1e5;

  public final Instance instance;
  public final int count;

  /** Whether the modules' variables are whole numbers. */
  public final boolean discrete;

  /** The variables of link e's modules are those from firstModule[e] up to firstModule[e + 1]. */
  public final int[] firstModule;

  /** By variable: the binary just before it that must be 1 for it to be positive, or NONE. */
  public final int[] gate;

  /** By link: the variable that says that it is opened, where that costs something. */
  public final int[] open;

  /** By ceiling and link: the largest load in the scenarios with that ceiling. */
  public final int[][] load;

  /** By link: the largest load of all. With a single ceiling this is the load variable. */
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

  final SupplyColumns columns;

  final Objective objective;
  private final List<Variable> list;

  /**
   * @param leastRoutingCost that of the cheapest paths, in the first searched scenario
   * @param typicalCost that of some design
   */
  public Variables(Objective objective, double leastRoutingCost, double typicalCost) {
    this.objective = objective;
    instance = objective.instance();
    discrete = objective.supply().isDiscrete();
    columns = objective.supply().columns();
    list = new ArrayList<>(columns.variables());
    firstModule = columns.firstModule();
    open = columns.open();
    int links = instance.links;
    double typicalLoad = instance.typicalLoad();
    boolean single =
        instance.hasRoutingCost
            && instance.searched.size() == 1
            && instance.graph.kind != Graph.Kind.BIDIRECTED;
    this.leastRoutingCost = single ? leastRoutingCost : 0;
    double costUnit = typicalCost > 0 ? typicalCost / Math.max(1, links) : 1;
    detourCost = single ? addReal(NONE, costUnit, costUnit) : NONE;
    peak = new int[links];
    load = new int[instance.ceilings.length][links];
    for (int e = 0; e < links; e++) {
      boolean priced = instance.routingCost[e] > 0 && !single;
      peak[e] = priced ? addReal(e, typicalLoad, typicalLoad * instance.routingCost[e]) : NONE;
      for (int c = 0; c < load.length; c++) {
        if (e - e % instance.graph.links != instance.firstLinkUnder[c]) {
          load[c][e] = NONE;
        } else {
          load[c][e] =
              priced && load.length > instance.periods ? addReal(e, typicalLoad, 0) : peak[e];
        }
      }
    }
    count = list.size();
    link = list.stream().mapToInt(Variable::link).toArray();
    size = list.stream().mapToDouble(Variable::size).toArray();
    cost = list.stream().mapToDouble(Variable::cost).toArray();
    upper = list.stream().mapToDouble(Variable::upper).toArray();
    gate = IntStream.range(0, count).map(columns::gate).toArray();
    integer = new boolean[count];
    for (int j = 0; j < count; j++) {
      integer[j] = list.get(j).integer();
    }
  }

  private int addReal(int link, double size, double cost) {
    list.add(new Variable(link, size, cost, Double.POSITIVE_INFINITY, false));
    return list.size() - 1;
  }

  /** The variables of a link's modules, without those that are never worth buying. */
  public int[] modules(int link) {
    return IntStream.range(firstModule[link], firstModule[link + 1])
        .filter(j -> upper[j] > 0)
        .toArray();
  }

  /** The sizes of all links' whole modules that may be worth buying. */
  public DoubleStream wholeSizes() {
    return IntStream.range(0, firstModule[instance.links])
        .filter(j -> integer[j] && upper[j] > 0)
        .mapToDouble(j -> size[j]);
  }

  /**
   * The capacity in one unit of a module's variable. No load exceeds all the traffic, so a whole
   * module counts for no more.
   */
  public double usefulSize(int module) {
    return integer[module] ? Math.min(size[module], instance.mostTraffic) : size[module];
  }

  /** The ports that cards can add to, by node, speed and period. */
  public List<SupplyColumns.Ports> ports() {
    return columns.ports();
  }

  /** Whether the whole variables of modules differ in size by many orders of magnitude. */
  public boolean isWide() {
    DoubleSummaryStatistics sizes = wholeSizes().summaryStatistics();
    return sizes.getMax() > WIDE * sizes.getMin();
  }

  /** Whether links have load variables. */
  public boolean hasLoads() {
    return instance.hasRoutingCost && detourCost == NONE;
  }

  /** Whether usable capacities can move continuously: capacities or loads are real variables. */
  public boolean hasRealCapacities() {
    return !discrete || hasLoads();
  }

  /**
   * Whether the variables show if a link has capacity. A real capacity needs an opening variable
   * for that.
   */
  public boolean showsOpening(int link) {
    return discrete || open[link] != NONE || instance.installed[link] > 0;
  }

  /** What every design costs before any variable counts. */
  public double constantCost() {
    return objective.supply().sunkCost() + leastRoutingCost;
  }

  /** The values that stand for a design with these peak loads. */
  public double[] values(Purchase[] purchases, double[] peakLoad) {
    double[] values = Arrays.copyOf(columns.values(purchases), count);
    double[] capacity = objective.supply().capacity(purchases);
    for (int e = 0; e < instance.links; e++) {
      for (int c = 0; c < load.length; c++) {
        if (load[c][e] != NONE) {
          values[load[c][e]] =
              Math.min(peakLoad[e], instance.ceilings[c] * capacity[e]) / size[peak[e]];
          values[peak[e]] = peakLoad[e] / size[peak[e]];
        }
      }
    }
    if (detourCost != NONE) {
      values[detourCost] =
          Math.max(0, objective.routing(peakLoad) - leastRoutingCost) / size[detourCost];
    }
    return values;
  }

  /** A user's constraint as rows, one for each finite side. */
  public List<MasterRow> rows(SideConstraint constraint, String origin) {
    return columns.restrictions(constraint).stream().map(side -> row(side, origin)).toList();
  }

  /** The lower side of a restriction. */
  MasterRow row(Restriction restriction, String origin) {
    double[] dense = new double[count];
    restriction.terms().forEach((j, coefficient) -> dense[j] = coefficient);
    return MasterRow.of(dense, restriction.least(), origin);
  }
}

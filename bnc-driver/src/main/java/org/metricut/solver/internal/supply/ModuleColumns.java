package org.metricut.solver.internal.supply;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.solver.internal.supply.SupplyColumns.Restriction;
import org.metricut.solver.internal.supply.SupplyColumns.Variable;

/**
 * The master's variables for links that mix modules: a count x for each module on each link, and a
 * binary y for each link that costs something to open, with x ≤ M·y.
 *
 * <p>An LP's tolerances add up over a count, and a count of billions is beyond them. So a count
 * that can be large has a variable for each of its <em>digits</em>: x = x₀ + 100·x₁ + 100²·x₂ + ….
 * To the cuts and the trees, a digit is a larger module like any other.
 */
final class ModuleColumns extends LinkColumns {
  /**
   * Beside modules that are so many times larger, a count reaches the LP's limits sooner. So it is
   * split into digits from a lower count on.
   */
  private static final double DWARFING = 1e4;

  private static final double MOST_IF_DWARFED = 1e5;

  /** The base of the digits: small, so that an LP's tolerances add up to little over one. */
  private static final double BASE = 100;

  /** A capacity that costs next to nothing, as a fraction of a typical load. */
  private static final double SLIVER = 1e-9;

  private final double largestSize;

  /** By link and module: its first variable. A last entry ends the last module's. */
  private final int[][] firstDigit;

  /** By variable of a module: that module, and the number of them in one unit. */
  private final IntArrayList moduleOf = new IntArrayList();

  private final DoubleArrayList copies = new DoubleArrayList();

  ModuleColumns(Supply supply) {
    super(supply);
    firstDigit = new int[instance.links][];
    largestSize =
        IntStream.range(0, instance.links)
            .boxed()
            .flatMap(e -> supply.catalogue(e).modules.stream())
            .mapToDouble(CapacityModule::capacity)
            .max()
            .orElse(0);
    for (int e = 0; e < instance.links; e++) {
      int modules = supply.catalogue(e).modules.size();
      firstDigit[e] = new int[modules + 1];
      for (int j = 0; j < modules; j++) {
        firstDigit[e][j] = variables.size();
        addVariables(e, j);
      }
      firstDigit[e][modules] = variables.size();
      firstModule[e + 1] = variables.size();
    }
    for (int e = 0; e < instance.links; e++) {
      LinkCatalogue catalogue = supply.catalogue(e);
      // Without a discount only the last period's counts in the cost, but each counts in a budget.
      double charge = supply.mayBuyEarly ? catalogue.openingPrice : catalogue.openingCost;
      open[e] = charge > 0 && !catalogue.modules.isEmpty() ? variables.size() : NONE;
      if (open[e] != NONE) {
        variables.add(new Variable(e, 1, catalogue.openingCost, 1, true));
      }
    }
  }

  private void addVariables(int link, int module) {
    LinkCatalogue catalogue = supply.catalogue(link);
    double most = catalogue.most[module];
    if (!supply.isDiscrete()) {
      // A real variable counts in typical loads, which keeps its values near 1.
      double unit = instance.mostTraffic > 0 ? instance.typicalLoad() / catalogue.size(module) : 1;
      add(link, module, unit, most / unit);
      return;
    }
    double unit = 1;
    boolean dwarfed = largestSize > DWARFING * catalogue.size(module);
    // In a row of ports, the cards would vanish beside the higher digits.
    boolean split =
        !instance.equipment.countsPorts()
            && Double.isFinite(most)
            && most > (dwarfed ? MOST_IF_DWARFED : CountLimits.MOST_IN_A_VARIABLE);
    for (; split && most >= BASE * unit; unit *= BASE) {
      add(link, module, unit, BASE - 1);
    }
    add(link, module, unit, Math.ceil(most / unit));
  }

  private void add(int link, int module, double unit, double upper) {
    LinkCatalogue catalogue = supply.catalogue(link);
    double size = unit * catalogue.size(module);

    moduleOf.add(module);
    copies.add(supply.isDiscrete() ? unit : size / catalogue.size(module));
    variables.add(
        new Variable(
            link,
            size,
            unit * catalogue.cost(module) * catalogue.weight,
            upper,
            supply.isDiscrete()));
  }

  @Override
  List<Restriction> restrictions(int link) {
    int[] modules =
        IntStream.range(firstModule[link], firstModule[link + 1])
            .filter(j -> variables.get(j).upper() > 0)
            .toArray();
    boolean explicit = instance.problem.model().capacities() == CapacityModel.EXPLICIT;
    Map<Integer, Double> total = new HashMap<>();
    Arrays.stream(modules).forEach(j -> total.put(j, 1.0));
    if (open[link] == NONE) {
      return explicit && modules.length > 1 ? List.of(new Restriction(total, 0, 1)) : List.of();
    }
    List<Restriction> restrictions = new ArrayList<>();
    for (int j : explicit ? new int[0] : modules) {
      double most =
          Double.isFinite(variables.get(j).upper())
              ? variables.get(j).upper()
              : supply.limits().limit(link, moduleOf.getInt(j)) / copies.getDouble(j);
      restrictions.add(Restriction.atLeast(0, Map.of(open[link], most, j, -1.0)));
    }
    if (supply.isDiscrete()) {
      // An opened link buys at least one module, and under the explicit model just one.
      total.put(open[link], -1.0);
      restrictions.add(new Restriction(total, 0, explicit ? 0 : Double.POSITIVE_INFINITY));
    }
    return restrictions;
  }

  @Override
  Map<Integer, Double> count(int link, int module) {
    Map<Integer, Double> terms = new HashMap<>();
    for (int j = firstDigit[link][module]; j < firstDigit[link][module + 1]; j++) {
      terms.put(j, copies.getDouble(j));
    }
    return terms;
  }

  @Override
  Map<Integer, Double> price(int link) {
    LinkCatalogue catalogue = supply.catalogue(link);
    Map<Integer, Double> terms = new HashMap<>();
    for (int j = firstModule[link]; j < firstModule[link + 1]; j++) {
      terms.put(j, copies.getDouble(j) * catalogue.cost(moduleOf.getInt(j)));
    }
    if (open[link] != NONE) {
      terms.put(open[link], catalogue.openingPrice);
    }
    return terms;
  }

  @Override
  double count(int link, int module, double[] values) {
    double count = 0;
    for (int j = firstDigit[link][module]; j < firstDigit[link][module + 1]; j++) {
      count += values[j] * copies.getDouble(j);
    }
    // A budget may want a link opened before it is needed, and that takes some capacity.
    boolean opensEarly =
        supply.mayBuyEarly
            && !supply.isDiscrete()
            && module == supply.catalogue(link).bulk
            && link < instance.lastPeriod()
            && open[link] != NONE
            && values[open[link]] > 0.5;
    return opensEarly
        ? Math.max(count, SLIVER * instance.typicalLoad() / supply.catalogue(link).size(module))
        : count;
  }

  @Override
  List<Restriction> staying(int link, int later) {
    List<Restriction> restrictions = new ArrayList<>();
    for (int module = 0; module + 1 < firstDigit[link].length; module++) {
      double unit = copies.getDouble(firstDigit[link][module]);
      Map<Integer, Double> growth = new HashMap<>();
      count(later, module).forEach((j, own) -> growth.put(j, own / unit));
      count(link, module).forEach((j, own) -> growth.put(j, -own / unit));
      restrictions.add(Restriction.atLeast(0, growth));
    }
    if (open[link] != NONE && open[later] != NONE) {
      restrictions.add(Restriction.atLeast(0, Map.of(open[later], 1.0, open[link], -1.0)));
    }
    return restrictions;
  }

  @Override
  double[] values(int link, Purchase purchase) {
    double[] values = new double[firstModule[link + 1] - firstModule[link]];
    for (int module = 0; module < purchase.counts.length; module++) {
      double left = purchase.counts[module];
      int first = firstDigit[link][module];
      for (int j = firstDigit[link][module + 1] - 1; j >= first; j--) {
        double value = left / copies.getDouble(j);
        values[j - firstModule[link]] = j == first ? value : Math.floor(value);
        left -= values[j - firstModule[link]] * copies.getDouble(j);
      }
    }
    return values;
  }
}

package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.solver.internal.instance.Instance;

/**
 * The master's variables for links that mix modules: a count x for each module on each link, and a
 * binary y for each link that costs something to open, with x ≤ M·y.
 */
final class ModuleColumns extends LinkColumns {
  ModuleColumns(Instance instance, Supply supply) {
    super(instance, supply);
    for (int e = 0; e < instance.links; e++) {
      LinkCatalogue catalogue = supply.catalogue(e);
      for (int j = 0; j < catalogue.modules.size(); j++) {
        CapacityModule module = catalogue.modules.get(j);
        // A real variable counts in typical loads, which keeps its values near 1.
        double copies =
            !supply.isDiscrete() && instance.mostTraffic > 0
                ? instance.typicalLoad() / module.capacity()
                : 1;
        variables.add(
            new Variable(
                e,
                copies * module.capacity(),
                copies * module.cost() * catalogue.weight,
                catalogue.most[j] / copies,
                supply.isDiscrete()));
      }
      firstModule[e + 1] = variables.size();
    }
    for (int e = 0; e < instance.links; e++) {
      LinkCatalogue catalogue = supply.catalogue(e);
      open[e] = catalogue.openingCost > 0 && !catalogue.modules.isEmpty() ? variables.size() : NONE;
      if (open[e] != NONE) {
        variables.add(new Variable(e, 1, catalogue.openingCost, 1, true));
      }
    }
  }

  @Override
  public List<Restriction> restrictions(int link) {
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
              : mostConstrained(link, variables.get(j).size(), copies(j));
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
    return Map.of(firstModule[link] + module, copies(firstModule[link] + module));
  }

  @Override
  double count(int link, int module, double[] values) {
    return values[firstModule[link] + module] * copies(firstModule[link] + module);
  }

  @Override
  List<Restriction> staying(int link, int later) {
    List<Restriction> restrictions = new ArrayList<>();
    for (int i = 0; i < firstModule[link + 1] - firstModule[link]; i++) {
      restrictions.add(
          Restriction.atLeast(0, Map.of(firstModule[later] + i, 1.0, firstModule[link] + i, -1.0)));
    }
    if (open[link] != NONE && open[later] != NONE) {
      restrictions.add(Restriction.atLeast(0, Map.of(open[later], 1.0, open[link], -1.0)));
    }
    return restrictions;
  }

  @Override
  public double[] values(int link, Purchase purchase) {
    return IntStream.range(0, purchase.counts.length)
        .mapToDouble(i -> purchase.counts[i] / copies(firstModule[link] + i))
        .toArray();
  }

  /** The number of modules in one unit of a module's variable. */
  private double copies(int j) {
    int e = variables.get(j).link();
    return variables.get(j).size() / supply.catalogue(e).modules.get(j - firstModule[e]).capacity();
  }
}

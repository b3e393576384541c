package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.SideConstraint;
import org.metricut.solver.internal.instance.Instance;

/**
 * The master's variables for {@link LinkModules}: a count x for each module on each link, and a
 * binary y for each link that costs something to open, with x ≤ M·y.
 */
final class ModuleColumns implements SupplyColumns {
  /**
   * Opening a link must allow a finite count. This many more are for constraints that tie counts
   * together.
   */
  private static final double SPARE_MODULES = 1e4;

  private final Instance instance;
  private final Supply supply;
  private final List<Variable> variables = new ArrayList<>();
  private final int[] firstModule;
  private final int[] open;

  ModuleColumns(Instance instance, Supply supply) {
    this.instance = instance;
    this.supply = supply;
    firstModule = new int[instance.links + 1];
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
                copies * module.cost(),
                catalogue.most[j] / copies,
                supply.isDiscrete()));
      }
      firstModule[e + 1] = variables.size();
    }
    open = new int[instance.links];
    for (int e = 0; e < instance.links; e++) {
      LinkCatalogue catalogue = supply.catalogue(e);
      open[e] = catalogue.openingCost > 0 && !catalogue.modules.isEmpty() ? variables.size() : NONE;
      if (open[e] != NONE) {
        variables.add(new Variable(e, 1, catalogue.openingCost, 1, true));
      }
    }
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public int[] firstModule() {
    return firstModule;
  }

  @Override
  public int[] open() {
    return open;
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
          Double.isFinite(variables.get(j).upper()) ? variables.get(j).upper() : mostConstrained(j);
      restrictions.add(Restriction.atLeast(0, Map.of(open[link], most, j, -1.0)));
    }
    if (supply.isDiscrete()) {
      // An opened link buys at least one module, and under the explicit model just one.
      total.put(open[link], -1.0);
      restrictions.add(new Restriction(total, 0, explicit ? 0 : Double.POSITIVE_INFINITY));
    }
    return restrictions;
  }

  /**
   * Room for what the traffic needs, what the side constraints' bounds could ask, and plenty more.
   */
  private double mostConstrained(int j) {
    int link = variables.get(j).link();
    String id = instance.problem.network().links().get(link).id();
    double asked = 0;
    for (SideConstraint constraint : instance.problem.constraints()) {
      double bound =
          DoubleStream.of(constraint.lower(), constraint.upper())
              .filter(Double::isFinite)
              .map(Math::abs)
              .max()
              .orElse(0);
      for (SideConstraint.Term term : constraint.terms()) {
        boolean raises =
            Double.isFinite(term.coefficient() > 0 ? constraint.lower() : constraint.upper());
        asked +=
            raises && term.link().equals(id) && term.coefficient() != 0
                ? bound / Math.abs(term.coefficient())
                : 0;
      }
    }
    double needed = supply.catalogue(link).largest.capacity / variables.get(j).size();
    return Math.ceil(needed + asked / copies(j)) + SPARE_MODULES;
  }

  @Override
  public List<Restriction> restrictions(SideConstraint constraint) {
    Map<Integer, Double> terms = new HashMap<>();
    for (SideConstraint.Term term : constraint.terms()) {
      int e = LinkModules.linkOf(instance.problem.network(), constraint, term);
      int module = supply.catalogue(e).position(term.moduleCapacity());
      if (module >= 0) {
        terms.merge(
            firstModule[e] + module,
            term.coefficient() * copies(firstModule[e] + module),
            Double::sum);
      }
    }
    List<Restriction> restrictions = new ArrayList<>();
    if (Double.isFinite(constraint.lower())) {
      restrictions.add(Restriction.atLeast(constraint.lower(), Map.copyOf(terms)));
    }
    if (Double.isFinite(constraint.upper())) {
      terms.replaceAll((j, coefficient) -> -coefficient);
      restrictions.add(Restriction.atLeast(-constraint.upper(), terms));
    }
    return restrictions;
  }

  @Override
  public double[] values(Purchase[] purchases) {
    double[] values = new double[variables.size()];
    for (int e = 0; e < instance.links; e++) {
      for (int j = firstModule[e]; j < firstModule[e + 1]; j++) {
        values[j] = purchases[e].counts[j - firstModule[e]] / copies(j);
      }
      if (open[e] != NONE) {
        values[open[e]] = purchases[e].capacity > 0 ? 1 : 0;
      }
    }
    return values;
  }

  @Override
  public Purchase[] purchases(double[] values) {
    Purchase[] purchases = new Purchase[instance.links];
    Arrays.setAll(
        purchases,
        e ->
            supply
                .catalogue(e)
                .of(
                    IntStream.range(firstModule[e], firstModule[e + 1])
                        .mapToDouble(j -> values[j] * copies(j))
                        .toArray()));
    return purchases;
  }

  /** The number of modules in one unit of a module's variable. */
  private double copies(int j) {
    int e = variables.get(j).link();
    return variables.get(j).size() / supply.catalogue(e).modules.get(j - firstModule[e]).capacity();
  }
}

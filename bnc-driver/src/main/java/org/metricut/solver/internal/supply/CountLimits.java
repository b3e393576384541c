package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.metricut.model.InputException;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.SpendTerms;
import org.metricut.solver.internal.instance.Instance;

/**
 * The limits that the master puts on counts of modules, and what they may rule out.
 *
 * <p>A count that is tied to a binary, as in x ≤ M·y, needs a limit M even where side constraints
 * may ask for any number. Let L hold each link's traffic, and meet each constraint Σ a·x − Σ c·x ≥
 * b by any one of its first terms: a·L ≥ b + Σ c·L. Then min(x, L) is a design whenever x is, and
 * no dearer, so limits of at least L lose nothing. Constraints that raise each other's counts may
 * have no such L. The limit is then a guess, and a bound holds only up to the cost of exceeding it.
 */
public final class CountLimits {
  /** A guess allows this many more than the traffic and the constraints' bounds ask for. */
  private static final double SPARE_MODULES = 1e4;

  /** A count that still rises after so many rounds over the constraints is taken to have no end. */
  private static final int ROUNDS = 30;

  /** Trees cannot be trusted with a larger count in one variable. */
  static final double MOST_IN_A_VARIABLE = 1e9;

  /** Beyond this, a double no longer tells one more module. */
  private static final double MOST_OF_ALL = 1e15;

  private final Instance instance;
  private final Supply supply;
  private final Set<SideConstraint> constraints;

  /** The counts L of the problem's own constraints. */
  private final Map<Count, Double> enough;

  /** Limits allow all that costs no more than this. */
  private double affordable;

  /** No design that exceeds a limit costs less, whatever the constraints. */
  private final double leastBeyond;

  private double costBeyond = Double.NaN;

  /** A module on a link in the last period. */
  private record Count(int link, int module) {}

  /** Σ coefficient·count ≥ least. */
  private record Side(Map<Count, Double> terms, double least) {}

  CountLimits(Supply supply) {
    instance = supply.instance;
    this.supply = supply;
    constraints = new LinkedHashSet<>(instance.problem.constraints());
    enough = enough(constraints);
    double least = Double.POSITIVE_INFINITY;
    for (int e = instance.lastPeriod(); e < instance.links; e++) {
      for (int j = 0; j < supply.catalogue(e).modules.size(); j++) {
        Count count = new Count(e, j);
        least = isTied(count) ? Math.min(least, limit(e, j) * price(count)) : least;
      }
    }
    leastBeyond = least;
  }

  /**
   * Refuses a problem whose counts are beyond the solver.
   *
   * @throws InputException naming a link and its count
   */
  public void requireCountable() {
    for (int e = 0; e < instance.links; e++) {
      LinkCatalogue catalogue = supply.catalogue(e);
      for (int j = 0; j < catalogue.modules.size(); j++) {
        // Only a count with a known end is split into digits. Ports have a refusal of their own.
        boolean roomy =
            instance.equipment.countsPorts()
                || (Double.isFinite(catalogue.most[j]) && !instance.problem.uniformBundles());
        double most =
            !supply.isDiscrete() ? Double.MAX_VALUE : roomy ? MOST_OF_ALL : MOST_IN_A_VARIABLE;
        double count = catalogue.largest().counts[j];
        if (!(count <= most)) {
          throw new InputException(
              "link %s may need billions of modules or more (%s of capacity %s), which the search cannot count exactly; are traffic and capacities in the same unit, and are the ceilings right?"
                  .formatted(
                      instance.link(e).id(),
                      String.format(Locale.ROOT, "%.1e", count),
                      Numbers.plain(catalogue.size(j))));
        }
      }
    }
  }

  /** The limit on a count that has none of its own, but is tied to a binary. */
  double limit(int link, int module) {
    Count count = new Count(instance.lastPeriod() + link % instance.graph.links, module);
    LinkCatalogue catalogue = supply.catalogue(link);
    double unit = supply.isDiscrete() ? 1 : instance.typicalLoad() / catalogue.size(module);
    double needed = catalogue.largest().capacity / catalogue.size(module) + asked(link);
    double limit = (Math.ceil(needed / unit) + SPARE_MODULES) * unit;
    double known = enough.getOrDefault(count, 0.0);
    for (double wider : new double[] {known, Math.ceil(affordable / price(count))}) {
      limit = wider <= MOST_IN_A_VARIABLE * unit ? Math.max(limit, wider) : limit;
    }
    return limit;
  }

  /** What the bounds of the problem's constraints could ask of a link. */
  private double asked(int link) {
    double asked = 0;
    for (SideConstraint constraint : instance.problem.constraints()) {
      double bound = Math.max(finiteSize(constraint.lower()), finiteSize(constraint.upper()));
      for (SideConstraint.Term term : constraint.terms()) {
        if (LinkColumns.raises(constraint, term) && term.link().equals(instance.link(link).id())) {
          asked += bound / Math.abs(term.coefficient());
        }
      }
    }
    return asked;
  }

  private static double finiteSize(double bound) {
    return Double.isFinite(bound) ? Math.abs(bound) : 0;
  }

  private double price(Count count) {
    LinkCatalogue catalogue = supply.catalogue(count.link());
    return catalogue.weight * catalogue.cost(count.module());
  }

  /** The part of a master's bound that holds for the problem too. */
  public double provable(double bound) {
    return bound <= leastBeyond ? bound : Math.min(bound, costBeyond());
  }

  /** What a design costs at least that the limits may wrongly rule out; infinite if none is. */
  private double costBeyond() {
    if (constraints.addAll(supply.lazy().raised()) || Double.isNaN(costBeyond)) {
      costBeyond = Double.POSITIVE_INFINITY;
      enough(constraints)
          .forEach(
              (count, most) -> {
                double limit = isTied(count) ? limit(count.link(), count.module()) : most;
                if (most > limit) {
                  costBeyond = Math.min(costBeyond, supply.sunkCost() + limit * price(count));
                }
              });
    }
    return costBeyond;
  }

  private boolean isTied(Count count) {
    LinkCatalogue catalogue = supply.catalogue(count.link());
    return Double.isInfinite(catalogue.most[count.module()])
        && (catalogue.openingCost > 0 || instance.problem.uniformBundles());
  }

  /** Raises the limits of later masters to all that a cost can buy, and says whether that helps. */
  public boolean widenTo(double cost) {
    double before = costBeyond();
    affordable = cost;
    costBeyond = Double.NaN;
    return costBeyond() > before;
  }

  /** The counts L, which are infinite where none was found. */
  private Map<Count, Double> enough(Collection<SideConstraint> all) {
    List<Side> sides = sides(all);
    Map<Count, Double> most = new HashMap<>();
    Map<Count, Double> enough = new HashMap<>();
    for (Side side : sides) {
      boolean caps = side.terms().values().stream().allMatch(a -> a < 0);
      side.terms()
          .forEach(
              (count, a) -> {
                LinkCatalogue catalogue = supply.catalogue(count.link());
                double own = catalogue.most[count.module()];
                most.merge(
                    count, caps ? Math.min(own, Math.max(0, side.least() / a)) : own, Math::min);
                double capacity = catalogue.largest().capacity + instance.installed[count.link()];
                enough.put(count, Math.ceil(capacity / catalogue.size(count.module())));
              });
    }
    enough.replaceAll((count, own) -> Math.min(own, most.getOrDefault(count, own)));
    boolean rising = true;
    for (int round = 0; rising; round++) {
      rising = false;
      for (Side side : sides) {
        double least = side.least();
        for (Map.Entry<Count, Double> term : side.terms().entrySet()) {
          least -=
              term.getValue() < 0 ? term.getValue() * enough.getOrDefault(term.getKey(), 0.0) : 0;
        }
        for (Map.Entry<Count, Double> term : side.terms().entrySet()) {
          double cap = most.getOrDefault(term.getKey(), 0.0);
          double asked = Math.min(cap, Math.ceil(least / term.getValue()));
          if (term.getValue() > 0 && asked > enough.getOrDefault(term.getKey(), 0.0)) {
            enough.put(term.getKey(), round < ROUNDS ? asked : cap);
            rising = true;
          }
        }
      }
    }
    return enough;
  }

  private List<Side> sides(Collection<SideConstraint> all) {
    List<Side> sides = new ArrayList<>();
    for (SideConstraint constraint : all) {
      for (int sign : new int[] {1, -1}) {
        Side side = new Side(new HashMap<>(), sign > 0 ? constraint.lower() : -constraint.upper());
        for (SideConstraint.Term term : SpendTerms.modules(constraint)) {
          int link = supply.linkOf(constraint, term);
          int module = supply.catalogue(link).position(term.moduleCapacity());
          if (module >= 0) {
            side.terms().merge(new Count(link, module), sign * term.coefficient(), Double::sum);
          }
        }
        side.terms().values().removeIf(a -> a == 0);
        if (Double.isFinite(side.least())) {
          // Modules that make room for spend may be wanted in any number.
          boolean open =
              SpendTerms.anyIn(constraint) && side.terms().values().stream().anyMatch(a -> a > 0);
          sides.add(open ? new Side(side.terms(), Double.POSITIVE_INFINITY) : side);
        }
      }
    }
    return sides;
  }
}

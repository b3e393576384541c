package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.SpendTerms;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.SupplyColumns.Level;
import org.metricut.solver.internal.supply.SupplyColumns.Restriction;
import org.metricut.solver.internal.supply.SupplyColumns.Variable;

/**
 * The master's variables for what links buy. Each period's stand for all that has been bought by
 * then, so that a cut on one period's capacities needs no others.
 */
abstract sealed class LinkColumns permits ModuleColumns, BundleColumns {
  static final int NONE = SupplyColumns.NONE;

  final Instance instance;
  final Supply supply;
  final List<Variable> variables = new ArrayList<>();
  final int[] firstModule;
  final int[] open;

  LinkColumns(Supply supply) {
    instance = supply.instance;
    this.supply = supply;
    firstModule = new int[instance.links + 1];
    open = new int[instance.links];
    Arrays.fill(open, NONE);
  }

  /** A link's count of one module, as coefficients by variable. */
  abstract Map<Integer, Double> count(int link, int module);

  /** That what a link has bought stays, when it is the later link in the next period. */
  abstract List<Restriction> staying(int link, int later);

  /** The price of all that a link owns in its period, as coefficients by variable. */
  abstract Map<Integer, Double> price(int link);

  /** The binaries for a link's count of a module, if it has any. */
  List<Level> levels(int link, int module) {
    return List.of();
  }

  /** The constraints among one link's variables. */
  abstract List<Restriction> restrictions(int link);

  /** The values of one link's module variables that stand for a purchase. */
  abstract double[] values(int link, Purchase purchase);

  /** See {@link SupplyColumns#gate}. */
  int gate(int variable) {
    return NONE;
  }

  /** Whether a constraint can make a design buy more of a term's module. */
  static boolean raises(SideConstraint constraint, SideConstraint.Term term) {
    return term.coefficient() != 0
        && Double.isFinite(term.coefficient() > 0 ? constraint.lower() : constraint.upper());
  }

  /** Takes what the variables count in the constraint's spend terms. */
  List<Restriction> restrictions(SideConstraint constraint, Map<Integer, Double> spend) {
    Map<Integer, Double> terms = new HashMap<>(spend);
    for (SideConstraint.Term term : SpendTerms.modules(constraint)) {
      int e = supply.linkOf(constraint, term);
      int module = supply.catalogue(e).position(term.moduleCapacity());
      if (module >= 0) {
        count(e, module)
            .forEach((j, copies) -> terms.merge(j, term.coefficient() * copies, Double::sum));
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

  final double[] values(Purchase[] purchases) {
    double[] values = new double[variables.size()];
    for (int e = 0; e < instance.links; e++) {
      double[] own = values(e, purchases[e]);
      System.arraycopy(own, 0, values, firstModule[e], own.length);
      if (open[e] != NONE) {
        values[open[e]] = purchases[e].capacity > 0 ? 1 : 0;
      }
    }
    return values;
  }

  /** A link's count of one module at these values. */
  abstract double count(int link, int module, double[] values);

  final Purchase[] purchases(double[] values) {
    Purchase[] purchases = new Purchase[instance.links];
    for (int e = 0; e < purchases.length; e++) {
      double[] counts = new double[supply.catalogue(e).modules.size()];
      for (int j = 0; j < counts.length; j++) {
        // The LP keeps real counts from falling only to within its tolerance.
        double before =
            e < instance.graph.links ? 0 : purchases[e - instance.graph.links].counts[j];
        counts[j] = Math.max(before, count(e, j, values));
      }
      purchases[e] = supply.catalogue(e).of(counts);
    }
    // Nor does it meet orders and kept lines any better.
    for (int link = 0; link < instance.graph.links && !supply.isDiscrete(); link++) {
      Draft.put(
          link, supply.ordered(link, Draft.schedule(link, purchases, instance.periods)), purchases);
    }
    return purchases;
  }
}

package org.metricut.solver.internal.tree;

import java.util.Arrays;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.master.FlowCut;

/**
 * A Lagrangian relaxation of the node in hand. No design costs less than
 *
 * <pre>constant + Σ decisions reduced·value + Σ commodities the length of its shortest path.</pre>
 *
 * <p>The same holds for any weighted mean of two of them.
 */
final class Multipliers {
  /** By decision. */
  final double[] reduced;

  /** By commodity and resource. */
  final double[][] length;

  double constant;

  /** The sizes of all terms that were added up, from which the rounding error follows. */
  double sizes;

  /** The least that the sum above can be. */
  double bound = Double.NEGATIVE_INFINITY;

  private final Decisions decisions;

  Multipliers(Decisions decisions, FlowModel model) {
    this.decisions = decisions;
    reduced = new double[decisions.count];
    length = new double[model.commodities][model.graph.resources];
  }

  /** Takes those of an LP's duals. */
  void read(NodeLp lp, Meter meter) {
    FlowModel model = lp.model;
    constant = 0;
    sizes = 0;
    System.arraycopy(lp.cost, 0, reduced, 0, lp.cost.length);
    for (int j = lp.cost.length; j < decisions.count; j++) {
      reduced[j] = lp.simplex.dual(j);
      int[] terms = decisions.sums.get(j - lp.cost.length);
      for (int i = 0; reduced[j] != 0 && i < terms.length; i++) {
        charge(terms[i], reduced[j]);
      }
    }
    double[] perLoad = new double[model.commodities > 0 ? model.graph.resources : 0];
    for (int r = 0; r < perLoad.length; r++) {
      perLoad[r] = model.routingCost[r] / lp.costUnit;
    }
    for (double[] own : length) {
      Arrays.fill(own, 0);
    }
    long work = 8L * (lp.items.size() + decisions.count) + (long) length.length * perLoad.length;
    for (int i = 0; i < lp.items.size(); i++) {
      if (lp.items.get(i) instanceof Row row) {
        work += dualise(row, lp.simplex.dual(lp.firstItem + i), perLoad);
      }
    }
    chargeLoads(perLoad, model.traffic.volume);
    meter.spend(work);
  }

  private long dualise(Row row, double dual, double[] perLoad) {
    if (!(dual > 0 || (dual < 0 && row.most() < Double.POSITIVE_INFINITY))) {
      return 0;
    }
    double term = dual * (dual > 0 ? row.least() : row.most());
    constant += term;
    sizes += Math.abs(term);
    for (int i = 0; i < row.variable().length; i++) {
      charge(row.variable()[i], dual * row.coefficient()[i]);
    }
    for (int i = 0; i < row.flows().size(); i++) {
      FlowCut.Flow flow = row.flows().get(i);
      double[] lengths = flow.commodity() == Row.ALL ? perLoad : length[flow.commodity()];
      lengths[flow.resource()] += dual * flow.weight();
    }
    return 10 + 2L * row.variable().length + 5L * row.flows().size();
  }

  /** Lowers a variable's reduced cost. */
  void charge(int variable, double amount) {
    reduced[variable] -= amount;
    sizes += Math.abs(amount) * decisions.upper[variable];
  }

  /** Adds to each commodity's lengths in proportion to its volume. */
  void chargeLoads(double[] perLoad, double[] volume) {
    for (int k = 0; k < length.length; k++) {
      addMultiple(length[k], volume[k], perLoad);
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] terms) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * terms[i];
    }
  }

  /** Moves a fraction of the way to others. */
  void moveTowards(Multipliers other, double fraction) {
    constant += fraction * (other.constant - constant);
    sizes += fraction * (other.sizes - sizes);
    move(reduced, other.reduced, fraction);
    for (int k = 0; k < length.length; k++) {
      move(length[k], other.length[k], fraction);
    }
  }

  private static void move(double[] from, double[] to, double fraction) {
    for (int i = 0; i < from.length; i++) {
      from[i] = (1 - fraction) * from[i] + fraction * to[i];
    }
  }
}

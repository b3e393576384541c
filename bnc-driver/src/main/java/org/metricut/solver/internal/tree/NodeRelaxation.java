package org.metricut.solver.internal.tree;

import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.solver.internal.lp.DualSimplex;

/** Solves a node's LP over all paths and all linking rows, by adding those that it lacks. */
final class NodeRelaxation {
  /** A linking row comes in when a share exceeds it by this much. */
  private static final double LEAST_VIOLATION = 1e-5;

  /** Pivots in one solve, for each row and column: many times the usual need. */
  private static final int PIVOTS_PER_ITEM = 20;

  /** Pricing stops when it could lower the objective by only this fraction of the node's gap. */
  private static final double NEAR_ENOUGH = 0.02;

  /**
   * If the bound is further below the optimum of an LP that lacks no path, as a fraction of the
   * limit, the duals are too inexact to go on with.
   */
  private static final double MOST_LAG = 1e-2;

  /** At the root, the first weight of the best multipliers against the LP's: see {@link #price}. */
  private static final double SMOOTHING = 0.9;

  final NodeLp lp;
  private final Pricing pricing;
  final Shares shares;
  private final FlowModel model;

  private final Meter meter;

  /** The best of the node in hand, and room for others. */
  Multipliers best;

  private Multipliers latest;
  private boolean atRoot = true;

  double[] values;

  /** Whether {@link #values} are those of an optimum, if only among the paths in hand. */
  boolean optimal;

  /** What a round has come to. */
  enum State {
    /** The LP has changed. */
    GROWN,
    SOLVED,
    /** The bound has reached the limit. */
    PRUNED,
    /** The simplex gave up, or its duals are too inexact to prove its optimum. */
    FAILED
  }

  NodeRelaxation(NodeLp lp, RoutabilityOracle oracle) {
    this.lp = lp;
    model = lp.model;
    meter = oracle.meter();
    pricing = new Pricing(lp, oracle);
    best = new Multipliers(lp.decisions, model);
    latest = new Multipliers(lp.decisions, model);
    shares = new Shares(lp);
    values = new double[lp.decisions.count];
  }

  void turnTo(Node node) {
    atRoot = node.depth() == 0;
    best.bound = Double.NEGATIVE_INFINITY;
  }

  /** What each design of the node in hand costs at least, in the LP's units. */
  double bound() {
    return best.bound;
  }

  /** The bound of the LP's present duals, which need not be those of the node. */
  double trialBound() {
    latest.read(lp, meter);
    pricing.price(latest);
    return latest.bound;
  }

  /**
   * The duals of an LP that lacks many paths swing wildly. So paths are sought between them and the
   * best so far (Wentges, 1997), and nearer to the LP's each time that none is found.
   */
  private void price(double limit) {
    double step =
        1 - (atRoot && model.commodities > 0 && Double.isFinite(best.bound) ? SMOOTHING : 0);
    for (double weight = 1 - step; ; weight -= step) {
      latest.read(lp, meter);
      if (weight > step / 2) {
        latest.moveTowards(best, weight);
      }
      pricing.price(latest);
      if (latest.bound >= best.bound || model.commodities == 0) {
        Multipliers former = best;
        best = latest;
        latest = former;
      }
      if (weight <= step / 2 || best.bound >= limit || !pricing.found.isEmpty()) {
        return;
      }
    }
  }

  /** Solves the LP as it is, and adds what it then lacks. */
  State round(double limit) {

    int most = PIVOTS_PER_ITEM * (lp.firstItem + lp.items.size());
    DualSimplex.Ending ending = lp.simplex.solve(limit, most);
    price(limit);
    if (best.bound < limit && pricing.found.isEmpty() && ending != DualSimplex.Ending.OPTIMAL) {
      // The simplex and the bound differ by their tolerances.
      ending = lp.simplex.solve(2 * Math.abs(limit) + 1, most);
      price(limit);
    }
    if (best.bound >= limit) {
      return State.PRUNED;
    }
    values = lp.values();
    optimal = ending == DualSimplex.Ending.OPTIMAL;
    int before = lp.items.size();
    if (optimal) {
      shares.read();
      addViolatedLinkingRows();
    }
    if (!optimal
        || lp.items.size() > before
        || isWhole()
        || lp.simplex.objective() - best.bound > NEAR_ENOUGH * (limit - best.bound)) {
      pricing.found.forEach(lp::add);
    }
    if (lp.items.size() > before) {
      return State.GROWN;
    }
    boolean lags =
        pricing.found.isEmpty() && lp.simplex.objective() - best.bound > MOST_LAG * Math.abs(limit);
    return optimal && !lags ? State.SOLVED : State.FAILED;
  }

  /** Whether no decision is fractional. */
  boolean isWhole() {
    for (int j = 0; j < lp.cost.length; j++) {
      if (lp.decisions.isFractional(j, values[j])) {
        return false;
      }
    }
    return true;
  }

  private void addViolatedLinkingRows() {
    Lists users = shares.onResource;
    for (int r = 0; r < model.graph.resources; r++) {
      for (int i = users.first[r]; i != Lists.END; i = users.next[i]) {
        Row row = model.linkingRow(users.number[i], model.graph.link(r));
        if (row != null
            && !lp.has(row)
            && row.activity(values) < users.weight[i] - LEAST_VIOLATION) {
          lp.add(row);
        }
      }
    }
  }
}

package org.metricut.solver.internal.tree;

import java.math.BigInteger;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.master.Variables;

/** Converts between costs and the LP's objective, whose terms should be near 1. */
final class CostScale {
  /** Prices are mostly in cents. */
  private static final double CENTS = 100;

  /** What a unit of the objective costs. */
  final double unit;

  /** What every design costs beside the objective. */
  private final double constant;

  /** All designs cost the constant plus a multiple of this; 0 if there is no such number. */
  private final double step;

  CostScale(FlowModel model, double typicalCost) {
    Variables variables = model.variables;
    unit = typicalCost / (model.commodities + model.instance.links);
    constant = variables.constantCost() - (model.commodities > 0 ? variables.leastRoutingCost : 0);
    step = commonStep(variables);
  }

  private static double commonStep(Variables variables) {
    BigInteger step = BigInteger.ZERO;
    for (int j = 0; j < variables.count; j++) {
      double cents = CENTS * variables.cost[j];
      if (variables.upper[j] > 0 && cents > 0) {
        if (!variables.integer[j]
            || cents > 1e15
            || Math.abs(cents - Math.rint(cents)) > 1e-14 * cents) {
          return 0;
        }
        step = step.gcd(BigInteger.valueOf(Math.round(cents)));
      }
    }
    return step.doubleValue() / CENTS;
  }

  double objective(double cost) {
    return (cost - constant) / unit;
  }

  /** The objective from which a node can hold no design that is cheaper than a cutoff. */
  double limit(double cutoff) {
    double slack = cutoff * Tolerances.PRECISION / 2;
    return objective(cutoff - Math.max(slack, step - slack));
  }

  /** What a design costs at least, if its objective is no less than a bound. */
  double leastCost(double bound) {
    double cost = bound * unit;
    return constant
        + (step > 0 ? Math.max(cost, step * Math.ceil(cost * (1 - 1e-9) / step)) : cost);
  }
}

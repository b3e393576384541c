package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.SpendTerms;
import org.metricut.solver.internal.instance.Instance;

/**
 * The rule Σ weight·spend ≤ most, over the periods' undiscounted spend: a period's budget, a user's
 * constraint on spend alone, or the cost that a kept plan's successor may have.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SpendLimit(double[] weight, double most) {
  static List<SpendLimit> of(Supply supply) {
    Instance instance = supply.instance;
    List<SpendLimit> limits = new ArrayList<>();
    for (int p = 0; p < instance.periods && instance.budgetsAreRows; p++) {
      double[] only = new double[instance.periods];
      only[p] = 1;
      instance.problem.budget(p).ifPresent(budget -> limits.add(new SpendLimit(only, budget)));
    }
    for (SideConstraint constraint : instance.problem.constraints()) {
      if (covers(constraint)) {
        double sign = Double.isFinite(constraint.upper()) ? 1 : -1;
        double[] weight =
            Arrays.stream(SpendTerms.weights(instance.problem, constraint))
                .map(w -> sign * w)
                .toArray();
        limits.add(new SpendLimit(weight, sign > 0 ? constraint.upper() : -constraint.lower()));
      }
    }
    double[] factors =
        IntStream.range(0, instance.periods)
            .mapToDouble(instance.problem::discountFactor)
            .toArray();
    instance
        .scope
        .kept()
        .ifPresent(
            kept -> limits.add(new SpendLimit(factors, kept.mostCost() - supply.sunkCost())));
    return List.copyOf(limits);
  }

  /** Whether a side constraint is such a rule. */
  static boolean covers(SideConstraint constraint) {
    return SpendTerms.anyIn(constraint)
        && SpendTerms.modules(constraint).isEmpty()
        && Double.isFinite(constraint.lower()) != Double.isFinite(constraint.upper());
  }

  /** By how much spending by period exceeds it; 0 within the tolerance. */
  double excess(double[] spend) {
    double sum = 0;
    for (int p = 0; p < spend.length; p++) {
      sum += weight[p] * spend[p];
    }
    return sum - most > Supply.TOLERANCE * sum ? sum - most : 0;
  }

  /** What it counts of the price of something that is owned in a period. */
  double ofOwning(int period) {
    return weight[period] - (period + 1 < weight.length ? weight[period + 1] : 0);
  }
}

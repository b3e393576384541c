package org.metricut.model.internal;

import java.util.List;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.SideConstraint;

/** Reads the terms of a constraint that are periods' spend. */
public final class SpendTerms {
  private SpendTerms() {}

  /** By period, the coefficient of its spend; or throws for a period that is not there. */
  public static double[] weights(Problem problem, SideConstraint constraint) {
    double[] weights = new double[Math.max(1, problem.periods().size())];
    for (SideConstraint.Term term : constraint.terms()) {
      term.spendPeriod()
          .ifPresent(
              period -> {
                if (period < 0 || period >= weights.length) {
                  throw new InputException(
                      "constraint %s counts the spend of period %s, but periods count from 0, and the last is %s"
                          .formatted(constraint.name(), period, weights.length - 1));
                }
                weights[period] += term.coefficient();
              });
    }
    return weights;
  }

  /** Whether any of its terms is a period's spend. */
  public static boolean anyIn(SideConstraint constraint) {
    return constraint.terms().stream().anyMatch(term -> term.spendPeriod().isPresent());
  }

  /** Its other terms. */
  public static List<SideConstraint.Term> modules(SideConstraint constraint) {
    return anyIn(constraint)
        ? constraint.terms().stream().filter(term -> term.spendPeriod().isEmpty()).toList()
        : constraint.terms();
  }
}

package org.metricut.model;

import java.util.List;
import org.metricut.model.internal.Require;

/** A linear condition on the modules bought, such as a budget or a node's port count. */
public record SideConstraint(String name, List<Term> terms, double lower, double upper) {
  /** The coefficient times the number of modules of one capacity bought for one link. */
  public record Term(String link, double moduleCapacity, double coefficient) {
    /** Refuses a coefficient that is not finite. */
    public Term {
      if (!Double.isFinite(coefficient)) {
        throw new InputException("the coefficient of link " + link + " is " + coefficient);
      }
    }
  }

  /** Refuses bounds that no sum can meet. A side without a bound is infinite. */
  public SideConstraint {
    Require.id("constraint", name);
    terms = List.copyOf(terms);
    if (!(lower <= upper)
        || lower == Double.POSITIVE_INFINITY
        || upper == Double.NEGATIVE_INFINITY) {
      throw new InputException("constraint " + name + " has the bounds " + lower + " and " + upper);
    }
  }

  /** The sum of the terms is at most the limit. */
  public static SideConstraint atMost(String name, List<Term> terms, double limit) {
    return new SideConstraint(name, terms, Double.NEGATIVE_INFINITY, limit);
  }

  /** The sum of the terms is at least the limit. */
  public static SideConstraint atLeast(String name, List<Term> terms, double limit) {
    return new SideConstraint(name, terms, limit, Double.POSITIVE_INFINITY);
  }
}

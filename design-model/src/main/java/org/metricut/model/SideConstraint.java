package org.metricut.model;

import java.util.List;
import java.util.OptionalInt;
import org.metricut.model.internal.Require;

/** A linear condition on the modules bought and on the periods' spend, such as a port count. */
public record SideConstraint(String name, List<Term> terms, double lower, double upper) {
  /**
   * The coefficient times the number of modules of one capacity bought for one link, or times a
   * period's {@link #spend}.
   */
  public record Term(String link, double moduleCapacity, double coefficient) {
    /** Refuses a coefficient that is not finite. */
    public Term {
      if (!Double.isFinite(coefficient)) {
        throw new InputException(
            "the coefficient of "
                + (link.isEmpty() ? "a spend" : "link " + link)
                + " is "
                + coefficient);
      }
    }

    /**
     * The coefficient times what a period spends, as a {@linkplain Problem#budget budget} counts
     * it. A constraint may cap spend, but not ask for it.
     *
     * @param period counted from 0; a problem without periods counts as one
     */
    public static Term spend(int period, double coefficient) {
      Require.nonNegative("the position of a period", period);
      // No module has such a capacity, so a term that merely lacks its link is still refused.
      return new Term("", -1.0 - period, coefficient);
    }

    /**
     * The period of a {@link #spend} term, whose link is empty and whose capacity means nothing.
     */
    public OptionalInt spendPeriod() {
      return link.isEmpty() && moduleCapacity <= -1
          ? OptionalInt.of((int) (-1 - moduleCapacity))
          : OptionalInt.empty();
    }
  }

  /**
   * Refuses bounds that no sum can meet, and those that more spend would help to meet. A side
   * without a bound is infinite.
   */
  public SideConstraint {
    Require.id("constraint", name);
    terms = List.copyOf(terms);
    if (!(lower <= upper)
        || lower == Double.POSITIVE_INFINITY
        || upper == Double.NEGATIVE_INFINITY) {
      throw new InputException("constraint " + name + " has the bounds " + lower + " and " + upper);
    }
    for (Term term : terms) {
      if (term.spendPeriod().isPresent()
          && term.coefficient() != 0
          && Double.isFinite(term.coefficient() > 0 ? lower : upper)) {
        throw new InputException(
            "constraint "
                + name
                + " could be met by spending more, but a constraint may only cap spend; give it an upper bound alone, and each spend a positive coefficient");
      }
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

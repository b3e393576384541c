package org.metricut.solver.internal.supply;

import java.util.List;
import java.util.Map;
import org.metricut.model.SideConstraint;

/**
 * A supply's part of the master problem. Its variables are the master's first, and those of modules
 * are the first of these.
 */
public interface SupplyColumns {
  /** Stands for a variable or a link that is not there. */
  int NONE = -1;

  /**
   * A variable from 0 up.
   *
   * @param link the link that it belongs to, or {@link #NONE}
   * @param size what one unit stands for: an amount of capacity, load or cost
   */
  record Variable(int link, double size, double cost, double upper, boolean integer) {}

  /**
   * The constraint least ≤ Σ coefficient·variable ≤ least + range, with coefficients by variable.
   */
  record Restriction(Map<Integer, Double> terms, double least, double range) {
    /** One with no upper bound. */
    public static Restriction atLeast(double least, Map<Integer, Double> terms) {
      return new Restriction(terms, least, Double.POSITIVE_INFINITY);
    }
  }

  /** A binary that says that a bundle has just so many new members, or for the last, at least. */
  record Level(int variable, int members) {}

  /**
   * A node's ports of one speed in one period.
   *
   * @param cards the variables of the cards that add to them
   * @param mostPorts on any one of those cards
   * @param bundles for each link that can take them, its levels in rising order
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Ports(int free, int[] cards, int mostPorts, List<List<Level>> bundles) {}

  /** The variables of some cards, and how many of them each of a link's schedules needs alone. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record CardNeed(int[] cards, double[] bySchedule) {}

  /** The variables, in order. */
  List<Variable> variables();

  /** Link e's module variables are those from firstModule[e] up to firstModule[e + 1]. */
  int[] firstModule();

  /** By link: the variable that says that it is opened, where that has a cost, or {@link #NONE}. */
  int[] open();

  /** The constraints among one link's variables. */
  List<Restriction> restrictions(int link);

  /** The constraints that tie links or periods together. */
  default List<Restriction> shared() {
    return List.of();
  }

  /** What one of the graph's links needs at its ends, for each speed and period. */
  default List<CardNeed> cardNeeds(int link, List<Purchase[]> schedules) {
    return List.of();
  }

  /** The binary just before a variable that must be 1 for it to be positive, or {@link #NONE}. */
  default int gate(int variable) {
    return NONE;
  }

  /** The ports that bundles take, where cards can add to them. */
  default List<Ports> ports() {
    return List.of();
  }

  /** A user's constraint, with one restriction for each finite side. */
  List<Restriction> restrictions(SideConstraint constraint);

  /** The values that stand for a design. */
  double[] values(Purchase[] purchases);

  /** The values of one link's module variables that stand for a purchase. */
  double[] values(int link, Purchase purchase);

  /** The design that values stand for, with any fractions of modules left as they are. */
  Purchase[] purchases(double[] values);
}

package org.metricut.solver;

/** The scenario for which a link buys modules in a period. Not for users to implement. */
public interface Need {
  /** The link's id. */
  String link();

  /** The position in the problem's periods; 0 if it has none. */
  int period();

  /** The scenario's name. It is one in which nothing fails, if such a one needs the purchase. */
  String scenario();

  /**
   * Whether that scenario was shown not to fit with less of the purchase. Otherwise it is merely
   * the one that fills the link most: time ran out, or the traffic would fit with less.
   */
  boolean proved();
}

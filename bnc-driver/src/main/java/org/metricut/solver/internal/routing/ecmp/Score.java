package org.metricut.solver.internal.routing.ecmp;

/**
 * How good a setting is. Less is better, first in faults and then in value.
 *
 * @param faults 0 if every rule is kept, and otherwise a measure of how far they are broken
 * @param value what is to be least, such as the cost
 * @param guide the logarithm of a smooth stand-in for the value, which a search can follow
 */
record Score(double faults, double value, double guide) {
  /** What a demand without an allowed path counts in faults: more than any overload. */
  static final double STRANDED = 1000;

  /** A gain of this fraction is a rounding error. */
  static final double ROUNDING = 1e-12;

  /** Whether this is better by more than a fraction of the other. */
  boolean beats(Score other, double fraction) {
    return faults < other.faults * (1 - fraction)
        || (faults <= other.faults && value < other.value * (1 - fraction));
  }
}

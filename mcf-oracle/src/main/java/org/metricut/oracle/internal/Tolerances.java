package org.metricut.oracle.internal;

/** The oracle's tolerances, all relative, from the tightest to the loosest. */
public final class Tolerances {
  /** A path with less than this share of its commodity is rounding dust, and is dropped. */
  static final double DUST = 1e-9;

  /** A metric inequality counts as violated when capacity falls short by this share. */
  public static final double VIOLATION = 2e-7;

  /**
   * The exact step inflates capacities by about this share. So it either fits the traffic within
   * {@link #OVERLOAD} or finds a violation above {@link #VIOLATION}: no case lies between.
   */
  static final double HEADROOM = 4e-7;

  /** The overload that a routing may have: half of what the verifier allows. */
  public static final double OVERLOAD = 5e-7;

  private Tolerances() {}
}

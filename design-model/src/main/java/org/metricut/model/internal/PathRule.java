package org.metricut.model.internal;

/**
 * The rules on paths that hold under every model. Explaining an infeasibility waives them in turn.
 */
public enum PathRule {
  /** No path passes through a site without transit. */
  TRANSIT,

  /** No path is longer than its demand's limit in km. */
  LENGTH,
  /** No path takes longer than its demand's limit in ms. */
  LATENCY;

  /**
   * A path may be longer than its limit by this fraction, which sums in another order can differ
   * by.
   */
  public static final double LENGTH_TOLERANCE = 1e-9;
}

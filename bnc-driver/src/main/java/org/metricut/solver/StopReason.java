package org.metricut.solver;

/** Why a run ended. */
public enum StopReason {
  /** The gap asked for was reached. */
  GAP,
  /** The problem was proved infeasible. */
  INFEASIBLE,
  /** The time limit passed. */
  TIME_LIMIT,
  /** The node limit was reached. */
  NODE_LIMIT,
  /** The token was cancelled or the calling thread interrupted. */
  CANCELLED,
  /** The search is complete, but rounding errors keep the proven gap above the one asked for. */
  PRECISION,

  /** A search that cannot close its gap, as under {@code ECMP} routing, has stopped improving. */
  STALLED
}

package org.metricut.flow;

/** Why a run ended. The flow and the bound are valid in every case. */
public enum FlowStatus {
  /** The value is at least 1 − ε times the upper bound. */
  CONVERGED,
  /** The time limit passed first. */
  TIME_LIMIT,
  /** The run was cancelled, or the calling thread interrupted. */
  CANCELLED
}

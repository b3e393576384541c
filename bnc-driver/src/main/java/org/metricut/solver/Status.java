package org.metricut.solver;

/** What a run has established. */
public enum Status {
  /** A design whose gap is within the one asked for. */
  OPTIMAL,
  /** A design with a wider gap. */
  FEASIBLE,
  /** A proof that there is no design. */
  INFEASIBLE,
  /** Neither a design nor such a proof. */
  UNKNOWN
}

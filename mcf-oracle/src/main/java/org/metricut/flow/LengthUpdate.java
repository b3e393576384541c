package org.metricut.flow;

/** How {@link FlowMethod#PAPER} lengthens a link of capacity u that takes a flow f. */
public enum LengthUpdate {
  /** By the factor 1 + ε·f/u. */
  LINEAR,
  /** By the factor exp(ε·f/u). */
  EXPONENTIAL
}

package org.metricut.flow;

/** The way to the certificates. Both methods meet the accuracy asked for. */
public enum FlowMethod {
  /** Moves existing flow to shorter paths, and falls back on {@link #PAPER} if that stalls. */
  TUNED,
  /** Fleischer's published schedule, on one thread. */
  PAPER
}

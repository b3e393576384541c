package org.metricut.oracle.internal;

import java.util.Locale;

/** What can settle a call of the oracle. */
public enum Step {
  /** The scenario's last routing still fits, or a known inequality is violated. */
  MEMORY,
  /** The library's concurrent flow, by Fleischer's scheme. */
  FPTAS,
  /** The library's concurrent flow, by its tuned method. */
  TUNED,
  /** Moving flow away from overloads, before either of those. */
  REBALANCING,
  /** The exact path LP. */
  EXACT;

  /** The name in statistics. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

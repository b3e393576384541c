package org.metricut.oracle.internal;

import java.util.Locale;

/** The steps of the oracle's ladder, from the cheapest. */
public enum Step {
  /** The scenario's last routing still fits, or a known inequality is violated. */
  MEMORY,
  /** Fleischer's approximation scheme. */
  FPTAS,
  /** Moving flow away from overloads. */
  REBALANCING,
  /** The exact path LP. */
  EXACT;

  /** The name in statistics. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

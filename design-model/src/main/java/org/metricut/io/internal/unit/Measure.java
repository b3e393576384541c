package org.metricut.io.internal.unit;

/** What a column's values are, and so which units they may have. */
public enum Measure {
  TEXT,
  /** A number without a unit. */
  COUNT,
  RATE,
  MONEY,
  LENGTH,
  /** A latency, or the time of a repair. */
  TIME
}

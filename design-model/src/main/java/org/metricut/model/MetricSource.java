package org.metricut.model;

/** Where a problem's IGP metrics come from. Derived ones are rounded, and from 1 to 65,535. */
public enum MetricSource {
  /** Each link's own {@link Link#metric}. */
  INPUT,

  /** 1 on every link. */
  HOPS,

  /** The link's length in km, or else the distance between its ends. */
  LENGTH,

  /**
   * 100 times the largest installed capacity over the link's, or else {@link
   * Problem#referenceBandwidth} over it. A link with nothing installed counts as its smallest
   * module.
   */
  CAPACITY
}

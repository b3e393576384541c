package org.metricut.model;

/**
 * A link's IGP metrics, as OSPF or IS-IS use them. A one-way link uses only the first.
 *
 * @param forward from the link's source to its target
 * @param reverse from its target to its source
 */
public record LinkMetric(int forward, int reverse) {
  /**
   * The largest metric, which is that of IS-IS with wide metrics. A direction that has it carries
   * nothing under shortest-path routing (RFC 5305, section 3). The least is 1.
   */
  public static final int MAX = 16_777_215;

  /** The largest that OSPF allows. Derived metrics keep within it, and by default tuned ones. */
  public static final int MAX_TUNED = 65_535;

  /** Refuses a metric that is out of range. */
  public LinkMetric {
    for (int metric : new int[] {forward, reverse}) {
      if (metric < 1 || metric > MAX) {
        throw new InputException("a metric must be from 1 to " + MAX + ", but is " + metric);
      }
    }
  }

  /** The same metric in both directions. */
  public static LinkMetric of(int metric) {
    return new LinkMetric(metric, metric);
  }

  /** Such as "10", or "10/30" where the directions differ. */
  @Override
  public String toString() {
    return forward == reverse ? Integer.toString(forward) : forward + "/" + reverse;
  }
}

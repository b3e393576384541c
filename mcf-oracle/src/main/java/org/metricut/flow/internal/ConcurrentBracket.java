package org.metricut.flow.internal;

import org.metricut.flow.FlowMethod;

/**
 * Bounds on a concurrent flow, narrowed from an earlier flow and lengths until the options accept
 * them. It is the routability oracle's way into the methods, which need not start from nothing.
 */
public final class ConcurrentBracket {
  private final Bounds bounds;

  /**
   * Takes over flows that serve every commodity.
   *
   * @param lengths by resource, from any earlier run on these links; all 0 if there was none
   */
  public ConcurrentBracket(
      FlowInstance instance, GroupFlow[] flows, double[] lengths, FlowRun run) {
    bounds =
        new Bounds(
            new Flow(instance, index -> flows[index]), WarmStart.lengths(lengths, instance), run);
  }

  /** Runs the options' method. The tuned one may stall short of what they accept. */
  public void narrow(Options options) {
    if (options.method() == FlowMethod.TUNED) {
      Rebalancing.solve(bounds, options);
    } else {
      WarmConcurrentFlow.solve(bounds, options);
    }
  }

  /** A group's part of the best flow, at any scale. */
  public GroupFlow flow(int group) {
    return bounds.flow().groups[group];
  }

  /** The bound that the lengths prove; infinite if none were measured. */
  public double upperBound() {
    return bounds.upperBound();
  }

  /** The best lengths, at any scale; infinite where there is no capacity. */
  public double[] lengths() {
    return bounds.lengths();
  }
}

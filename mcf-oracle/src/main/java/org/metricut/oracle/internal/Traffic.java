package org.metricut.oracle.internal;

import org.metricut.graph.internal.Graph;

/** What one scenario asks of the network. The arrays are shared: never write them. */
public final class Traffic {
  /** By commodity; 0 for those that the scenario lacks. */
  public final double[] volume;

  /** The links that are down, in ascending order. */
  public final int[] failedLinks;

  /** Takes the arrays as they are. */
  public Traffic(double[] volume, int[] failedLinks) {
    this.volume = volume;
    this.failedLinks = failedLinks;
  }

  /** Sets the entries of the failed links' resources. */
  void setFailed(Graph graph, double[] byResource, double value) {
    for (int link : failedLinks) {
      byResource[graph.resource(link, true)] = value;
      byResource[graph.resource(link, false)] = value;
    }
  }
}

package org.metricut.solver.internal.routing.tunnels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;

/** The resources that are down in a state. Immutable. */
public final class Outage {
  public final int[] resources;
  private final long signature;

  /** Takes the links that are down. */
  public Outage(Graph graph, int[] links) {
    resources =
        Arrays.stream(links)
            .flatMap(e -> IntStream.of(graph.resource(e, true), graph.resource(e, false)))
            .distinct()
            .toArray();
    signature = Tunnel.of(resources).signature;
  }

  /** Whether it breaks a tunnel. */
  public boolean hits(Tunnel tunnel) {
    if ((signature & tunnel.signature) != 0) {
      for (int r : resources) {
        if (tunnel.crosses(r)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Sets the lengths of its resources. */
  public void set(double[] lengths, double value) {
    for (int r : resources) {
      lengths[r] = value;
    }
  }
}

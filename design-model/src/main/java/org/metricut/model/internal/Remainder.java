package org.metricut.model.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.metricut.model.Network;
import org.metricut.model.Scenario;

/**
 * Which nodes a scenario leaves joined, whatever is built and however long the path.
 *
 * <p>Most failures part nothing. Two searches show that: every node reaches one hub, and is reached
 * from it. Only a pair that they leave in doubt gets a search of its own.
 */
final class Remainder {
  final boolean[] failed;

  private final BuildableGraph graph;
  private final boolean[] fromHub;
  private final boolean[] toHub;
  private final boolean whole;
  private final Map<Integer, boolean[]> fromNode = new HashMap<>();

  Remainder(BuildableGraph graph, Scenario scenario) {
    this.graph = graph;
    failed = graph.failedIn(scenario);
    Network network = graph.network;
    int nodes = graph.barred.length;
    boolean[] down = new boolean[nodes];
    scenario.failedNodes().forEach(node -> down[network.nodeIndex(node)] = true);
    int hub =
        IntStream.range(0, nodes).filter(v -> !down[v] && !graph.barred[v]).findFirst().orElse(-1);
    fromHub = hub < 0 ? new boolean[nodes] : graph.reached(hub, graph.leaving, failed);
    toHub = hub < 0 ? fromHub : graph.reached(hub, graph.entering, failed);
    whole = IntStream.range(0, nodes).allMatch(v -> down[v] || (fromHub[v] && toHub[v]));
  }

  /** Whether it is known that every node that is up reaches every other. */
  boolean isWhole() {
    return whole;
  }

  boolean joins(String source, String target) {
    int from = graph.network.nodeIndex(source);
    int to = graph.network.nodeIndex(target);
    return (toHub[from] && fromHub[to])
        || fromNode.computeIfAbsent(from, root -> graph.reached(root, graph.leaving, failed))[to];
  }
}

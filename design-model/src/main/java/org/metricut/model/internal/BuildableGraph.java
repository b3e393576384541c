package org.metricut.model.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Scenario;

/** The links that have capacity or can get any, as arcs by node. */
final class BuildableGraph {
  final Network network;

  /** By node, whether no path may pass through it. */
  final boolean[] barred;

  final List<List<Arc>> leaving = new ArrayList<>();
  final List<List<Arc>> entering = new ArrayList<>();

  /** A link, and the node at its other end. */
  record Arc(int link, int node) {}

  private record Reached(int node, double distance) {}

  BuildableGraph(Network network, LinkModel kind, boolean barsTransit) {
    this.network = network;
    barred = new boolean[network.nodes().size()];
    network.withoutTransit().forEach(node -> barred[network.nodeIndex(node)] = barsTransit);
    for (int node = 0; node < barred.length; node++) {
      leaving.add(new ArrayList<>());
      entering.add(new ArrayList<>());
    }
    for (int e = 0; e < network.links().size(); e++) {
      Link link = network.links().get(e);
      if (Reachability.canCarry(link)) {
        join(e, link.source(), link.target());
        if (kind != LinkModel.DIRECTED) {
          join(e, link.target(), link.source());
        }
      }
    }
  }

  private void join(int link, String from, String to) {
    leaving.get(network.nodeIndex(from)).add(new Arc(link, network.nodeIndex(to)));
    entering.get(network.nodeIndex(to)).add(new Arc(link, network.nodeIndex(from)));
  }

  /** By link, whether it is down in a scenario. */
  boolean[] failedIn(Scenario scenario) {
    boolean[] failed = new boolean[network.links().size()];
    scenario.failedLinks().forEach(link -> failed[network.linkIndex(link)] = true);
    return failed;
  }

  /** By node, whether a path leads there from the root, or over the entering arcs to the root. */
  boolean[] reached(int root, List<List<Arc>> arcs, boolean[] failed) {
    boolean[] reached = new boolean[barred.length];
    reached[root] = true;
    IntArrayList open = IntArrayList.of(root);
    while (!open.isEmpty()) {
      for (Arc arc : arcs.get(open.popInt())) {
        if (!reached[arc.node()] && !failed[arc.link()]) {
          reached[arc.node()] = true;
          if (!barred[arc.node()]) {
            open.push(arc.node());
          }
        }
      }
    }
    return reached;
  }

  /** The distances from a node. An infinite length leaves a link out. */
  double[] distances(int source, double[] length) {
    double[] distance = new double[barred.length];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[source] = 0;
    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparing(Reached::distance));
    queue.add(new Reached(source, 0));
    while (!queue.isEmpty()) {
      Reached next = queue.remove();
      int node = next.node();
      if (next.distance() == distance[node] && (node == source || !barred[node])) {
        for (Arc arc : leaving.get(node)) {
          double through = distance[node] + length[arc.link()];
          if (through < distance[arc.node()]) {
            distance[arc.node()] = through;
            queue.add(new Reached(arc.node(), through));
          }
        }
      }
    }
    return distance;
  }
}

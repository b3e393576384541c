package org.metricut.solver.internal.estimate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.graph.internal.IndexedHeap;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Problem;
import org.metricut.solver.internal.instance.Instance;

/**
 * How routers forward today: on shortest paths over the links in service, split equally at each
 * node. Arc 2e crosses link e forwards, and arc 2e + 1 backwards. For one thread.
 */
final class ShortestPaths {
  final int nodes;
  final int arcs;

  private final Graph graph;
  private final int[] tail;

  /** By arc; 0 if it is not in service. */
  private final int[] metric;

  private final List<IntArrayList> entering;
  private final @Nullable Dag[] dags;

  /**
   * The arcs on shortest paths to one target, the farthest first, each with its share of what
   * leaves its tail.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Dag(int[] arcs, double[] shares, BitSet reached) {}

  /** Takes a problem with no links {@link #withoutMetric}. */
  ShortestPaths(Problem problem) {
    graph = Instance.graph(problem, Set.of());
    nodes = graph.nodes;
    arcs = 2 * graph.links;
    tail = new int[arcs];
    metric = new int[arcs];
    for (int e = 0; e < graph.links; e++) {
      Link link = problem.network().links().get(e);
      LinkMetric own = problem.metrics().get(link.id());
      tail[2 * e] = graph.linkSource[e];
      tail[2 * e + 1] = graph.linkTarget[e];
      if (link.installedCapacity() > 0 && problem.isAvailable(link, 0) && own != null) {
        metric[2 * e] = own.forward();
        metric[2 * e + 1] = graph.kind == Graph.Kind.DIRECTED ? 0 : own.reverse();
      }
    }
    entering = Stream.generate(IntArrayList::new).limit(nodes).toList();
    IntStream.range(0, arcs)
        .filter(arc -> inService(arc) && metric[arc] < LinkMetric.MAX)
        .forEach(arc -> entering.get(head(arc)).add(arc));
    dags = new Dag[nodes];
  }

  /** The ids of the links in service that have no metric. */
  static List<String> withoutMetric(Problem problem) {
    return problem.network().links().stream()
        .filter(link -> link.installedCapacity() > 0 && problem.isAvailable(link, 0))
        .map(Link::id)
        .filter(id -> !problem.metrics().containsKey(id))
        .toList();
  }

  int tail(int arc) {
    return tail[arc];
  }

  int head(int arc) {
    return tail[arc ^ 1];
  }

  boolean inService(int arc) {
    return metric[arc] > 0;
  }

  /** Whether any traffic can take an arc. If any does, that between its own ends does. */
  boolean isUsed(int arc) {
    return Arrays.stream(dag(head(arc)).arcs()).anyMatch(other -> other == arc);
  }

  boolean joins(int source, int target) {
    return dag(target).reached().get(source);
  }

  /** Adds to the arcs' loads what waits at each node for a target. It uses that array up. */
  void forward(int target, double[] waiting, double[] loads) {
    Dag dag = dag(target);
    for (int i = 0; i < dag.arcs().length; i++) {
      int arc = dag.arcs()[i];
      double flow = waiting[tail[arc]] * dag.shares()[i];
      loads[arc] += flow;
      waiting[head(arc)] += flow;
    }
  }

  /** Finds for each node the sum of the arcs' prices that a unit of traffic pays to a target. */
  void price(int target, double[] prices, double[] fromNode) {
    Dag dag = dag(target);
    Arrays.fill(fromNode, 0);
    for (int i = dag.arcs().length - 1; i >= 0; i--) {
      int arc = dag.arcs()[i];
      fromNode[tail[arc]] += dag.shares()[i] * (prices[arc] + fromNode[head(arc)]);
    }
  }

  private Dag dag(int target) {
    Dag dag = dags[target];
    if (dag == null) {
      dag = grow(target);
      dags[target] = dag;
    }
    return dag;
  }

  /** Dijkstra's algorithm from the target. Sums of metrics are exact as doubles. */
  private Dag grow(int target) {
    double[] distance = new double[nodes];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[target] = 0;
    IndexedHeap heap = new IndexedHeap(nodes);
    heap.insert(target, 0);
    BitSet reached = new BitSet(nodes);
    IntArrayList tried = new IntArrayList();
    while (!heap.isEmpty()) {
      int node = heap.pop();
      reached.set(node);
      if (graph.barred[node] && node != target) {
        continue;
      }
      for (int arc : entering.get(node)) {
        double farther = distance[node] + metric[arc];
        tried.add(arc);
        if (Double.isInfinite(distance[tail[arc]])) {
          heap.insert(tail[arc], farther);
        } else if (farther < distance[tail[arc]]) {
          heap.decrease(tail[arc], farther);
        }
        distance[tail[arc]] = Math.min(distance[tail[arc]], farther);
      }
    }
    // In order of their heads, so that all arcs into a node come before any out of it.
    int[] tight =
        IntStream.range(0, tried.size())
            .map(i -> tried.getInt(tried.size() - 1 - i))
            .filter(arc -> distance[tail[arc]] == distance[head(arc)] + metric[arc])
            .toArray();
    int[] ways = new int[nodes];
    Arrays.stream(tight).forEach(arc -> ways[tail[arc]]++);
    return new Dag(
        tight, Arrays.stream(tight).mapToDouble(arc -> 1.0 / ways[tail[arc]]).toArray(), reached);
  }
}

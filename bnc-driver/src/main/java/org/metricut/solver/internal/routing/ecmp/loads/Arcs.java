package org.metricut.solver.internal.routing.ecmp.loads;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.graph.internal.Graph;
import org.metricut.model.Problem;
import org.metricut.model.internal.PathMeasure;
import org.metricut.solver.internal.instance.Instance;

/**
 * A network's arcs, by the nodes that they leave and enter. Arc 2e crosses link e forwards, and arc
 * 2e + 1 backwards; that of a one-way link is in no list. Never write the arrays.
 *
 * <p>All periods share the nodes and arcs. Links and resources count once for each period, as in
 * {@link Instance}. A site without transit is two nodes, one that its arcs leave and one that they
 * enter, so no path passes.
 */
public final class Arcs {
  /** The distance of a node without a path. A sum of a few of these does not overflow. */
  static final long UNREACHED = 1L << 60;

  /** The weight of an arc that is down. No distance, even an unreached one, is tight over it. */
  static final long DOWN = UNREACHED + 1;

  public final int nodes;
  public final int links;

  /** The network's own links, which are those of one period. */
  public final int linksEach;

  public final int count;
  public final boolean oneWay;

  /** What has a load of its own: each arc of a full-duplex link, or else the link. */
  public final int resources;

  /** The resources of one period. */
  final int resourcesEach;

  final int[] tail;
  final int[] head;

  /** By {@link PathMeasure} and link. */
  final double[][] size;

  final int[][] leaving;
  final int[][] entering;
  private final int[][] parallel;
  private final int resourceShift;

  /** By the network's node, where its arcs enter. */
  private final int[] entry;

  Arcs(Problem problem) {
    Graph graph = Instance.graph(problem, Set.of());
    int periods = Instance.periodsOf(problem);
    entry = new int[graph.nodes];
    int next = graph.nodes;
    for (int node = 0; node < entry.length; node++) {
      entry[node] = graph.barred[node] ? next++ : node;
    }
    nodes = next;
    linksEach = graph.links;
    links = periods * linksEach;
    count = 2 * linksEach;
    oneWay = graph.kind == Graph.Kind.DIRECTED;
    resourcesEach = graph.resources;
    resources = periods * resourcesEach;
    resourceShift = graph.kind == Graph.Kind.BIDIRECTED ? 0 : 1;
    tail = new int[count];
    head = new int[count];

    size =
        PathMeasure.ALL.stream()
            .map(measure -> measure.ofLinks(problem.network()))
            .toArray(double[][]::new);
    for (int e = 0; e < linksEach; e++) {
      tail[2 * e] = graph.linkSource[e];
      head[2 * e] = arrival(graph.linkTarget[e]);
      tail[2 * e + 1] = graph.linkTarget[e];
      head[2 * e + 1] = arrival(graph.linkSource[e]);
    }
    leaving = byNode(tail);
    entering = byNode(head);
    parallel = new int[count][0];
    for (int[] arcs : leaving) {
      for (List<Integer> alike :
          Arrays.stream(arcs).boxed().collect(Collectors.groupingBy(arc -> head[arc])).values()) {
        int[] group = alike.stream().mapToInt(Integer::intValue).toArray();
        alike.forEach(arc -> parallel[arc] = group);
      }
    }
  }

  /** Where traffic for one of the network's nodes ends. It starts at the node itself. */
  int arrival(int node) {
    return entry[node];
  }

  private int[][] byNode(int[] end) {
    List<IntArrayList> lists = Stream.generate(IntArrayList::new).limit(nodes).toList();
    for (int arc = 0; arc < count; arc += oneWay ? 2 : 1) {
      lists.get(end[arc]).add(arc);
    }
    return lists.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  /** The node that an arc leaves. */
  public int tail(int arc) {
    return tail[arc];
  }

  /** The links at a node, whichever way they run. */
  public int[] linksAt(int node) {
    return IntStream.concat(Arrays.stream(leaving[node]), Arrays.stream(entering[node]))
        .map(arc -> arc / 2)
        .distinct()
        .toArray();
  }

  /** The arcs with the same tail and head as this one, itself among them. */
  public int[] parallel(int arc) {
    return parallel[arc];
  }

  /** The resource that an arc loads in a period. */
  public int resource(int arc, int period) {
    return period * resourcesEach + (arc >> resourceShift);
  }

  /** The position in the network of a resource's link, whatever its period. */
  public int networkLink(int resource) {
    return link(resource) % linksEach;
  }

  /** The link of a resource. */
  public int link(int resource) {
    return resource >> (1 - resourceShift);
  }
}

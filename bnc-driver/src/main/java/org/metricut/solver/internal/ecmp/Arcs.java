package org.metricut.solver.internal.ecmp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.graph.internal.Graph;

/**
 * A network's arcs, by the nodes that they leave and enter. Arc 2e crosses link e forwards, and arc
 * 2e + 1 backwards; that of a one-way link is in no list. Never write the arrays.
 */
public final class Arcs {
  /** The distance of a node without a path. A sum of a few of these does not overflow. */
  static final long UNREACHED = 1L << 60;

  /** The weight of an arc that is down. No distance, even an unreached one, is tight over it. */
  static final long DOWN = UNREACHED + 1;

  public final int nodes;
  public final int links;
  public final int count;
  public final boolean oneWay;

  /** What has a load of its own: each arc of a full-duplex link, or else the link. */
  public final int resources;

  final int[] tail;
  final int[][] leaving;
  final int[][] entering;
  private final int[][] parallel;
  private final int resourceShift;

  Arcs(Graph graph) {
    nodes = graph.nodes;
    links = graph.links;
    count = 2 * links;
    oneWay = graph.kind == Graph.Kind.DIRECTED;
    resources = graph.resources;
    resourceShift = graph.kind == Graph.Kind.BIDIRECTED ? 0 : 1;
    tail = new int[count];
    Arrays.setAll(tail, arc -> (arc % 2 == 0 ? graph.linkSource : graph.linkTarget)[arc / 2]);
    leaving = byNode(0);
    entering = byNode(1);
    parallel = new int[count][0];
    for (int[] arcs : leaving) {
      for (List<Integer> alike :
          Arrays.stream(arcs)
              .boxed()
              .collect(Collectors.groupingBy(arc -> tail[arc ^ 1]))
              .values()) {
        int[] group = alike.stream().mapToInt(Integer::intValue).toArray();
        alike.forEach(arc -> parallel[arc] = group);
      }
    }
  }

  private int[][] byNode(int end) {
    List<IntArrayList> lists = Stream.generate(IntArrayList::new).limit(nodes).toList();
    for (int arc = 0; arc < count; arc += oneWay ? 2 : 1) {
      lists.get(tail[arc ^ end]).add(arc);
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

  int head(int arc) {
    return tail[arc ^ 1];
  }

  /** The resource that an arc loads. */
  public int resource(int arc) {
    return arc >> resourceShift;
  }

  /** The link of a resource. */
  public int link(int resource) {
    return resource >> (1 - resourceShift);
  }
}

package org.metricut.graph.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SearchKernelTest {
  private static final int NODES = 25;

  private static Graph graph(SplittableRandom random, Graph.Kind kind) {
    int links = random.nextInt(4 * NODES);
    return new Graph(
        kind,
        NODES,
        random.ints(links, 0, NODES).toArray(),
        random.ints(links, 0, NODES).toArray());
  }

  @ParameterizedTest
  @EnumSource(Graph.Kind.class)
  void treesAgreeWithRepeatedRelaxation(Graph.Kind kind) {
    for (int seed = 0; seed < 50; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph graph = graph(random, kind);
      double[] number = random.ints(graph.resources, 0, 9).asDoubleStream().toArray();
      double[] distance = new double[NODES];
      double[] width = new double[NODES];
      Arrays.fill(distance, 2, NODES, Double.POSITIVE_INFINITY);
      width[0] = Double.POSITIVE_INFINITY;
      for (int turn = 0; turn < NODES * graph.arcHead.length; turn++) {
        int arc = turn % graph.arcHead.length;
        int tail = graph.arcTail[arc];
        int head = graph.arcHead[arc];
        double onArc = number[graph.arcResource[arc]];
        distance[head] = Math.min(distance[head], distance[tail] + onArc);
        width[head] = Math.max(width[head], Math.min(width[tail], onArc));
      }
      ShortestPathTree shortest = new ShortestPathTree(graph);
      shortest.grow(new int[] {0, 1}, number);
      assertArrayEquals(distance, shortest.distance, "seed " + seed);
      WidestPathTree widest = new WidestPathTree(graph);
      widest.grow(0, number);
      assertArrayEquals(width, widest.width, "seed " + seed);
    }
  }

  @Test
  void aTreeAllocatesNothing() {
    SplittableRandom random = new SplittableRandom(1);
    Graph graph = graph(random, Graph.Kind.UNDIRECTED);
    double[] length = random.doubles(graph.resources).toArray();
    ShortestPathTree tree = new ShortestPathTree(graph);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int trees = 20_000;
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int turn = 0; turn < trees; turn++) {
      tree.grow(turn % NODES, length);
    }
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertTrue(bytes < trees, bytes + " bytes, and the smallest object takes 16");
  }
}

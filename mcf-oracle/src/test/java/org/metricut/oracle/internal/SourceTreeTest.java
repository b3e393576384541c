package org.metricut.oracle.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.flow.internal.Group;
import org.metricut.flow.internal.GroupFlow;
import org.metricut.graph.internal.Graph;

class SourceTreeTest {
  /**
   * Two parallel links from each node to the next. The longer chain has too many arcs for a char.
   */
  @ParameterizedTest
  @ValueSource(ints = {5, 20_000})
  void keepsTheSharesOfItsForksAtAnyVolume(int nodes) {
    int[] tails = IntStream.range(0, 2 * (nodes - 1)).map(e -> e / 2).toArray();
    Graph graph =
        new Graph(
            Graph.Kind.DIRECTED,
            nodes,
            tails,
            Arrays.stream(tails).map(node -> node + 1).toArray());
    GroupFlow flow = new GroupFlow(new double[] {4});
    IntStream.range(0, tails.length).forEach(arc -> flow.append(arc, arc % 2 == 0 ? 1 : 3));
    Group group =
        new Group(0, new int[] {0}, new int[] {nodes - 1}, new double[] {4}, new double[0][]);
    double[] throughput = new double[nodes];
    throughput[nodes - 1] = 8;
    GroupFlow unpacked = new GroupFlow(new double[0]);

    new SourceTree.Packer(graph).pack(group, flow).unpack(graph, throughput, unpacked);

    assertEquals(tails.length, unpacked.slots);
    for (int slot = 0; slot < unpacked.slots; slot++) {
      assertEquals(unpacked.arc[slot] % 2 == 0 ? 2 : 6, unpacked.amount[slot]);
    }
  }

  @Test
  void refusesACycleAndAMissedTarget() {
    Graph graph = new Graph(Graph.Kind.DIRECTED, 4, new int[] {0, 1, 2}, new int[] {1, 2, 1});
    GroupFlow flow = new GroupFlow(new double[] {1});
    flow.append(0, 1);
    flow.append(1, 2);
    SourceTree.Packer packer = new SourceTree.Packer(graph);
    assertNull(
        packer.pack(
            new Group(0, new int[] {0}, new int[] {3}, new double[] {1}, new double[0][]), flow));
    flow.append(2, 1);
    assertNull(
        packer.pack(
            new Group(0, new int[] {0}, new int[] {2}, new double[] {1}, new double[0][]), flow));
  }
}

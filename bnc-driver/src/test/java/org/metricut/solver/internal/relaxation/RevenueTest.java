package org.metricut.solver.internal.relaxation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.metricut.graph.internal.Graph;

class RevenueTest {
  private static final double[] VOLUME = {4, 2, 10};

  private static Revenue of(Graph.Kind kind, double[][] prices, double routingCost) {
    Revenue revenue = new Revenue(new Graph(kind, 2, new int[] {0}, new int[] {1}), VOLUME);
    revenue.turnTo(0, prices, routingCost);
    return revenue;
  }

  @Test
  void servesTheBestPayersFirst() {
    Revenue revenue = of(Graph.Kind.UNDIRECTED, new double[][] {{3}, {5}, {1}}, 0);
    assertEquals(2 * 5 + 4 * 3 + 10, revenue.at(100));
    assertEquals(2 * 5 + 3, revenue.at(3));
    assertEquals(0, revenue.at(0));
    assertEquals(6, revenue.bestAt(2));
    assertEquals(0, revenue.bestAt(7));

    double[][] amounts = new double[3][1];
    revenue.subtractServed(3, 1, amounts);
    assertArrayEquals(new double[][] {{-0.25}, {-1}, {0}}, amounts);
  }

  @Test
  void bothDirectionsShareThePeakThatIsPaidFor() {
    // A unit earns 5 + 4 up to 2, then 3 + 4 up to 4, then 3 up to 6, which no longer pays.
    Revenue revenue = of(Graph.Kind.BIDIRECTED, new double[][] {{3, 4}, {5, 0}, {0, 0}}, 3.5);
    assertEquals(2 * 5.5 + 3.5, revenue.at(3));
    assertEquals(2 * 5.5 + 2 * 3.5, revenue.at(100));

    double[][] amounts = new double[3][2];
    revenue.subtractServed(100, 1, amounts);
    assertArrayEquals(new double[][] {{-0.5, -1}, {-1, 0}, {0, 0}}, amounts);
  }
}

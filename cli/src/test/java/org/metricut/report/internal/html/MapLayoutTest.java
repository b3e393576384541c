package org.metricut.report.internal.html;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;

class MapLayoutTest {
  @Test
  void northIsUpAndLongitudeShrinks() {
    double[][] at =
        MapLayout.of(Network.builder().node(Node.at("A", 0, 59)).node(Node.at("B", 2, 61)).build());
    assertArrayEquals(new double[] {0, 1}, at[0], 1e-9);
    assertArrayEquals(new double[] {0.5, 0}, at[1], 1e-9);
  }

  @Test
  void aRingWithoutCoordinatesBecomesACircle() {
    Network.Builder ring = Network.builder();
    for (int v = 0; v < 12; v++) {
      ring.node("N" + v).link(Link.builder("L" + v, "N" + v, "N" + (v + 1) % 12).build());
    }
    double[][] at = MapLayout.of(ring.build());
    for (int v = 0; v < 12; v++) {
      assertEquals(1, distance(at[v], at[(v + 6) % 12]), 0.1);
      assertEquals(Math.sin(Math.PI / 12), distance(at[v], at[(v + 1) % 12]), 0.05);
    }
  }

  @Test
  void noTwoNodesShareASpot() {
    Network network =
        Network.builder()
            .nodes(
                List.of(
                    Node.at("A", 1, 1),
                    Node.at("twin", 1, 1),
                    Node.at("B", 5, 1),
                    Node.of("unplaced"),
                    Node.of("isolated")))
            .link(Link.builder("L", "A", "unplaced").build())
            .build();
    double[][] at = MapLayout.of(network);
    for (int v = 0; v < at.length; v++) {
      for (int w = 0; w < v; w++) {
        assertTrue(distance(at[v], at[w]) > 0.01, v + " and " + w);
      }
    }
    assertEquals(0, MapLayout.of(Network.builder().build()).length);
  }

  private static double distance(double[] a, double[] b) {
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
  }
}

package org.metricut.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.flow.FlowMethod;
import org.metricut.flow.FlowNetwork;
import org.metricut.flow.FlowPath;
import org.metricut.flow.LinkKind;

/** Checks every answer with code of its own, on networks whose answer is known. */
class FlowOracleTest {
  private static final double FIT = 1e-6;

  /**
   * Random traffic, and capacities that are its loads on shortest paths, so that λ is exactly 1.
   */
  private static final class Tight {
    final FlowNetwork network;
    final double[] capacity;
    final int failed;

    Tight(long seed, int nodes) {
      SplittableRandom random = new SplittableRandom(seed);
      FlowNetwork.Builder builder = FlowNetwork.builder(nodes, LinkKind.values()[(int) seed % 3]);
      for (int e = 0; e < 3 * nodes; e++) {
        builder.link(e % nodes, (e + (e < nodes ? 1 : random.nextInt(1, nodes))) % nodes, 0);
      }
      double unit = Math.pow(10, random.nextInt(-6, 10));
      for (int k = 0; k < 4 * nodes; k++) {
        int source = random.nextInt(nodes);
        double demand =
            k % 9 == 8 ? 0 : unit * Math.pow(10, random.nextDouble(seed % 2 == 0 ? 1 : 5));
        builder.commodity(source, (source + random.nextInt(1, nodes)) % nodes, demand);
      }
      network = builder.build();
      failed = random.nextInt(nodes, 3 * nodes);
      double[] length = random.doubles(3 * nodes, 1, 3).toArray();
      double[][] distance = distances(e -> length[e]);
      double[][] load = new double[length.length][2];
      for (FlowNetwork.Commodity commodity : network.commodities()) {
        for (int node = commodity.source(); node != commodity.target(); ) {
          int from = node;
          int link =
              IntStream.range(0, length.length)
                  .boxed()
                  .filter(e -> head(e, from) >= 0)
                  .min(
                      Comparator.comparingDouble(
                          e -> length[e] + distance[head(e, from)][commodity.target()]))
                  .orElseThrow();
          load[link][side(link, from)] += commodity.demand();
          node = head(link, from);
        }
      }
      capacity = Arrays.stream(load).mapToDouble(sides -> Math.max(sides[0], sides[1])).toArray();
    }

    /** Where a link leads from a node, or -1. */
    int head(int e, int from) {
      FlowNetwork.Link link = network.links().get(e);
      boolean back = link.target() == from && network.kind() != LinkKind.DIRECTED;
      return e == failed ? -1 : link.source() == from ? link.target() : back ? link.source() : -1;
    }

    int side(int e, int from) {
      return network.kind() == LinkKind.BIDIRECTED && network.links().get(e).source() != from
          ? 1
          : 0;
    }

    double[][] distances(IntToDoubleFunction length) {
      int nodes = network.nodes();
      double[][] distance = new double[nodes][nodes];
      for (int from = 0; from < nodes; from++) {
        Arrays.fill(distance[from], Double.POSITIVE_INFINITY);
        distance[from][from] = 0;
        for (int e = 0; e < network.links().size(); e++) {
          int to = head(e, from);
          if (to >= 0) {
            distance[from][to] = Math.min(distance[from][to], length.applyAsDouble(e));
          }
        }
      }
      for (int via = 0; via < nodes; via++) {
        for (double[] row : distance) {
          for (int to = 0; to < nodes; to++) {
            row[to] = Math.min(row[to], row[via] + distance[via][to]);
          }
        }
      }
      return distance;
    }

    void assertKeepsGuarantee(OracleVerdict verdict, double[] asked, double epsilon, String where) {
      assertNotEquals(verdict.cut().isPresent(), verdict.routing().isPresent(), where);
      verdict.cut().ifPresent(cut -> assertValidAndViolated(cut, asked, where));
      verdict.routing().ifPresent(routing -> assertRoutes(routing, asked, epsilon, where));
    }

    private void assertValidAndViolated(MetricInequality cut, double[] asked, String where) {
      assertEquals(0, cut.weight(failed), where);
      assertTrue(weighted(cut, asked) < cut.least(), where);
      assertTrue(weighted(cut, capacity) >= cut.least() * (1 - 1e-12), where);
      // A bidirected link's weight is that of both directions, so distances under it are too long.
      double[][] distance = distances(cut::weight);
      double traffic =
          network.commodities().stream()
              .mapToDouble(k -> k.demand() * distance[k.source()][k.target()])
              .sum();
      assertTrue(cut.least() <= traffic * (1 + 1e-12), where);
      assertTrue(
          network.kind() == LinkKind.BIDIRECTED || cut.least() >= traffic * (1 - 1e-12), where);
    }

    private static double weighted(MetricInequality cut, double[] capacities) {
      return IntStream.range(0, capacities.length)
          .mapToDouble(e -> cut.weight(e) * capacities[e])
          .sum();
    }

    private void assertRoutes(OracleRouting routing, double[] asked, double epsilon, String where) {
      double[][] load = new double[asked.length][2];
      double[] routed = new double[network.commodities().size()];
      for (FlowPath path : routing.paths()) {
        int node = network.commodities().get(path.commodity()).source();
        for (int e : path.links()) {
          load[e][side(e, node)] += path.amount();
          node = head(e, node);
          assertTrue(node >= 0, where);
        }
        assertEquals(network.commodities().get(path.commodity()).target(), node, where);
        routed[path.commodity()] += path.amount();
      }
      for (int k = 0; k < routed.length; k++) {
        assertEquals(network.commodities().get(k).demand(), routed[k], 1e-12 * routed[k], where);
      }
      for (int e = 0; e < asked.length; e++) {
        double most = Math.max(load[e][0], load[e][1]);
        assertEquals(most, routing.load(e), 1e-7 * most, where);
        assertTrue(most <= asked[e] * routing.congestion() * (1 + 1e-7), where);
      }
      assertTrue(routing.congestion() <= 1 + Math.max(epsilon, FIT), where);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "TUNED, 0.5",
    "TUNED, 0.1",
    "TUNED, 0.01",
    "TUNED, 0.001",
    "TUNED, 0",
    "PAPER, 0.5",
    "PAPER, 0.1",
    "PAPER, 0"
  })
  @Tag("slow")
  void everyAnswerKeepsTheGuarantee(FlowMethod method, double epsilon) {
    for (long seed = 0; seed < 24; seed++) {
      // The larger networks take the shortcuts that small ones do without.
      Tight tight =
          new Tight(
              seed,
              seed < 3 && epsilon >= 0.01 && method == FlowMethod.TUNED ? 70 : 4 + (int) seed % 7);
      FlowOracle oracle =
          FlowOracle.builder(tight.network)
              .epsilon(epsilon)
              .method(method)
              .fail(tight.failed)
              .build();
      SplittableRandom random = new SplittableRandom(seed);
      for (int call = 0; call < 6; call++) {
        String where = "seed " + seed + ", call " + call;
        double factor = call % 3 == 0 ? (1 - 2 * FIT) / (1 + epsilon) : 1;
        double[] asked = Arrays.stream(tight.capacity).map(u -> factor * u).toArray();
        if (call % 3 == 2) {
          double mean = Arrays.stream(asked).average().orElseThrow();
          Arrays.setAll(
              asked,
              e ->
                  random.nextInt(20) == 0
                      ? 0
                      : asked[e] * random.nextDouble(0.8, 1.5) + mean * random.nextInt(2));
        }
        OracleVerdict verdict = oracle.check(asked);
        tight.assertKeepsGuarantee(verdict, asked, epsilon, where);
        boolean known =
            call % 3 == 1 || (call % 3 == 0 && tight.network.kind() != LinkKind.BIDIRECTED);
        assertTrue(!known || verdict.routing().isPresent() == (factor == 1), where);
      }
    }
  }

  private static FlowNetwork.Builder chain() {
    return FlowNetwork.builder(3, LinkKind.UNDIRECTED).link(0, 1, 0).link(1, 2, 0);
  }

  @Test
  void aDemandThatNoCapacitiesCanServeGetsAnImpossibleCut() {
    MetricInequality cut =
        FlowOracle.builder(chain().commodity(0, 2, 5).build())
            .fail(1)
            .build()
            .check(new double[] {9, 9})
            .cut()
            .orElseThrow();
    assertEquals(List.of(0.0, 0.0, 1.0), List.of(cut.weight(0), cut.weight(1), cut.least()));
  }

  @Test
  void withoutTrafficAnythingFits() {
    assertEquals(
        List.of(),
        FlowOracle.builder(chain().build())
            .build()
            .check(new double[2])
            .routing()
            .orElseThrow()
            .paths());
  }

  @Test
  void refusesBadArgumentsByName() {
    FlowOracle.Builder builder = FlowOracle.builder(chain().commodity(0, 2, 5).build());
    assertRefuses("1 capacities for 2 links", () -> builder.build().check(new double[1]));
    assertRefuses("link 1 is NaN", () -> builder.build().check(new double[] {1, Double.NaN}));
    assertRefuses("link 0 is -1.0", () -> builder.build().check(new double[] {-1, 1}));
    assertRefuses("epsilon is 1.0", () -> builder.epsilon(1));
    assertRefuses("link 2 is outside", () -> builder.fail(2));
  }

  private static void assertRefuses(String cause, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void canBeAskedAgainAfterACancellation() {
    Tight tight = new Tight(2, 30);
    AtomicInteger polls = new AtomicInteger();
    FlowOracle oracle =
        FlowOracle.builder(tight.network)
            .fail(tight.failed)
            .cancellation(() -> polls.incrementAndGet() == 3)
            .build();
    assertThrows(CancellationException.class, () -> oracle.check(tight.capacity));
    tight.assertKeepsGuarantee(
        oracle.check(tight.capacity, 0), tight.capacity, 0, "after the stop");
  }
}

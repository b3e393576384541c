package org.metricut.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CutTest {
  private static final FlowSettings SETTINGS = FlowSettings.builder().build();

  private static FlowNetwork network(int seed, LinkKind kind) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleSupplier capacity =
        seed % 4 == 0 ? () -> Math.pow(10, random.nextInt(-6, 7)) : () -> random.nextInt(9);
    return RandomProblems.network(
        random, kind, random.nextInt(3, 7), random.nextInt(1, 7), capacity);
  }

  @ParameterizedTest
  @EnumSource(names = {"UNDIRECTED", "BIDIRECTED"})
  void multicutsSeparateAndMeetTheirGuarantee(LinkKind kind) {
    for (int seed = 0; seed < 40; seed++) {
      FlowNetwork network = network(seed, kind);
      Cut cut = Flows.multicut(network, SETTINGS);
      int chosen = cut.links().stream().mapToInt(link -> 1 << link).sum();
      double least =
          IntStream.range(0, 1 << network.links().size())
              .filter(links -> separates(network, links))
              .mapToDouble(links -> capacity(network, links))
              .min()
              .orElseThrow();
      String context = "seed " + seed + ": least " + least + ", " + cut;
      assertTrue(separates(network, chosen), context);
      assertEquals(capacity(network, chosen), cut.value(), 1e-12 * cut.value(), context);
      assertTrue(cut.lowerBound() <= least * (1 + 1e-9), context);
      double factor = 4 * Math.log(network.commodities().size() + 1.0);
      assertTrue(cut.value() <= factor * cut.flow().upperBound(), context);
      assertTrue(cut.isGuaranteed(), context);
    }
  }

  @Test
  void directedMulticutsAreRefused() {
    FlowNetwork network = network(1, LinkKind.DIRECTED);
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> Flows.multicut(network, SETTINGS));
    assertTrue(refusal.getMessage().contains("directed"));
  }

  @ParameterizedTest
  @EnumSource(LinkKind.class)
  void sparsestCutsAreNearTheBestOfAllSubsets(LinkKind kind) {
    for (int seed = 0; seed < 60; seed++) {
      FlowNetwork network = network(seed, kind);
      Cut cut = Flows.sparsestCut(network, SETTINGS);
      int side = cut.side().stream().mapToInt(node -> 1 << node).sum();
      double least =
          IntStream.range(0, 1 << network.nodes())
              .mapToDouble(nodes -> sparsity(network, nodes))
              .min()
              .orElseThrow();
      String context = "seed " + seed + ": least " + least + ", " + cut;
      assertEquals(sparsity(network, side), cut.value(), 1e-12 * cut.value(), context);
      assertEquals(
          leaving(network, side), cut.links().stream().mapToInt(e -> 1 << e).sum(), context);
      assertTrue(cut.lowerBound() <= least * (1 + 1e-9), context);
      assertEquals(kind == LinkKind.UNDIRECTED, cut.isGuaranteed(), context);
      assertTrue(!cut.isGuaranteed() || cut.value() <= 1.5 * least, context);
    }
  }

  private static boolean has(int set, int member) {
    return (set >> member & 1) == 1;
  }

  private static double capacity(FlowNetwork network, int links) {
    return IntStream.range(0, network.links().size())
        .filter(link -> has(links, link))
        .mapToDouble(link -> network.links().get(link).capacity())
        .sum();
  }

  private static boolean separates(FlowNetwork network, int removed) {
    int[] label = IntStream.range(0, network.nodes()).toArray();
    for (int number = 0; number < network.links().size(); number++) {
      if (!has(removed, number)) {
        int from = label[network.links().get(number).source()];
        int to = label[network.links().get(number).target()];
        Arrays.setAll(label, node -> label[node] == from ? to : label[node]);
      }
    }
    return network.commodities().stream().allMatch(c -> label[c.source()] != label[c.target()]);
  }

  private static boolean leaves(int side, int source, int target, boolean eitherWay) {
    return has(side, source) != has(side, target) && (eitherWay || has(side, source));
  }

  private static int leaving(FlowNetwork network, int side) {
    int links = 0;
    for (int number = 0; number < network.links().size(); number++) {
      FlowNetwork.Link link = network.links().get(number);
      if (leaves(side, link.source(), link.target(), network.kind() != LinkKind.DIRECTED)) {
        links |= 1 << number;
      }
    }
    return links;
  }

  private static double sparsity(FlowNetwork network, int side) {
    double demand =
        network.commodities().stream()
            .filter(
                c -> leaves(side, c.source(), c.target(), network.kind() == LinkKind.UNDIRECTED))
            .mapToDouble(FlowNetwork.Commodity::demand)
            .sum();
    return demand == 0
        ? Double.POSITIVE_INFINITY
        : capacity(network, leaving(network, side)) / demand;
  }
}

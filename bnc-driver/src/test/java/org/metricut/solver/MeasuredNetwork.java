package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Solution;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** A seeded network with hidden traffic, whose loads the verifier works out. */
final class MeasuredNetwork {
  private static final double CAPACITY = 1e9;

  final Random random;
  final Network bare;
  final LinkModel kind;
  final List<Demand> truth = new ArrayList<>();

  /**
   * A ring with chords. With quirks, those may be parallel, costed out or not in service, metrics
   * differ by direction, and one more site bars transit.
   */
  MeasuredNetwork(long seed, int size, LinkModel kind, boolean quirks) {
    random = new Random(seed);
    this.kind = kind;
    Network.Builder network = Network.builder();
    IntStream.range(0, size).forEach(v -> network.node("n" + v));
    for (int e = 0; e < 2 * size; e++) {
      int from = e % size;
      int to = (from + (e < size ? 1 : quirks ? 1 + random.nextInt(size - 1) : 3)) % size;
      boolean odd = quirks && e >= size && random.nextInt(3) == 0;
      int metric = 2 + random.nextInt(2);
      network.link(
          Link.builder("l" + e, "n" + from, "n" + to)
              .installedCapacity(odd && e % 2 == 0 ? 0 : CAPACITY)
              .metric(
                  new LinkMetric(
                      odd && e % 2 == 1 ? LinkMetric.MAX : metric,
                      quirks ? 2 + random.nextInt(2) : metric))
              .build());
    }
    if (quirks) {
      network.node("stub").transit("stub", false);
      network.link(
          Link.builder("in", "n0", "stub")
              .installedCapacity(CAPACITY)
              .metric(LinkMetric.of(1))
              .build());
      network.link(
          Link.builder("out", "stub", "n2")
              .installedCapacity(CAPACITY)
              .metric(LinkMetric.of(1))
              .build());
    }
    bare = network.build();
    for (Node source : bare.nodes()) {
      for (Node target : bare.nodes()) {
        if (!source.equals(target)) {
          truth.add(
              Demand.of(source.id() + "-" + target.id(), source.id(), target.id(), 10 * factor(1)));
        }
      }
    }
  }

  double factor(double deviation) {
    return Math.exp(deviation * random.nextGaussian());
  }

  /** Those of link e are at 2e and 2e + 1. The verifier gets a one-way link for each. */
  double[] loads(List<Demand> traffic) {
    List<Link> arcs = new ArrayList<>();
    for (Link link : bare.links()) {
      arcs.add(link);
      arcs.add(
          Link.builder(link.id() + " back", link.target(), link.source())
              .installedCapacity(kind == LinkModel.DIRECTED ? 0 : link.installedCapacity())
              .metric(LinkMetric.of(link.metric().orElseThrow().reverse()))
              .build());
    }
    Problem problem =
        Problem.builder(bare.toBuilder().links(arcs).demands(traffic).build())
            .links(LinkModel.DIRECTED)
            .routing(RoutingKind.ECMP)
            .build();
    Verification verified = Verifier.verify(problem, new Solution(Design.EMPTY, Map.of()));
    assertEquals(List.of(), verified.faults());
    return IntStream.range(0, arcs.size()).mapToDouble(arc -> verified.load(0, arc)).toArray();
  }

  /** The network with these loads and the true totals, all with some noise. */
  Network.Builder measured(double[] loads, double noise) {
    List<Link> links = new ArrayList<>();
    for (int e = 0; e < bare.links().size(); e++) {
      links.add(
          bare.links().get(e).toBuilder()
              .measuredLoad(loads[2 * e] * factor(noise))
              .measuredReverseLoad(loads[2 * e + 1] * factor(noise))
              .build());
    }
    Network.Builder network = bare.toBuilder().links(links);
    for (Node node : bare.nodes()) {
      network.ingress(node.id(), total(Demand::source, node.id()) * factor(noise));
      network.egress(node.id(), total(Demand::target, node.id()) * factor(noise));
    }
    return network;
  }

  double total(Function<Demand, String> end, String node) {
    return truth.stream().filter(d -> end.apply(d).equals(node)).mapToDouble(Demand::volume).sum();
  }

  Problem problem(Network.Builder network) {
    return Problem.builder(network.build()).links(kind).build();
  }
}

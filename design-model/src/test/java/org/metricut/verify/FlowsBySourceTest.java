package org.metricut.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.FlowsBySource;

/** Flows by source are taken on no trust: the verifier passes only those that carry the traffic. */
class FlowsBySourceTest {
  /** A has 10 for B and a trifle for C. The sides are A→B 0, B→C 2, C→B 3, C→A 4 and A→C 5. */
  private static final double TRIFLE = 1e-3;

  /** It has no paths, so nothing passes but by its flows. */
  private static final class Flows extends AbstractMap<String, List<PathFlow>>
      implements FlowsBySource {
    private final Map<Integer, Double> bySide;

    Flows(Map<Integer, Double> bySide) {
      this.bySide = bySide;
    }

    @Override
    public Set<Entry<String, List<PathFlow>>> entrySet() {
      return Set.of();
    }

    @Override
    public boolean hasFlows() {
      return true;
    }

    @Override
    public boolean[] rootedAtTarget() {
      return new boolean[2];
    }

    @Override
    public void forEachFlow(Sink sink) {
      int[] sides = bySide.keySet().stream().mapToInt(side -> side).toArray();
      if (sides.length > 0) {
        sink.flow(0, sides, Arrays.stream(sides).mapToDouble(bySide::get).toArray(), sides.length);
      }
    }
  }

  private static Network.Builder triangle(Demand toC) {
    return Network.builder()
        .node("A")
        .node("B")
        .node("C")
        .link(Link.builder("AB", "A", "B").installedCapacity(20).build())
        .link(Link.builder("BC", "B", "C").installedCapacity(20).build())
        .link(Link.builder("CA", "C", "A").installedCapacity(20).build())
        .demand(Demand.builder("b", "A", "B", 10).build())
        .demand(toC);
  }

  private static Network.Builder triangle() {
    return triangle(Demand.builder("c", "A", "C", TRIFLE).build());
  }

  private static Verification verify(Problem.Builder posed, Map<Integer, Double> bySide) {
    Problem problem = posed.build();
    Map<String, Routing> routings = new HashMap<>();
    problem
        .scenarios()
        .forEach(
            one ->
                routings.put(
                    one.name(), Routing.viewOf(Routing.builder().build(), new Flows(bySide))));
    return Verifier.verify(problem, new Solution(Design.EMPTY, routings));
  }

  @Test
  void soundFlowsPassWithTheirLoads() {
    Verification direct =
        verify(Problem.builder(triangle().build()), Map.of(0, 10 + TRIFLE, 2, TRIFLE));
    assertEquals(List.of(), direct.faults());
    assertEquals(
        List.of(10 + TRIFLE, TRIFLE, 0.0),
        IntStream.range(0, 3).mapToObj(direct::peakLoad).toList());
  }

  @Test
  void flowsThatFallShortOrComeFromNowhereDoNot() {
    for (Map<Integer, Double> flows :
        List.<Map<Integer, Double>>of(
            Map.of(),
            Map.of(0, 10.0),
            Map.of(0, 10.0, 2, TRIFLE),
            Map.of(0, 10.0, 5, TRIFLE * (1 - 1e-5)),
            Map.of(0, 10.0, 4, -TRIFLE),
            Map.of(0, 10.0, 5, Double.NaN))) {
      assertFalse(verify(Problem.builder(triangle().build()), flows).feasible(), flows.toString());
    }
  }

  @Test
  void norDoFlowsThatMayBreakARuleOnPaths() {
    Map<Integer, Double> throughC = Map.of(5, 10 + TRIFLE, 3, 10.0);
    Network plain = triangle().build();
    assertTrue(verify(Problem.builder(plain), throughC).feasible());
    Scenario cut =
        Scenario.builder("cut", new TrafficMatrix("own", plain.demands())).failLink("BC").build();
    for (Problem.Builder stricter :
        List.of(
            Problem.builder(plain).scenario(cut),
            Problem.builder(plain).links(LinkModel.DIRECTED),
            Problem.builder(plain).routing(RoutingKind.SINGLE_PATH),
            Problem.builder(triangle().transit("C", false).build()),
            Problem.builder(
                triangle(Demand.builder("c", "A", "C", TRIFLE).maxHops(1).build()).build()))) {
      assertFalse(verify(stricter, throughC).feasible());
    }
  }
}

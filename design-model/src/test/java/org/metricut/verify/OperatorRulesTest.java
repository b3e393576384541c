package org.metricut.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.ExitGroup;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;

/** A breach of each of the operator's rules, planted in a solution that is otherwise valid. */
class OperatorRulesTest {
  /** A triangle. AB takes 1 ms, and the way over C takes 4 ms and 200 km. */
  private static Network.Builder triangle(double capacity) {
    return Network.builder()
        .node("A")
        .node("B")
        .node("C")
        .link(link("AB", 100).latencyMs(1).build())
        .link(link("AC", capacity).latencyMs(3.5).build())
        .link(link("CB", capacity).build());
  }

  private static Link.Builder link(String id, double capacity) {
    return Link.builder(id, id.substring(0, 1), id.substring(1))
        .installedCapacity(capacity)
        .metric(LinkMetric.of(1))
        .lengthKm(100);
  }

  /** Each demand takes its direct link if that is up, and else the other two. */
  private static Map<String, Routing> routings(Problem problem) {
    Map<String, List<String>> around = Map.of("AB", List.of("AC", "CB"), "AC", List.of("AB", "CB"));
    Map<String, Routing> routings = new HashMap<>();
    for (Scenario scenario : problem.scenarios()) {
      Routing.Builder routing = Routing.builder();
      for (Demand demand : scenario.matrix().demands()) {
        String direct = demand.source() + demand.target();
        List<String> path =
            scenario.failedLinks().contains(direct) ? around.get(direct) : List.of(direct);
        routing.route(demand.id(), List.of(new PathFlow(demand.value(), path)));
      }
      routings.put(scenario.name(), routing.build());
    }
    return routings;
  }

  private static List<String> faults(Problem problem, Map<String, Routing> routings) {
    return Verifier.verify(problem, new Solution(Design.EMPTY, routings)).faults();
  }

  private static List<String> faults(Problem.Builder builder, RoutingKind routing) {
    Problem problem = builder.routing(routing).build();
    return faults(problem, routings(problem));
  }

  private static Problem.Builder limited(UnaryOperator<Demand.Builder> limits) {
    Demand demand = limits.apply(Demand.builder("d", "A", "B", 10)).build();
    return Problem.builder(triangle(100).demand(demand).build()).surviveLinkFailures();
  }

  private static void assertFault(String words, List<String> faults) {
    assertTrue(faults.stream().anyMatch(fault -> fault.contains(words)), faults.toString());
  }

  @ParameterizedTest
  @EnumSource(names = {"SPLITTABLE", "ECMP"})
  void limitsHoldWhereTheyShould(RoutingKind routing) {
    assertEquals(
        List.of(),
        faults(limited(d -> d.maxMs(1).failureMaxMs(4).maxKm(100).failureMaxKm(200)), routing));
    assertFault("4 ms, but its max_ms is 3.9", faults(limited(d -> d.maxMs(3.9)), routing));
    assertFault(
        "1 ms, but its max_ms is 0.9", faults(limited(d -> d.maxMs(0.9).failureMaxMs(9)), routing));
    assertFault(
        "4 ms, but its failure_max_ms is 3",
        faults(limited(d -> d.maxMs(9).failureMaxMs(3)), routing));
    assertFault(
        "200 km, but its failure_max_km is 199",
        faults(limited(d -> d.failureMaxKm(199)), routing));
  }

  private static Problem.Builder withExits(double capacity) {
    ExitGroup net = ExitGroup.builder("net").exit("B").exit("C").build();
    return Problem.builder(
            triangle(capacity)
                .exitGroups(List.of(net))
                .demand(Demand.of("d", "A", "net", 10))
                .build())
        .surviveExitFailures();
  }

  @ParameterizedTest
  @EnumSource(names = {"SPLITTABLE", "ECMP"})
  void theTrafficOfAFailedExitMustFitAtTheOthers(RoutingKind routing) {
    assertEquals(List.of(), faults(withExits(10), routing));
    assertFault("link AC carries 10 in scenario exit:net/B", faults(withExits(9), routing));
  }

  @Test
  void trafficMayNotStayAtAFailedExit() {
    Problem problem = withExits(10).build();
    Map<String, Routing> routings = routings(problem);
    routings.put("exit:net/B", routings.get("normal"));

    assertFault("demand d/C in scenario exit:net/B gets only 5 of 10", faults(problem, routings));
  }

  @ParameterizedTest
  @EnumSource(names = {"SPLITTABLE", "ECMP"})
  void worksMustFitAtTheirShareOfTheTraffic(RoutingKind routing) {
    Network network = triangle(6).demand(Demand.of("d", "A", "B", 10)).build();

    assertEquals(
        List.of(),
        faults(Problem.builder(network).surviveMaintenance().maintenanceTraffic(0.6), routing));
    assertFault(
        "link AC carries 7 in scenario works:AB",
        faults(Problem.builder(network).surviveMaintenance().maintenanceTraffic(0.7), routing));
  }

  @Test
  void noPathMayUseALinkUnderWorksOrOnACutFibre() {
    Network network =
        triangle(100)
            .link(link("BC", 100).fibres(List.of("f")).build())
            .demand(Demand.of("d", "A", "B", 10))
            .build();
    Problem problem = Problem.builder(network).surviveMaintenance().build();
    Map<String, Routing> routings = routings(problem);
    assertEquals(List.of(), faults(problem, routings));

    routings.put("works:AB+group:f", routings.get("normal"));
    routings.put(
        "group:f",
        Routing.builder().route("d", List.of(new PathFlow(10, List.of("AC", "BC")))).build());
    assertFault("works:AB+group:f uses the failed link AB", faults(problem, routings));
    assertFault("scenario group:f uses the failed link BC", faults(problem, routings));
  }
}

package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.flow.FlowNetwork;
import org.metricut.flow.FlowProblem;
import org.metricut.flow.FlowResult;
import org.metricut.flow.FlowSettings;
import org.metricut.flow.Flows;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;

class FlowViewTest {
  private static final Network TRIANGLE =
      Network.builder()
          .node("A")
          .node("B")
          .node("C")
          .link(Link.builder("AB", "A", "B").installedCapacity(10).module(10, 1).build())
          .link(Link.builder("BC", "B", "C").installedCapacity(20).build())
          .link(Link.builder("CA", "C", "A").installedCapacity(30).build())
          .demand(Demand.of("ab", "A", "B", 8))
          .demand(Demand.of("cb", "C", "B", 2))
          .build();

  @Test
  void theInstalledNetworkIsNumberedInOrder() {
    FlowNetwork flows = FlowView.of(Problem.builder(TRIANGLE).growth(2).build()).network();
    assertEquals(new FlowNetwork.Link(2, 0, 30), flows.links().get(2));
    assertEquals(
        List.of(new FlowNetwork.Commodity(0, 1, 16), new FlowNetwork.Commodity(2, 1, 4)),
        flows.commodities());
  }

  @ParameterizedTest
  @EnumSource(LinkModel.class)
  void eachScenarioHasTheHeadroomThatACheckFinds(LinkModel links) {
    Problem problem =
        Problem.builder(TRIANGLE)
            .links(links)
            .periods(2)
            .periodGrowth(0.5)
            .maxUtilization(0.5)
            .failureUtilization(0.8)
            .surviveLinkFailures()
            .surviveNodeFailures()
            .build();
    Design plan = Design.builder().period(1).buy("AB", 10, 2).build();
    CheckResult check = CapacityCheck.check(problem, plan);
    for (int s = 0; s < problem.scenarios().size(); s++) {
      Scenario scenario = problem.scenarios().get(s);
      FlowView view = FlowView.of(problem, scenario, plan);
      if (scenario.failedNodes().contains("B")) {
        assertEquals(List.of(), view.demands());
        continue;
      }
      FlowResult flow =
          Flows.solve(FlowProblem.concurrent(view.network()), FlowSettings.builder().build());
      CheckResult.ScenarioHeadroom found = check.scenarios().get(s);
      assertTrue(flow.value() <= 1.001 * found.headroomUpperBound(), scenario.name());
      assertTrue(flow.value() >= 0.98 * found.headroom(), scenario.name());
    }
  }

  @Test
  void whatIsOfAnotherProblemIsRefused() {
    Problem problem = Problem.builder(TRIANGLE).build();
    Scenario other = problem.toBuilder().build().scenarios().get(0);
    assertThrows(InputException.class, () -> FlowView.of(problem, other, Design.EMPTY));
    Design elsewhere = Design.builder().buy("XY", 10, 1).build();
    assertThrows(
        InputException.class, () -> FlowView.of(problem, problem.scenarios().get(0), elsewhere));
  }
}

package org.metricut.report.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;

/**
 * On a ring of 30 sites with all 435 demands, where a failure sends traffic the other way round.
 */
class ReportPathsTest {
  private static final int SITES = 30;

  private final Problem problem = Problem.builder(ring()).surviveLinkFailures().build();

  @Test
  void withRoomEveryDemandAndFailureIsHeld() {
    JsonNode paths = paths(Integer.MAX_VALUE);
    assertEquals(435, paths.at("/matrices/0/demands").size());
    assertEquals(2 * 435, paths.get("list").size());
    for (int e = 0; e < SITES; e++) {
      assertEquals((e + 1) * (SITES - 1 - e), paths.at("/scenarios/" + (e + 1) + "/moved").size());
    }
  }

  @Test
  void withoutRoomTheLargestDemandsAndWholeFailuresAreKept() {
    JsonNode paths = paths(20_000);
    assertTrue(paths.toString().length() < 20_000, paths.toString().length() + " bytes");
    JsonNode demands = paths.at("/matrices/0/demands");
    assertEquals(435, paths.at("/matrices/0/count").asInt());
    assertTrue(demands.size() > 50 && demands.size() < 435, demands.size() + " demands");
    for (int d = 0; d < demands.size(); d++) {
      assertEquals(435 - d, demands.get(d).get(3).asInt());
    }
    int held = 0;
    for (int e = 0; e < SITES; e++) {
      int link = e;
      JsonNode moved = paths.at("/scenarios/" + (e + 1) + "/moved");
      if (!moved.isNull()) {
        held++;
        assertEquals(
            demands
                .valueStream()
                .filter(d -> d.get(1).asInt() <= link && link < d.get(2).asInt())
                .count(),
            moved.size());
        moved.forEach(pairs -> assertTrue(paths.get("list").has(pairs.get(0).asInt())));
      }
    }
    assertTrue(held > 0 && held < SITES, held + " failures");
  }

  private JsonNode paths(long mostBytes) {
    Map<String, Routing> routings = new HashMap<>();
    for (Scenario scenario : problem.scenarios()) {
      Routing.Builder routing = Routing.builder();
      for (Demand demand : scenario.matrix().demands()) {
        int from = Integer.parseInt(demand.source());
        int to = Integer.parseInt(demand.target());
        List<String> links = IntStream.range(from, to).mapToObj(e -> "L" + e).toList();
        if (!Collections.disjoint(links, scenario.failedLinks())) {
          links =
              IntStream.range(0, SITES - to + from)
                  .mapToObj(step -> "L" + Math.floorMod(from - 1 - step, SITES))
                  .toList();
        }
        routing.route(demand.id(), List.of(new PathFlow(demand.value(), links)));
      }
      routings.put(scenario.name(), routing.build());
    }
    Solution solution = new Solution(Design.EMPTY, routings);
    return ReportPaths.of(problem, solution, problem.scenarios(), mostBytes).orElseThrow().tree();
  }

  private static Network ring() {
    Network.Builder ring = Network.builder();
    int value = 0;
    for (int v = 0; v < SITES; v++) {
      ring.node("" + v).link(Link.builder("L" + v, "" + v, "" + (v + 1) % SITES).build());
      for (int w = v + 1; w < SITES; w++) {
        ring.demand(Demand.of(v + "-" + w, "" + v, "" + w, ++value));
      }
    }
    return ring.build();
  }
}

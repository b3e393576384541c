package org.metricut.solver.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.OperatorCase;
import org.metricut.solver.ReferencePlanMip;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Status;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Strategist;

/** Seeded problems with exits, fibres, latencies and works, against a MIP of every path. */
@Tag("slow")
class OperatorAgainstReferenceTest {
  /** With -Dfirst and -Dcount, other seeds can be tried. */
  private static final long FIRST = Long.getLong("first", 0);

  /** Gives any problem an active set, which no exact model could otherwise check. */
  private static final Strategist ALWAYS_SCREENING =
      new Strategist() {
        @Override
        protected boolean screens(Instance instance) {
          return instance.scenarios.size() == instance.problem.scenarios().size();
        }
      };

  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void splittablePlansCostWhatTheReferenceSays() {
    for (long seed = FIRST; seed < FIRST + Long.getLong("count", 200); seed++) {
      compare(seed, RoutingKind.SPLITTABLE, seed % 2 == 0 ? ALWAYS_SCREENING : Strategist.USUAL);
    }
    assertSeen("works", "exit", "group", "node", "screening", "cards", "INFEASIBLE", "ms, but");
  }

  @Test
  void shortestPathPlansCostWhatTheReferenceSays() {
    for (long seed = FIRST; seed < FIRST + Long.getLong("count", 60); seed++) {
      compare(seed, RoutingKind.ECMP, Strategist.USUAL);
    }
    assertSeen("works", "exit", "group", "cards", "INFEASIBLE");
  }

  private void assertSeen(String... expected) {

    assertTrue(seen.keySet().containsAll(List.of(expected)), seen.toString());
  }

  private void compare(long seed, RoutingKind routing, Strategist strategist) {
    String where = "seed " + seed;
    OperatorCase given = OperatorCase.random(seed, routing);
    Problem problem = given.problem();
    Optional<ReferencePlanMip.Optimum> optimum = given.optimum();
    SolveResult result =
        Solve.run(
            problem,
            Samples.exact().build(),
            RoutingMethods.of(problem),
            strategist,
            TreeObserver.NONE);
    assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
    see(result.status().name());
    if (optimum.isEmpty()) {
      if (!seen.containsKey("ms, but")
          && result.infeasibility().orElseThrow().message().contains("ms, but")) {
        see("ms, but");
      }
      return;
    }
    double cost = optimum.get().cost();
    assertEquals(cost, result.cost().orElseThrow(), 3e-6 * cost, where);
    Design design = result.solution().orElseThrow().design();
    assertTrue(CapacityCheck.check(problem, design).routable(), where);
    result.needs().forEach(need -> see(need.scenario().split("[:@]", -1)[0]));
    see(design.cards().isEmpty() ? "no cards" : "cards");
    see(result.statistics().times().containsKey("screening") ? "screening" : "no screening");
  }

  private void see(String what) {
    seen.merge(what, 1, Integer::sum);
  }
}

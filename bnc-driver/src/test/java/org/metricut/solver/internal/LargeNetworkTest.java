package org.metricut.solver.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.metricut.generate.Generator;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.Solution;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.CheckResult;
import org.metricut.solver.RandomProblems;
import org.metricut.solver.ReferenceMip;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.Status;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

@Tag("slow")
class LargeNetworkTest {
  /** No exact model can solve a large network, so its methods are tried on small ones too. */
  @Test
  void itsMethodsAgreeWithTheReference() {
    int first = Integer.getInteger("metricut.firstSeed", 0);
    for (long seed = first; seed < first + Integer.getInteger("metricut.seeds", 80); seed++) {
      Problem problem = seed % 2 == 0 ? RandomProblems.basic(seed) : RandomProblems.planning(seed);
      Optional<ReferenceMip.Optimum> optimum = ReferenceMip.solve(problem);
      SolveResult result =
          Solve.run(
              problem,
              Samples.exact().gap(1e-6).timeLimit(Duration.ofSeconds(30)).build(),
              RoutingMethods.of(problem),
              new AlwaysLarge(),
              TreeObserver.NONE);
      String where = "seed " + seed;
      assertEquals(
          optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), where);
      optimum.ifPresent(
          best ->
              assertEquals(best.cost(), result.cost().orElseThrow(), 1e-5 * best.cost(), where));
    }
  }

  /** Plain maps offer no flows, so the verifier follows their paths. */
  private static void assertPathsLoadAsFlowsDo(
      Problem problem, Solution solution, Verification flows) {
    Map<String, Routing> plain = new HashMap<>();
    solution
        .routings()
        .forEach(
            (name, own) ->
                plain.put(
                    name,
                    own.base()
                        .map(base -> Routing.viewOf(base, new LinkedHashMap<>(own.entries())))
                        .orElse(own)));
    Verification paths = Verifier.verify(problem, new Solution(solution.design(), plain));
    assertEquals(List.of(), paths.faults());
    for (int s = 0; s < problem.scenarios().size(); s++) {
      for (int e = 0; e < problem.network().links().size(); e++) {
        assertEquals(paths.load(s, e), flows.load(s, e), 1e-7 * paths.peakLoad(e));
      }
    }
  }

  @Test
  void aGeneratedBackboneIsPlannedCheckedAndReadPathByPath() {
    Generator generator = Generator.seeded(1).total(40_000);
    Problem problem =
        Problem.builder(generator.traffic(generator.network(102, 150)))
            .surviveLinkFailures()
            .build();
    assertFalse(Strategist.USUAL.oracle(new Instance(problem)).keepsPaths());

    SolveResult result =
        Solver.solve(problem, SolverSettings.builder().threads(2).gap(0.05).build());

    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(0, result.statistics().oracleCalls().get("exact"));
    Solution solution = result.solution().orElseThrow();
    Routing failure = solution.routings().get(problem.scenarios().get(7).name());
    Routing.Builder copy = Routing.builder();
    problem
        .network()
        .demands()
        .forEach(demand -> copy.route(demand.id(), failure.paths(demand.id())));
    assertEquals(copy.build(), failure);
    assertTrue(failure.entries().size() < problem.network().demands().size());

    assertTrue(new Instance(problem).isVerifiedBySource());
    assertPathsLoadAsFlowsDo(problem, solution, result.verification().orElseThrow());

    CheckResult check = CapacityCheck.check(problem, solution.design(), 0.05, 2);
    assertTrue(check.routable());
    assertTrue(check.headroom() >= 0.95 * check.headroomUpperBound());
    assertEquals(
        List.of(),
        Verifier.verify(problem, check.solution(), Verifier.DEFAULT_TOLERANCE, 2).faults());
  }
}

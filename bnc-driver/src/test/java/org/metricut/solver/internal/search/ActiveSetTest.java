package org.metricut.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.SideConstraint;
import org.metricut.model.Solution;
import org.metricut.model.TrafficMatrix;
import org.metricut.solver.Cancellation;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.ReferenceMip;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.Solve;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.routing.splittable.SplittableMethod;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.verify.Verifier;

/** Scenarios that join during a run. */
@Tag("slow")
class ActiveSetTest {
  private static final Strategist SCREENING =
      new Strategist() {
        @Override
        protected boolean screens(Instance instance) {
          return instance.scenarios.size() == instance.problem.scenarios().size();
        }
      };

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theBoundReachesTheOptimumOfAllScenarios(boolean beside) {
    for (long seed = 0; seed < 3; seed += 2) {
      Problem problem =
          Problem.builder(Samples.mesh(5, seed, seed > 1))
              .model(Samples.UNDIRECTED)
              .surviveLinkFailures()
              .surviveNodeFailures()
              .build();
      double optimum = ReferenceMip.solve(problem).orElseThrow().cost();
      try (Run run =
          new Run(problem, Samples.exact().build(), instance -> 1, SCREENING, TreeObserver.NONE)) {
        BranchAndCut tree =
            beside ? BranchAndCut.beside(run, design -> {}) : BranchAndCut.on(run, design -> {});
        run.scheduler.add(List.of(tree));
        run.scheduler.run();
        String where = "seed " + seed;
        assertEquals(optimum, run.incumbent.bound(), 3e-6 * optimum, where);
        RoutedDesign best = tree.run().incumbent.best().orElseThrow();
        assertEquals(optimum, best.verify(1).costs().total(), 3e-6 * optimum, where);
        assertTrue(run.statistics.statistics(0, 0).times().containsKey("screening"), where);
      }
    }
  }

  /** The matrices load each link most. But b needs the most in all, as the user's cut says. */
  @Test
  void aUsersCutOfAScenarioThatIsNotActiveRemovesNoOptimum() {
    Network.Builder network = Network.builder().node("T");
    List<TrafficMatrix> traffic = new ArrayList<>();
    List<Demand> spread = new ArrayList<>();
    List<SideConstraint.Term> intoT = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      network.node("S" + i);
      network.link(Link.builder("T" + i, "S" + i, "T").module(10, 1).setupCost(900 + i).build());
      network.link(
          Link.builder("R" + i, "S" + i, "S" + (i + 1) % 4).module(10, 1).setupCost(100).build());
      traffic.add(new TrafficMatrix("a" + i, List.of(Demand.of("d", "S" + i, "T", 60))));
      spread.add(Demand.of("d" + i, "S" + i, "T", 50));
      intoT.add(new SideConstraint.Term("T" + i, 10, 1));
    }
    Problem.Builder posed = Problem.builder(network.build()).traffic(traffic);
    Problem problem =
        posed
            .scenario(Scenario.builder("b", new TrafficMatrix("b", spread)).failLink("R0").build())
            .build();
    SideConstraint cut = SideConstraint.atLeast("cutset", intoT, 20);
    SolverSettings settings = Samples.exact().separator(state -> List.of(cut)).build();

    SolveResult result =
        Solve.run(problem, settings, new SplittableMethod(), SCREENING, TreeObserver.NONE);

    Instance part = new Instance(problem, Scope.of(problem).keeping(Scenario::isNormal));
    assertEquals(200, part.mostTraffic);
    assertEquals(
        ReferenceMip.solve(problem).orElseThrow().cost(), result.cost().orElseThrow(), 1e-6);
  }

  @Test
  void aLimitOfOneNodeGivesTheRootOfAllScenariosThatJoin() {
    Problem problem = Samples.meshProblem(6, 1).surviveLinkFailures().surviveMaintenance().build();
    SolverSettings settings = Samples.exact().nodeLimit(1).build();

    SolveResult screened =
        Solve.run(problem, settings, new SplittableMethod(), SCREENING, TreeObserver.NONE);
    SolveResult whole = Solver.solve(problem, settings);

    assertFalse(whole.statistics().times().containsKey("screening"));
    assertEquals(1, screened.statistics().nodes());
    assertTrue(
        screened.lowerBound().orElseThrow() > 0.97 * whole.lowerBound().orElseThrow(),
        screened + " " + whole);
  }

  @Test
  void aStopLeavesADesignThatFitsEveryScenario() {
    Problem problem = Samples.meshProblem(7, 1).surviveLinkFailures().surviveMaintenance().build();
    for (int designs = 1; designs <= 3; designs++) {
      Cancellation enough = new Cancellation();
      AtomicInteger left = new AtomicInteger(designs);
      List<Solution> shown = new ArrayList<>();
      ProgressListener listener =
          new ProgressListener() {
            @Override
            public void onProgress(Progress progress) {}

            @Override
            public void onDesign(Progress progress, Supplier<Solution> solution) {
              shown.add(solution.get());
              if (left.decrementAndGet() == 0) {
                enough.cancel();
              }
            }
          };
      SolverSettings settings = Samples.exact().listener(listener).cancellation(enough).build();
      SolveResult result =
          Solve.run(problem, settings, new SplittableMethod(), SCREENING, TreeObserver.NONE);
      assertEquals(StopReason.CANCELLED, result.stopReason());
      shown.add(result.solution().orElseThrow());
      shown.forEach(solution -> assertTrue(Verifier.verify(problem, solution).feasible()));
    }
  }
}

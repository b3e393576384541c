package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.Problem;

class NodeVerdictTest {
  private static Statistics run(SolverSettings.Builder settings) {
    Problem problem = Samples.meshProblem(9, 1).build();
    return Solver.solve(problem, settings.nodeLimit(25).disable(Component.SUB_MIP).build())
        .statistics();
  }

  @ParameterizedTest
  @CsvSource({"AUTO, AUTO", "OWN, AUTO", "SCIP, TUNED", "SCIP, FPTAS"})
  @Tag("slow")
  void everyBranchedNodeIsJudgedByTheMethodAskedFor(Engine engine, OracleMode mode) {
    Statistics statistics = run(Samples.exact().engine(engine).oracle(mode));
    // Each branching makes two nodes, so at least half of those visited had a parent of their own.
    assertTrue(
        statistics.nodes() > 5 && statistics.nodesBranched() >= (statistics.nodes() - 1) / 2);
    assertTrue(statistics.nodesBranched() <= statistics.nodes());
    assertEquals(statistics.nodesBranched(), statistics.nodesChecked());
    assertEquals(mode != OracleMode.TUNED, statistics.oracleCalls().get("fptas") > 0);
    assertEquals(mode == OracleMode.TUNED, statistics.oracleCalls().get("tuned") > 0);
    assertEquals(mode == OracleMode.TUNED, statistics.oracleCalls().get("rebalancing") > 0);
    assertEquals(0.2, statistics.oracleEpsilon());
  }

  @Test
  void withNoOptionsScipBranchesAndTheSchemeJudgesEachFailure() {
    Problem problem = Samples.meshProblem(9, 1).surviveLinkFailures().skipDisconnected().build();
    SolveResult result = Solver.solve(problem, SolverSettings.builder().nodeLimit(10).build());
    Statistics statistics = result.statistics();
    assertEquals(Engine.SCIP, result.engine());
    assertTrue(statistics.nodesBranched() > 0 && statistics.scenariosSearched() > 9);
    assertEquals(statistics.nodesBranched(), statistics.nodesChecked());
    assertTrue(statistics.oracleCalls().get("fptas") >= statistics.nodesBranched());
    assertEquals(0.2, statistics.oracleEpsilon());
    SolverSettings noTree = SolverSettings.builder().nodeLimit(0).build();
    assertEquals(0, Solver.solve(problem, noTree).statistics().oracleEpsilon());
  }

  @Test
  @Tag("slow")
  void withoutTheApproximationTheExactStepJudges() {
    Statistics statistics = run(Samples.exact().disable(Component.FPTAS));
    assertTrue(statistics.nodesBranched() > 0);
    assertEquals(statistics.nodesBranched(), statistics.nodesChecked());
    assertEquals(0, statistics.oracleCalls().get("tuned") + statistics.oracleCalls().get("fptas"));
  }
}

package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.Problem;

class NodeVerdictTest {
  private static Statistics run(SolverSettings.Builder settings) {
    Problem problem = Samples.meshProblem(9, 1).build();
    return Solver.solve(problem, settings.nodeLimit(25).disable(Component.SUB_MIP).build())
        .statistics();
  }

  @ParameterizedTest
  @EnumSource(OracleMode.class)
  void everyBranchedNodeIsJudgedByTheMethodAskedFor(OracleMode mode) {
    Statistics statistics = run(Samples.exact().oracle(mode));
    // Each branching makes two nodes, so at least half of those visited had a parent of their own.
    assertTrue(
        statistics.nodes() > 5 && statistics.nodesBranched() >= (statistics.nodes() - 1) / 2);
    assertTrue(statistics.nodesBranched() <= statistics.nodes());
    assertEquals(statistics.nodesBranched(), statistics.nodesChecked());
    assertEquals(mode == OracleMode.FPTAS, statistics.oracleCalls().get("fptas") > 0);
    assertEquals(mode == OracleMode.TUNED, statistics.oracleCalls().get("tuned") > 0);
  }

  @Test
  void withoutTheApproximationNoneCountsAsChecked() {
    Statistics statistics = run(Samples.exact().disable(Component.FPTAS));
    assertTrue(statistics.nodesBranched() > 0);
    assertEquals(
        0,
        statistics.nodesChecked()
            + statistics.oracleCalls().get("tuned")
            + statistics.oracleCalls().get("fptas"));
  }
}

package org.metricut.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

/** What every converged result must satisfy. */
final class Certified {
  private Certified() {}

  static FlowSettings.Builder settings(FlowMethod method, double epsilon) {
    return FlowSettings.builder().method(method).epsilon(epsilon);
  }

  static FlowResult solve(FlowProblem problem, FlowMethod method, double epsilon, String context) {
    return within(Flows.solve(problem, settings(method, epsilon).build()), epsilon, context);
  }

  static FlowResult within(FlowResult result, double epsilon, String context) {
    assertEquals(List.of(), FlowChecker.check(result).faults(), context);
    assertEquals(FlowStatus.CONVERGED, result.status(), context);
    assertTrue(result.value() >= (1 - epsilon) * result.upperBound(), context + ": " + result);
    return result;
  }

  static void brackets(double optimum, FlowResult result, String context) {
    String message = context + ": optimum " + optimum + ", " + result;
    assertTrue(result.value() <= optimum * (1 + 1e-8) + 1e-12, message);
    assertTrue(result.upperBound() >= optimum * (1 - 1e-8) - 1e-12, message);
  }
}

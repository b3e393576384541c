package org.metricut.solver.internal;

import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Model;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.policy.PolicyKind;
import org.metricut.solver.internal.policy.splittable.SplittableKind;
import org.metricut.solver.internal.tuning.EcmpCheck;

/**
 * The one place that knows every routing policy. {@link Problem} refuses the models that have none.
 */
public final class RoutingPolicies {
  private RoutingPolicies() {}

  /** Solves a problem in the way that its routing calls for. */
  public static SolveResult solve(Problem problem, SolverSettings settings) {
    if (settings.tuneMetrics() && problem.routing() != RoutingKind.ECMP) {
      throw new InputException("--tune-metrics needs --routing ecmp");
    }
    if (!settings.lazyConstraints().isEmpty() && problem.routing() != RoutingKind.SPLITTABLE) {
      throw new InputException(
          "lazy constraints need splittable routing; add side constraints to the problem instead");
    }
    return switch (problem.routing()) {
      case SPLITTABLE, INTEGER, SINGLE_PATH -> Run.solve(problem, settings, new Run.Hooks() {});
      case ECMP -> EcmpRun.solve(problem, settings);
    };
  }

  /** Checks given capacities under the problem's routing. */
  public static CheckResult check(Problem problem, Design design, CheckSettings settings) {
    return switch (problem.routing()) {
      case SPLITTABLE, INTEGER, SINGLE_PATH -> of(problem.model()).check(problem, design, settings);
      case ECMP -> EcmpCheck.check(problem, design);
    };
  }

  /** The policy that the tree searches under. A model's routing and survivability choose. */
  static PolicyKind of(Model model) {
    boolean reroutesFreely =
        model.survivability() == Model.Survivability.NO_SURVIVABILITY
            || model.survivability() == Model.Survivability.UNRESTRICTED_FLOW_RECONFIGURATION;
    if (model.routing() == Model.RoutingModel.CONTINUOUS && reroutesFreely) {
      return new SplittableKind();
    }
    throw new IllegalStateException("no routing policy for model " + model.code());
  }
}

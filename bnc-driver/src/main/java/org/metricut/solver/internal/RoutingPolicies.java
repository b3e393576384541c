package org.metricut.solver.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Setting;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.advice.Advice;
import org.metricut.solver.internal.policy.Checked;
import org.metricut.solver.internal.policy.PolicyKind;
import org.metricut.solver.internal.routing.ecmp.EcmpCheck;
import org.metricut.solver.internal.routing.splittable.SplittableKind;
import org.metricut.solver.internal.routing.tunnels.TunnelCheck;
import org.metricut.solver.internal.routing.tunnels.TunnelScheme;
import org.metricut.solver.internal.routing.tunnels.dedicated.DedicatedScheme;
import org.metricut.solver.internal.routing.tunnels.rerouted.ReroutedScheme;
import org.metricut.solver.internal.routing.tunnels.shared.SharedScheme;

/**
 * The one place that knows every routing policy. {@link Problem} refuses the models that have none.
 */
public final class RoutingPolicies {
  /** The policy that the tree searches under. Its bounds hold for all the others. */
  static final PolicyKind OF_TREE = new SplittableKind();

  private RoutingPolicies() {}

  /** Solves a problem in the way that its routing calls for. */
  public static SolveResult solve(Problem problem, SolverSettings settings) {
    RunResult result = (RunResult) solve(problem, settings, new Run.Hooks() {});
    // The user's own code is not run again on other problems.
    return settings.lazyConstraints().isEmpty()
        ? result.explained(
            why ->
                new Advice(
                    why,
                    problem,
                    Optional.empty(),
                    settings,
                    result.statistics().times().getOrDefault("setup", Duration.ZERO),
                    settings.timeLimit().map(limit -> limit.minus(result.elapsed()))))
        : result;
  }

  /** The same, with hooks into a tree that has the problem's own variables. */
  static SolveResult solve(Problem problem, SolverSettings settings, Run.Hooks hooks) {
    if (settings.tuneMetrics() && problem.routing() != RoutingKind.ECMP) {
      throw Setting.TUNE_METRICS.needs(Setting.ROUTING.with(RoutingKind.ECMP));
    }
    TreeChoice.requirePossible(problem, settings);
    Optional<TunnelScheme.Kind> scheme = schemeOf(problem);
    if (problem.routing() == RoutingKind.ECMP || scheme.isPresent()) {
      if (!settings.lazyConstraints().isEmpty()) {
        throw new InputException(
            "lazy constraints need splittable routing with free rerouting; add side constraints to the problem instead");
      }
      return scheme
          .map(kind -> TunnelRun.solve(problem, settings, kind, hooks))
          .orElseGet(() -> EcmpRun.solve(problem, settings));
    }
    return Run.solve(problem, settings, hooks);
  }

  /** Checks given capacities under the problem's routing. */
  public static CheckResult check(Problem problem, Design design, CheckSettings settings) {
    Checked result = (Checked) verdict(problem, design, settings);
    return result.explained(
        why ->
            new Advice(
                why,
                problem,
                Optional.of(design),
                SolverSettings.DEFAULT,
                result.elapsed(),
                settings.timeLimit().map(limit -> limit.minus(result.elapsed()))));
  }

  private static CheckResult verdict(Problem problem, Design design, CheckSettings settings) {
    if (problem.routing() == RoutingKind.ECMP) {
      return EcmpCheck.check(problem, design);
    }
    Function<CheckSettings, CheckResult> splittable = own -> OF_TREE.check(problem, design, own);
    return schemeOf(problem)
        .map(kind -> new TunnelCheck(problem, design, settings, kind).run(design, splittable))
        .orElseGet(() -> splittable.apply(settings));
  }

  /** The policy with tunnels, if the problem has one. */
  private static Optional<TunnelScheme.Kind> schemeOf(Problem problem) {
    boolean whole =
        problem.routing() == RoutingKind.INTEGER || problem.routing() == RoutingKind.SINGLE_PATH;
    return switch (problem.protection()) {
      case DEDICATED -> Optional.of(DedicatedScheme::new);
      case SHARED -> Optional.of(SharedScheme::new);
      case REROUTE -> whole ? Optional.of(ReroutedScheme::new) : Optional.empty();
    };
  }
}

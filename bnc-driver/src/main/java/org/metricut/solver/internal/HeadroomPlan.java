package org.metricut.solver.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.Variant;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.Check;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.verify.Verification;

/**
 * A solution that keeps the budgets but may overload links, with the headroom that the verifier's
 * loads give it. Immutable.
 *
 * @param headroom by period, at most 1; 0 where the solution does not route all the traffic
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record HeadroomPlan(Solution solution, double[] headroom) {
  /** Takes a solution that the verifier has passed for the problem {@linkplain #eased eased} so. */
  static HeadroomPlan of(Stages stages, RoutedDesign.Verified verified, double[] asked) {
    Problem eased = Variant.eased(stages.problem, asked, stages.budgets());
    double[] need = need(eased, verified.verification());
    double[] capacity = Instance.capacities(eased, verified.solution().design());
    int links = stages.run.instance.graph.links;
    double[] headroom = Arrays.stream(asked).map(Math::signum).toArray();
    for (int e = 0; e < need.length; e++) {
      int p = e / links;
      headroom[p] =
          need[e] > 0 ? Math.min(headroom[p], asked[p] * capacity[e] / need[e]) : headroom[p];
    }
    Arrays.setAll(headroom, p -> headroom[p] * (1 + Tolerances.PRECISION) >= 1 ? 1 : headroom[p]);
    return new HeadroomPlan(verified.solution(), headroom);
  }

  /** By link and period, the capacity that would keep its loads within the ceilings. */
  static double[] need(Problem problem, Verification loads) {
    return mostOf(problem, loads, Scenario::share);
  }

  /** By link and period, its largest load. */
  static double[] peak(Problem problem, Verification loads) {
    return mostOf(problem, loads, scenario -> 1);
  }

  private static double[] mostOf(
      Problem problem, Verification loads, ToDoubleFunction<Scenario> divisor) {
    int links = problem.network().links().size();
    double[] most = new double[links * Instance.periodsOf(problem)];
    for (int s = 0; s < problem.scenarios().size(); s++) {
      Scenario scenario = problem.scenarios().get(s);
      for (int link = 0; link < links; link++) {
        int e = scenario.period() * links + link;
        most[e] = Math.max(most[e], loads.load(s, link) / divisor.applyAsDouble(scenario));
      }
    }
    return most;
  }

  /** What to ask of a design that is to be as good. A hair less spares the oracle a tight fit. */
  double[] asked() {
    return Arrays.stream(headroom).map(h -> h < 1 ? h * (1 - Tolerances.PRECISION) : 1).toArray();
  }

  /** The problem whose designs are those that are as good. */
  Problem eased(Stages stages) {
    return Variant.eased(stages.problem, asked(), stages.budgets());
  }

  boolean fits() {
    return Arrays.stream(headroom).allMatch(h -> h == 1);
  }

  /**
   * The same design with one period's routings of least congestion, unless those have less headroom
   * or their cost breaks a budget.
   *
   * @param forPeople whether what fits is to take the shortest routes
   */
  HeadroomPlan rerouted(Stages stages, int period, double seconds, boolean forPeople) {
    double[] only = new double[headroom.length];
    only[period] = 1;
    Problem form = Variant.eased(stages.problem, only, stages.budgets());
    CheckResult check = check(stages, form, seconds);
    // Whatever the clock says, a period needs some routing.
    for (double more = 2 * seconds; headroom[period] == 0 && hasUnreached(check); more *= 2) {
      check = check(stages, form, more);
    }
    if (check.headroom() * (1 + Tolerances.PRECISION) < headroom[period]) {
      return this;
    }
    Map<String, Routing> routings = new LinkedHashMap<>(solution.routings());
    routings.putAll((forPeople ? check.onShortestRoutes() : check.solution()).routings());
    double[] asked = asked();
    asked[period] = Math.min(1, check.headroom() * (1 - Tolerances.PRECISION));
    Solution routed = new Solution(solution.design(), routings);
    return verified(stages, routed, asked)
        .orElse(headroom[period] == 0 ? new HeadroomPlan(routed, headroom) : this);
  }

  private static boolean hasUnreached(CheckResult check) {
    return check.stoppedBy().filter(why -> why != StopReason.STALLED).isPresent()
        && check.scenarios().stream()
            .anyMatch(one -> one.headroom() == 0 && one.headroomUpperBound() > 0);
  }

  /** Checks its design for a form of the problem. An interrupt does not end that. */
  CheckResult check(Stages stages, Problem form, double seconds) {
    SolverSettings own = stages.run.settings;
    CheckSettings.Builder settings =
        CheckSettings.builder()
            .threads(own.threads())
            .epsilon(Math.min(0.01, Math.max(own.gap() / 4, Tolerances.PRECISION)))
            .startRoutings(solution.routings());
    if (Double.isFinite(seconds)) {
      settings.timeLimit(Duration.ofNanos((long) (1e9 * seconds)));
    }
    own.cancellation().filter(token -> !token.isCancelled()).ifPresent(settings::cancellation);
    boolean interrupted = Thread.interrupted();
    try {
      return Check.run(form, solution.design(), settings.build(), stages.method);
    } catch (CancellationException meanwhile) {
      return check(stages, form, 0);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * Empty unless the verifier finds that a solution has so much headroom, within all other rules.
   */
  static Optional<HeadroomPlan> verified(Stages stages, Solution solution, double[] asked) {
    Problem eased = Variant.eased(stages.problem, asked, stages.budgets());
    return Optional.of(verify(stages, eased, solution))
        .filter(Verification::feasible)
        .map(passed -> of(stages, new RoutedDesign.Verified(solution, passed), asked));
  }

  static Verification verify(Stages stages, Problem form, Solution solution) {
    return RoutedDesign.Verified.of(form, solution, stages.run.threads.threads()).verification();
  }
}

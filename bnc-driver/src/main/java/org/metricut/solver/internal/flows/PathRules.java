package org.metricut.solver.internal.flows;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.AllTraffic;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.PathRule;
import org.metricut.model.internal.Tunnelling;
import org.metricut.oracle.internal.Effort;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.strategy.OracleStrategy;
import org.metricut.solver.internal.strategy.Strategist;

/**
 * Finds out whether barred transit or limits in km or ms are why traffic does not fit, and says so.
 */
public final class PathRules {
  private PathRules() {}

  /**
   * A reason why a scenario does not fit capacities by resource, with any rule without which it
   * would.
   */
  public static Explanation blamedFor(
      Explanation reason, Problem problem, Scenario scenario, double[] usable, Meter meter) {
    Scope alone = Scope.of(problem).keeping(scenario::equals);
    return blamedFor(
        reason, problem, waived -> fits(problem, alone.waiving(waived), usable, meter));
  }

  /** A reason, with any rule whose waiving is shown to make the traffic fit. */
  public static Explanation blamedFor(
      Explanation reason, Problem problem, Predicate<Set<PathRule>> fitsWithout) {
    String subject = Tunnelling.restricts(problem) ? " Split flows" : " It";
    return blame(problem, fitsWithout)
        .map(rules -> reason.before(subject + " would fit but for " + named(rules) + "."))
        .orElse(reason);
  }

  private static boolean fits(Problem problem, Scope scope, double[] usable, Meter meter) {
    Instance freer = new Instance(problem, scope);
    double[] hops = new double[usable.length];
    Arrays.fill(hops, 1);
    OracleStrategy strategy = Strategist.USUAL.oracle(freer);
    // Where the exact step is too slow, relief gets as many rounds as it would for a design.
    Effort effort =
        strategy.reroutesExactly() ? Effort.EXACT : Effort.relief(strategy.design().rounds());
    return FlowOracles.single(freer, strategy, hops, meter)
        .decide(freer.scenarios.get(0).traffic(), usable, null, new double[usable.length], effort)
        .fits();
  }

  /** The rules that a problem has. */
  private static Set<PathRule> inForce(Problem problem) {
    Set<PathRule> rules = EnumSet.noneOf(PathRule.class);
    if (!problem.network().withoutTransit().isEmpty()) {
      rules.add(PathRule.TRANSIT);
    }
    PathMeasure.ALL.stream()
        .filter(measure -> AllTraffic.demands(problem).anyMatch(measure::limits))
        .forEach(measure -> rules.add(measure.rule));
    return rules;
  }

  /** The first rule whose waiving helps, or else all of them if that does. */
  static Optional<Set<PathRule>> blame(Problem problem, Predicate<Set<PathRule>> helps) {
    Set<PathRule> all = inForce(problem);
    return Stream.concat(all.stream().map(Set::of), Stream.of(all).filter(both -> both.size() > 1))
        .filter(helps)
        .findFirst();
  }

  /** The rules in a planner's words. */
  public static String named(Set<PathRule> rules) {
    return rules.stream()
        .map(
            rule ->
                switch (rule) {
                  case TRANSIT -> "the sites that carry no transit";
                  case LENGTH -> "the limit on a path's length (max_km)";
                  case LATENCY -> "the limit on a path's latency (max_ms)";
                })
        .collect(Collectors.joining(" and "));
  }
}

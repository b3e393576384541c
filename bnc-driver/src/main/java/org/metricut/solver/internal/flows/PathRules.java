package org.metricut.solver.internal.flows;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.model.Problem;
import org.metricut.model.internal.PathRule;

/** Finds out whether barred transit or length limits are why traffic does not fit, and says so. */
final class PathRules {
  private PathRules() {}

  /** Those that a problem has. */
  static Set<PathRule> inForce(Problem problem) {
    Set<PathRule> rules = EnumSet.noneOf(PathRule.class);
    if (!problem.network().withoutTransit().isEmpty()) {
      rules.add(PathRule.TRANSIT);
    }
    if (problem.matrices().stream()
        .flatMap(matrix -> matrix.demands().stream())
        .anyMatch(demand -> demand.maxKm().isPresent())) {
      rules.add(PathRule.LENGTH);
    }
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
  static String named(Set<PathRule> rules) {
    return rules.stream()
        .map(
            rule ->
                switch (rule) {
                  case TRANSIT -> "the sites that carry no transit";
                  case LENGTH -> "the limit on a path's length (max_km)";
                })
        .collect(Collectors.joining(" and "));
  }

  /** What would lift a rule. */
  static String remedy(PathRule rule) {
    return switch (rule) {
      case TRANSIT -> "allow transit at more sites";
      case LENGTH -> "raise max_km";
    };
  }
}

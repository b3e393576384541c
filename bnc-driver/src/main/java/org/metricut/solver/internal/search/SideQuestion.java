package org.metricut.solver.internal.search;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.metricut.model.Design;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.work.Deadline;

/**
 * A child run's answer on another form of a problem, with splittable flows. The user's separators
 * and heuristics do not see it, and its nodes do not count against the node limit.
 *
 * @param design the best that was found
 * @param infeasible whether it was shown that there is none
 */
public record SideQuestion(Optional<Design> design, boolean infeasible) {
  /** Searches until there is any design. */
  static SideQuestion anyDesign(Run parent, Scope scope, Deadline clock) {
    return ask(parent, scope, clock, settings -> settings.gap(1), Long.MAX_VALUE);
  }

  /** Searches for a cheaper design than this one, for about so much work. */
  public static SideQuestion improve(Run parent, Scope scope, Design start, long work) {
    return ask(parent, scope, parent.deadline, settings -> settings.gap(0).start(start), work);
  }

  private static SideQuestion ask(
      Run parent,
      Scope scope,
      Deadline clock,
      UnaryOperator<SolverSettings.Builder> changes,
      long work) {
    Instance instance = new Instance(parent.instance.problem, scope);
    try (Run run =
        parent.childApart(
            instance, clock, settings -> changes.apply(settings.nodeLimit(Long.MAX_VALUE)))) {
      try {
        FirstRouting.of(run)
            .ifPresent(
                first -> {
                  first.offerStart();
                  new Takeovers(first, Optional.empty(), done -> done < work).search();
                });
      } catch (Meter.Stopped stopped) {
        // What it has found by then is the answer.
      }
      return new SideQuestion(
          run.incumbent.best().map(RoutedDesign::toDesign), run.infeasibility().isPresent());
    }
  }
}

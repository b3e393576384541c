package org.metricut.solver.internal.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.metricut.model.Equipment;
import org.metricut.model.Node;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.PathRule;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.flows.PathRules;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.work.Deadline;

/**
 * Finds out where and when ports run out, in a problem that is known to have no design. It solves
 * parts of the problem: first for the fewest scenarios, in their order, that leave no design, and
 * then for the fewest nodes whose limits do. A part that takes too long counts as having a design,
 * so what it says is true, if perhaps not the least that could be said.
 */
final class PortShortage {
  /** The time for all parts together, and what they may take beyond the run's limit. */
  private static final Duration MOST_TIME = Duration.ofSeconds(20);

  private static final Duration GRACE = Duration.ofSeconds(2);

  /** One part may take this fraction of the time that is left, so that others follow a hard one. */
  private static final double PART_FOR_EACH = 0.25;

  private final Problem problem;
  private final Equipment equipment;
  private final Run run;
  private final Deadline deadline;

  /**
   * A reason that names no scenario comes from a tree without a design, which ports may explain.
   */
  static Infeasibility instead(Infeasibility reason, Run run) {
    // Where there are budgets, they are tried first.
    return reason.scenario().isPresent() || run.instance.budgetsAreRows
        ? reason
        : new PortShortage(run).explain().orElse(reason);
  }

  private PortShortage(Run run) {
    this.run = run;
    problem = run.instance.problem;
    equipment = problem.network().equipment();
    deadline =
        run.deadline.apart(
            Math.min(
                (double) MOST_TIME.toSeconds(),
                run.deadline.secondsLeft() + (double) GRACE.toSeconds()));
  }

  /** Empty if side constraints leave no design even with ports for everything. */
  private Optional<Infeasibility> explain() {
    List<String> nodes =
        problem.network().nodes().stream().map(Node::id).filter(this::isLimited).toList();
    int count = problem.scenarios().size();
    boolean constrained = run.supply.hasRules() || !run.instance.orders.isEmpty();
    if (nodes.isEmpty() || (constrained && hasNoDesign(count, List.of()))) {
      return Optional.empty();
    }
    int scenarios = least(count, first -> hasNoDesign(first, nodes));
    // Each round finds the last node that is needed, and goes on among those before it.
    List<String> needed = new ArrayList<>();
    for (int open = nodes.size();
        open > 0 && (needed.isEmpty() || !hasNoDesign(scenarios, needed)); ) {
      open =
          least(
                  open,
                  first ->
                      hasNoDesign(
                          scenarios,
                          Stream.concat(nodes.stream().limit(first), needed.stream()).toList()))
              - 1;
      needed.add(0, nodes.get(open));
    }
    return Optional.of(
        PathRules.blamedFor(
            Explanation.ports(equipment, problem.scenarios().get(scenarios - 1), needed),
            problem,
            waived -> solve(scenarios, nodes, waived).design().isPresent()));
  }

  /** The least count from 1 up that passes a test, given one that does. */
  private static int least(int passing, IntPredicate test) {
    int high = passing;
    for (int low = 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return high;
  }

  private boolean isLimited(String node) {
    return (equipment.slots().containsKey(node) && !equipment.cards().isEmpty())
        || equipment.freePorts().getOrDefault(node, Collections.emptySortedMap()).keySet().stream()
            .anyMatch(
                speed ->
                    equipment.cards().stream()
                        .noneMatch(card -> Numbers.same(card.speed(), speed)));
  }

  /** Whether the first scenarios are shown to leave no design, under the limits of some nodes. */
  private boolean hasNoDesign(int scenarios, List<String> nodes) {
    return solve(scenarios, nodes, Set.of()).infeasible();
  }

  private SideQuestion solve(int scenarios, List<String> nodes, Set<PathRule> waived) {
    if (deadline.passed()) {
      return new SideQuestion(Optional.empty(), false);
    }
    Set<Scenario> kept = Set.copyOf(problem.scenarios().subList(0, scenarios));
    return SideQuestion.anyDesign(
        run,
        Scope.of(problem).keeping(kept::contains).with(limiting(nodes)).waiving(waived),
        deadline.apart(PART_FOR_EACH * deadline.secondsLeft()));
  }

  private Equipment limiting(List<String> nodes) {
    Equipment.Builder part = Equipment.builder();
    equipment.cards().forEach(part::card);
    for (String node : nodes) {
      equipment
          .freePorts()
          .getOrDefault(node, Collections.emptySortedMap())
          .forEach((speed, free) -> part.freePorts(node, speed, free));
      Optional.ofNullable(equipment.slots().get(node)).ifPresent(slots -> part.slots(node, slots));
    }
    return part.build();
  }
}

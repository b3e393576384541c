package org.metricut.solver.internal.instance;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.metricut.model.Equipment;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.PathRule;

/**
 * The form in which a problem is compiled. Finding out why there is no design leaves parts out, and
 * choosing among equally cheap plans adds a discount.
 *
 * @param waived the rules on paths that are ignored
 * @param scenarios those that are kept
 * @param equipment what stands in for the network's
 * @param discount what stands in for the problem's
 * @param opensFreely whether opening a link costs nothing
 * @param kept the plan whose changes are priced, if any
 */
public record Scope(
    Set<PathRule> waived,
    Predicate<Scenario> scenarios,
    Equipment equipment,
    double discount,
    boolean opensFreely,
    Optional<KeptPlan> kept) {
  /** Small enough to change next to no choice between plans of unequal cost. */
  private static final double SLIGHT_DISCOUNT = 1e-4;

  /** All of a problem, as it is. */
  public static Scope of(Problem problem) {
    return new Scope(
        Set.of(),
        scenario -> true,
        problem.network().equipment(),
        problem.discount(),
        false,
        Optional.empty());
  }

  /** The same without some rules. */
  public Scope waiving(Set<PathRule> rules) {
    return new Scope(rules, scenarios, equipment, discount, opensFreely, kept);
  }

  /** The same with only some scenarios. */
  public Scope keeping(Predicate<Scenario> some) {
    return new Scope(waived, some, equipment, discount, opensFreely, kept);
  }

  /** The same with other equipment. */
  public Scope with(Equipment other) {
    return new Scope(waived, scenarios, other, discount, opensFreely, kept);
  }

  /** The same with just enough of a discount to prefer later spending. */
  public Scope preferringLate() {
    return new Scope(waived, scenarios, equipment, SLIGHT_DISCOUNT, opensFreely, kept);
  }

  /** The same with no cost for opening a link, which has the same designs. */
  public Scope openingFreely() {
    return new Scope(waived, scenarios, equipment, discount, true, kept);
  }

  /** The same with a price on each change of a plan. */
  public Scope near(KeptPlan plan) {
    return new Scope(waived, scenarios, equipment, discount, opensFreely, Optional.of(plan));
  }
}

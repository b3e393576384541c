package org.metricut.solver.internal.instance;

import java.util.Set;
import java.util.function.Predicate;
import org.metricut.model.Equipment;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.PathRule;

/**
 * The part of a problem that is compiled. Finding out why there is no design leaves parts out.
 *
 * @param waived the rules on paths that are ignored
 * @param scenarios those that are kept
 * @param equipment what stands in for the network's
 */
public record Scope(Set<PathRule> waived, Predicate<Scenario> scenarios, Equipment equipment) {
  /** All of a problem. */
  public static Scope of(Problem problem) {
    return new Scope(Set.of(), scenario -> true, problem.network().equipment());
  }
}

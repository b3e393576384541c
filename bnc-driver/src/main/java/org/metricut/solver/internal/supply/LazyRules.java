package org.metricut.solver.internal.supply;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.metricut.model.Design;
import org.metricut.model.SideConstraint;
import org.metricut.solver.LazyConstraint;

/**
 * The user's lazy constraints, with the conditions that they have raised so far. Every acceptable
 * design meets those, so from then on they count as side constraints. Any thread may read them, but
 * only the calling thread asks the user's code.
 */
public final class LazyRules {
  private final List<LazyConstraint> constraints;
  private final Set<SideConstraint> raised = new CopyOnWriteArraySet<>();
  private final Set<SideConstraint> view = Collections.unmodifiableSet(raised);

  /** Starts with no condition raised. */
  public LazyRules(List<LazyConstraint> constraints) {
    this.constraints = constraints;
  }

  /** Whether the user gave no lazy constraint. */
  public boolean isEmpty() {
    return constraints.isEmpty();
  }

  /** Asks the user's code about a design, and keeps the conditions that it breaks. */
  List<SideConstraint> ask(Design design, Predicate<SideConstraint> isBroken) {
    List<SideConstraint> broken =
        constraints.stream().flatMap(rule -> rule.check(design).stream()).filter(isBroken).toList();
    raised.addAll(broken);
    return broken;
  }

  /** The conditions so far, oldest first. They only grow. */
  public Set<SideConstraint> raised() {
    return view;
  }

  /** Their names. */
  public Set<String> names() {
    return raised.stream()
        .map(SideConstraint::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}

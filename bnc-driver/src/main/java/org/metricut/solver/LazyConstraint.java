package org.metricut.solver;

import java.util.List;
import org.metricut.model.Design;
import org.metricut.model.SideConstraint;

/**
 * A user's rule with too many linear conditions to list. Unlike a {@link Separator} it can reject a
 * design: it sees each one before it is taken. It runs on the calling thread; its exceptions come
 * out of the solve.
 */
@FunctionalInterface
public interface LazyConstraint {
  /**
   * Returns conditions that every acceptable design meets. This design is rejected if it breaks any
   * of them, so return none to accept it. The design need not carry the traffic.
   */
  List<SideConstraint> check(Design design);
}

package org.metricut.solver;

import java.util.List;
import org.metricut.model.SideConstraint;

/** A user's family of cuts. It runs on the calling thread; its exceptions come out of the solve. */
@FunctionalInterface
public interface Separator {
  /**
   * Returns inequalities that the relaxation violates. Each must hold for every feasible design, or
   * the bound is wrong. A condition that should rule designs out belongs in the problem, or in a
   * {@link LazyConstraint}.
   */
  List<SideConstraint> separate(SearchState state);
}

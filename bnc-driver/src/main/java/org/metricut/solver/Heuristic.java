package org.metricut.solver;

import java.util.Optional;
import org.metricut.model.Design;

/**
 * A user's source of designs. It runs on the calling thread; its exceptions come out of the solve.
 */
@FunctionalInterface
public interface Heuristic {
  /**
   * Proposes a design. It is taken only if it is allowed, carries every scenario and is cheaper.
   */
  Optional<Design> propose(SearchState state);
}

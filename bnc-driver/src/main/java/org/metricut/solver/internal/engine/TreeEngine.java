package org.metricut.solver.internal.engine;

import java.util.Optional;
import org.metricut.solver.internal.master.Master;

/** Solves the master by branch-and-cut, and calls back for cuts and for verdicts on designs. */
public interface TreeEngine {
  /**
   * Searches until the tree is exhausted, the callbacks say stop, or a limit is reached.
   *
   * @throws EngineFailure if this engine cannot be used here, or gives up
   */
  void search(Master master, TreeCallbacks callbacks);

  /** Whether its points come with flows that fit them, so that the oracle need only see designs. */
  default boolean routesTraffic() {
    return false;
  }

  /** An engine for small trees that look for designs rather than a bound, if this kind has one. */
  default Optional<TreeEngine> forSubMips() {
    return Optional.empty();
  }
}

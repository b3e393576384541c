package org.metricut.solver.internal.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.work.Deadline;

/**
 * Runs each search as one {@link ScipTree}.
 *
 * @param plain whether the master has hardly any rows but our cuts
 */
public record ScipEngine(Deadline deadline, long seed, long nodeLimit, boolean plain)
    implements TreeEngine {
  @Override
  public void search(Master master, TreeCallbacks callbacks) {
    search(master, callbacks, this::aimAtBound);
  }

  private void aimAtBound(Scip scip) {
    if (plain) {
      scip.aimAtPlainBound();
    } else {
      scip.aimAtBound();
    }
    ScipLibrary.require(ScipLibrary.SCIPsetLongintParam(scip.pointer, "limits/nodes", nodeLimit));
  }

  @Override
  public Optional<TreeEngine> forSubMips() {
    return Optional.of((master, callbacks) -> search(master, callbacks, Scip::aimAtDesigns));
  }

  private void search(Master master, TreeCallbacks callbacks, Consumer<Scip> aim) {
    try (Scip scip = new Scip(master.model.numVariables())) {
      scip.configure(seed);
      aim.accept(scip);
      new ScipTree(master, callbacks, scip).solve(deadline);
    }
  }
}

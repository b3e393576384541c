package org.metricut.solver.internal.engine;

import com.google.ortools.linearsolver.MPSolver;
import org.metricut.solver.Engine;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * A search through {@code MPSolver} alone, which cannot pause. Each step starts afresh with twice
 * the nodes. A solve that finds no solution gives no bound unless it ends.
 */
final class RestartedMip implements StepwiseMip {
  private final Master master;
  private final Deadline deadline;
  private final long seed;
  private long nodes = 50;
  private double bound;

  RestartedMip(Master master, Deadline deadline, long seed) {
    this.master = master;
    this.deadline = deadline;
    this.seed = seed;
  }

  @Override
  public Step advance(long work, double cutoff) {
    if (Double.isFinite(cutoff)) {
      master.limitCost(cutoff);
    }
    nodes *= 2;
    try (MasterCopy mip = new MasterCopy(master, deadline, "SCIP", true)) {
      mip.solver.setSolverSpecificParametersAsString(
          "misc/catchctrlc = FALSE\nlimits/gap = 0\nnumerics/feastol = 1e-8\nlimits/totalnodes = %s\nrandomization/randomseedshift = %s"
              .formatted(nodes, Math.floorMod(seed, 1_000_000)));
      MPSolver.ResultStatus status = mip.solve();
      boolean solved =
          status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
      if (solved) {
        bound = Math.max(bound, master.cost(mip.solver.objective().bestBound()));
      } else if (status == MPSolver.ResultStatus.INFEASIBLE) {
        bound = Double.POSITIVE_INFINITY;
      }
      return new Step(
          solved ? mip.values() : new double[0],
          Math.min(bound, cutoff),
          nodes,
          nodes * WorkMeter.MILLISECOND);
    }
  }

  @Override
  public Engine engine() {
    return Engine.PORTABLE;
  }

  @Override
  public void close() {}
}

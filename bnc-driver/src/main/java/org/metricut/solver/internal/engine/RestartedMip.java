package org.metricut.solver.internal.engine;

import org.metricut.solver.Engine;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * A search through {@code MPSolver} alone, which cannot pause. Each step starts afresh with twice
 * the nodes. A solve that finds no solution gives no bound unless it ends.
 */
final class RestartedMip implements StepwiseMip {
  /** The first step is short, as other work waits for it. Doubling soon makes up for that. */
  private static final long FIRST_NODES = 100;

  private final Master master;
  private final Deadline deadline;
  private final long seed;
  private long nodes;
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
    nodes = Math.max(FIRST_NODES, 2 * nodes);
    try (MasterCopy mip =
        MasterCopy.mip(master, deadline, nodes, 0, Scip.TOLERANCE_OF_WHOLE_MODEL, seed)) {
      boolean solved = mip.solve(deadline.secondsLeft());
      bound = Math.max(bound, mip.bound());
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

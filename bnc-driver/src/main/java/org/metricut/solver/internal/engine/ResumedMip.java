package org.metricut.solver.internal.engine;

import static org.metricut.solver.internal.engine.ScipLibrary.require;

import org.metricut.solver.Engine;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.work.Deadline;

/**
 * One SCIP tree without callbacks, which pauses at a node limit and goes on from there. It branches
 * on what is bought before anything else.
 */
final class ResumedMip implements StepwiseMip {
  private static final int WORK_PER_PIVOT_AND_LINE = 20;
  private static final int WORK_PER_NODE_AND_COLUMN = 150;

  /** SCIP's time limit falls just after ours, so that ours has passed when SCIP stops for it. */
  private static final double LATE_SECONDS = 0.01;

  private final Master master;
  private final Deadline deadline;
  private final Scip scip;
  private final long lines;
  private double limit = Double.POSITIVE_INFINITY;
  private long solutions;
  private long nodes;
  private long spent;
  private double bound;
  private boolean ended;

  ResumedMip(Master master, Deadline deadline, long seed) {
    this.master = master;
    this.deadline = deadline;
    lines = (long) master.model.numVariables() + master.model.numConstraints();
    scip = new Scip(master.model.numVariables());
    scip.configureAlone(seed);
    scip.load(master.model);
    for (int j = 0; j < master.ownColumns(); j++) {
      require(ScipLibrary.SCIPchgVarBranchPriority(scip.pointer, scip.variables[j], 1));
    }
  }

  @Override
  public Step advance(long work, double cutoff) {
    long before = spent;
    if (cutoff < limit && !ended) {
      limit = cutoff;
      require(ScipLibrary.SCIPsetObjlimit(scip.pointer, master.objective(limit)));
    }
    while (!ended && spent - before < work && !deadline.passed()) {
      // As many nodes as the rest of the work is expected to buy, but no more than there were.
      long more =
          (long) Math.min((double) nodes, (double) (work - (spent - before)) * nodes / (spent + 1));
      solveUpTo(nodes + Math.max(1, more));
    }
    long found = nodes == 0 && !ended ? 0 : ScipLibrary.SCIPgetNBestSolsFound(scip.pointer);
    double[] columns =
        found > solutions ? scip.values(ScipLibrary.SCIPgetBestSol(scip.pointer)) : new double[0];
    solutions = found;
    return new Step(columns, Math.min(bound, limit), nodes, ended ? work : spent - before);
  }

  private void solveUpTo(long nodeLimit) {
    long pointer = scip.pointer;
    require(ScipLibrary.SCIPsetLongintParam(pointer, "limits/totalnodes", nodeLimit));
    int returnCode = scip.solve(deadline, LATE_SECONDS);
    int status = returnCode == ScipLibrary.OKAY ? ScipLibrary.SCIPgetStatus(pointer) : -1;
    // After numerical trouble SCIP cannot go on, and the bound so far stands.
    ended =
        returnCode != ScipLibrary.OKAY
            || status == ScipLibrary.STATUS_OPTIMAL
            || status == ScipLibrary.STATUS_INFEASIBLE;
    if (status == ScipLibrary.STATUS_INFEASIBLE) {
      bound = Double.POSITIVE_INFINITY;
    } else if (returnCode == ScipLibrary.OKAY) {
      bound = Math.max(bound, master.cost(ScipLibrary.SCIPgetDualbound(pointer)));
    }
    nodes = ScipLibrary.SCIPgetNTotalNodes(pointer);
    if (!ended && nodes > 0) {
      spent =
          scip.pivots() * WORK_PER_PIVOT_AND_LINE * lines
              + nodes * WORK_PER_NODE_AND_COLUMN * scip.variables.length;
    }
  }

  @Override
  public Engine engine() {
    return Engine.SCIP;
  }

  @Override
  public void close() {
    scip.close();
  }
}

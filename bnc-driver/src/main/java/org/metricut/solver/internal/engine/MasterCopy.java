package org.metricut.solver.internal.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.modelbuilder.ModelBuilderHelper;
import java.util.Arrays;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.work.Deadline;

/** The master in an {@code MPSolver}, as an LP or as a MIP. */
final class MasterCopy implements AutoCloseable {
  private static final int WORK_PER_PIVOT = 20_000;

  final MPSolver solver;
  private final Master master;
  private final Deadline deadline;
  private final MPVariable[] columns;

  /** The work of the last solve. */
  long work;

  MPSolver.ResultStatus status = MPSolver.ResultStatus.NOT_SOLVED;

  /** Its LP, in GLOP. */
  static MasterCopy lp(Master master, Deadline deadline) {
    return new MasterCopy(master, deadline, false);
  }

  /** Its MIP, in SCIP. A row may be missed by the tolerance. */
  static MasterCopy mip(
      Master master, Deadline deadline, long nodeLimit, double gap, double tolerance, long seed) {
    MasterCopy mip = new MasterCopy(master, deadline, true);
    mip.solver.setSolverSpecificParametersAsString(
        "misc/catchctrlc = FALSE\nlimits/totalnodes = %s\nlimits/gap = %s\nnumerics/feastol = %s\nrandomization/randomseedshift = %s"
            .formatted(nodeLimit, gap, tolerance, Scip.seedShift(seed)));
    return mip;
  }

  private MasterCopy(Master master, Deadline deadline, boolean integers) {
    this.master = master;
    this.deadline = deadline;
    solver = MPSolver.createSolver(integers ? "SCIP" : "GLOP");
    ModelBuilderHelper model = master.model;
    columns = new MPVariable[model.numVariables()];
    for (int j = 0; j < columns.length; j++) {
      columns[j] =
          solver.makeVar(
              model.getVarLowerBound(j),
              model.getVarUpperBound(j),
              integers && model.getVarIntegrality(j),
              "x" + j);
      solver.objective().setCoefficient(columns[j], model.getVarObjectiveCoefficient(j));
    }
    solver.objective().setMinimization();
    for (int i = 0; i < model.numConstraints(); i++) {
      add(new Master.ModelRow(
              model.getConstraintVarIndices(i),
              model.getConstraintCoefficients(i),
              model.getConstraintLowerBound(i)))
          .setUb(model.getConstraintUpperBound(i));
    }
  }

  MPConstraint add(Master.ModelRow row) {
    MPConstraint constraint = solver.makeConstraint(row.least(), Double.POSITIVE_INFINITY);
    for (int i = 0; i < row.columns().length; i++) {
      constraint.setCoefficient(columns[row.columns()[i]], row.coefficients()[i]);
    }
    return constraint;
  }

  /** Solves for at most this long, and returns whether there is a solution. */
  boolean solve(double seconds) {
    solver.setTimeLimit(1 + (long) Math.min(1e3 * seconds, 1e12));
    Watchdog watchdog = new Watchdog(deadline, solver::interruptSolve);
    try (watchdog) {
      status = solver.solve();
    }
    work = WORK_PER_PIVOT * (1 + (isSolved() ? solver.iterations() : 0));
    return isSolved();
  }

  private boolean isSolved() {
    return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
  }

  /** What every point costs at least, by the last solve of a MIP: infinite if it has none. */
  double bound() {
    if (status == MPSolver.ResultStatus.INFEASIBLE) {
      return Double.POSITIVE_INFINITY;
    }
    return isSolved() ? master.cost(solver.objective().bestBound()) : 0;
  }

  double[] values() {
    return Arrays.stream(columns).mapToDouble(MPVariable::solutionValue).toArray();
  }

  Point point() {
    return master.point(values());
  }

  @Override
  public void close() {
    solver.delete();
  }
}

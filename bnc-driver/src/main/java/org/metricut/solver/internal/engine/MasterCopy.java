package org.metricut.solver.internal.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.modelbuilder.ModelBuilderHelper;
import java.util.Arrays;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.work.Deadline;

/** The master in an {@code MPSolver}. */
final class MasterCopy implements AutoCloseable {
  private static final int WORK_PER_PIVOT = 20_000;

  final MPSolver solver;
  private final Master master;
  private final Deadline deadline;
  private final MPVariable[] columns;

  /** The work of the last solve. */
  long work;

  MasterCopy(Master master, Deadline deadline, String backEnd, boolean integers) {
    this.master = master;
    this.deadline = deadline;
    solver = MPSolver.createSolver(backEnd);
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

  MPSolver.ResultStatus solve() {
    return solve(deadline.secondsLeft());
  }

  MPSolver.ResultStatus solve(double seconds) {
    solver.setTimeLimit(1 + (long) Math.min(1e3 * seconds, 1e12));
    Watchdog watchdog = new Watchdog(deadline, solver::interruptSolve);
    try (watchdog) {
      MPSolver.ResultStatus status = solver.solve();
      boolean solved =
          status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
      work = WORK_PER_PIVOT * (1 + (solved ? solver.iterations() : 0));
      return status;
    }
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

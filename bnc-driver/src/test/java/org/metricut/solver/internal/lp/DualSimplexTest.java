package org.metricut.solver.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.engine.NativeLibraries;

/** Seeded LPs grow and change their bounds, and GLOP solves each state afresh. */
class DualSimplexTest {
  /** Above the objective of any point within the bounds. */
  private static final double LIMIT = 1e6;

  private final List<Line> columns = new ArrayList<>();
  private final List<Line> rows = new ArrayList<>();
  private SplittableRandom random;
  private DualSimplex simplex;
  private int infeasible;
  private int solved;

  private static final class Line {
    int number;
    double cost;
    double least;
    double most;
    final Map<Line, Double> entries = new LinkedHashMap<>();
  }

  @Test
  void agreesWithGlopWhateverChanges() {
    NativeLibraries.load();
    for (long seed = 0; seed < 60; seed++) {
      random = new SplittableRandom(seed);
      simplex = new DualSimplex(new Meter(() -> false));
      columns.clear();
      rows.clear();
      for (int round = 0; round < 10; round++) {
        for (int i = random.nextInt(2, 9); i > 0; i--) {
          addColumn();
        }
        for (int i = random.nextInt(6); i > 0; i--) {
          addRow();
        }
        String where = "seed " + seed + ", round " + round;
        if (agrees(where)) {
          tryABound(where);
        }
      }
    }
    assertTrue(solved > 300 && infeasible > 30, solved + " solved, " + infeasible + " infeasible");
  }

  private void addColumn() {
    Line column = new Line();
    column.cost = random.nextInt(-2, 8);
    column.most = random.nextInt(1, 5);
    column.number = simplex.addColumn(column.cost, 0, column.most);
    columns.add(column);
    rows.forEach(row -> mayJoin(row, column));
  }

  private void addRow() {
    Line row = new Line();
    row.least = random.nextInt(-2, 5);
    row.most = random.nextInt(4) == 0 ? row.least + random.nextInt(3) : Double.POSITIVE_INFINITY;
    row.number = simplex.addRow(row.least, row.most);
    rows.add(row);
    columns.forEach(column -> mayJoin(row, column));
  }

  /** Small whole entries make many ties. */
  private void mayJoin(Line row, Line column) {
    double entry = random.nextInt(-1, 4);
    if (entry != 0 && random.nextInt(3) == 0) {
      row.entries.put(column, entry);
      simplex.set(row.number, column.number, entry);
    }
  }

  private void tryABound(String where) {
    Line column = columns.get(random.nextInt(columns.size()));
    double before = simplex.objective();
    simplex.beginTrial();
    column.least = column.most;
    simplex.setBounds(column.number, column.least, column.most);
    agrees(where + ", on trial");
    column.least = 0;
    simplex.setBounds(column.number, column.least, column.most);
    simplex.takeBack();
    assertEquals(before, simplex.objective(), 1e-9, where);
  }

  private boolean agrees(String where) {
    OptionalDouble expected = glop();
    DualSimplex.Ending ending = simplex.solve(LIMIT, 10_000);
    if (expected.isEmpty()) {
      infeasible++;
      assertEquals(DualSimplex.Ending.ABOVE_LIMIT, ending, where);
      assertTrue(boundOfDuals() > LIMIT, where);
      return false;
    }
    solved++;
    assertEquals(DualSimplex.Ending.OPTIMAL, ending, where);
    assertEquals(expected.getAsDouble(), simplex.objective(), 1e-5, where);
    assertEquals(expected.getAsDouble(), boundOfDuals(), 1e-5, where);
    return true;
  }

  private double boundOfDuals() {
    double bound = 0;
    Map<Line, Double> reduced = new LinkedHashMap<>();
    columns.forEach(column -> reduced.put(column, column.cost));
    for (Line row : rows) {
      double dual = simplex.dual(row.number);
      if (dual > 0 || Double.isFinite(row.most)) {
        bound += dual * (dual > 0 ? row.least : row.most);
        row.entries.forEach((column, entry) -> reduced.merge(column, -dual * entry, Double::sum));
      }
    }
    for (Line column : columns) {
      bound += Math.min(reduced.get(column) * column.least, reduced.get(column) * column.most);
    }
    return bound;
  }

  private OptionalDouble glop() {
    MPSolver solver = MPSolver.createSolver("GLOP");
    Map<Line, MPVariable> variables = new LinkedHashMap<>();
    for (Line column : columns) {
      variables.put(column, solver.makeNumVar(column.least, column.most, ""));
      solver.objective().setCoefficient(variables.get(column), column.cost);
    }
    for (Line row : rows) {
      MPConstraint constraint = solver.makeConstraint(row.least, row.most);
      row.entries.forEach(
          (column, entry) -> constraint.setCoefficient(variables.get(column), entry));
    }
    OptionalDouble optimum =
        solver.solve() == MPSolver.ResultStatus.OPTIMAL
            ? OptionalDouble.of(solver.objective().value())
            : OptionalDouble.empty();
    solver.delete();
    return optimum;
  }
}

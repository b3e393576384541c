package org.metricut.solver.internal.lp;

import java.util.Arrays;
import org.metricut.oracle.internal.Meter;

/**
 * A dual simplex with steepest-edge pricing (Forrest and Goldfarb, 1992). Rows and columns share
 * one numbering, in the order in which they were added. Every column has finite bounds and starts
 * from 0 up, so any basis can be made dual feasible, and a solve goes on from the last one whatever
 * has been added or changed.
 */
public final class DualSimplex {
  /** By how much a value may be outside its bounds. */
  static final double FEASIBILITY = 1e-7;

  /** A reduced cost that is wrong by less than this is mended by shifting the cost. */
  private static final double MOST_SHIFT = 1e-7;

  /** The relative difference between a pivot's two computations that calls for new factors. */
  private static final double DRIFT = 1e-7;

  /** A pivot is given up if one computation of it is below this fraction of the other. */
  private static final double LEAST_AGREEMENT = 0.5;

  /** Rounding errors in the updates could otherwise take a pricing weight to 0 or below. */
  private static final double LEAST_WEIGHT = 1e-4;

  /**
   * Summing the objective takes a pass over all variables, so it is done once in so many pivots.
   */
  private static final int CHECK_PERIOD = 4;

  /** How a solve ended. */
  public enum Ending {
    OPTIMAL,
    /** The duals show an objective above the limit, or that there is no solution. */
    ABOVE_LIMIT,
    UNFINISHED
  }

  private final Tableau lp = new Tableau();
  private final BasisFactor factor = new BasisFactor();
  private final RatioTest ratioTest = new RatioTest();
  private final Meter meter;
  private Basis basis = new Basis();
  private Basis saved = new Basis();
  private double[] alpha = new double[0];
  private double[] row = new double[0];
  private double[] column = new double[0];
  private double[] scratch = new double[0];
  private boolean factored;
  private boolean onTrial;
  private boolean changed;

  /** The multiple of {@link #row} by which the duals have gone along a ray. */
  private double ray;

  private long work;

  /** An empty LP that counts its work on this meter. */
  public DualSimplex(Meter meter) {
    this.meter = meter;
  }

  /** Removes all rows and columns. */
  public void clear() {
    lp.rows = 0;
    lp.variables = 0;
    factored = false;
  }

  /** Adds a column at its lower bound, and returns its number. */
  public int addColumn(double cost, double least, double most) {
    int j = lp.addVariable(cost, least, most);
    basis.add(j, Basis.AT_LOWER);
    changed = true;
    return j;
  }

  /** Adds a row that is not yet tight, and returns its number. Not while on trial. */
  public int addRow(double least, double most) {
    int j = lp.addRow(least, most);
    basis.add(j, lp.rows - 1);
    if (factored) {
      factor.addRow();
    }
    changed = true;
    return j;
  }

  /** Sets a coefficient. The row or the column must have been added since the last solve. */
  public void set(int ofRow, int ofColumn, double coefficient) {
    lp.addEntry(lp.rowOf[ofRow], ofColumn, coefficient);
    if (factored && basis.place[ofColumn] >= 0) {
      factor.addUpper(lp.rowOf[ofRow], basis.place[ofColumn], coefficient);
    }
  }

  /** Changes the bounds of a row or column. */
  public void setBounds(int j, double least, double most) {
    changed |= least != lp.lower[j] || most != lp.upper[j];
    lp.lower[j] = least;
    lp.upper[j] = most;
  }

  /**
   * Where a row or column stands: its pricing weight if it is basic, else −1 or, at its upper
   * bound, −2.
   */
  public float standing(int j) {
    return basis.place[j] >= 0 ? (float) basis.weight[j] : basis.place[j];
  }

  /** Gives back a {@link #standing}, before the first solve. */
  public void setStanding(int j, float standing) {
    basis.place[j] = standing > 0 ? 0 : (int) standing;
    basis.weight[j] = standing > 0 ? standing : 1;
  }

  /** Whether a column is basic, or a row is not held at a bound. */
  public boolean isBasic(int j) {
    return basis.place[j] >= 0;
  }

  /** A column's value, or a row's activity. */
  public double value(int j) {
    return basis.value[j];
  }

  /** A row's dual. */
  public double dual(int j) {
    return (isBasic(j) ? 0 : basis.reduced[j] - lp.cost[j])
        + (ray == 0 ? 0 : ray * row[lp.rowOf[j]]);
  }

  /** The objective of the present basis. */
  public double objective() {
    double sum = 0;
    for (int j = 0; j < lp.variables; j++) {
      sum += lp.cost[j] * basis.value[j];
    }
    return sum;
  }

  /** The work of all solves. */
  public long work() {
    return work;
  }

  /** Starts a trial after a solve. Until it is taken back, nothing may be added. */
  public void beginTrial() {
    saved.copy(basis, lp);
    onTrial = true;
  }

  /** Returns to the basis before the trial. The bounds must be as they were then. */
  public void takeBack() {
    Basis tried = basis;
    basis = saved;
    saved = tried;
    factor.takeBack();
    onTrial = false;
    changed = false;
    ray = 0;
  }

  /** Pivots until the LP is solved, its objective is above a limit, or the pivots run out. */
  public Ending solve(double limit, int mostPivots) {
    ray = 0;
    makeRoom();
    if (!factored) {
      refactor();
    } else if (changed) {
      recompute();
    }
    for (int done = 0; done < mostPivots; done++) {
      long spent = factor.work + 6L * lp.rows + 3L * lp.variables;
      work += spent;
      meter.spend(spent);
      factor.work = 0;
      if (!onTrial && factor.isStale()) {
        refactor();
      }
      int leaving = basis.mostInfeasible(lp);
      if (leaving == Basis.NONE) {
        return Ending.OPTIMAL;
      } else if (done % CHECK_PERIOD == CHECK_PERIOD - 1 && objective() > limit) {
        return Ending.ABOVE_LIMIT;
      } else if (!pivot(leaving, limit)) {
        return ray == 0 ? Ending.UNFINISHED : Ending.ABOVE_LIMIT;
      }
    }
    return Ending.UNFINISHED;
  }

  private void makeRoom() {
    if (alpha.length < lp.variables) {
      alpha = new double[2 * lp.variables];
      row = new double[alpha.length];
      column = new double[alpha.length];
      scratch = new double[alpha.length];
    }
  }

  private void refactor() {
    basis.queue(factor.factor(lp, basis.basic(lp)), lp);
    factored = true;
    recompute();
  }

  /**
   * Works out reduced costs and values afresh, with each column at the bound that its cost favours.
   */
  private void recompute() {
    changed = false;
    if (!onTrial) {
      for (int i = 0; i < lp.rows; i++) {
        row[i] = lp.cost[basis.head[i]];
      }
      priceRow();
      for (int j = 0; j < lp.variables; j++) {
        basis.reduced[j] = isBasic(j) ? 0 : lp.cost[j] - alpha[j];
      }
    }
    Arrays.fill(column, 0, lp.rows, 0);
    for (int j = 0; j < lp.variables; j++) {
      if (!isBasic(j)) {
        chooseBound(j);
        factor.work += basis.value[j] == 0 ? 0 : lp.byColumn.addTo(column, j, -basis.value[j]);
      }
    }
    factor.solveColumn(column, false);
    for (int i = 0; i < lp.rows; i++) {
      basis.value[basis.head[i]] = column[i];
    }
    factor.work += 8L * lp.variables;
  }

  private void chooseBound(int j) {
    double reduced = basis.reduced[j];
    boolean high = Math.abs(reduced) > MOST_SHIFT ? reduced < 0 : basis.place[j] == Basis.AT_UPPER;
    if (high && lp.upper[j] == Double.POSITIVE_INFINITY) {
      // Only a basis that has been repaired or has drifted wants a row's open side.
      lp.upper[j] = Math.max(0, lp.lower[j]) + lp.mostActivity(lp.rowOf[j]);
    }
    basis.setBound(j, high, lp);
    if (reduced * basis.direction[j] < -RatioTest.TOLERANCE) {
      shiftCost(j);
    }
  }

  private void shiftCost(int j) {
    lp.cost[j] -= onTrial ? 0 : basis.reduced[j];
    basis.reduced[j] = 0;
  }

  /** Solves for {@link #row}, and multiplies it into {@link #alpha}. */
  private void priceRow() {
    factor.solveRow(row);
    Arrays.fill(alpha, 0, lp.variables, 0);
    long work = 0;
    for (int i = 0; i < lp.rows; i++) {
      if (Math.abs(row[i]) > BasisFactor.ZERO) {
        work += 4 + lp.byRow.addTo(alpha, i, row[i]);
      }
    }
    factor.work += work;
  }

  /** Returns whether the solve can go on. */
  private boolean pivot(int p, double limit) {
    int leaving = basis.head[p];
    boolean high = basis.value[leaving] > lp.upper[leaving];
    double bound = high ? lp.upper[leaving] : lp.lower[leaving];
    Arrays.fill(row, 0, lp.rows, 0);
    row[p] = 1;
    priceRow();
    int entering =
        ratioTest.choose(lp, alpha, basis.reduced, basis.direction, basis.value[leaving] - bound);
    if (entering == RatioTest.NONE) {
      double beyond = (Math.max(0, limit - objective()) + 1) / ratioTest.slope;
      ray = (high ? 1 : -1) * (ratioTest.lastStep + 2 * beyond);
      return false;
    }
    Arrays.fill(column, 0, lp.rows, 0);
    lp.byColumn.addTo(column, entering, 1);
    factor.solveColumn(column, true);
    double pivot = column[p];
    boolean drifted = !(Math.abs(pivot - alpha[entering]) <= DRIFT * Math.abs(pivot));
    if (drifted && !onTrial && !factor.isFresh()) {
      refactor();
      return true;
    } else if (!(pivot / alpha[entering] > LEAST_AGREEMENT)) {
      return false;
    }
    flipBounds();
    moveDuals(entering, leaving);
    reweigh(p, entering);
    double step = (basis.value[leaving] - bound) / pivot;
    moveValues(column, step);
    basis.value[entering] += step;
    basis.setBound(leaving, high, lp);
    basis.enter(entering, p);
    if (onTrial) {
      factor.updateOnTrial(p, column);
    } else {
      factor.update(p, pivot);
    }

    return true;
  }

  private void flipBounds() {
    if (ratioTest.flips > 0) {
      Arrays.fill(scratch, 0, lp.rows, 0);
      for (int i = 0; i < ratioTest.flips; i++) {
        int j = ratioTest.candidate[i];
        double before = basis.value[j];
        basis.setBound(j, basis.place[j] == Basis.AT_LOWER, lp);
        lp.byColumn.addTo(scratch, j, basis.value[j] - before);
      }
      factor.solveColumn(scratch, false);
      moveValues(scratch, 1);
    }
  }

  private void moveValues(double[] solved, double step) {
    for (int i = 0; i < lp.rows; i++) {
      basis.value[basis.head[i]] -= step * solved[i];
    }
  }

  private void moveDuals(int entering, int leaving) {
    double[] reduced = basis.reduced;
    if (reduced[entering] * basis.direction[entering] < 0) {
      shiftCost(entering);
    }
    double step = reduced[entering] / alpha[entering];
    for (int j = 0; j < lp.variables; j++) {
      reduced[j] -= step * alpha[j];
    }
    reduced[entering] = 0;
    reduced[leaving] = -step;
  }

  /** Updates the squared norms of the rows of the inverse. */
  private void reweigh(int p, int entering) {
    double norm = 0;
    for (int i = 0; i < lp.rows; i++) {
      norm += row[i] * row[i];
    }
    System.arraycopy(row, 0, scratch, 0, lp.rows);
    factor.solveColumn(scratch, false);
    double perPivot = 1 / column[p];
    for (int i = 0; i < lp.rows; i++) {
      if (column[i] != 0) {
        double ratio = column[i] * perPivot;
        double weight = basis.weight[basis.head[i]] + ratio * (ratio * norm - 2 * scratch[i]);
        basis.weight[basis.head[i]] = weight > LEAST_WEIGHT ? weight : LEAST_WEIGHT;
      }
    }
    basis.weight[entering] = Math.max(LEAST_WEIGHT, norm * perPivot * perPivot);
  }
}

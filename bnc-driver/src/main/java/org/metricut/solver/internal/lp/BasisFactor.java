package org.metricut.solver.internal.lp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The LU factors of a basis, updated as by Forrest and Tomlin (1972). Each basic variable is known
 * by the row of its pivot.
 */
final class BasisFactor {
  /** Smaller entries are rounding errors. */
  static final double ZERO = 1e-13;

  /**
   * Each update slows the solves, so new factors are made after these many and one more for each so
   * many rows, up to the most. A larger basis takes longer to factor.
   */
  private static final int FEWEST_UPDATES = 20;

  private static final int ROWS_PER_UPDATE = 8;
  private static final int MOST_UPDATES = 100;

  private final Elimination elimination = new Elimination();
  private final Etas lower = new Etas();
  private final Etas updates = new Etas();

  /** Updates in product form, which can be taken back. */
  private final Etas trials = new Etas();

  private final SparseLines upperColumns = new SparseLines();
  private final SparseLines upperRows = new SparseLines();
  private int[] order = new int[0];
  private double[] perPivot = new double[0];

  /** The last column and row that were solved for an update, each halfway. */
  private double[] spike = new double[0];

  private double[] partialRow = new double[0];
  private int rows;

  /** Entries and lines visited, until the owner takes them. */
  long work;

  /**
   * Factors a basis, and returns the variable of each row. Variables that depend on others are left
   * out, and slacks fill the gaps.
   */
  int[] factor(Tableau lp, int[] basic) {
    rows = lp.rows;
    makeRoom();
    int[] head = new int[order.length];
    Arrays.fill(head, Elimination.NONE);
    int placed = 0;
    IntArrayList others = new IntArrayList(basic.length);
    for (int j : basic) {
      if (lp.rowOf[j] == Tableau.NONE) {
        others.add(j);
      } else {
        head[lp.rowOf[j]] = j;
        place(placed++, lp.rowOf[j], -1);
      }
    }
    eliminate(lp, others, head);
    for (int i = 0; i < elimination.order.size(); i++) {
      int c = elimination.order.getInt(i);
      int row = elimination.rowOf[c];
      head[row] = others.getInt(c);
      place(placed++, row, elimination.pivots.getDouble(i));
      for (int t = 0; t < elimination.above.size[c]; t++) {
        addUpper(elimination.above.index[c][t], row, elimination.above.value[c][t]);
      }
      work += 6L * elimination.above.size[c];
    }
    for (int row = 0; row < rows; row++) {
      if (head[row] == Elimination.NONE) {
        head[row] = lp.slack[row];
        place(placed++, row, -1);
      }
    }
    work += 3 * elimination.work + 40L * rows;
    return head;
  }

  private void eliminate(Tableau lp, IntArrayList basic, int[] head) {
    lower.clear();
    updates.clear();
    trials.clear();
    upperColumns.reset(rows);
    upperRows.reset(rows);
    elimination.start(rows, basic.size());
    for (int c = 0; c < basic.size(); c++) {
      int j = basic.getInt(c);
      for (int i = 0; i < lp.byColumn.size[j]; i++) {
        int row = lp.byColumn.index[j][i];
        if (head[row] == Elimination.NONE) {
          elimination.add(row, c, lp.byColumn.value[j][i]);
        } else {
          elimination.above.add(c, row, lp.byColumn.value[j][i]);
        }
      }
    }
    elimination.run(lower);
  }

  private void makeRoom() {
    if (rows > order.length) {
      order = Arrays.copyOf(order, 2 * rows);
      perPivot = Arrays.copyOf(perPivot, order.length);
      spike = new double[order.length];
      partialRow = new double[order.length];
    }
  }

  private void place(int position, int row, double pivot) {
    order[position] = row;
    perPivot[row] = 1 / pivot;
  }

  /** Gives a row an entry for the basic variable of another. */
  void addUpper(int row, int column, double entry) {
    upperColumns.add(column, row, entry);
    upperRows.add(row, column, entry);
  }

  /** Adds an empty row whose slack is basic. As the first pivot, it disturbs no other. */
  void addRow() {
    int row = rows++;
    makeRoom();
    System.arraycopy(order, 0, order, 1, row);
    place(0, row, -1);
    upperColumns.clear(row);
    upperRows.clear(row);
  }

  /** Replaces x by B⁻¹x. */
  void solveColumn(double[] x, boolean entering) {
    long done = (long) rows + lower.scatter(x, true) + updates.gather(x, true);
    if (entering) {
      System.arraycopy(x, 0, spike, 0, rows);
    }
    for (int k = rows - 1; k >= 0; k--) {
      done += eliminate(x, order[k], upperColumns);
    }
    work += done + trials.scatter(x, true);
  }

  /** Replaces x by xB⁻¹. */
  void solveRow(double[] x) {
    long done = (long) rows + trials.gather(x, false);
    for (int k = 0; k < rows; k++) {
      done += eliminate(x, order[k], upperRows);
    }
    System.arraycopy(x, 0, partialRow, 0, rows);
    work += done + updates.scatter(x, false) + lower.gather(x, false);
  }

  private int eliminate(double[] x, int row, SparseLines upper) {
    if (Math.abs(x[row]) <= ZERO) {
      x[row] = 0;
      return 0;
    }
    double value = x[row] * perPivot[row];
    x[row] = value;
    return 4 + upper.addTo(x, row, -value);
  }

  /** Puts the entering column in place of the basic variable of the row last solved. */
  void update(int row, double pivot) {
    for (int i = 0; i < upperColumns.size[row]; i++) {
      upperRows.remove(upperColumns.index[row][i], row);
    }
    for (int i = 0; i < upperRows.size[row]; i++) {
      upperColumns.remove(upperRows.index[row][i], row);
    }
    work += 3L * rows + 10L * (upperColumns.size[row] + upperRows.size[row]);
    upperColumns.clear(row);
    upperRows.clear(row);
    updates.begin(row);
    double old = 1 / perPivot[row];
    int position = 0;
    for (int i = 0; i < rows; i++) {
      if (Math.abs(spike[i]) > ZERO && i != row) {
        addUpper(i, row, spike[i]);
      }
      if (partialRow[i] != 0 && i != row) {
        updates.add(i, -partialRow[i] * old);
      }
      position = order[i] == row ? i : position;
    }
    System.arraycopy(order, position + 1, order, position, rows - position - 1);
    place(rows - 1, row, old * pivot);
  }

  /** The same for a solved column, until {@link #takeBack}. */
  void updateOnTrial(int row, double[] column) {
    trials.begin(row);
    double perEntry = 1 / column[row];
    for (int i = 0; i < rows; i++) {
      if (column[i] != 0) {
        trials.add(i, i == row ? 1 - perEntry : column[i] * perEntry);
      }
    }
    work += rows;
  }

  void takeBack() {
    trials.clear();
  }

  /** Whether new factors would now be quicker. */
  boolean isStale() {
    return updates.count() >= Math.min(MOST_UPDATES, FEWEST_UPDATES + rows / ROWS_PER_UPDATE);
  }

  boolean isFresh() {
    return updates.count() == 0;
  }
}

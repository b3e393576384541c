package org.metricut.solver.internal.lp;

import java.util.Arrays;

/**
 * An LP in the form: least cost·x, with Ax = 0 and bounds on x. Each row has a slack among the
 * variables, with the coefficient −1, whose value is the row's activity.
 */
final class Tableau {
  static final int NONE = -1;

  final SparseLines byRow = new SparseLines();
  final SparseLines byColumn = new SparseLines();
  int rows;
  int variables;

  /** By row. */
  int[] slack = new int[0];

  /** By variable: the row whose slack it is, or NONE. */
  int[] rowOf = new int[0];

  double[] cost = new double[0];
  double[] lower = new double[0];
  double[] upper = new double[0];

  int addVariable(double price, double least, double most) {
    int j = variables++;
    if (j == cost.length) {
      cost = Arrays.copyOf(cost, 2 * variables);
      lower = Arrays.copyOf(lower, cost.length);
      upper = Arrays.copyOf(upper, cost.length);
      rowOf = Arrays.copyOf(rowOf, cost.length);
    }
    cost[j] = price;
    lower[j] = least;
    upper[j] = most;
    rowOf[j] = NONE;
    byColumn.clear(j);
    return j;
  }

  /** Returns its slack. */
  int addRow(double least, double most) {
    int row = rows++;
    if (row == slack.length) {
      slack = Arrays.copyOf(slack, 2 * rows);
    }
    int j = addVariable(0, least, most);
    slack[row] = j;
    rowOf[j] = row;
    byRow.clear(row);
    addEntry(row, j, -1);
    return j;
  }

  void addEntry(int row, int j, double entry) {
    byRow.add(row, j, entry);
    byColumn.add(j, row, entry);
  }

  /** A size that a row's activity stays below. */
  double mostActivity(int row) {
    double most = 1;
    for (int i = 0; i < byRow.size[row]; i++) {
      int j = byRow.index[row][i];
      most += j == slack[row] ? 0 : Math.abs(byRow.value[row][i]) * upper[j];
    }
    return most;
  }
}

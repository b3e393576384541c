package org.metricut.solver.internal.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Sparse Gaussian elimination with the pivots of Markowitz (1957): singletons first, and then large
 * entries in short lines. It takes any set of columns, and leaves out those that depend on others.
 */
final class Elimination {
  static final int NONE = -1;

  /** A pivot is at least this fraction of the largest entry in its column, for stability. */
  private static final double THRESHOLD = 0.1;

  /** A column with only smaller entries left is taken to depend on the others. */
  private static final double LEAST_PIVOT = 1e-9;

  /** By column, the row of its pivot. */
  int[] rowOf = new int[0];

  /** By column, its entries in the rows that were eliminated before it. */
  final SparseLines above = new SparseLines();

  /** The columns that have pivots, in order, and those pivots. */
  final IntArrayList order = new IntArrayList();

  final DoubleArrayList pivots = new DoubleArrayList();

  long work;

  private final SparseLines columns = new SparseLines();

  /** Only the pattern. */
  private final SparseLines rows = new SparseLines();

  private final IntArrayList shortColumns = new IntArrayList();
  private final IntArrayList shortRows = new IntArrayList();
  private final IntArrayList open = new IntArrayList();
  private double[] multiplier = new double[0];
  private int[] seen = new int[0];
  private int stamp;
  private int bestRow;
  private int bestColumn;
  private long bestFill;

  void start(int rowCount, int columnCount) {
    rows.reset(rowCount);
    columns.reset(columnCount);
    above.reset(columnCount);
    rowOf = new int[columnCount];
    Arrays.fill(rowOf, NONE);
    multiplier = new double[rowCount];
    seen = new int[rowCount];
    stamp = 0;
    work = 0;
    order.clear();
    pivots.clear();
    open.clear();
  }

  void add(int row, int column, double entry) {
    columns.add(column, row, entry);
    rows.add(row, column, 0);
  }

  /** Eliminates, and records the row operations. */
  void run(Etas lower) {
    for (int c = 0; c < rowOf.length; c++) {
      open.add(c);
      noteColumn(c);
    }
    for (int r = 0; r < seen.length; r++) {
      noteRow(r);
    }
    while (choose()) {
      eliminate(bestRow, bestColumn, lower);
    }
  }

  private void noteColumn(int c) {
    if (columns.size[c] == 1) {
      shortColumns.add(c);
    }
  }

  private void noteRow(int r) {
    if (rows.size[r] == 1) {
      shortRows.add(r);
    }
  }

  private boolean choose() {
    bestFill = Long.MAX_VALUE;
    while (!shortColumns.isEmpty() && bestFill > 0) {
      int c = shortColumns.popInt();
      if (columns.size[c] == 1) {
        considerColumn(c, NONE);
      }
    }
    while (!shortRows.isEmpty() && bestFill > 0) {
      int r = shortRows.popInt();
      if (rows.size[r] == 1) {
        considerColumn(rows.index[r][0], r);
      }
    }
    while (bestFill == Long.MAX_VALUE) {
      int shortest = shortestColumn();
      if (shortest == NONE) {
        return false;
      }
      considerColumn(shortest, NONE);
      if (bestFill == Long.MAX_VALUE) {
        retire(shortest);
      }
    }
    return true;
  }

  private int shortestColumn() {
    int[] waiting = open.elements();
    int shortest = NONE;
    int fewest = Integer.MAX_VALUE;
    for (int i = open.size() - 1; i >= 0 && fewest > 2; i--) {
      int c = waiting[i];
      int size = columns.size[c];
      if (size == 0) {
        waiting[i] = open.topInt();
        open.popInt();
      } else if (size < fewest) {
        fewest = size;
        shortest = c;
      }
      work++;
    }
    return shortest;
  }

  /** Tries one entry of a column, or for NONE all. */
  private void considerColumn(int c, int onlyRow) {
    int size = columns.size[c];
    double[] values = columns.value[c];
    double least = LEAST_PIVOT;
    for (int i = 0; i < size; i++) {
      double part = THRESHOLD * Math.abs(values[i]);
      least = part > least ? part : least;
    }
    for (int i = 0; i < size; i++) {
      int r = columns.index[c][i];
      long fill = (size - 1L) * (rows.size[r] - 1);
      if (fill < bestFill && Math.abs(values[i]) >= least && (onlyRow == NONE || onlyRow == r)) {
        bestFill = fill;
        bestRow = r;
        bestColumn = c;
      }
    }
  }

  /** Takes a column out of the rows. */
  private void retire(int c) {
    for (int i = 0; i < columns.size[c]; i++) {
      int r = columns.index[c][i];
      work += rows.size[r];
      rows.remove(r, c);
      noteRow(r);
    }
    columns.size[c] = 0;
  }

  private void eliminate(int r, int c, Etas lower) {
    double pivot = columns.remove(c, r);
    rows.remove(r, c);
    rowOf[c] = r;
    order.add(c);
    pivots.add(pivot);
    int count = columns.size[c];
    int[] below = columns.index[c];
    if (count > 0) {
      lower.begin(r);
    }
    for (int i = 0; i < count; i++) {
      multiplier[below[i]] = columns.value[c][i] / pivot;
      lower.add(below[i], multiplier[below[i]]);
    }
    retire(c);
    for (int i = 0; i < rows.size[r]; i++) {
      int other = rows.index[r][i];
      double entry = columns.remove(other, r);
      above.add(other, r, entry);
      work += 2L * columns.size[other] + count;
      if (count > 0) {
        subtract(other, entry, below, count);
      }
      noteColumn(other);
    }
    rows.size[r] = 0;
    for (int i = 0; i < count; i++) {
      multiplier[below[i]] = 0;
    }
  }

  /** Subtracts a multiple of the multipliers from a column. */
  private void subtract(int c, double factor, int[] below, int count) {
    stamp++;
    int[] indices = columns.index[c];
    double[] values = columns.value[c];
    for (int i = columns.size[c] - 1; i >= 0; i--) {
      int r = indices[i];
      seen[r] = stamp;
      values[i] -= factor * multiplier[r];
      if (Math.abs(values[i]) <= BasisFactor.ZERO) {
        columns.removeAt(c, i);
        rows.remove(r, c);
        noteRow(r);
      }
    }
    for (int i = 0; i < count; i++) {
      if (seen[below[i]] != stamp) {
        add(below[i], c, -factor * multiplier[below[i]]);
      }
    }
  }
}

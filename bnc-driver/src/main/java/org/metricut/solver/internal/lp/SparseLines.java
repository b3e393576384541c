package org.metricut.solver.internal.lp;

import java.util.Arrays;

/** The rows, or the columns, of a sparse matrix. Each line is in no order, and keeps its room. */
final class SparseLines {
  private static final int FIRST_ROOM = 4;

  int[][] index = new int[0][];
  double[][] value = new double[0][];
  int[] size = new int[0];

  /** Empties the first lines, and makes them if they are not there. */
  void reset(int lines) {
    if (lines > 0) {
      clear(lines - 1);
      Arrays.fill(size, 0, lines, 0);
    }
  }

  /** Empties one line, and makes it if it is not there. */
  void clear(int line) {
    if (line >= size.length) {
      int old = size.length;
      size = Arrays.copyOf(size, 2 * line + 1);
      index = Arrays.copyOf(index, size.length);
      value = Arrays.copyOf(value, size.length);
      for (int i = old; i < size.length; i++) {
        index[i] = new int[FIRST_ROOM];
        value[i] = new double[FIRST_ROOM];
      }
    }
    size[line] = 0;
  }

  void add(int line, int at, double entry) {
    int count = size[line]++;
    if (count == index[line].length) {
      index[line] = Arrays.copyOf(index[line], 2 * count);
      value[line] = Arrays.copyOf(value[line], 2 * count);
    }
    index[line][count] = at;
    value[line][count] = entry;
  }

  /** The position of an entry that the line has. */
  int find(int line, int at) {
    int[] indices = index[line];
    int position = 0;
    while (indices[position] != at) {
      position++;
    }
    return position;
  }

  /** Removes an entry that the line has, and returns it. */
  double remove(int line, int at) {
    int position = find(line, at);
    double entry = value[line][position];
    removeAt(line, position);
    return entry;
  }

  /** The last entry takes its place. */
  void removeAt(int line, int position) {
    int last = --size[line];
    index[line][position] = index[line][last];
    value[line][position] = value[line][last];
  }

  /** Adds a multiple of a line to a dense vector, and returns the number of its entries. */
  int addTo(double[] dense, int line, double factor) {
    int[] indices = index[line];
    double[] values = value[line];
    int count = size[line];
    for (int i = 0; i < count; i++) {
      dense[indices[i]] += factor * values[i];
    }
    return count;
  }

  double dot(int line, double[] dense) {
    int[] indices = index[line];
    double[] values = value[line];
    double sum = 0;
    for (int i = 0, count = size[line]; i < count; i++) {
      sum += values[i] * dense[indices[i]];
    }
    return sum;
  }
}

package org.metricut.oracle.internal;

import java.util.Arrays;

/**
 * The small square part of the path LP's basis, as a dense inverse.
 *
 * <p>Each commodity has a key path that takes whatever its other paths leave. What remains of the
 * basis is one further path (a row here) for each resource held at its capacity (a column). Entry
 * (j, i) is the change of path j's flow that raises the load of tight resource i by one and leaves
 * the other tight resources as they are.
 */
final class WorkingBasis {
  /** The column of each resource, or -1 if it is not tight. */
  final int[] columnOf;

  /** The resource of each column; -1 while the column stands for an entering path's flow. */
  final int[] resource;

  /** The slot of each row's path. */
  final int[] path;

  final double[][] inverse;
  int size;

  private final Meter meter;

  WorkingBasis(int resources, Meter meter) {
    this.meter = meter;
    columnOf = new int[resources];
    resource = new int[resources + 1];
    path = new int[resources + 1];
    inverse = new double[resources + 1][0];
  }

  void clear() {
    size = 0;
    Arrays.fill(columnOf, -1);
  }

  /** The row of a path, or -1. */
  int rowOf(int slot) {
    for (int j = 0; j < size; j++) {
      if (path[j] == slot) {
        return j;
      }
    }
    return -1;
  }

  /** Adds a row for an entering path, and a column for its flow, on which the others so depend. */
  void border(int slot, double[] direction) {
    int last = size++;
    if (inverse[last].length == 0) {
      inverse[last] = new double[path.length];
    }
    for (int j = 0; j < last; j++) {
      inverse[j][last] = direction[j];
    }
    Arrays.fill(inverse[last], 0, last, 0);
    inverse[last][last] = 1;
    path[last] = slot;
    resource[last] = -1;
  }

  /**
   * Makes a column stand for another quantity, whose dependence on the present columns is given.
   * That is a resource which becomes tight, or (-1) the flow of a path about to be dropped.
   */
  void exchange(int column, double[] dependence, int newResource) {
    double pivot = dependence[column];
    int touched = 0;
    for (int j = 0; j < size; j++) {
      double[] row = inverse[j];
      double factor = row[column] / pivot;
      if (Math.abs(factor) > PathSimplex.ZERO) {
        addMultiple(row, dependence, -factor);
        row[column] = factor;
        touched++;
      } else {
        row[column] = 0;
      }
    }
    meter.spend(size * (4L + touched / 3));
    if (resource[column] >= 0) {
      columnOf[resource[column]] = -1;
    }
    resource[column] = newResource;
    if (newResource >= 0) {
      columnOf[newResource] = column;
    }
  }

  /** Removes a path's row and the column that stands for its flow. */
  void drop(int row, int column) {
    int last = --size;
    double[] spare = inverse[row];
    inverse[row] = inverse[last];
    inverse[last] = spare;
    path[row] = path[last];
    for (int j = 0; j < last; j++) {
      inverse[j][column] = inverse[j][last];
    }
    resource[column] = resource[last];
    if (resource[column] >= 0) {
      columnOf[resource[column]] = column;
    }
  }

  void addMultiple(double[] sum, double[] row, double factor) {
    for (int i = 0, end = size; i < end; i++) {
      sum[i] += factor * row[i];
    }
  }
}

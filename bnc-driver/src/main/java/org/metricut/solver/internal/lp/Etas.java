package org.metricut.solver.internal.lp;

import java.util.Arrays;

/** A product of elementary matrices, each the identity less one column, or else less one row. */
final class Etas {
  private final SparseLines lines = new SparseLines();
  private int[] pivot = new int[1];
  private int count;
  private int entries;

  void clear() {
    count = 0;
    entries = 0;
  }

  int count() {
    return count;
  }

  /** Starts the next matrix, whose column or row is this one. */
  void begin(int at) {
    if (count == pivot.length) {
      pivot = Arrays.copyOf(pivot, 2 * count);
    }
    pivot[count] = at;
    lines.clear(count++);
  }

  /** Gives the last matrix an entry. */
  void add(int at, double entry) {
    lines.add(count - 1, at, entry);
    entries++;
  }

  /** Applies them as columns, and returns the work. */
  int scatter(double[] x, boolean forward) {
    int work = count;
    for (int i = 0; i < count; i++) {
      int eta = forward ? i : count - 1 - i;
      double factor = x[pivot[eta]];
      if (Math.abs(factor) > BasisFactor.ZERO) {
        work += lines.addTo(x, eta, -factor);
      }
    }
    return work;
  }

  /** Applies them as rows, and returns the work. */
  int gather(double[] x, boolean forward) {
    for (int i = 0; i < count; i++) {
      int eta = forward ? i : count - 1 - i;
      x[pivot[eta]] -= lines.dot(eta, x);
    }
    return count + entries;
  }
}

package org.metricut.solver.internal.tree;

import java.util.Arrays;

/** Many short lists of numbers with weights, all emptied at once. */
final class Lists {
  static final int END = -1;

  /** By entry. */
  int[] next = new int[1];

  int[] number = new int[1];
  double[] weight = new double[1];

  /** By list, its newest entry. */
  final int[] first;

  private int[] list = new int[1];
  private int entries;

  Lists(int lists) {
    first = new int[lists];
    Arrays.fill(first, END);
  }

  void clear() {
    while (entries > 0) {
      first[list[--entries]] = END;
    }
  }

  void add(int to, int what, double howMuch) {
    if (entries == next.length) {
      next = Arrays.copyOf(next, 2 * entries);
      number = Arrays.copyOf(number, next.length);
      weight = Arrays.copyOf(weight, next.length);
      list = Arrays.copyOf(list, next.length);
    }
    next[entries] = first[to];
    number[entries] = what;
    weight[entries] = howMuch;
    list[entries] = to;
    first[to] = entries++;
  }
}

package org.metricut.solver.internal.routing.ecmp.loads;

import java.util.Arrays;

/** A set of small numbers in the order of their arrival, which is emptied in constant time. */
final class IndexSet {
  final int[] items;
  int size;
  private final int[] stamps;
  private int stamp = 1;

  IndexSet(int capacity) {
    items = new int[capacity];
    stamps = new int[capacity];
  }

  boolean contains(int item) {
    return stamps[item] == stamp;
  }

  /** Says whether the item is new. */
  boolean add(int item) {
    if (stamps[item] == stamp) {
      return false;
    }
    stamps[item] = stamp;
    items[size++] = item;
    return true;
  }

  void clear() {
    size = 0;
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
  }
}

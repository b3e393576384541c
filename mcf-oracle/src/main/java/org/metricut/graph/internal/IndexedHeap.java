package org.metricut.graph.internal;

/** A binary min-heap of the items 0 … n − 1, whose keys can be lowered. It never allocates. */
public final class IndexedHeap {
  private final int[] items;
  private final double[] keys;
  private final int[] position;
  private int size;

  /** An empty heap for items below the capacity. */
  public IndexedHeap(int capacity) {
    items = new int[capacity];
    keys = new double[capacity];
    position = new int[capacity];
  }

  /** Whether there is nothing to pop. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Drops all items. */
  public void clear() {
    size = 0;
  }

  /** Adds an item that is not in the heap. */
  public void insert(int item, double key) {
    siftUp(size++, item, key);
  }

  /** Lowers the key of an item that is in the heap. */
  public void decrease(int item, double key) {
    siftUp(position[item], item, key);
  }

  /** Removes and returns the item of least key. */
  public int pop() {
    int least = items[0];
    int item = items[--size];
    double key = keys[size];
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      // The slot past the end still holds the item being placed, so it is safe to compare.
      child += keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) {
        break;
      }
      place(slot, items[child], keys[child]);
      slot = child;
    }
    place(slot, item, key);
    return least;
  }

  private void siftUp(int from, int item, double key) {
    int slot = from;
    while (slot > 0) {
      int parent = (slot - 1) >> 1;
      if (keys[parent] <= key) {
        break;
      }
      place(slot, items[parent], keys[parent]);
      slot = parent;
    }
    place(slot, item, key);
  }

  private void place(int slot, int item, double key) {
    items[slot] = item;
    keys[slot] = key;
    position[item] = slot;
  }
}

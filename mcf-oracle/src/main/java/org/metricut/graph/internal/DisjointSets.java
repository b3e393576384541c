package org.metricut.graph.internal;

import java.util.stream.IntStream;

/** Sets of the items 0 … n − 1 that can be joined: a forest with path halving. */
public final class DisjointSets {
  private final int[] parent;

  /** Starts with each item in a set of its own. */
  public DisjointSets(int items) {
    parent = IntStream.range(0, items).toArray();
  }

  /** Joins two items' sets. The root of the second becomes the root of both. */
  public void join(int first, int second) {
    parent[root(first)] = root(second);
  }

  /** The item that stands for an item's set. */
  public int root(int item) {
    int node = item;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}

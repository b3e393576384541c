package org.metricut.flow.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.metricut.graph.internal.DisjointSets;

/** Sets of nodes that are joined only while no commodity gets both its ends in one set. */
final class Components {
  private final DisjointSets sets;

  /** For each set's root, the far ends of the commodities that have an end in the set. */
  private final IntArrayList[] partners;

  Components(FlowInstance instance) {
    sets = new DisjointSets(instance.graph.nodes);
    partners = new IntArrayList[instance.graph.nodes];
    Arrays.setAll(partners, node -> new IntArrayList());
    for (Group group : instance.groups) {
      for (int target : group.target) {
        partners[group.source].add(target);
        partners[target].add(group.source);
      }
    }
  }

  /** Joins two nodes' sets unless a commodity runs between them; true if they are now one. */
  boolean joinIfSafe(int first, int second) {
    int one = sets.root(first);
    int other = sets.root(second);
    if (one == other) {
      return true;
    }
    int small = partners[one].size() < partners[other].size() ? one : other;
    int large = small == one ? other : one;
    if (partners[small].intStream().anyMatch(node -> sets.root(node) == large)) {
      return false;
    }
    sets.join(small, large);
    partners[large].addAll(partners[small]);
    partners[small] = new IntArrayList();
    return true;
  }
}

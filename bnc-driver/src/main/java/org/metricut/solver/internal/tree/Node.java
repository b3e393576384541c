package org.metricut.solver.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * A part of the search that waits for its turn. Immutable, so any worker can take it.
 *
 * @param bound for its designs, in the LP's units
 * @param start its parent's LP, unless memory was short
 * @param origin the branch that made it
 */
record Node(
    int depth,
    double bound,
    Decisions.@Nullable Change changes,
    NodeLp.@Nullable Snapshot start,
    @Nullable Origin origin) {
  static final Node ROOT = new Node(0, 0, null, null, null);

  /** One side of a choice, and the objective before it. */
  record Origin(Branching.Choice choice, boolean up, double objective) {}

  /** About the memory that its LP takes. Its sibling shares it. */
  long bytes() {
    return start == null ? 0 : start.bytes() / 2;
  }

  Node withoutLp() {
    return new Node(depth, bound, changes, null, origin);
  }
}

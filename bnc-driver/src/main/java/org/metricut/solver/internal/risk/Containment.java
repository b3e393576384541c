package org.metricut.solver.internal.risk;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.stream.Stream;
import org.metricut.solver.internal.routing.Verdict;

/**
 * What decided states say of others: one that contains a bad state is bad, and one that fits
 * vouches for those that it contains. That holds only among states with the same traffic, and only
 * under a routing that gains from links.
 */
final class Containment {
  /** The most states of each kind that are kept. More would cost more to search than they save. */
  private static final int MOST_KEPT = 200_000;

  /** By element, which of the states that fit have it down. */
  private final BitSet[] fitting;

  private int fittingCount;

  /** The bad states, as a tree over their elements in ascending order. */
  private final Branch bad = new Branch();

  private int badCount;

  private static final class Branch {
    final Int2ObjectMap<Branch> next = new Int2ObjectOpenHashMap<>(0);
    boolean isBad;
  }

  Containment(int elements) {
    fitting = Stream.generate(BitSet::new).limit(elements).toArray(BitSet[]::new);
  }

  /** What follows for a state, given as its elements in ascending order. */
  Verdict of(int[] down) {
    if (containsBad(down)) {
      return Verdict.FAILS;
    } else if (down.length == 0) {
      return Verdict.UNDECIDED;
    }
    BitSet vouching = (BitSet) fitting[down[0]].clone();
    for (int i = 1; i < down.length; i++) {
      vouching.and(fitting[down[i]]);
    }
    return vouching.isEmpty() ? Verdict.UNDECIDED : Verdict.FITS;
  }

  boolean containsBad(int[] down) {
    return containsBad(bad, down, 0);
  }

  private static boolean containsBad(Branch branch, int[] down, int from) {
    boolean found = branch.isBad;
    for (int i = from; i < down.length && !found; i++) {
      Branch next = branch.next.get(down[i]);
      found = next != null && containsBad(next, down, i + 1);
    }
    return found;
  }

  void addFitting(int[] down) {
    if (fittingCount < MOST_KEPT) {
      for (int element : down) {
        fitting[element].set(fittingCount);
      }
      fittingCount++;
    }
  }

  void addBad(int[] down) {
    if (badCount < MOST_KEPT) {
      Branch branch = bad;
      for (int element : down) {
        branch = branch.next.computeIfAbsent(element, any -> new Branch());
      }
      branch.isBad = true;
      badCount++;
    }
  }
}

package org.metricut.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Keeps the first faults and counts the rest: one wrong option can break millions of paths. */
final class Faults {
  private static final int MOST_LISTED = 20;

  private final List<String> listed = new ArrayList<>();
  private long unlisted;

  void add(Supplier<String> fault) {
    if (listed.size() < MOST_LISTED) {
      listed.add(fault.get());
    } else {
      unlisted++;
    }
  }

  /** Adds those that were found elsewhere, after its own. */
  void addAll(Faults later) {
    later.listed.forEach(fault -> add(() -> fault));
    unlisted += later.unlisted;
  }

  List<String> toList() {
    List<String> all = new ArrayList<>(listed);
    if (unlisted > 0) {
      all.add("and " + unlisted + " more");
    }
    return all;
  }
}

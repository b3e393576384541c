package org.metricut.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.metricut.model.internal.Message;

/** Keeps the first faults and counts the rest: one wrong option can break millions of paths. */
final class Faults {
  private static final int MOST_LISTED = 20;

  private final List<Message> listed = new ArrayList<>();
  private long unlisted;

  void add(Supplier<?> fault) {
    if (listed.size() < MOST_LISTED) {
      listed.add(Message.concat(fault.get()));
    } else {
      unlisted++;
    }
  }

  /** Adds those that were found elsewhere, after its own. */
  void addAll(Faults later) {
    later.listed.forEach(fault -> add(() -> fault));
    unlisted += later.unlisted;
  }

  List<Message> toList() {
    List<Message> all = new ArrayList<>(listed);
    if (unlisted > 0) {
      all.add(Message.format("and %s more", unlisted));
    }
    return all;
  }
}

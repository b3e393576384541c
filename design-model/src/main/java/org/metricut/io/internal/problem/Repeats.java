package org.metricut.io.internal.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Table;

/** Finds the unread columns in which rows for the same pair of nodes differ. */
final class Repeats {
  /** Each takes memory for every pair, so any further ones are taken to differ. */
  private static final int MOST_COLUMNS = 16;

  private final Table table;
  private final int[] columns;
  private final BitSet alike = new BitSet();
  private long count;
  private long lastLine;

  Repeats(Table table) {
    this.table = table;
    columns = table.unread().stream().mapToInt(Content::position).limit(MOST_COLUMNS).toArray();
    IntStream.of(columns).forEach(alike::set);
  }

  /**
   * Sees the table's current row, which is the first for its pair.
   *
   * @param firsts the hashes of the cells of such rows, to which it adds
   */
  void first(IntArrayList firsts) {
    for (int column : columns) {
      firsts.add(table.text(column).hashCode());
    }
  }

  /** Sees a further row for a pair, which is counted in the order of the first rows. */
  void again(IntArrayList firsts, int pair) {
    count++;
    lastLine = table.line();
    for (int i = 0; i < columns.length; i++) {
      if (alike.get(columns[i])
          && firsts.getInt(pair * columns.length + i) != table.text(columns[i]).hashCode()) {
        alike.clear(columns[i]);
      }
    }
  }

  /** The number of rows that were not the first for their pair. */
  long count() {
    return count;
  }

  /** The line of the last such row, or 0. */
  long lastLine() {
    return lastLine;
  }

  boolean areToldApartBy(Content column) {
    return count > 0 && !alike.get(column.position());
  }
}

package org.metricut.io.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a worksheet in a few long arrays. With objects for each row, the garbage collector
 * took a quarter of the time for a million rows.
 */
final class CellGrid {
  private final IntArrayList lines = new IntArrayList();
  private final IntArrayList firstCells = new IntArrayList();

  /** Each cell's text, or null for a number, whose text is in {@link #digits}. */
  private final List<@Nullable String> texts = new ArrayList<>();

  private final StringBuilder digits = new StringBuilder();
  private final IntArrayList digitEnds = IntArrayList.of(0);
  private final Map<Integer, Row> changed = new HashMap<>();
  private long copies;

  /** Adds a cell after all those so far. */
  void add(int line, int column, String text, boolean exact) {
    if (lines.isEmpty() || lines.topInt() != line) {
      lines.add(line);
      firstCells.add(texts.size());
    }
    while (texts.size() < firstCells.topInt() + column) {
      texts.add("");
      digitEnds.add(digits.length());
    }
    texts.add(exact ? null : text);
    digitEnds.add(digits.append(exact ? text : "").length());
  }

  /** Puts a cell of one row into the same column of another. */
  void copy(Row from, int column, int index) {
    if (!changed.containsKey(index)) {
      changed.put(index, row(index));
    }
    Row row = row(index);
    copies += Math.max(1, column + 1 - row.cells().size());
    while (row.cells().size() <= column) {
      row.cells().add("");
    }
    row.cells().set(column, from.cells().get(column));
    Objects.requireNonNull(row.exact()).set(column, from.isExact(column));
  }

  /** Empty cells to the left of a filled one count too. */
  long cellCount() {
    return texts.size() + copies;
  }

  /** The number of rows that hold something. */
  int size() {
    return lines.size();
  }

  int line(int index) {
    return lines.getInt(index);
  }

  /** The index of the row on a line; negative if it holds nothing. */
  int indexOf(int line) {
    return Arrays.binarySearch(lines.elements(), 0, lines.size(), line);
  }

  Row row(int index) {
    Row known = changed.isEmpty() ? null : changed.get(index);
    if (known != null) {
      return known;
    }
    int first = firstCells.getInt(index);
    int end = index + 1 < size() ? firstCells.getInt(index + 1) : texts.size();
    List<String> cells = new ArrayList<>(end - first);
    BitSet exact = new BitSet();
    for (int cell = first; cell < end; cell++) {
      String text = texts.get(cell);
      exact.set(cell - first, text == null);
      cells.add(
          text != null
              ? text
              : digits.substring(digitEnds.getInt(cell), digitEnds.getInt(cell + 1)));
    }
    return new Row(line(index), cells, exact);
  }
}

package org.metricut.io.internal.table;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One record of a sheet, as it was stored.
 *
 * @param line where it starts, counted from 1
 * @param exact the cells that a workbook stores as numbers, whose point is surely a decimal point
 */
record Row(long line, List<String> cells, @Nullable BitSet exact) {
  /** The cell's cleaned text; empty if the row has no such cell. */
  String text(int column) {
    return column >= 0 && column < cells.size() ? CellText.clean(cells.get(column)) : "";
  }

  boolean isExact(int column) {
    return exact != null && exact.get(column);
  }

  /** The first column from the given one that holds something, or -1. */
  int firstFilled(int from) {
    for (int column = from; column < cells.size(); column++) {
      if (!text(column).isEmpty()) {
        return column;
      }
    }
    return -1;
  }

  /** Whether the row is empty, or is a remark that starts with a hash sign. */
  boolean isFiller() {
    int first = firstFilled(0);
    if (first < 0) {
      return true;
    }
    String text = text(first);
    return CellText.isRemark(text)
        || (text.startsWith("#") && text.matches("#[#=*-]*") && firstFilled(first + 1) < 0);
  }

  /** The cleaned text of every cell. */
  List<String> texts() {
    return cells.stream().map(CellText::clean).toList();
  }
}

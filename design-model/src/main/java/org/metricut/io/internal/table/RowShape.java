package org.metricut.io.internal.table;

import org.jspecify.annotations.Nullable;
import org.metricut.model.InputException;

/** Catches rows of a text file whose cells have slipped out of their columns, or were cut off. */
final class RowShape {
  private final Sheet sheet;
  private final char separator;
  private final int width;
  private final int[] numberColumns;
  private boolean sawFullRow;
  private boolean sawShortRow;
  private @Nullable Row suspect;

  RowShape(Sheet sheet, Start start, int[] numberColumns) {
    this.sheet = sheet;
    this.numberColumns = numberColumns.clone();
    separator = start.separator();
    width = start.header().cells().size();
  }

  void check(Row row, boolean endsFile) {
    if (separator == Start.NO_SEPARATOR) {
      return;
    }
    int size = row.cells().size();
    if (separator == Start.SPACES && size != width) {
      throw new InputException(
          "%s: this row has %s cells and the header %s; where spaces part the cells, quote those that hold one, and write - for an empty one"
              .formatted(sheet.place(row.line()), size, width));
    }
    if (size < width && endsFile && !sawShortRow) {
      throw new InputException(
          "%s: the file ends after %s of this row's %s cells, as if truncated; if it is whole, end the line"
              .formatted(sheet.place(row.line()), size, width));
    }
    if (size > width && row.firstFilled(width) >= 0) {
      throw tooWide(row, row.firstFilled(width));
    }
    // An unquoted 1,5 pushes an empty last cell over the edge. So does a harmless trailing comma,
    // but an exporter that writes those writes them on every row.
    if (size > width && suspect == null && separator == ',' && splitNumber(row) >= 0) {
      suspect = row;
    }
    sawFullRow |= size == width;
    sawShortRow |= size < width;
    if (suspect != null && sawFullRow) {
      throw tooWide(suspect, splitNumber(suspect));
    }
  }

  /** Whether a comma in this cell's number may have pushed the row over the edge. */
  boolean maySplit(Row row, int column) {
    return separator == ',' && row.cells().size() > width && isSplit(row, column);
  }

  /** Whether some row is as wide as the header, so that a wider one is no habit of the file. */
  boolean sawFullRow() {
    return sawFullRow;
  }

  private static boolean isSplit(Row row, int column) {
    return row.text(column).matches("-?\\d+") && row.text(column + 1).matches("\\d[\\d.]* ?%?");
  }

  private int splitNumber(Row row) {
    for (int column : numberColumns) {
      if (isSplit(row, column)) {
        return column + 1;
      }
    }
    return -1;
  }

  private InputException tooWide(Row row, int column) {
    return new InputException(
        "%s, column %s: %s makes the row longer than the header's %s cells; quote values that hold %s, or add a header"
            .formatted(
                sheet.place(row.line()),
                sheet.columnName(column),
                CellText.quoted(row.text(column)),
                width,
                separator == '\t' ? "a tab" : "'" + separator + "'"));
  }
}

package org.metricut.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;

/**
 * A column of plain numbers that is kept as text, and judged once all rows are read. It follows the
 * table's decimal mark, but has no say in it, and it refuses nothing.
 */
public final class KeptColumn {
  private final int position;
  private final Supplier<Row> current;
  private final RowShape shape;
  private final DecimalMark decimalMark;
  private final List<String> texts = new ArrayList<>();
  private final BitSet exact = new BitSet();
  private final BitSet split = new BitSet();
  private boolean filled;
  private boolean number;
  private boolean point;
  private boolean comma;

  KeptColumn(int position, Supplier<Row> current, RowShape shape, DecimalMark decimalMark) {
    this.position = position;
    this.current = current;
    this.shape = shape;
    this.decimalMark = decimalMark;
  }

  /**
   * Keeps the cell of the table's current row. Rows are counted from 0 as they are added.
   *
   * @return its number, if no later row can change or doubt that; else NaN
   */
  public double add() {
    Row row = current.get();
    String text = row.text(position);
    exact.set(texts.size(), row.isExact(position));
    boolean maySplit = shape.maySplit(row, position);
    split.set(texts.size(), maySplit);
    texts.add(text);
    filled |= !CellText.isNothing(text);
    if (NumberText.currency(text) != 0) {
      return Double.NaN;
    }
    NumberText read = NumberText.of(text);
    number |= read.isNumber();
    point |= !row.isExact(position) && read.provenMark() == '.';
    comma |= !row.isExact(position) && read.provenMark() == ',';
    return !maySplit && read.withPoint() == read.withComma() ? read.withPoint() : Double.NaN;
  }

  /** The column's position, from 0. */
  public int position() {
    return position;
  }

  /** Whether no cell has a value. */
  public boolean isEmpty() {
    return !filled;
  }

  /** Whether some cell is a number without a unit. */
  public boolean hasNumber() {
    return number;
  }

  /** The cleaned text of a cell. */
  public String text(int row) {
    return texts.get(row);
  }

  /** Whether a cell is empty or holds just a dash. */
  public boolean isNothing(int row) {
    return CellText.isNothing(text(row));
  }

  /** The number in a cell; NaN if there is none, or it has a unit or two meanings. */
  public double value(int row) {
    if (NumberText.currency(text(row)) != 0) {
      return Double.NaN;
    }
    NumberText read = NumberText.of(text(row));
    if (exact.get(row)) {
      return read.withPoint();
    } else if (!read.isAmbiguous()) {
      return read.with(read.provenMark());
    }
    char mark = decimalMark.settled(text(row), point, comma);
    return mark == 0 ? Double.NaN : read.with(mark);
  }

  /** Whether a cell is a number such as 1,000 that nothing settles. */
  public boolean hasTwoMeanings(int row) {
    return Double.isNaN(value(row))
        && NumberText.currency(text(row)) == 0
        && NumberText.of(text(row)).isAmbiguous();
  }

  /** Whether a cell seems to be the first half of a number such as 1,5 that was not quoted. */
  public boolean isSplit(int row) {
    return split.get(row) && shape.sawFullRow();
  }

  /** Whether another column says the same in a row. */
  public boolean agreesWith(KeptColumn other, int row) {
    return text(row).equals(other.text(row))
        || (isNothing(row) && other.isNothing(row))
        || value(row) == other.value(row);
  }
}

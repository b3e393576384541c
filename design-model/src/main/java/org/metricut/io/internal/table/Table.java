package org.metricut.io.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.Reading;
import org.metricut.model.InputException;
import org.metricut.model.internal.Limits;

/** A cursor over the rows of a table. Column -1 stands for one that is absent, and so empty. */
public final class Table implements AutoCloseable {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");

  private final Sheet sheet;
  private final Start start;
  private final @Nullable Header header;
  private final Reading reading;
  private final Rows rows;
  private final RowShape shape;
  private final DecimalMark decimalMark;
  private Row row;
  private long count;
  private char currency;

  Table(Sheet sheet, Start start, @Nullable Header header, int[] numberColumns, Reading reading) {
    this.sheet = sheet;
    this.start = start;
    this.header = header;
    this.reading = reading;
    row = start.header();
    shape = new RowShape(sheet, start, numberColumns);
    decimalMark =
        new DecimalMark(start, numberColumns, (l, c) -> place(sheet, start, l, c), reading);
    rows = start.below().get();
  }

  /** Finds the header of a table with the given columns, and notes what will not be read. */
  public static Table open(Sheet sheet, String kind, List<Column> columns, Reading reading) {
    List<Start> starts = sheet.starts();
    return open(sheet, starts, Header.find(sheet, starts, columns), kind, reading);
  }

  static Table open(Sheet sheet, List<Start> starts, Header header, String kind, Reading reading) {
    header.requireUsable(sheet, kind);
    Start start = header.start();
    if (!header.unused().isEmpty()) {
      reading.note(sheet.name() + ": columns not read: " + Reading.some(header.unused()));
    }
    noteRowsAbove(sheet, starts, start, reading);
    return new Table(sheet, start, header, header.numberColumns(), reading);
  }

  /** A title needs no remark, but rows that were sorted above their header do. */
  static void noteRowsAbove(Sheet sheet, List<Start> starts, Start start, Reading reading) {
    for (Start above : starts) {
      Row row = above.header();
      if (row.line() < start.header().line()
          && above.separator() == start.separator()
          && !row.isFiller()
          && row.firstFilled(row.firstFilled(0) + 1) >= 0) {
        reading.note(
            sheet.place(start.header().line()) + " is the header; what is above it is not read");
        return;
      }
    }
  }

  /** Whether a word labels a row or column of sums. */
  public static boolean isTotal(String text) {
    return TOTAL.matcher(text).matches();
  }

  /** Where a column is, or -1. */
  public int position(Column column) {
    return header == null ? -1 : header.position(column);
  }

  /** The text of each cell of the header. */
  public List<String> headings() {
    return start.header().texts();
  }

  /** The header of a column; empty for one that is absent. */
  public String heading(int column) {
    return start.header().text(column);
  }

  /** Moves to the next row that holds data. */
  public boolean next() {
    for (Row next = rows.next(); next != null; next = rows.next()) {
      if (next.isFiller()) {
        if (next.firstFilled(next.firstFilled(0) + 1) >= 0) {
          reading.noteOnce(sheet.name() + ": rows that start with '# ' are taken as remarks");
        }
      } else if (!repeatsHeader(next)) {
        row = next;
        if (row.text(0).startsWith("#") && !CellText.isFailedFormula(row.text(0))) {
          reading.noteOnce(
              sheet.name() + ": rows that start with '#' and no space are read as data");
        }
        shape.check(row, rows.endsAbruptly());
        count++;
        return true;
      }
    }
    return false;
  }

  /** Files joined end to end, and printed reports, have the header more than once. */
  private boolean repeatsHeader(Row next) {
    Row first = start.header();
    int column = first.firstFilled(0);
    return next.text(column).equals(first.text(column))
        && next.firstFilled(0) == column
        && next.texts().equals(first.texts());
  }

  /** Whether this row is a sum under the table, with no name in one of two columns. It is noted. */
  public boolean skipsTotal(int oneName, int otherName) {
    boolean total =
        (text(oneName).isEmpty() || text(otherName).isEmpty()) && isTotal(text(row.firstFilled(0)));
    if (total) {
      reading.note(place() + ": this row of totals is not read");
    }
    return total;
  }

  /** Refuses a table that had nothing below its header. */
  public void requireRows() {
    if (count == 0) {
      throw new InputException(
          place() + ": no rows follow the header; add some, or copy a truncated file again");
    }
  }

  /** The cleaned text of a cell. */
  public String text(int column) {
    return row.text(column);
  }

  /** The name in a cell, which may be empty. */
  public String optionalName(int column) {
    String text = text(column);
    if (CellText.isFailedFormula(text)) {
      throw error(column, "is a formula without a value; repair it and save the file again");
    }
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        throw error(column, "holds a line break or a control character; keep a name to one line");
      }
    }
    return text;
  }

  /** The name in a cell, which must have one. */
  public String name(int column) {
    String name = optionalName(column);
    if (name.isEmpty()) {
      throw error(column, "is empty; fill it in or delete the row");
    }
    return name;
  }

  /** Whether the cell is empty or holds a dash. */
  public boolean isNothing(int column) {
    return CellText.isNothing(text(column));
  }

  /** Whether the cell holds a number, under either decimal mark. */
  public boolean isNumber(int column) {
    return NumberText.of(text(column)).isNumber();
  }

  /** A finite number of 0 or more; 0 for an empty cell or a dash. */
  public double amount(int column) {
    String text = text(column);
    if (CellText.isNothing(text)) {
      return 0;
    }
    double value = requireNumber(column, number(column, text));
    if (value < 0) {
      throw error(column, "is negative; write 0 or more");
    }
    char sign = NumberText.currency(text);
    if (sign != 0 && currency != 0 && sign != currency) {
      throw error(column, "is not in " + currency + " like the rest; use one currency");
    }
    currency = sign == 0 ? currency : sign;
    return Math.abs(value);
  }

  /** A number of either sign in which a lone point or comma is a decimal mark. */
  public double coordinate(int column) {
    return requireNumber(column, DecimalMark.readSmall(text(column)));
  }

  /** The value of some text from a cell of this row, or NaN. */
  double number(int column, String text) {
    return decimalMark.read(row, column, text);
  }

  private double requireNumber(int column, double value) {
    if (Double.isNaN(value)) {
      throw error(
          column, "is not a finite number; write one such as 2500, 2.5 or 1e6, with no unit");
    }
    return value;
  }

  /** How many cells this row has. */
  public int width() {
    return row.cells().size();
  }

  /** Whether the table is a text file, in which even an empty cell leaves a trace. */
  public boolean isText() {
    return start.separator() != Start.NO_SEPARATOR;
  }

  /** Whether the file stops, in mid-line, just where this cell's value should be. */
  public boolean isCutOff(int column) {
    return rows.endsAbruptly() && column >= width() - 1 && text(column).isEmpty();
  }

  /** The line or row number of this row. */
  public long line() {
    return row.line();
  }

  /** Says where this row is. */
  public String place() {
    return sheet.place(row.line());
  }

  /** Says where a cell is. */
  public String place(long line, int column) {
    return place(sheet, start, line, column);
  }

  private static String place(Sheet sheet, Start start, long line, int column) {
    String heading = start.header().text(column).replaceAll("\\p{Cc}+", " ");
    return sheet.place(line)
        + ", column "
        + sheet.columnName(column)
        + (heading.isEmpty() ? "" : " (" + heading + ")");
  }

  /** An error that gives the place and value of a cell in this row, followed by its fault. */
  public InputException error(int column, String fault) {
    String text = text(column);
    String value = text.isEmpty() ? "the cell" : CellText.quoted(text);
    return new InputException(place(row.line(), column) + ": " + value + " " + fault);
  }

  /** Refuses a count that has passed its limit at this row. */
  public void check(Limits limit, long count) {
    if (count > limit.most()) {
      limit.check(count, place());
    }
  }

  @Override
  public void close() {
    rows.close();
  }
}

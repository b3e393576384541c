package org.metricut.io.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.Assignments;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.model.InputException;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Message;

/** A cursor over the rows of a table. Column -1 stands for one that is absent, and so empty. */
public final class Table implements AutoCloseable {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");

  private static final int MOST_BREAKS = 1000;

  private final Sheet sheet;
  private final Start start;
  private final @Nullable Header header;
  private final TableColumns columns;
  private final Reading reading;
  private final List<Heading> titles;
  private final Gaps gaps;
  private final List<Break> breaks = new ArrayList<>();
  private final Rows rows;
  private final RowShape shape;
  private final DecimalMark decimalMark;
  private final List<Content> unread = new ArrayList<>();
  private final List<Table> views = new ArrayList<>();
  private final int[] numberColumns;
  private int widest;
  private Row row;
  private long count;
  private char currency;
  private boolean cutShort;

  /** Starts below a header, which is null for a matrix. */
  Table(
      Sheet sheet,
      List<Start> starts,
      Start start,
      @Nullable Header header,
      int[] numberColumns,
      Reading reading) {
    this.sheet = sheet;
    this.start = start;
    this.header = header;
    this.reading = reading;
    this.numberColumns = numberColumns.clone();
    columns = new TableColumns(sheet, start, header);
    String above = Surroundings.readAbove(sheet, starts, start, numberColumns, reading);
    titles =
        Stream.concat(Stream.of(above.split("\\|", -1)), Stream.of(sheet.title()))
            .map(String::strip)
            .map(Heading::of)
            .toList();
    gaps = new Gaps(sheet, header);
    row = start.header();
    shape = new RowShape(sheet, start, numberColumns);
    decimalMark =
        new DecimalMark(
            start, numberColumns, (l, c) -> sheet.place(l, c, start.header().text(c)), reading);
    if (header != null) {
      header.cells().stream()
          .filter(cell -> !header.matching().isTaken(cell.position()))
          .forEach(cell -> unread.add(new Content(cell.position(), cell.heading())));
    }
    widest = row.cells().size();
    rows = start.below().get();
  }

  private Table(Table main, int[] numberColumns, Reading reading) {
    this.reading = reading;
    this.numberColumns = numberColumns;
    sheet = main.sheet;
    start = main.start;
    header = main.header;
    columns = main.columns;
    titles = main.titles;
    shape = main.shape;
    row = main.row;
    gaps = new Gaps(sheet, null);
    decimalMark = new DecimalMark(start, numberColumns, this::place, reading);
    rows = () -> null;
  }

  /**
   * A view that follows this table's rows, for columns that must have no say in how the others are
   * read. It has a decimal mark of its own, and its units and warnings go to the given reading.
   */
  public Table view(List<Integer> further, Reading other) {
    IntStream numbers = further.stream().mapToInt(Integer::intValue).filter(at -> at >= 0);
    Table view =
        new Table(this, IntStream.concat(IntStream.of(numberColumns), numbers).toArray(), other);
    views.add(view);
    return view;
  }

  /** Refuses an assignment of a column that only the user can name, if it cannot be meant. */
  public void requireSuitable(Column column) {
    List<Integer> said = columns.positions(column);
    if (header != null && said.size() > 1) {
      throw header.rivals(column, said.get(0), said.get(1));
    } else if (header != null && said.size() == 1) {
      header.requireSuitableUnit(column, said.get(0));
    }
  }

  /** Finds the header of a table with the given columns. */
  public static Table open(Sheet sheet, Layout layout, Reading reading) {
    List<Start> starts = sheet.starts();
    return open(sheet, starts, Header.find(sheet, starts, layout, reading), reading);
  }

  /** As {@link #open}, where two columns that hold the same names may be source and target. */
  public static Table openLinks(Sheet sheet, Layout layout, Reading reading) {
    List<Start> starts = sheet.starts();
    Header header = Header.findLinks(sheet, starts, layout, reading);
    if (header.isComplete()) {
      new EndDoubts(sheet, header, reading).judge();
    }
    return open(sheet, starts, header, reading);
  }

  static Table open(Sheet sheet, List<Start> starts, Header header, Reading reading) {
    header.accept();
    return new Table(sheet, starts, header.start(), header, header.numberColumns(), reading);
  }

  /** The file, and the sheet in it. */
  public String name() {
    return sheet.name();
  }

  /** How the header was understood. */
  public TableColumns columns() {
    return columns;
  }

  /** The columns that are neither read nor set aside, with what the rows so far hold in them. */
  public List<Content> unread() {
    return Collections.unmodifiableList(unread);
  }

  /** Reports columns as unread, and returns those of them that are not set to {@code ignore}. */
  public List<Integer> leaveUnread(Collection<Integer> positions) {
    List<String> open =
        reading
            .unread()
            .columns(
                reading.unread().origin(name()),
                columns.kind(),
                positions.stream().map(columns::name).toList());
    return positions.stream().filter(at -> open.contains(columns.name(at))).toList();
  }

  /**
   * A reader for a column of rates, costs or lengths.
   *
   * @param what the column's name in messages
   * @param common states the units of the whole set of tables
   */
  public Amounts amounts(Column column, String what, Heading common) {
    return amounts(column, position(column), what, common);
  }

  /** The same for one of the positions of a repeatable column. */
  public Amounts amounts(Column column, int at, String what, Heading common) {
    ColumnUnits units =
        header == null || at < 0
            ? ColumnUnits.of(this, column, at, Heading.of(""), Optional.empty(), reading)
            : ColumnUnits.of(
                this,
                column,
                at,
                header.cells().get(at).heading(),
                header.matching().meaning(at),
                reading);
    Amounts amounts = new Amounts(units, common, what);
    amounts.announce();
    return amounts;
  }

  /** As {@link #amounts}, for a matrix. Its corner may state the unit, and be assigned one. */
  public Amounts matrixAmounts(Column column, int side, String what, Heading common) {
    Optional<Assignments.Assignment> said =
        reading
            .columns()
            .of(heading(side), headings(), columns.kind())
            .filter(any -> new Layout("", List.of(column)).column(any.meaning()).isPresent());
    said.ifPresent(reading.columns()::apply);
    // A corner says all sorts of things, so only what scales the values is doubted.
    Optional<String> meaning =
        said.map(Assignments.Assignment::meaning).or(() -> Optional.of(column.name()));
    return new Amounts(
        ColumnUnits.of(this, column, side, Heading.of(heading(side)), meaning, reading),
        common,
        what);
  }

  /** Starts to keep a column's cells, for a reader that must not refuse any. */
  public KeptColumn keep(int column) {
    return new KeptColumn(column, () -> row, shape, decimalMark);
  }

  /** The texts above the header, and then the name of the sheet or file. */
  List<Heading> titles() {
    return titles;
  }

  /** The remarks and repeated headers between the rows so far. */
  public List<Break> breaks() {
    return Collections.unmodifiableList(breaks);
  }

  /** Whether a column is one of several that stand apart, as another table would. */
  public boolean standsApart(int column) {
    return Surroundings.standsApart(start.header(), unread, column);
  }

  /** Whether a word labels a row or column of sums. */
  public static boolean isTotal(String text) {
    return TOTAL.matcher(text).matches();
  }

  /** Where a column is, or -1. */
  public int position(Column column) {
    return columns.position(column);
  }

  /** The text of each cell of the header. */
  public List<String> headings() {
    return columns.headings();
  }

  /** The header of a column; empty for one that is absent. */
  public String heading(int column) {
    return columns.heading(column);
  }

  /** Moves to the next row that holds data. */
  public boolean next() {
    boolean afterGap = false;
    Break between = null;
    for (Row next = rows.next(); next != null; next = rows.next()) {
      if (next.isFiller()) {
        afterGap = true;
        between = Break.after(between, next, false);
        if (next.firstFilled(next.firstFilled(0) + 1) >= 0) {
          reading.noteOnce(sheet.name() + ": rows that start with '# ' are taken as remarks");
        }
      } else if (repeatsHeader(next)) {
        between = Break.after(between, next, true);
      } else {
        if (afterGap && count > 0 && Surroundings.isHeader(next) && !Surroundings.isHeader(row)) {
          throw Surroundings.severalTables(sheet, start.header().line(), next.line());
        }
        if (between != null && count > 0 && breaks.size() < MOST_BREAKS) {
          breaks.add(between);
        }
        enter(next);
        return true;
      }
    }
    gaps.warn(reading);
    if (cutShort) {
      reading.warn(
          place()
              + ": this last line alone has no line end, as if the file were cut short. If it is whole, end the line");
    }
    return false;
  }

  private void enter(Row next) {
    row = next;
    views.forEach(view -> view.row = next);
    if (row.text(0).startsWith("#") && !CellText.isFailedFormula(row.text(0))) {
      reading.noteOnce(sheet.name() + ": rows that start with '#' and no space are read as data");
    }
    cutShort = rows.endsAbruptly();
    try {
      shape.check(row, cutShort);
    } catch (InputException misshapen) {
      Surroundings.requireNoHeaderAhead(sheet, start.header(), row, rows);
      throw misshapen;
    }
    while (header != null && widest < row.cells().size()) {
      unread.add(new Content(widest++, Heading.of("")));
    }
    for (Content column : unread) {
      column.add(row);
    }
    count++;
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
    return (text(oneName).isEmpty() || text(otherName).isEmpty()) && skipsTotal();
  }

  /** Whether this row starts with a word for a sum. It is noted. */
  public boolean skipsTotal() {
    boolean total = isTotal(text(row.firstFilled(0)));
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

  /** Whether the cell is empty, holds a dash, or is one of the {@link Gaps}. */
  public boolean isNothing(int column) {
    return CellText.isNothing(text(column)) || gaps.isGap(this, column);
  }

  /** Whether a value that is needed is one of the {@link Gaps}, which then gives a warning. */
  public boolean passesOver(int column) {
    boolean gap = gaps.isGap(this, column);
    if (gap) {
      gaps.add(this, column);
    }
    return gap;
  }

  /**
   * The rate in a cell that is only compared with others, or NaN. It is in the problem's unit if
   * both are known, and unlike {@link Amounts#at} it makes no unit known and refuses nothing.
   */
  public double glanceAtRate(int column) {
    Optional<RateUnit> inHeader =
        header != null && column < header.cells().size()
            ? header.cells().get(column).heading().rate()
            : Optional.empty();
    return Quantity.of(text(column)).rate(inHeader, reading.units().rate());
  }

  /** Whether the cell holds a number under either decimal mark, with or without a unit. */
  public boolean isNumber(int column) {
    Quantity quantity = Quantity.of(text(column));
    return quantity.hasNumber() && Content.measure(quantity.unit()).isPresent();
  }

  /** Whether a unit or a scale stands beside the cell's number, as in {@code 1.8M}. */
  public boolean hasUnit(int column) {
    return Quantity.of(text(column)).unit().chars().anyMatch(Character::isLetter);
  }

  /** A finite number of 0 or more without a unit; 0 for an empty cell or a dash. */
  public double amount(int column) {
    String text = text(column);
    if (CellText.isNothing(text)) {
      return 0;
    }
    double value = requireNumber(column, number(column, text));
    if (value < 0) {
      throw error(column, "is negative; write 0 or more");
    }
    requireOneCurrency(column);
    return Math.abs(value);
  }

  /** For columns that hold no money, where a sign can only be a format that slipped in. */
  void requireOneCurrency(int column) {
    char sign = NumberText.currency(text(column));
    if (sign != 0 && currency != 0 && sign != currency) {
      throw error(column, "is not in " + currency + " like the rest; use one currency");
    }
    currency = sign == 0 ? currency : sign;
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

  /** Whether a workbook stores the cell as a number, so that any unit is its format's. */
  boolean isStoredNumber(int column) {
    return sheet instanceof Worksheet && row.isExact(column);
  }

  /** Whether a workbook shows the cell with a percent sign. */
  CellFormat.Percent percent(int column) {
    return sheet.percent(row.line(), column);
  }

  /** Whether the cell, or its number format, has a percent sign. */
  public boolean isPercentage(int column) {
    return percent(column) != CellFormat.Percent.NONE || Percentages.isOne(text(column));
  }

  /** Whether the cell seems to be the first half of a number such as 1,5 that was not quoted. */
  public boolean isSplit(int column) {
    return shape.maySplit(row, column) && shape.sawFullRow();
  }

  /** Whether the cell multiplies two numbers, as {@code 3 x 100G} does. */
  public boolean isProduct(int column) {
    return Quantity.of(text(column)).copies() > 1;
  }

  /**
   * The 3 of {@code 3 x 100G}. Empty for any other cell, and for 100x3, whose count may be either.
   */
  public OptionalInt copies(int column) {
    Quantity quantity = Quantity.of(text(column));
    boolean clear =
        !quantity.unit().isEmpty() || quantity.copies() <= DecimalMark.readSmall(quantity.number());
    return clear && text(column).matches("(?s).*[xX×*] ?\\d.*")
        ? OptionalInt.of(quantity.copies())
        : OptionalInt.empty();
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
    return sheet.place(line, column, heading(column));
  }

  /** An error that gives the place and value of a cell in this row, followed by its fault. */
  public InputException error(int column, Object fault) {
    if (count > 1) {
      // The fault may be only a sign that the table has ended.
      Surroundings.requireNoHeaderAhead(sheet, start.header(), row, rows);
    }
    String text = text(column);
    String value = text.isEmpty() ? "the cell" : CellText.quoted(text);
    return Message.format("%s: %s %s", place(row.line(), column), value, fault).refusal();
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

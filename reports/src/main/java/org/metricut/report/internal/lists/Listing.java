package org.metricut.report.internal.lists;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.result.Cause;

/** A table that the summary, the report and the workbook can each show in their own way. */
public final class Listing {
  /** The cell that holds nothing, in a column of any kind. */
  static final String NOTHING = "";

  /** The period of a row that belongs to none. */
  static final int NO_PERIOD = -1;

  /** What a column's cells are. Those of the last four kinds are numbers, and the others text. */
  public enum Kind {
    TEXT,
    PERIOD,
    LINK,
    CHANGE,
    /** Its cells are {@link Causes}. */
    CAUSES,
    AMOUNT,
    MONEY,
    LOAD,
    SHARE;

    public boolean isNumber() {
      return compareTo(AMOUNT) >= 0;
    }
  }

  /** Its unit may be empty. */
  public record Column(String title, String unit, Kind kind) {
    public String heading() {
      return unit.isEmpty() ? title : title + " (" + unit + ")";
    }
  }

  /** One cell for each column. */
  public record Row(int period, boolean isTotal, List<Object> cells) {}

  /** The scenarios that need a purchase, and the same in words. */
  public record Causes(List<Cause> all, String words) {
    @Override
    public String toString() {
      return words;
    }
  }

  private final String title;
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** By column, found once all rows are there. */
  private final Map<Integer, OptionalInt> decimals = new HashMap<>();

  Listing(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public List<Column> columns() {
    return columns;
  }

  public List<Row> rows() {
    return rows;
  }

  Listing column(String name, Kind kind) {
    return column(name, "", kind);
  }

  Listing column(String name, String unit, Kind kind) {
    columns.add(new Column(name, unit, kind));
    return this;
  }

  Listing amounts(String unit, String... names) {
    List.of(names).forEach(name -> column(name, unit, Kind.AMOUNT));
    return this;
  }

  Listing money(String unit, String... names) {
    List.of(names).forEach(name -> column(name, unit, Kind.MONEY));
    return this;
  }

  static Object cell(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : NOTHING;
  }

  void row(int period, Object... cells) {
    rows.add(new Row(period, false, List.of(cells)));
  }

  void total(Object... cells) {
    rows.add(new Row(NO_PERIOD, true, List.of(cells)));
  }

  /** The same without the columns that hold nothing. */
  public Listing compact() {
    int[] kept =
        IntStream.range(0, columns.size())
            .filter(c -> rows.stream().anyMatch(row -> !row.cells().get(c).toString().isEmpty()))
            .toArray();
    Listing copy = new Listing(title);
    IntStream.of(kept).mapToObj(columns::get).forEach(copy.columns::add);
    for (Row row : rows) {
      List<Object> cells = IntStream.of(kept).mapToObj(row.cells()::get).toList();
      copy.rows.add(new Row(row.period(), row.isTotal(), cells));
    }
    return copy;
  }

  /** A cell as people read it. */
  public String text(Row row, int column) {
    if (!(row.cells().get(column) instanceof Number number)) {
      return row.cells().get(column).toString();
    }
    return switch (columns.get(column).kind()) {
      case LOAD -> Figures.load(number.doubleValue());
      case SHARE -> Figures.percent(number.doubleValue());
      case MONEY ->
          decimals(column).stream()
              .mapToObj(
                  places -> String.format(Locale.ROOT, "%,." + places + "f", number.doubleValue()))
              .findAny()
              .orElseGet(() -> Figures.amount(number.doubleValue()));
      default -> Figures.amount(number.doubleValue());
    };
  }

  /**
   * The decimals, at most two, that line a column's numbers up. Empty if some are too small for
   * that.
   */
  public OptionalInt decimals(int column) {
    return decimals.computeIfAbsent(column, this::findDecimals);
  }

  private OptionalInt findDecimals(int column) {
    int most = 0;
    for (Row row : rows) {
      if (row.cells().get(column) instanceof Number number
          && Double.isFinite(number.doubleValue())) {
        int own =
            BigDecimal.valueOf(number.doubleValue())
                .round(new MathContext(12))
                .stripTrailingZeros()
                .scale();
        if (own > 2 && Math.abs(number.doubleValue()) < 1) {
          return OptionalInt.empty();
        }
        most = Math.max(most, Math.min(2, own));
      }
    }
    return OptionalInt.of(most);
  }
}

package org.metricut.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.InputException;

/**
 * A header with what the first rows hold below it.
 *
 * @param start the header, whose rows begin below any row of units
 * @param columns one for each cell of the header
 */
record Sample(Start start, List<Content> columns) {
  private static final int ROWS = 200;

  /** In a row this wide, a number is a matrix's cell. Reading each as a heading would take long. */
  private static final int WIDE = 100;

  private static final Heading NO_HEADING = Heading.of("");

  /** The header alone. */
  static Sample bare(Start start) {
    List<String> texts = start.header().texts();
    List<Content> columns = new ArrayList<>();
    for (String text : texts) {
      boolean data = texts.size() > WIDE && NumberText.of(text).isNumber();
      columns.add(new Content(columns.size(), data ? NO_HEADING : Heading.of(text)));
    }
    return new Sample(start, columns);
  }

  /** Reads the first rows. If the very first is a row of units, they join the headings. */
  static Sample of(Start start) {
    List<Row> rows = firstRows(start, ROWS);
    List<String> headers = start.header().texts();
    List<Content> plain = columns(headers, rows);
    if (rows.size() < 2 || !mayBeUnits(rows.get(0))) {
      return new Sample(start, plain);
    }
    Row units = rows.get(0);
    List<Row> data = rows.subList(1, rows.size());
    List<String> joined = new ArrayList<>(headers);
    // Dashes alone say that there are no units. In the first column, one may be a name.
    boolean found = units.text(0).isEmpty() && units.texts().stream().allMatch(CellText::isNothing);
    List<Content> below = columns(headers, data);
    found |= statesUnits(units, below);
    for (Content column : below) {
      String unit = unbracketed(units.text(column.position()));
      if ((column.holdsNumbers() || column.isEmpty()) && !CellText.isNothing(unit)) {
        joined.set(column.position(), headers.get(column.position()) + " (" + unit + ")");
      }
    }
    return found
        ? new Sample(start.below(units.line()), columns(joined, data))
        : new Sample(start, plain);
  }

  /**
   * Whether a row gives units to the numbers below it. 1000 and $1000 are units as well as values,
   * so they tell nothing beside a name, and neither does a row that names what others name too.
   */
  private static boolean statesUnits(Row row, List<Content> below) {
    List<String> names = new ArrayList<>();
    List<String> units = new ArrayList<>();
    for (Content column : below) {
      String text = row.text(column.position());
      if (CellText.isNothing(text) || column.isEmpty()) {
        continue;
      }
      boolean unit =
          column.holdsNumbers()
              && (unbracketed(text).equals("%") || Content.measure(unbracketed(text)).isPresent());
      (unit ? units : names).add(text);
    }
    if (below.stream().anyMatch(column -> !column.holdsNumbers() && column.any(names::contains))) {
      return false;
    }
    boolean bare =
        units.stream()
            .map(Quantity::of)
            .anyMatch(unit -> unit.hasNumber() && unit.unit().isEmpty());
    // Beside names, a lone letter such as M may be a grade.
    return units.stream()
            .anyMatch(
                unit -> !Quantity.of(unit).hasNumber() && (names.isEmpty() || unit.length() > 1))
        ? names.isEmpty() || !bare
        : names.isEmpty() && !bare && !units.isEmpty();
  }

  private static boolean mayBeUnits(Row row) {
    return row.texts().stream()
        .noneMatch(
            text -> Quantity.of(text).hasNumber() && Content.measure(unbracketed(text)).isEmpty());
  }

  private static String unbracketed(String text) {
    return text.replaceAll("^[(\\[] *|^in +| *[)\\]]$", "");
  }

  private static List<Content> columns(List<String> headers, List<Row> rows) {
    List<Content> columns = new ArrayList<>();
    for (String header : headers) {
      Content column = new Content(columns.size(), Heading.of(header));
      rows.forEach(column::add);
      columns.add(column);
    }
    return columns;
  }

  /** The first rows with data below a header. */
  static List<Row> firstRows(Start start, int most) {
    List<Row> first = new ArrayList<>();
    try (Rows rows = start.below().get()) {
      for (Row row = rows.next(); row != null && first.size() < most; row = rows.next()) {
        if (!row.isFiller() && !row.texts().equals(start.header().texts())) {
          first.add(row);
        }
      }
    } catch (InputException broken) {
      // The reading proper meets the same fault, after any in the rows above it.
      return first;
    }
    return first;
  }
}

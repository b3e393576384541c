package org.metricut.io.internal.table;

import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.unit.MoneyUnit;
import org.metricut.model.InputException;
import org.metricut.model.internal.Numbers;

/**
 * Settles numbers such as 1,234 by the other numbers of their table.
 *
 * <p>The table is searched for proof only when such a number turns up, and only as far as the first
 * proof. Contrary proof further on is met in the ordinary course of reading, and is an error then.
 */
final class DecimalMark {
  private static final String NO_PROOF = "no other number in the table tells";

  private final Start start;
  private final int[] numberColumns;
  private final Place place;
  private final Reading reading;
  private @Nullable Cell point;
  private @Nullable Cell comma;
  private @Nullable Cell firstSettled;
  private boolean searched;
  private boolean noted;

  /** Says where a cell is. */
  interface Place {
    String of(long line, int column);
  }

  private record Cell(long line, int column, String text) {
    String cited() {
      return CellText.quoted(text) + " on line " + line;
    }
  }

  DecimalMark(Start start, int[] numberColumns, Place place, Reading reading) {
    this.start = start;
    this.numberColumns = numberColumns.clone();
    this.place = place;
    this.reading = reading;
  }

  /** The value of a cell, or NaN if it is no number. */
  double read(Row row, int column, String text) {
    NumberText number = NumberText.of(text);
    if (row.isExact(column)) {
      return number.withPoint();
    }
    if (!number.isAmbiguous()) {
      observe(row, column, text, number);
      return number.with(number.provenMark());
    }
    if (firstSettled == null) {
      firstSettled = new Cell(row.line(), column, text);
    }
    if (point == null && comma == null && !searched) {
      search();
    }
    requireOneMark();
    Cell proof = comma != null ? comma : point;
    boolean usual = comma == null && text.indexOf('.') >= 0;
    // Those who part thousands with points part their cells with something other than commas.
    if (proof == null && !(usual && start.separator() == ',')) {
      throw new InputException(ambiguity(new Cell(row.line(), column, text), NO_PROOF));
    }
    double value = number.with(comma != null ? ',' : '.');
    // But a price that is written for people seldom has three decimals.
    if (proof == null && !noted && isPrice(row.text(column))) {
      noted = true;
      String why = NO_PROOF + ", so it is read as " + Numbers.plain(value);
      reading.warn(ambiguity(new Cell(row.line(), column, text), why));
    }
    if (proof != null && !usual && !noted) {
      noted = true;
      reading.note(
          "%s: %s is read as %s, in keeping with %s"
              .formatted(
                  place.of(row.line(), column),
                  CellText.quoted(text),
                  Numbers.plain(value),
                  proof.cited()));
    }
    return value;
  }

  /**
   * The mark for a number with two meanings, or 0, by the rows so far and further proof. Unlike
   * {@link #read}, it leaves no trace.
   */
  char settled(String text, boolean provenPoint, boolean provenComma) {
    boolean anyPoint = provenPoint || point != null;
    boolean anyComma = provenComma || comma != null;
    if (anyPoint != anyComma) {
      return anyPoint ? '.' : ',';
    }
    return !anyPoint && text.indexOf('.') >= 0 && start.separator() == ',' ? '.' : 0;
  }

  /** The value of a cell that is too small to have thousands, such as a latitude, or NaN. */
  static double readSmall(String text) {
    NumberText number = NumberText.of(text);
    return number.with(number.isAmbiguous() && text.contains(",") ? ',' : number.provenMark());
  }

  private static boolean isPrice(String cell) {
    boolean bare =
        Character.isDigit(cell.charAt(0)) && Character.isDigit(cell.charAt(cell.length() - 1));
    return !bare
        && MoneyUnit.parse(Quantity.of(cell).unit()).filter(unit -> unit.digits() == 0).isPresent();
  }

  private void observe(Row row, int column, String text, NumberText number) {
    if (point == null && number.provenMark() == '.') {
      point = new Cell(row.line(), column, text);
    } else if (comma == null && number.provenMark() == ',') {
      comma = new Cell(row.line(), column, text);
    }
    requireOneMark();
  }

  private void requireOneMark() {
    if (firstSettled != null && point != null && comma != null) {
      throw new InputException(
          ambiguity(firstSettled, "the table has both " + point.cited() + " and " + comma.cited()));
    }
  }

  private void search() {
    searched = true;
    try (Rows rows = start.below().get()) {
      for (Row row = rows.next(); row != null && point == null && comma == null; ) {
        if (!row.isFiller()) {
          for (int column : numberColumns) {
            String text = Quantity.of(row.text(column)).number();
            if (!row.isExact(column) && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
              observe(row, column, text, NumberText.of(text));
            }
          }
        }
        row = rows.next();
      }
    }
  }

  private String ambiguity(Cell cell, String why) {
    NumberText number = NumberText.of(cell.text());
    boolean withComma = cell.text().contains(",");
    String large = Numbers.plain(number.with(withComma ? '.' : ','));
    String small = Numbers.plain(number.with(withComma ? ',' : '.'));
    return "%s: %s could be %s or %s, and %s; write %s or %s"
        .formatted(
            place.of(cell.line(), cell.column()),
            CellText.quoted(cell.text()),
            large,
            small,
            why,
            large,
            cell.text().replaceFirst("([.,]\\d{3})", "$10"));
  }
}

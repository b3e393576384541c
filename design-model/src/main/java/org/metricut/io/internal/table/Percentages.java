package org.metricut.io.internal.table;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metricut.io.internal.Reading;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;

/**
 * Reads one column's shares or growth rates as fractions.
 *
 * <p>A value is a percentage if its cell, its number format or its header says so. Any other is a
 * fraction, and must not exceed 1, since 25 could be 25% and 1.25 could be a factor.
 */
public final class Percentages {
  private static final Pattern SIGN = Pattern.compile("(?i)^[%％] ?| ?([%％]|percent|pct)$");

  private final Table table;
  private final Reading reading;
  private final Column column;
  private final int position;
  private final boolean inHeader;

  /** Of the values that only the header makes percentages. */
  private double largestBare;

  /** Prepares a column, which may be absent. */
  public Percentages(Table table, Column column, Reading reading) {
    this.table = table;
    this.reading = reading;
    this.column = column;
    position = table.position(column);
    inHeader = table.columns().statesPercent(position);
  }

  /** Whether a text is a number with a percent sign. */
  public static boolean isOne(String text) {
    Matcher sign = SIGN.matcher(text);
    return sign.find() && NumberText.of(sign.replaceFirst("")).isNumber();
  }

  /** A fraction as a cell that reads back as the same. */
  public static String text(double fraction) {
    return BigDecimal.valueOf(fraction).movePointRight(2).stripTrailingZeros().toPlainString()
        + "%";
  }

  /** Whether only its size says that the value in this row is a fraction. */
  public boolean isBare() {
    return !inHeader
        && table.percent(position) == CellFormat.Percent.NONE
        && !isOne(table.text(position));
  }

  /** The fraction in this row, of either sign; empty for an empty cell or a dash. */
  public OptionalDouble read() {
    return read(Percentages::text);
  }

  /** The same for a share of the traffic, which cannot exceed all of it. */
  public OptionalDouble readShare() {
    return read(value -> "an amount of traffic");
  }

  /**
   * The weight in this row, which must have one: a number of any size and sign, or a percentage.
   */
  public double readWeight() {
    String text = table.text(position);
    double value = table.number(position, SIGN.matcher(text).replaceFirst(""));
    if (!Double.isFinite(value) || NumberText.currency(text) != 0) {
      throw table.error(position, "is no share; write one such as 3, 0.25 or 25%");
    }
    return isBare() ? value : read().orElseThrow();
  }

  private OptionalDouble read(DoubleFunction<String> otherSense) {
    String text = table.text(position);
    if (CellText.isNothing(text)) {
      return OptionalDouble.empty();
    }
    double value = table.number(position, SIGN.matcher(text).replaceFirst(""));
    if (Double.isNaN(value) || NumberText.currency(text) != 0) {
      throw table.error(position, "is no percentage; write one such as 25% or 0.25");
    }
    CellFormat.Percent format = table.percent(position);
    if (isBare() && Math.abs(value) > 1) {
      throw table.error(
          position,
          "could be %s%% or %s; write a percent sign, here or in the header"
              .formatted(Numbers.plain(value), otherSense.apply(value)));
    } else if (isBare() || format == CellFormat.Percent.OF_FRACTION) {
      return OptionalDouble.of(value + 0.0);
    } else if (format == CellFormat.Percent.NONE && !isOne(text)) {
      largestBare = Math.max(largestBare, Math.abs(value));
    }
    return OptionalDouble.of(BigDecimal.valueOf(value).movePointLeft(2).doubleValue());
  }

  /** Gives the warnings, once all rows are read. */
  public void finish() {
    if (largestBare > 0 && largestBare <= 1 && !table.columns().isAssigned(column)) {
      String largest = Numbers.plain(largestBare);
      reading.warn(
          Message.format(
              "%s: under %s, %s is read as %s%, but may stand for %s. Write a percent sign in each cell, or confirm it with %s",
              table.name(),
              table.columns().label(position),
              largest,
              largest,
              text(largestBare),
              reading.columns().typed(table.heading(position), column.name())));
    }
  }
}

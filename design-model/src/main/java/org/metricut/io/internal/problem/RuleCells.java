package org.metricut.io.internal.problem;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;

/** Reads the counts and limits that several tables have. */
final class RuleCells {
  /** The longest path, of a demand or of a class. */
  static final Column MAX_KM =
      Column.of("max_km", Measure.LENGTH, "maxkms")
          .worded(
              Stream.of(Heading.LENGTH, "length", "distance")
                  .map(word -> "max+%1$s maximum+%1$s limit+%1$s longest+%1$s".formatted(word))
                  .collect(Collectors.joining(" ")),
              "path route fibre fiber");

  private static final Set<String> UNLIMITED =
      Set.of("unlimited", "any", "no limit", "inf", "∞", "n/a", "na", "nan", "null");

  private RuleCells() {}

  /** Whether a cell sets no limit. "None" is not among these, since it may mean 0. */
  static boolean isUnlimited(String text) {
    return CellText.isNothing(text) || UNLIMITED.contains(text.toLowerCase(Locale.ROOT));
  }

  /** A whole number that the row must have. */
  static int count(Table table, int column, int least, String things) {
    double count = table.isNumber(column) ? table.amount(column) : Double.NaN;
    if (!(count >= least && count == (int) count)) {
      throw table.error(
          column, "is no number of %s; write a whole number from %s".formatted(things, least));
    }
    return (int) count;
  }

  /** The row's {@link #MAX_KM}, if it has one. */
  static OptionalDouble maxKm(Table table, Amounts lengths) {
    int column = table.position(MAX_KM);
    if (isUnlimited(table.text(column)) || table.text(column).equalsIgnoreCase("none")) {
      return OptionalDouble.empty();
    }
    double km = table.isNumber(column) ? lengths.at(column) : 0;
    if (km == 0) {
      throw table.error(column, "is no longest path; write a length above 0, or nothing");
    }
    return OptionalDouble.of(km);
  }

  /** Whether an unread column may limit the length of paths. */
  static boolean mayLimitLength(Content column) {
    return column.holdsAmounts()
        && (MAX_KM.wording().isMentionedIn(column.heading())
            || column.heading().hasAny(Set.of("reach")));
  }
}

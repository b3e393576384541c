package org.metricut.io.internal.problem;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Durations;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.DurationUnit;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.InputException;

/** Reads how often the link or node of a row fails, and how long its repair takes. */
final class FailureColumns {
  static final String YEARLY = "per a year yr annual annum rate fibre fiber";
  static final Column FAILURES =
      Column.number("failures_per_year", "")
          .worded("failures+year cuts+year faults+year outages+year", YEARLY)
          .fitting(content -> true);
  static final Column REPAIR =
      Column.of("repair_hours", Measure.TIME, "")
          .worded("mttr repair", "mean time to h hr hrs hour hours d day days min minutes")
          .fitting(content -> true);

  private final Reading reading;
  private final SideColumn failures;
  private final SideColumn repairs;
  private final Durations times;

  FailureColumns(Table table, Reading reading) {
    this.reading = reading;
    failures = SideColumn.find(table, FAILURES, cells -> fits(cells, FAILURES), reading);
    repairs = SideColumn.find(table, REPAIR, cells -> fits(cells, REPAIR), reading);
    times = new Durations(table, repairs.position(), DurationUnit.HOURS);
  }

  /** Under a header that is not ours, such as MTTR, cells such as "4-8" leave it unread. */
  private static boolean fits(Content cells, Column meaning) {
    return cells.heading().text().equals(meaning.name())
        || (meaning.wording().matches(cells.heading())
            && cells.all(text -> SideColumn.isMissing(text) || isFigure(text, meaning)));
  }

  private static boolean isFigure(String text, Column meaning) {
    return text.matches("(?i)[\\d.,]+(e-?\\d+)?")
        || (meaning.equals(REPAIR) && Durations.hasUnit(text, DurationUnit.HOURS));
  }

  /** The failures in a year of the table's current row. */
  OptionalDouble perYear() {
    return read(failures, () -> failures.table().amount(failures.position()));
  }

  OptionalDouble repairHours() {
    return read(repairs, times::read);
  }

  private OptionalDouble read(SideColumn column, DoubleSupplier cell) {
    if (column.isSure() ? Content.isBlank(column.text()) : SideColumn.isMissing(column.text())) {
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(column.whole(cell));
    } catch (InputException fault) {
      throw column.withRemedy(fault, reading).refusal(fault);
    }
  }

  /** The positions of the columns that are read. */
  Set<Integer> positions() {
    return SideColumn.positions(Stream.of(failures, repairs));
  }
}

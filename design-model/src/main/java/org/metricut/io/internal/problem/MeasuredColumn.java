package org.metricut.io.internal.problem;

import java.util.List;
import java.util.OptionalDouble;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.InputException;

/**
 * Reads a column of measured traffic. A cell that cannot be read is an error only in a run that
 * needs it, unless the user named the column, or it has its own name and the cell is negative.
 */
final class MeasuredColumn {
  /** Words that say how traffic was measured, and leave its meaning alone. */
  static final String STATISTICS =
      "measured peak busy hour bh p th percentile pct pctl avg average mean max current today actual rate "
          + Wording.NUMBER;

  private final SideColumn column;
  private final Reading reading;
  private final Amounts amounts;
  private final boolean inPercent;

  /** Takes the reading that keeps such measurements' unit, and that of the problem. */
  MeasuredColumn(
      SideColumn column, List<Integer> alike, Heading common, Reading own, Reading reading) {
    this.column = column;
    this.reading = reading;
    amounts =
        column
            .table()
            .view(alike, own)
            .amounts(column.meaning(), column.position(), "the " + column.meaning().name(), common)
            .ownUnitFirst();
    inPercent =
        column.isPresent()
            && SideColumn.statesPercent(column.heading())
            && column.table().columns().saidUnit(column.position()).isEmpty();
  }

  /** The measurement in the table's current row, if there is one. */
  OptionalDouble read() {
    if (SideColumn.isMissing(column.text())) {
      return OptionalDouble.empty();
    }
    Table table = column.table();
    try {
      if (inPercent || table.isPercentage(column.position())) {
        throw table.error(column.position(), "is a percentage; write the traffic as a rate");
      }
      return OptionalDouble.of(column.whole(() -> amounts.at(column.position())));
    } catch (InputException fault) {
      if (column.isAssigned() || (column.isSure() && column.text().matches("[-−].*"))) {
        throw fault;
      }

      reading.measured().fault(column.withRemedy(fault, reading));
      return OptionalDouble.empty();
    }
  }
}

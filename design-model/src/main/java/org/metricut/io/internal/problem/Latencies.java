package org.metricut.io.internal.problem;

import java.util.List;
import java.util.Set;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Durations;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.DurationUnit;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.internal.Message;

/** Reads a column of latencies, or of limits on them, as ms one way. A round trip counts half. */
final class Latencies {
  /** The words for what is measured. */
  static final List<String> NOUNS = List.of("latency", "delay", "rtt", "rtd");

  private static final String UNITS =
      "ms msec millisecond milliseconds us μs usec microsecond microseconds ns sec seconds";

  /** Words that leave the meaning alone, or make it a round trip. */
  static final String QUALIFIERS = "one way oneway round trip roundtrip two time " + UNITS;

  private static final Set<String> ROUND_TRIP =
      Set.of("rtt", "rtd", "trip", "roundtrip", "two", "ping");

  private final SideColumn column;
  private final Durations times;
  private final boolean halved;

  Latencies(SideColumn column, Reading reading) {
    this.column = column;
    Table table = column.table();
    times =
        new Durations(
            table.view(List.of(column.position()), reading),
            column.position(),
            DurationUnit.MILLISECONDS);
    halved =
        column.isPresent()
            && column.heading().hasAny(ROUND_TRIP)
            && !table.columns().isTakenAsIs(column.position());
    if (halved) {
      reading.note(
          Message.format(
              "%s: %s is a round trip, so half of it counts. If it is one way, use %s",
              table.name(),
              table.columns().label(column.position()),
              column.typed(column.meaning().name() + " (as is)", reading)));
    }
  }

  /** Whether a column is worded like this one, and says in which unit of time it is. */
  static boolean fits(Content content, Column meaning) {
    return isWorded(content.heading(), meaning)
        && (DurationUnit.MILLISECONDS.kindredIn(content.heading()).isPresent()
            || content.most(text -> Durations.hasUnit(text, DurationUnit.MILLISECONDS)));
  }

  static boolean isWorded(Heading heading, Column meaning) {
    return meaning.wording().matches(heading)
        && heading.words().stream().noneMatch(word -> word.startsWith("<"));
  }

  /** The time in the table's current row, which must have one. */
  double read() {
    return column.whole(times::read) / (halved ? 2 : 1);
  }
}

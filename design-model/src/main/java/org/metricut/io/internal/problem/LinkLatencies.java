package org.metricut.io.internal.problem;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.DurationUnit;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.internal.Message;

/**
 * Finds and reads the links' latencies. What is wrong with them counts only once they are limited.
 */
final class LinkLatencies {
  static final Column COLUMN =
      Column.of("latency_ms", Measure.TIME, "")
          .worded(
              String.join(" ", Latencies.NOUNS) + " round+trip",
              "link propagation measured avg average mean fibre fiber " + Latencies.QUALIFIERS);

  private final Table table;
  private final Reading reading;
  private final SideColumn column;
  private final Latencies latencies;
  private Optional<Message> firstFault = Optional.empty();
  private int faults;

  LinkLatencies(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    column = SideColumn.find(table, COLUMN, content -> Latencies.fits(content, COLUMN), reading);
    latencies = new Latencies(column, reading);
  }

  /** Gives the link in the table's current row its latency. */
  void add(Link.Builder link) {
    if (SideColumn.isMissing(column.text())) {
      return;
    }
    try {
      link.latencyMs(latencies.read());
    } catch (InputException fault) {
      if (column.isAssigned()) {
        throw fault;
      }
      firstFault = firstFault.or(() -> Optional.of(Message.of(fault)));
      faults++;
    }
  }

  /** Gives the doubts, and returns the positions that were read. */
  Set<Integer> finish() {
    firstFault.ifPresent(this::tell);
    MetricColumns.ownColumns(table).stream()
        .filter(
            other ->
                !column.isPresent()
                    && other.any(text -> !SideColumn.isMissing(text))
                    && COLUMN.wording().isMentionedIn(other.heading()))
        .map(other -> new SideColumn(table, COLUMN, other.position()))
        .forEach(
            other ->
                reading.doubtLatencies(
                    Message.format(
                        "%s: %s is not read, but may hold the latencies that max_ms needs. Use %s to read it, with its unit, or %s",
                        table.name(),
                        table.columns().label(other.position()),
                        other.typed(
                            COLUMN.name()
                                + (DurationUnit.MILLISECONDS.kindredIn(other.heading()).isPresent()
                                    ? ""
                                    : " (ms)"),
                            reading),
                        other.typed(ReadOptions.IGNORE, reading))));
    return SideColumn.positions(Stream.of(column));
  }

  private void tell(Message fault) {
    Message doubt =
        Message.format(
            "%s. Until then, the latency follows from the length on %s with such a cell",
            fault, Reading.count(faults, "link"));
    reading.note(Message.format("not every latency can be used: %s", fault));
    reading.doubtLatencies(doubt);
  }
}

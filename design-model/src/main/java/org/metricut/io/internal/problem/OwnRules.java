package org.metricut.io.internal.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Percentages;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.InputException;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance.TrafficFaults;

/**
 * A demand's own growth and protected share. Earlier releases passed over these columns, and such
 * files must still open. So a column of other things, such as {@code 1+1}, stays unread, and a bad
 * cell is an error only in a run that needs it.
 */
final class OwnRules {
  static final Column GROWTH = column(ClassTable.GROWTH, text -> false);
  static final Column PROTECTED = column(ClassTable.PROTECTED, GrowthAndShare::isAllOrNone);

  private final Table table;
  private final Reading reading;
  private final GrowthAndShare cells;
  private final Map<String, Message> faults = new LinkedHashMap<>();

  OwnRules(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    cells = new GrowthAndShare(table, GROWTH, PROTECTED, reading);
  }

  /** Headed as for classes. As text, it has no say in the decimal mark of the demands. */
  private static Column column(Column ofClasses, Predicate<String> isWord) {
    Wording wording = ofClasses.wording();
    List<String> synonyms = ofClasses.synonyms();
    return new Column(
        ofClasses.name(),
        false,
        false,
        Measure.TEXT,
        List.of(),
        new Wording(
            Stream.concat(wording.phrases().stream(), synonyms.stream().map(List::of)).toList(),
            Stream.concat(wording.known().stream(), synonyms.stream()).collect(Collectors.toSet())),
        content -> holdsShares(content, isWord),
        content -> false);
  }

  /** Whether a header speaks of growth or protection. */
  static boolean areMentionedIn(Heading header) {
    return GROWTH.wording().isMentionedIn(header) || PROTECTED.wording().isMentionedIn(header);
  }

  private static boolean holdsShares(Content column, Predicate<String> isWord) {
    return column.isEmpty()
        || column.mayHold(Measure.COUNT)
        || column.most(isWord.or(Percentages::isOne).or(text -> text.matches("0?[.,]\\d+")));
  }

  OptionalDouble growth() {
    return read(GROWTH, cells::growth);
  }

  OptionalDouble share() {
    return read(PROTECTED, cells::share);
  }

  private OptionalDouble read(Column column, Supplier<OptionalDouble> cell) {
    int position = table.position(column);
    if (position < 0) {
      return OptionalDouble.empty();
    }
    try {
      return cell.get();
    } catch (InputException fault) {
      faults.computeIfAbsent(
          column.name(),
          first -> {
            table.leaveUnread(List.of(position));
            reading.note(
                Message.format("not every cell of %s can be used: %s", first, Message.of(fault)));
            return Message.format(
                "%s. To leave the column out, use %s",
                Message.of(fault),
                reading.columns().typed(table.heading(position), "traffic." + ReadOptions.IGNORE));
          });
      return OptionalDouble.empty();
    }
  }

  /** Gives the warnings and records the faults, once all rows are read. */
  void finish() {
    cells.finish();
    reading.addTrafficFaults(
        new TrafficFaults(
            Optional.ofNullable(faults.get(GROWTH.name())),
            Optional.ofNullable(faults.get(PROTECTED.name()))));
  }
}

package org.metricut.io.internal.problem;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Percentages;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.InputException;
import org.metricut.model.internal.Message;

/**
 * A column that earlier releases passed over. It is sought among those that nothing else reads,
 * once the header is settled, so that it has no say in how the rest of a file is read.
 *
 * @param position where it is, or -1
 */
record SideColumn(Table table, Column meaning, int position) {
  private static final Pattern FIGURE = Pattern.compile("(?s)[-+−]? ?[.,]?\\d.*");

  private static final Pattern PERCENTILE = Pattern.compile("(?i)\\dth[ _-]?(pct|percent)|\\d%");
  private static final Set<String> PERCENT = Set.of("%", "pct", "percent", "percentage");

  /** The one that the user names, else the one with its own name, else the only one that fits. */
  static SideColumn find(Table table, Column meaning, Predicate<Content> fits, Reading reading) {
    table.requireSuitable(meaning);
    if (table.columns().isAssigned(meaning)) {
      return new SideColumn(table, meaning, table.position(meaning));
    }
    List<Integer> fitting = candidates(table).filter(fits).map(Content::position).toList();
    int named = table.columns().namedPosition(meaning);
    if (fitting.contains(named)) {
      return new SideColumn(table, meaning, named);
    } else if (fitting.size() != 1) {
      return absent(table, meaning);
    }
    reading.note(
        table.name() + ": read " + table.columns().label(fitting.get(0)) + " as " + meaning.name());
    return new SideColumn(table, meaning, fitting.get(0));
  }

  static SideColumn absent(Table table, Column meaning) {
    return new SideColumn(table, meaning, -1);
  }

  /** The unread columns that hold figures, or nothing, and that are no percentages. */
  static Stream<Content> candidates(Table table) {
    return MetricColumns.ownColumns(table).stream()
        .filter(column -> column.position() < table.headings().size())
        .map(column -> table.columns().content(column.position()))
        .filter(column -> column.isEmpty() || column.any(text -> FIGURE.matcher(text).matches()))
        .filter(column -> !column.most(Percentages::isOne) && !statesPercent(column.heading()));
  }

  /** As "load_pct" does, but not "95th pct", nor a header with a rate for its unit. */
  static boolean statesPercent(Heading heading) {
    return !heading.words().contains(Heading.RATE)
        && Heading.of(PERCENTILE.matcher(heading.text()).replaceAll(" ")).hasAny(PERCENT);
  }

  /** Whether a cell says in a word, such as n/a or down, that there is no figure. */
  static boolean isMissing(String text) {
    return text.chars().noneMatch(Character::isDigit);
  }

  /** The positions of those that were found. */
  static Set<Integer> positions(Stream<SideColumn> columns) {
    return columns
        .filter(SideColumn::isPresent)
        .map(SideColumn::position)
        .collect(Collectors.toSet());
  }

  boolean isPresent() {
    return position >= 0;
  }

  boolean isAssigned() {
    return table.columns().isAssigned(meaning);
  }

  /** Whether its own name or the user says what it is. */
  boolean isSure() {
    return isAssigned() || table.columns().namedPosition(meaning) == position;
  }

  String text() {
    return table.text(position);
  }

  Heading heading() {
    return table.columns().content(position).heading();
  }

  /** Reads this row's cell, unless a comma may have cut its number in two. */
  double whole(DoubleSupplier cell) {
    if (table.isSplit(position)) {
      throw table.error(
          position,
          "is in a row that is longer than the header, as if a comma had split the number; quote it");
    }
    return cell.getAsDouble();
  }

  /** The setting that gives it a meaning. */
  Message typed(String other, Reading reading) {
    return reading.columns().typed(table.heading(position), other);
  }

  /** A cell's fault, with the way to go on without the column. */
  Message withRemedy(InputException fault, Reading reading) {
    return Message.format(
        "%s. To leave the column out, use %s",
        Message.of(fault), typed(ReadOptions.IGNORE, reading));
  }
}

package org.metricut.io.internal.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Glance;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.Equipment;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;

/**
 * Reads what a table of nodes says of transit, overload, slots and failures. These words have other
 * senses, such as an upstream provider, so their columns are read only where the cells fit.
 */
final class NodeRules {
  static final Column TRANSIT =
      Column.text("transit", "")
          .worded("transit", "allowed allow allows permitted carries node site")
          .fitting(NodeRules::holdsTicks);

  /** IS-IS's overload bit, with which a router asks to be sent no transit traffic. */
  static final Column OVERLOAD =
      Column.text("overload", "")
          .worded("overload overloaded", "bit flag set is isis node router")
          .fitting(NodeRules::holdsTicks);

  static final Column SLOTS =
      Column.number("slots", "")
          .worded("slots", "free spare available empty card line number no #")
          .fitting(
              content ->
                  content.isEmpty()
                      || content.holdsNumbers()
                      || content.most(RuleCells::isUnlimited));

  final FailureColumns failures;
  private final Table table;
  private final Reading reading;
  private final Map<String, Rules> rows = new LinkedHashMap<>();
  private boolean ticked;
  private boolean crossed;
  private boolean blank;

  private record Rules(
      boolean transit, OptionalInt slots, OptionalDouble failures, OptionalDouble repairHours) {}

  NodeRules(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    failures = new FailureColumns(table, reading);
  }

  /** Whether a sheet may hold such rules. */
  static boolean mayBeIn(Glance sheet) {
    return Stream.of(TRANSIT, OVERLOAD, SLOTS)
        .anyMatch(rule -> sheet.hasColumn(NodeTable.LAYOUT, rule));
  }

  private static boolean holdsTicks(Content content) {
    return content.isEmpty()
        || (content.holdsNumbers()
            ? content.all(NodeRules::isTick)
            : content.most(NodeRules::isTick));
  }

  /** A data frame writes 1.0 for 1 in a column that has empty cells. */
  private static String tick(String text) {
    return text.replaceFirst("(?<=^[01])[.,]0+$", "");
  }

  private static boolean isTick(String text) {
    return YesNo.isEither(tick(text));
  }

  /** Reads the row of a node, and says whether it agrees with any earlier one. */
  boolean add(String node) {
    Rules rules = new Rules(transit(), slots(), failures.perYear(), failures.repairHours());
    return rows.computeIfAbsent(node, first -> rules).equals(rules);
  }

  private boolean transit() {
    String text = tickUnder(TRANSIT);
    ticked |= YesNo.isYes(text);
    crossed |= YesNo.isNo(text);
    blank |= CellText.isNothing(text);
    return !YesNo.isYes(tickUnder(OVERLOAD)) && !YesNo.isNo(text);
  }

  private String tickUnder(Column rule) {
    int column = table.position(rule);
    String text = tick(table.text(column));
    if (!YesNo.isEither(text) && !CellText.isNothing(text)) {
      throw table.error(column, "is neither yes nor no; write one of them, or nothing");
    }
    return text;
  }

  private OptionalInt slots() {
    int column = table.position(SLOTS);
    String text = table.text(column);
    return RuleCells.isUnlimited(text) || (Content.isBlank(text) && table.passesOver(column))
        ? OptionalInt.empty()
        : OptionalInt.of(RuleCells.count(table, column, 0, "slots"));
  }

  /** Gives the notes and warnings, once all rows are read. */
  void finish() {
    List<String> barred =
        rows.entrySet().stream()
            .filter(row -> !row.getValue().transit())
            .map(Map.Entry::getKey)
            .toList();
    if (!barred.isEmpty()) {
      reading.note(table.name() + ": no traffic may pass through " + Reading.some(barred));
    }
    if (ticked && blank && !crossed) {
      reading.warn(
          Message.format(
              "%s: under %s an empty cell is read as yes, so it bars no node. Write no where traffic may not pass, or use %s",
              table.name(),
              table.columns().label(table.position(TRANSIT)),
              reading.columns().typed(table.heading(table.position(TRANSIT)), ReadOptions.IGNORE)));
    }
  }

  /** Why an unread column may hold one of these rules. */
  Optional<UnreadColumns.Doubt> about(Content column) {
    Heading heading = column.heading();
    if (UnreadColumns.isComment(column)) {
      return Optional.empty();
    } else if (TRANSIT.wording().matches(heading)
        || (TRANSIT.wording().isMentionedIn(heading) && column.all(YesNo::isEither))) {
      return UnreadColumns.Doubt.of(
          "may say where traffic can pass, which needs yes or no in one column transit");
    } else if (OVERLOAD.wording().isMentionedIn(heading)) {
      return UnreadColumns.Doubt.of(
          "may say which routers carry no transit, which needs yes or no in one column overload");
    }
    return table.position(SLOTS) < 0 && SLOTS.wording().isMentionedIn(heading)
        ? UnreadColumns.Doubt.of("may limit the cards that can be added", SLOTS)
        : Optional.empty();
  }

  /**
   * The network under these rules.
   *
   * @param network has a node for each row
   */
  Network applyTo(Network network) {
    boolean ruling =
        Stream.of(TRANSIT, OVERLOAD, SLOTS).anyMatch(rule -> table.position(rule) >= 0);
    if (!ruling && failures.positions().isEmpty()) {
      return network;
    }
    KnownNames known = KnownNames.nodes(network);
    Network.Builder ruled = network.toBuilder();
    Equipment.Builder equipment = network.equipment().toBuilder();
    rows.forEach(
        (name, rules) -> {
          String node = known.get(known.find(name));
          if (ruling) {
            ruled.transit(node, rules.transit());
          }
          rules.failures().ifPresent(count -> ruled.failuresPerYear(node, count));
          rules.repairHours().ifPresent(hours -> ruled.repairHours(node, hours));
          rules.slots().ifPresent(count -> equipment.slots(node, count));
        });
    return ruled.equipment(equipment.build()).build();
  }
}

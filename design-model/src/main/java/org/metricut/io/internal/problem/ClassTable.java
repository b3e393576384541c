package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Percentages;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.Network;
import org.metricut.model.TrafficClass;

/** The table of traffic classes, with the growth, protection and longest path of each. */
final class ClassTable {
  private static final String PERCENT = " % percent pct percentage";

  static final Column CLASS =
      Column.text("class", "trafficclass serviceclass classofservice cos classname name")
          .worded("class service", "traffic qos name id type")
          .asRequired();
  static final Column GROWTH =
      Column.number("growth", "growthrate cagr")
          .worded(
              "growth cagr", "annual yearly per each year period rate p a pa yoy traffic" + PERCENT)
          .fitting(content -> true);
  static final Column PROTECTED =
      Column.number("protected", "protectedshare")
          .worded("protected protection", "share fraction traffic" + PERCENT)
          .fitting(content -> true);

  /** The columns that give a class any effect. */
  static final List<Column> RULES = List.of(GROWTH, PROTECTED, RuleCells.MAX_KM);

  static final Layout LAYOUT =
      new Layout(
          "classes",
          Stream.concat(Stream.of(CLASS), RULES.stream()).toList(),
          LimitColumns.FURTHER);

  private static final Set<String> MARKINGS =
      Set.of("id", "no", "#", "index", "priority", "dscp", "exp", "cos", "queue", "code");

  private final Table table;
  private final Reading reading;
  private final GrowthAndShare rules;
  private final LimitColumns limits;

  private ClassTable(Table table, Network network, Heading common, Reading reading) {
    this.table = table;
    this.reading = reading;
    rules = new GrowthAndShare(table, GROWTH, PROTECTED, reading);
    limits = new LimitColumns(table, network, common, reading);
  }

  /** The network with these classes. */
  static Network apply(
      Sheet sheet, Network network, boolean mayBeEmpty, Heading common, Reading reading) {
    try (Table table = Table.open(sheet, LAYOUT, reading)) {
      List<TrafficClass> classes = new ClassTable(table, network, common, reading).readRows();
      if (!mayBeEmpty) {
        table.requireRows();
      }
      return network.toBuilder().classes(classes).build();
    }
  }

  private List<TrafficClass> readRows() {
    List<TrafficClass> classes = new ArrayList<>();
    Map<String, Long> lines = new HashMap<>();
    int column = table.position(CLASS);
    while (table.next()) {
      String name = table.name(column);
      Long earlier = lines.putIfAbsent(name.toLowerCase(Locale.ROOT), table.line());
      if (earlier != null) {
        throw table.error(column, "is also the class on line " + earlier + "; keep one row");
      }
      OptionalDouble growth = rules.growth();
      TrafficClass kind = TrafficClass.named(name).withProtectedShare(rules.share().orElse(1));
      kind = growth.isPresent() ? kind.withGrowth(growth.getAsDouble()) : kind;
      classes.add(limits.read().applyTo(kind));
    }
    rules.finish();
    UnreadColumns.judge(
        table,
        limits.positions(),
        unread -> LimitColumns.about(unread).or(() -> doubt(unread)),
        reading);
    Blocks.judge(table, 0, reading);
    return classes;
  }

  private static Optional<UnreadColumns.Doubt> doubt(Content column) {
    if (UnreadColumns.isComment(column) || column.heading().hasAny(MARKINGS)) {
      return Optional.empty();
    } else if (column.holds(Measure.LENGTH) || RuleCells.mayLimitLength(column)) {
      return UnreadColumns.Doubt.of("may limit the length of paths", RuleCells.MAX_KM);
    }
    return column.holdsAmounts() || column.most(Percentages::isOne) || column.all(YesNo::isEither)
        ? UnreadColumns.Doubt.of("may hold a rule other than growth, protected, max_km and max_ms")
        : Optional.empty();
  }
}

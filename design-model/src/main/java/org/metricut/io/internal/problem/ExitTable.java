package org.metricut.io.internal.problem;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Percentages;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.model.ExitGroup;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.internal.LookAlikes;

/** The table of exits. Each row makes a node one of a group's. */
final class ExitTable {
  private static final Column GROUP =
      Column.text("group", "exitgroup groupname")
          .worded("group", "exit exits name id")
          .asRequired();
  private static final Column NODE =
      Column.text("node", "nodeid nodename site")
          .worded("node site pop router location exit", "id name code")
          .asRequired();
  private static final Column SHARE =
      Column.number("share", "weight")
          .worded("share weight split", "traffic % percent pct")
          .fitting(content -> true);
  private static final Column PRIORITY = Column.number("priority", "prio rank");
  private static final Column RULE = Column.text("rule", "policy");

  static final Layout LAYOUT = new Layout("exits", List.of(GROUP, NODE, SHARE, PRIORITY, RULE));

  private static final Map<String, ExitGroup.Rule> RULES =
      Map.of(
          "share", ExitGroup.Rule.SHARE,
          "shares", ExitGroup.Rule.SHARE,
          "nearest", ExitGroup.Rule.NEAREST,
          "closest", ExitGroup.Rule.NEAREST);

  private final Table table;
  private final Reading reading;
  private final KnownNames nodes;
  private final Percentages shares;

  /** By name in lower case, since the traffic may name them in any. */
  private final Map<String, Group> groups = new LinkedHashMap<>();

  private static final class Group {
    final String name;
    final long line;
    final ExitGroup.Builder exits;
    final Map<String, Long> lines = new HashMap<>();
    Optional<ExitGroup.Rule> rule = Optional.empty();
    long ruleLine;
    boolean anyShare;
    final Set<Integer> withPercentages = new HashSet<>();
    final Set<Integer> withWeights = new HashSet<>();

    Group(String name, long line) {
      this.name = name;
      this.line = line;
      exits = ExitGroup.builder(name);
    }
  }

  private ExitTable(Table table, Network network, Reading reading) {
    this.table = table;
    this.reading = reading;
    nodes = KnownNames.nodes(network);
    shares = new Percentages(table, SHARE, reading);
  }

  /** The network with these groups of exits. */
  static Network apply(Sheet sheet, Network network, boolean mayBeEmpty, Reading reading) {
    try (Table table = Table.open(sheet, LAYOUT, reading)) {
      ExitTable exits = new ExitTable(table, network, reading);
      while (table.next()) {
        if (!table.skipsTotal(table.position(GROUP), table.position(NODE))) {
          exits.readRow();
        }
      }
      if (!mayBeEmpty) {
        table.requireRows();
      }
      exits.doubtNames();
      UnreadColumns.judge(table, ExitTable::doubt, reading);
      Blocks.judge(table, 0, reading);
      return network.toBuilder()
          .exitGroups(exits.groups.values().stream().map(exits::finish).toList())
          .build();
    }
  }

  private void readRow() {
    String name = table.name(table.position(GROUP));
    if (nodes.find(name) >= 0) {
      throw table.error(table.position(GROUP), "is the name of a node; give the group another");
    }
    Group group =
        groups.computeIfAbsent(
            name.toLowerCase(Locale.ROOT), first -> new Group(name, table.line()));
    String node = nodes.get(nodes.require(table, table.position(NODE)));
    Long earlier = group.lines.putIfAbsent(node, table.line());
    if (earlier != null) {
      throw table.error(
          table.position(NODE),
          "is an exit of %s on line %s too; keep one row".formatted(group.name, earlier));
    }
    readRule(group);
    int column = table.position(SHARE);
    boolean stated = !CellText.isNothing(table.text(column));
    double share = stated ? shares.readWeight() : 1;
    if (share < 0) {
      throw table.error(column, "is negative; write a share of 0 or more");
    }
    int priority = priority();
    group.anyShare |= share > 0;
    if (stated && !shares.isBare()) {
      group.withPercentages.add(priority);
    } else if (share >= 1) {
      group.withWeights.add(priority);
    }
    group.exits.exit(node, share, priority);
  }

  /** One row may give the rule for all. */
  private void readRule(Group group) {
    int column = table.position(RULE);
    if (table.isNothing(column)) {
      return;
    }
    ExitGroup.Rule rule = RULES.get(table.text(column).toLowerCase(Locale.ROOT));
    if (rule == null) {
      throw table.error(column, "is no rule; write share or nearest");
    } else if (group.rule.isEmpty()) {
      group.rule = Optional.of(rule);
      group.ruleLine = table.line();
    } else if (group.rule.get() != rule) {
      throw table.error(
          column,
          "is not the rule of %s on line %s; give a group one rule"
              .formatted(group.name, group.ruleLine));
    }
  }

  private int priority() {
    int column = table.position(PRIORITY);
    if (CellText.isNothing(table.text(column))) {
      return 1;
    }
    double priority = table.isNumber(column) ? table.coordinate(column) : Double.NaN;
    if (priority != (int) priority) {
      throw table.error(
          column, "is no priority; write a whole number, of which the least goes first");
    }
    return (int) priority;
  }

  private void doubtNames() {
    for (List<String> alike :
        LookAlikes.groups(groups.values().stream().map(group -> group.name).toList())) {
      reading.warn(
          "%s: %s are read as different groups. If they are one, spell them alike"
              .formatted(table.name(), Reading.some(alike)));
    }
  }

  private ExitGroup finish(Group group) {
    String place = table.place(group.line, table.position(GROUP));
    if (!group.anyShare) {
      throw new InputException(
          "%s: the shares of %s are all 0; give some exit one above 0"
              .formatted(place, group.name));
    } else if (!Collections.disjoint(group.withPercentages, group.withWeights)) {
      reading.warn(
          "%s: only some shares of %s are percentages, so an empty one or a plain 1 counts as 100%%. Write them all alike"
              .formatted(place, group.name));
    }
    group.rule.ifPresent(group.exits::rule);
    return group.exits.build();
  }

  static void write(List<ExitGroup> groups, CsvWriter out) throws IOException {
    out.row(LAYOUT.columns().stream().map(Column::name).toList());
    for (ExitGroup group : groups) {
      String rule = group.rule().name().toLowerCase(Locale.ROOT);
      for (ExitGroup.Exit exit : group.exits()) {
        out.row(group.name(), exit.node(), exit.share(), exit.priority(), rule);
      }
    }
  }

  private static Optional<UnreadColumns.Doubt> doubt(Content column) {
    if (UnreadColumns.isComment(column)) {
      return Optional.empty();
    } else if (column.most(text -> RULES.containsKey(text.toLowerCase(Locale.ROOT)))) {
      return UnreadColumns.Doubt.of("may give the groups' rules", RULE);
    } else if (Validity.holdsTicks(column)) {
      return UnreadColumns.Doubt.of("may say which rows count");
    }
    return UnreadColumns.holdsOpenAmounts(column)
            || UnreadColumns.holdsOpenPercentages(column)
            || column.heading().hasAny(Set.of("priority", "preference", "pref", "role"))
        ? UnreadColumns.Doubt.of("may hold shares or priorities")
        : Optional.empty();
  }
}

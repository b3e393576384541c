package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metricut.io.internal.BundleRows;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Glance;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.Wording;
import org.metricut.model.Network;
import org.metricut.model.RiskGroup;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.LookAlikes;

/** The table of links that fail together. A row has a group and one link or a list of them. */
final class RiskGroupTable {
  private static final Column GROUP =
      Column.text("group", "riskgroup srlg groupid groupname risk duct name")
          .worded(
              "group srlg srg duct conduit trench cable risk id", "shared link name no number code")
          .asRequired();
  private static final Column LINK =
      Column.text("link", "linkid linkname links")
          .worded(
              "link links circuit circuits members member edges",
              "id ids name names list affected ip " + Wording.NUMBER)
          .asRepeatable()
          .asRequired();

  static final Layout LAYOUT = new Layout("risk groups", List.of(LINK, GROUP));

  private RiskGroupTable() {}

  /** Whether a sheet has a column of links. */
  static boolean listsLinks(Glance sheet) {
    return sheet.hasHeader(new Layout(LAYOUT.kind(), List.of(LINK)));
  }

  /** The groups, in order of first mention, with the links as the table names them. */
  static List<RiskGroup> read(Sheet sheet, Network network, boolean mayBeEmpty, Reading reading) {
    KnownNames links = KnownNames.links(network);
    Predicate<Content> namesLinks =
        content ->
            content.most(
                text -> parts(text, links).stream().anyMatch(part -> links.match(part) >= 0));
    Layout layout = new Layout(LAYOUT.kind(), List.of(LINK.toldBy(namesLinks), GROUP));
    Map<String, Set<String>> groups = new LinkedHashMap<>();
    try (Table table = Table.open(sheet, layout, reading)) {
      while (table.next()) {
        groups
            .computeIfAbsent(table.name(table.position(GROUP)), name -> new LinkedHashSet<>())
            .addAll(members(table, links));
        table.check(Limits.SCENARIOS, groups.size());
      }
      if (!mayBeEmpty) {
        table.requireRows();
      }
      UnreadColumns.judge(
          table,
          column ->
              namesLinks.test(column) && !UnreadColumns.isComment(column) && !column.holdsNumbers()
                  ? UnreadColumns.Doubt.of("names links")
                  : Optional.empty(),
          reading);
    }
    return GroupLists.toGroups(groups);
  }

  private static List<String> members(Table table, KnownNames links) {
    List<Integer> filled =
        table.columns().positions(LINK).stream()
            .filter(at -> !table.isNothing(at))
            .filter(at -> !Content.isBlank(table.text(at)) || links.match(table.text(at)) >= 0)
            .toList();
    return (filled.isEmpty() ? List.of(table.position(LINK)) : filled)
        .stream().flatMap(at -> members(table, at, links).stream()).toList();
  }

  private static List<String> members(Table table, int column, KnownNames links) {
    List<String> parts = parts(table.text(column), links);
    if (parts.size() < 2 && parts.stream().allMatch(part -> links.match(part) < 0)) {
      links.require(table, column);
      return List.of(table.text(column));
    }
    List<String> members = new ArrayList<>();
    for (String part : parts) {
      if (links.match(part) < 0) {
        throw table.error(
            column, "lists " + CellText.quoted(part) + ", which " + links.unknown(part));
      }
      members.add(part);
    }
    return members;
  }

  /** A list is parted no further than is needed, since a link's name may hold any separator. */
  private static List<String> parts(String cell, KnownNames links) {
    if (links.match(cell) >= 0) {
      return List.of(cell);
    }
    List<String> parts = new ArrayList<>();
    for (String item : GroupLists.items(cell)) {
      List<String> finer = GroupLists.JOINT.splitAsStream(item).toList();
      boolean list =
          links.match(item) < 0 && finer.stream().anyMatch(part -> links.match(part) >= 0);
      parts.addAll(list ? finer : List.of(item));
    }
    return parts;
  }

  /** The groups of a table together with those that the links list, in today's names. */
  static List<RiskGroup> merged(List<RiskGroup> tabled, Network network, Reading reading) {
    KnownNames links = KnownNames.links(network);
    Map<String, Set<String>> groups = new LinkedHashMap<>();
    for (RiskGroup group :
        Stream.concat(tabled.stream(), reading.listedGroups().stream()).toList()) {
      Set<String> members = groups.computeIfAbsent(group.name(), name -> new LinkedHashSet<>());
      group.links().forEach(link -> members.add(links.get(links.match(link))));
    }
    BundleRows.doubtRisks(tabled, reading);
    for (List<String> alike : LookAlikes.groups(groups.keySet())) {
      reading.warn(
          "the risk groups "
              + Reading.some(alike)
              + " are read as different groups. If they are one, spell them alike");
    }
    return GroupLists.toGroups(groups);
  }
}

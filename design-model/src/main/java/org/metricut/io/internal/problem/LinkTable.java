package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.internal.FormerNames;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.LookAlikes;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Twins;

/** The table of links, which names the nodes as well. */
final class LinkTable {
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Mention> nodes = new LinkedHashMap<>();
  private final Table table;
  private final LinkIds ids;
  private final LinkFields fields;
  private Set<String> outOfService = Set.of();
  private Map<String, Message> metricFaults = Map.of();

  private record Mention(String name, long line, int column) {}

  private LinkTable(Table table, Heading common, Reading reading) {
    this.table = table;
    requireNoTraffic();
    fields = new LinkFields(table, common, reading);
    ids = new LinkIds(table, reading);
  }

  static LinkTable read(Sheet sheet, boolean mayBeEmpty, Heading common, Reading reading) {
    try (Table table =
        Table.openLinks(sheet, Fibres.within(LinkColumns.TABLE, reading.fibreNames()), reading)) {
      LinkTable links = new LinkTable(table, common, reading);
      links.readRows();
      if (!mayBeEmpty) {
        table.requireRows();
      }
      return links;
    }
  }

  /** The links and their ends, in order of first mention. */
  Network network(Twins.Treatment twins) {
    Network.Builder network = Network.builder().links(links);
    nodes.keySet().forEach(network::node);
    FormerNames former = new FormerNames(Map.of(), ids.former(links));
    return fields.bundled(
        new Provenance(
                List.of(),
                twins,
                false,
                Model.DEFAULT,
                outOfService,
                former,
                metricFaults,
                Optional.empty())
            .attachTo(network.build()));
  }

  /** The names of the links' ends. */
  Set<String> nodes() {
    return nodes.keySet();
  }

  /** Refuses names that differ only in case, accents or spacing, unless they are vouched for. */
  void requireDistinctNames(Predicate<String> listed) {
    for (List<String> alike : LookAlikes.groups(nodes.keySet())) {
      if (!alike.stream().allMatch(listed)) {
        throw new InputException(
            "%s: %s is spelt almost like %s; spell them alike, or list both in a nodes table"
                .formatted(
                    placeOf(alike.get(1)),
                    CellText.quoted(alike.get(1)),
                    CellText.quoted(alike.get(0))));
      }
    }
  }

  /** Where a node is first named. */
  String placeOf(String node) {
    Mention first = Objects.requireNonNull(nodes.get(node));
    return table.place(first.line(), first.column());
  }

  private void requireNoTraffic() {
    if (table.unread().stream()
            .anyMatch(column -> Header.key(column.heading().text()).equals("demand"))
        && LinkColumns.TABLE.columns().stream()
            .skip(3)
            .allMatch(column -> table.position(column) < 0)) {
      throw Message.format(
              "%s: this is a traffic table; name the links first, and this as traffic. Among sheets, name them with %s",
              table.place(), Setting.SHEET.saying("NAME", "links"))
          .refusal();
    }
  }

  private void readRows() {
    int source = table.position(LinkColumns.SOURCE);
    int target = table.position(LinkColumns.TARGET);
    while (table.next()) {
      if (table.skipsTotal(source, target)) {
        continue;
      }
      String from = node(source);
      String to = node(target);
      if (from.equals(to)) {
        throw table.error(target, "is the link's source too; correct it or delete the row");
      }
      links.add(fields.read(ids.read(from, to, links, fields.firstOfBundle(from, to)), from, to));
      table.check(Limits.LINKS, links.size());
    }
    List<String> settled = ids.settle(links);
    for (int i = 0; i < links.size(); i++) {
      if (!links.get(i).id().equals(settled.get(i))) {
        links.set(i, links.get(i).toBuilder().id(settled.get(i)).build());
      }
    }
    outOfService = fields.finish(links);
    metricFaults = fields.metricFaults();
  }

  private String node(int column) {
    Mention first =
        nodes.computeIfAbsent(table.name(column), name -> new Mention(name, table.line(), column));
    table.check(Limits.NODES, nodes.size());
    return first.name();
  }
}

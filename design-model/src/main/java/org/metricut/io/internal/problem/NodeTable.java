package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.LookAlikes;

/** The table of nodes, with their coordinates, {@linkplain NodeRules rules} and totals. */
final class NodeTable {
  static final Column ID =
      Column.text("id", "node nodeid nodename name site label")
          .worded("node site pop router location city host hostname code", "id name short")
          .asRequired();
  private static final Column LONGITUDE =
      Column.number("longitude", "lon long lng x")
          .worded(
              "longitude lon long lng",
              "deg degrees gps geo wgs east e site node " + Wording.NUMBER);
  private static final Column LATITUDE =
      Column.number("latitude", "lat y")
          .worded("latitude lat", "deg degrees gps geo wgs north n site node " + Wording.NUMBER);

  static final Layout LAYOUT = layout(ID);

  /** Each search for a misspelling passes over all names, so only so many are made. */
  private static final int MOST_SEARCHES = 200;

  private final Map<String, Node> rows = new LinkedHashMap<>();
  private final Map<String, Long> lines = new HashMap<>();
  private final Sheet sheet;
  private final Table table;
  private final Reading reading;
  private final boolean pixels;
  private final NodeRules rules;
  private final NodeTotals totals;

  private NodeTable(Sheet sheet, Table table, Heading common, Reading reading) {
    this.sheet = sheet;
    this.table = table;
    this.reading = reading;
    pixels = Header.key(table.heading(table.position(LONGITUDE))).equals("x");
    rules = new NodeRules(table, reading);
    totals = new NodeTotals(table, common, reading);
  }

  private static Layout layout(Column id) {
    return new Layout(
        "nodes",
        List.of(id, LONGITUDE, LATITUDE, NodeRules.TRANSIT, NodeRules.OVERLOAD, NodeRules.SLOTS),
        List.of(
            NodeTotals.INGRESS, NodeTotals.EGRESS, FailureColumns.FAILURES, FailureColumns.REPAIR));
  }

  /** Among several columns of names, the ids are those that are known. */
  static Layout layout(Predicate<String> known) {
    return layout(ID.toldBy(content -> content.most(known)));
  }

  /** Reads the rows. */
  static NodeTable read(
      Sheet sheet, boolean mayBeEmpty, Predicate<String> known, Heading common, Reading reading) {
    try (Table table = Table.open(sheet, layout(known), reading)) {
      if ((table.position(LONGITUDE) < 0) != (table.position(LATITUDE) < 0)) {
        throw new InputException(
            table.place() + ": there is a column for only one of longitude and latitude; add both");
      }
      NodeTable nodes = new NodeTable(sheet, table, common, reading);
      boolean summable =
          table.position(NodeRules.SLOTS) >= 0
              || !nodes.totals.positions().isEmpty()
              || !nodes.rules.failures.positions().isEmpty();
      while (table.next()) {
        boolean bare =
            table.isNothing(table.position(LONGITUDE))
                && !known.test(table.text(table.position(ID)));
        if (!(bare && summable && table.skipsTotal())) {
          nodes.readRow();
        }
      }
      if (!mayBeEmpty) {
        table.requireRows();
      }
      nodes.rules.finish();
      Set<Integer> read = new HashSet<>(nodes.totals.finish());
      read.addAll(nodes.rules.failures.positions());
      UnreadColumns.judge(table, read, nodes::doubt, reading);
      return nodes;
    }
  }

  private Optional<UnreadColumns.Doubt> doubt(Content column) {
    return UnreadColumns.holdsCosts(column)
        ? UnreadColumns.Doubt.of("holds costs")
        : rules.about(column);
  }

  private void readRow() {
    int id = table.position(ID);
    int x = table.position(LONGITUDE);
    int y = table.position(LATITUDE);
    String name = table.name(id);
    if (table.isNothing(x) != table.isNothing(y)) {
      throw table.error(table.isNothing(x) ? x : y, "is no number; give both coordinates or none");
    }
    Node node = table.isNothing(x) ? Node.of(name) : Node.at(name, east(x), within(y, 90));
    Node earlier = rows.putIfAbsent(name, node);
    if (earlier != null && !earlier.equals(node)) {
      throw table.error(id, "lies elsewhere on line " + lines.get(name) + "; keep one row");
    }
    if (!rules.add(name)) {
      throw table.error(
          id, "has other transit, slots or failures on line " + lines.get(name) + "; keep one row");
    }
    totals.add(name);
    lines.putIfAbsent(name, table.line());
    table.check(Limits.NODES, rows.size());
  }

  private double east(int column) {
    double east = within(column, 180);
    return east == -180 && !pixels ? 180 : east;
  }

  private double within(int column, int degrees) {
    double value = table.coordinate(column);
    if (!pixels && Math.abs(value) > degrees) {
      throw table.error(
          column,
          "is beyond " + degrees + " degrees; are the columns swapped? For pixels, name them x, y");
    }
    return value;
  }

  /** Gives the nodes of a links table their order and coordinates. */
  Network applyTo(Network network, LinkTable links) {
    List<String> unlisted = unlisted(network);
    List<String> listed = List.copyOf(rows.keySet());
    for (String name : unlisted.subList(0, Math.min(unlisted.size(), MOST_SEARCHES))) {
      Optional<String> meant = LookAlikes.slipFor(name, listed);
      if (meant.isPresent()) {
        throw new InputException(
            "%s: %s is not in %s; did you mean '%s'? If not, add it there"
                .formatted(links.placeOf(name), CellText.quoted(name), sheet.name(), meant.get()));
      }
    }
    links.requireDistinctNames(rows::containsKey);
    Network.Builder ordered = network.toBuilder().nodes(List.copyOf(rows.values()));
    unlisted.forEach(ordered::node);
    noteMismatches(network, unlisted);
    return totals.applyTo(rules.applyTo(ordered.pixelCoordinates(pixels).build()));
  }

  /** Replaces the coordinates of a network's nodes, and adds the rules. */
  Network applyTo(Network network) {
    KnownNames known = KnownNames.nodes(network);
    List<Node> nodes = new ArrayList<>(network.nodes());
    boolean placed = rows.values().stream().anyMatch(node -> node.coordinates().isPresent());
    if (placed && pixels == network.geographical()) {
      // Degrees and pixels cannot share a map.
      nodes.replaceAll(node -> Node.of(node.id()));
    }
    List<String> unlisted = unlisted(network);
    int searches = 0;
    for (Node row : rows.values()) {
      int at = known.find(row.id());
      if (at >= 0 && row.coordinates().isPresent()) {
        nodes.set(at, new Node(known.get(at), row.coordinates()));
      } else if (at < 0) {
        if (searches++ < MOST_SEARCHES && LookAlikes.slipFor(row.id(), unlisted).isPresent()) {
          throw new InputException(
              table.place(Objects.requireNonNull(lines.get(row.id())), table.position(ID))
                  + ": "
                  + CellText.quoted(row.id())
                  + " "
                  + new KnownNames("node", unlisted).unknown(row.id()));
        }
        nodes.add(row);
      }
    }
    noteMismatches(network, unlisted);
    return totals.applyTo(
        rules.applyTo(
            network.toBuilder()
                .nodes(nodes)
                .pixelCoordinates(placed ? pixels : !network.geographical())
                .build()));
  }

  private List<String> unlisted(Network network) {
    KnownNames known = KnownNames.nodes(network);
    Set<String> listed =
        rows.keySet().stream()
            .map(known::find)
            .filter(at -> at >= 0)
            .map(known::get)
            .collect(Collectors.toSet());
    return network.nodes().stream().map(Node::id).filter(id -> !listed.contains(id)).toList();
  }

  private void noteMismatches(Network network, List<String> unlisted) {
    KnownNames known = KnownNames.nodes(network);
    List<String> added = rows.keySet().stream().filter(id -> known.find(id) < 0).toList();
    if (!added.isEmpty()) {
      reading.note(sheet.name() + ": nodes that no link reaches: " + Reading.some(added));
    }
    if (!unlisted.isEmpty()) {
      reading.note(sheet.name() + ": nodes that are not listed: " + Reading.some(unlisted));
    }
  }
}

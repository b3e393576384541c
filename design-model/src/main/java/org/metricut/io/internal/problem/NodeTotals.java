package org.metricut.io.internal.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Glance;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;

/** Reads the traffic that was measured as it enters and leaves the network at each node. */
final class NodeTotals {
  static final Column INGRESS = column("ingress", "ingress originating originated");
  static final Column EGRESS = column("egress", "egress terminating terminated");

  private final Table table;
  private final Reading reading;
  private final List<Totals> sides;

  private record Totals(SideColumn column, MeasuredColumn cells, Map<String, Double> byNode) {}

  NodeTotals(Table table, Heading common, Reading reading) {
    this.table = table;
    this.reading = reading;
    List<SideColumn> columns =
        Stream.of(INGRESS, EGRESS)
            .map(meaning -> SideColumn.find(table, meaning, cells -> fits(cells, meaning), reading))
            .toList();
    List<Integer> both = columns.stream().map(SideColumn::position).toList();
    Reading own = reading.measured().totals();
    sides =
        columns.stream()
            .map(
                column ->
                    new Totals(
                        column,
                        new MeasuredColumn(column, both, common, own, reading),
                        new LinkedHashMap<>()))
            .toList();
  }

  private static Column column(String name, String phrases) {
    return Column.of(name, Measure.RATE, "")
        .worded(phrases, "traffic load total site node " + MeasuredColumn.STATISTICS);
  }

  /** Ones and zeros under "Ingress" may mark the sites at which traffic enters. */
  private static boolean fits(Content cells, Column meaning) {
    boolean ticks =
        cells.all(YesNo::isEither) && cells.any("0"::equals) && !cells.holds(Measure.RATE);
    return meaning.wording().matches(cells.heading())
        && !cells.holds(Measure.MONEY)
        && !cells.holds(Measure.LENGTH)
        && (!ticks || cells.heading().text().equals(meaning.name()));
  }

  /** Whether a sheet lists nodes with their totals, and has nothing else that is read of nodes. */
  static boolean areAllOf(Glance sheet) {
    return !sheet.hasHeader(LinkColumns.TABLE)
        && sheet.passes(
            (opened, aside) -> {
              try (Table table = Table.open(opened, NodeTable.LAYOUT, aside)) {
                return NodeTable.LAYOUT.columns().stream()
                        .skip(1)
                        .allMatch(other -> table.position(other) < 0)
                    && new NodeTotals(table, Heading.of(""), aside).areMentioned();
              } catch (InputException otherTable) {
                return false;
              }
            });
  }

  private boolean areMentioned() {
    return !positions().isEmpty() || unreadColumns().findAny().isPresent();
  }

  /** The network with the totals of such a sheet, which stands beside its table of nodes. */
  static Network apply(Sheet sheet, Network network, Heading common, Reading reading) {
    KnownNames nodes = KnownNames.nodes(network);
    try (Table table =
        Table.open(sheet, NodeTable.layout(name -> nodes.match(name) >= 0), reading)) {
      NodeTotals totals = new NodeTotals(table, common, reading);
      int id = table.position(NodeTable.ID);
      while (table.next()) {
        if (nodes.match(table.text(id)) >= 0 || !table.skipsTotal()) {
          totals.add(nodes.get(nodes.require(table, id)));
        }
      }
      UnreadColumns.judge(table, totals.finish(), column -> Optional.empty(), reading);
      return totals.applyTo(network);
    }
  }

  /** The positions of the columns that are read. */
  Set<Integer> positions() {
    return SideColumn.positions(sides.stream().map(Totals::column));
  }

  /** Reads the row of a node. */
  void add(String node) {
    for (Totals side : sides) {
      side.cells().read().ifPresent(rate -> put(side, node, rate));
    }
  }

  private void put(Totals side, String node, double rate) {
    Double earlier = side.byNode().putIfAbsent(node, rate);
    if (earlier != null && earlier != rate) {
      InputException fault =
          table.error(
              side.column().position(),
              "is not what an earlier row gives " + node + "; keep one row");
      reading.measured().fault(side.column().withRemedy(fault, reading));
    }
  }

  private Stream<SideColumn> unreadColumns() {
    return sides.stream()
        .map(Totals::column)
        .filter(column -> !column.isPresent())
        .flatMap(
            absent ->
                SideColumn.candidates(table)
                    .filter(cells -> cells.holdsAmounts() && !cells.all(YesNo::isEither))
                    .filter(cells -> absent.meaning().wording().isMentionedIn(cells.heading()))
                    .map(cells -> new SideColumn(table, absent.meaning(), cells.position())));
  }

  /** Gives the doubts, and returns the positions that were read. */
  Set<Integer> finish() {
    unreadColumns()
        .forEach(
            column ->
                reading
                    .measured()
                    .doubt(
                        Message.format(
                            "%s: %s is not read, but may be measured traffic. Use %s to read it, or %s",
                            table.name(),
                            table.columns().label(column.position()),
                            column.typed(column.meaning().name(), reading),
                            column.typed(ReadOptions.IGNORE, reading))));
    return positions();
  }

  /** The network with these totals. It has a node for each row. */
  Network applyTo(Network network) {
    if (positions().isEmpty()) {
      return network;
    }
    Network.Builder measured = network.toBuilder();
    apply(sides.get(0), network, network.ingress(), measured::ingress);
    apply(sides.get(1), network, network.egress(), measured::egress);
    return measured.build();
  }

  private void apply(
      Totals side, Network network, Map<String, Double> before, BiConsumer<String, Double> setter) {
    KnownNames nodes = KnownNames.nodes(network);
    side.byNode()
        .forEach(
            (name, rate) -> {
              String node = nodes.get(nodes.find(name));
              if (!before.getOrDefault(node, rate).equals(rate)) {
                reading
                    .measured()
                    .fault(
                        Message.format(
                            "%s: another table gives %s another %s; keep one",
                            table.name(), node, side.column().meaning().name()));
              }
              setter.accept(node, rate);
            });
  }
}

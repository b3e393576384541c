package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.UniqueNames;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.UnitColumns;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.Equipment;
import org.metricut.model.LineCard;
import org.metricut.model.Network;
import org.metricut.model.internal.Numbers;

/** The table of line cards that are on sale for any node. */
final class CardTable {
  private static final Column NAME =
      Column.text("name", "card cardname linecard type")
          .worded("card item product sku model part", "line name type no number code id");
  private static final Column PORTS =
      Column.number("ports", "portcount numberofports portspercard")
          .worded("ports port+count interfaces", "number no num nr n # per card")
          .asRequired();
  private static final Column COST =
      Column.of("cost", Measure.MONEY, "price costs unitcost")
          .worded("cost costs price capex " + Heading.MONEY, "unit card list net each per purchase")
          .asRequired();

  static final Layout LAYOUT =
      new Layout(
          "cards",
          List.of(NAME, PortSpeeds.SPEED, PORTS, COST, UnitColumns.RATE, UnitColumns.MONEY));

  private CardTable() {}

  /** The network with these cards on sale. */
  static Network apply(
      Sheet sheet, Network network, boolean mayBeEmpty, Heading common, Reading reading) {
    try (Table table = Table.open(sheet, LAYOUT, reading)) {
      Equipment.Builder equipment = network.equipment().toBuilder();
      readRows(table, network, common).forEach(equipment::card);
      if (!mayBeEmpty) {
        table.requireRows();
      }
      KnownNames nodes = KnownNames.nodes(network);
      UnreadColumns.judge(table, column -> doubt(column, nodes), reading);
      Blocks.judge(table, 0, reading);
      return network.toBuilder().equipment(equipment.build()).build();
    }
  }

  private static List<LineCard> readRows(Table table, Network network, Heading common) {
    PortSpeeds speeds = new PortSpeeds(table, network, common);
    Amounts costs = table.amounts(COST, "the cards' price", common);
    int name = table.position(NAME);
    int cost = table.position(COST);
    List<LineCard> cards = new ArrayList<>();
    List<String> stated = new ArrayList<>();
    Map<String, Long> lines = new HashMap<>();
    while (table.next()) {
      if (table.skipsTotal()) {
        continue;
      }
      String given = table.optionalName(name);
      Long earlier = given.isEmpty() ? null : lines.putIfAbsent(given, table.line());
      if (earlier != null) {
        throw table.error(name, "is also the card on line " + earlier + "; give each its own name");
      }
      double speed = speeds.read();
      int ports = RuleCells.count(table, table.position(PORTS), 1, "ports");
      if (table.isNothing(cost)) {
        throw table.error(cost, "is no price; write one, or 0 if the card is free");
      }
      stated.add(given);
      cards.add(new LineCard(ports + "x" + Numbers.plain(speed), speed, ports, costs.at(cost)));
    }
    speeds.finish();
    List<String> names = UniqueNames.complete(stated, i -> cards.get(i).name());
    return IntStream.range(0, cards.size())
        .mapToObj(i -> renamed(cards.get(i), names.get(i)))
        .toList();
  }

  private static LineCard renamed(LineCard card, String name) {
    return new LineCard(name, card.speed(), card.ports(), card.cost());
  }

  private static Optional<UnreadColumns.Doubt> doubt(Content column, KnownNames nodes) {
    if (UnreadColumns.isComment(column)) {
      return Optional.empty();
    } else if (UnreadColumns.holdsCosts(column)) {
      return UnreadColumns.Doubt.of("holds costs", COST);
    } else if (column.heading().hasAny(Set.of("slot", "slots")) && column.all("1"::equals)) {
      return Optional.empty();
    } else if (UnreadColumns.holdsOpenAmounts(column) && !column.holds(Measure.RATE)) {
      return UnreadColumns.Doubt.of("holds numbers that may be prices or limits");
    } else if (UnreadColumns.holdsOpenPercentages(column)) {
      return UnreadColumns.Doubt.of("holds percentages that may change the prices");
    } else if (Validity.holdsTicks(column) || Validity.holdsStatuses(column)) {
      return UnreadColumns.Doubt.of("may say that some cards are not on sale");
    }
    return !column.holdsNumbers() && column.most(text -> nodes.match(text) >= 0)
        ? UnreadColumns.Doubt.of("names nodes, and each card is on sale for all of them")
        : Optional.empty();
  }
}

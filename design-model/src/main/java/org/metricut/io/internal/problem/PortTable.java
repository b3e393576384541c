package org.metricut.io.internal.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.UnitColumns;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.Equipment;
import org.metricut.model.Network;
import org.metricut.model.internal.Numbers;

/** The table of the ports that are free at each node. */
final class PortTable {
  private static final Column NODE =
      Column.text("node", "nodeid nodename site")
          .worded("node site pop router location city host hostname device", "id name code")
          .asRequired();
  private static final Column FREE =
      Column.number("free", "freeports")
          .worded("free spare available unused vacant", "ports port count number no num nr n #")
          .asRequired();

  static final Layout LAYOUT =
      new Layout("ports", List.of(NODE, PortSpeeds.SPEED, FREE, UnitColumns.RATE));

  private static final Set<String> HELD_BACK = Set.of("reserved", "planned", "ordered", "faulty");

  private PortTable() {}

  /** The network with these free ports. */
  static Network apply(
      Sheet sheet, Network network, boolean mayBeEmpty, Heading common, Reading reading) {
    KnownNames nodes = KnownNames.nodes(network);
    Equipment.Builder equipment = network.equipment().toBuilder();
    try (Table table = Table.open(sheet, LAYOUT, reading)) {
      PortSpeeds speeds = new PortSpeeds(table, network, common);
      int column = table.position(NODE);
      Map<String, Map<Double, Long>> lines = new HashMap<>();
      while (table.next()) {
        if (nodes.match(table.text(column)) < 0 && table.skipsTotal()) {
          continue;
        }
        String node = nodes.get(nodes.require(table, column));
        double speed = speeds.read();
        Map<Double, Long> listed = lines.computeIfAbsent(node, id -> new HashMap<>());
        listed.forEach(
            (other, line) -> {
              if (Numbers.same(other, speed)) {
                throw table.error(
                    column,
                    "has ports of this speed on line " + line + " too; add them up in one row");
              }
            });
        listed.put(speed, table.line());
        equipment.freePorts(node, speed, RuleCells.count(table, table.position(FREE), 0, "ports"));
      }
      if (!mayBeEmpty) {
        table.requireRows();
      }
      speeds.finish();
      UnreadColumns.judge(table, PortTable::doubt, reading);
      Blocks.judge(table, 0, reading);
    }
    return network.toBuilder().equipment(equipment.build()).build();
  }

  private static Optional<UnreadColumns.Doubt> doubt(Content column) {
    if (UnreadColumns.holdsCosts(column)) {
      return UnreadColumns.Doubt.of("holds costs, and free ports cost nothing");
    }
    return (column.holdsAmounts() && column.heading().hasAny(HELD_BACK))
            || Validity.holdsTicks(column)
        ? UnreadColumns.Doubt.of("may change how many ports are free")
        : Optional.empty();
  }
}

package org.metricut.io.internal.problem;

import java.util.List;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.CapacityModule;
import org.metricut.model.Network;
import org.metricut.model.internal.Numbers;

/** Reads the speeds of cards or free ports, and holds them against the modules' capacities. */
final class PortSpeeds {
  static final Column SPEED =
      Column.of("speed", Measure.RATE, "portspeed rate linerate")
          .worded(
              "speed rate port+capacity port+bandwidth port+size port+type " + Heading.RATE,
              "port interface line per each bit")
          .asRequired();

  private final Table table;
  private final int column;
  private final Amounts amounts;
  private final List<Double> sold;
  private boolean allSold = true;

  PortSpeeds(Table table, Network network, Heading common) {
    this.table = table;
    column = table.position(SPEED);
    amounts = table.amounts(SPEED, "the ports' speed", common);
    sold =
        network.links().stream()
            .flatMap(link -> link.modules().stream())
            .map(CapacityModule::capacity)
            .distinct()
            .toList();
  }

  /** The speed in this row. */
  double read() {
    double speed = amounts.at(column);
    if (speed == 0 || table.isProduct(column)) {
      throw table.error(column, "is no speed; write that of one port, above 0");
    }
    allSold &= sold.stream().anyMatch(size -> Numbers.same(size, speed));
    return speed;
  }

  /** Speeds that are all on sale need not state their unit. */
  void finish() {
    if (allSold) {
      amounts.confirmUnit();
    }
  }
}

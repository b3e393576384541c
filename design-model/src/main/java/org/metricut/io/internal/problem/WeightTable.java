package org.metricut.io.internal.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.model.Demand;

/** The table that gives demands a weight. */
final class WeightTable {
  private static final Column DEMAND = Column.text("demand", "demandid id name").asRequired();
  private static final Column WEIGHT = Column.number("weight", "value priority").asRequired();

  static final Layout LAYOUT = new Layout("weights", List.of(DEMAND, WEIGHT));

  private WeightTable() {}

  /** The weight of each demand that is listed, by id. */
  static Map<String, Double> read(Sheet sheet, List<Demand> demands, Reading reading) {
    KnownNames known = new KnownNames("demand", demands.stream().map(Demand::id).toList());
    Map<String, Double> weights = new LinkedHashMap<>();
    try (Table table = Table.open(sheet, LAYOUT, reading)) {
      int demand = table.position(DEMAND);
      int weight = table.position(WEIGHT);
      while (table.next()) {
        String id = known.get(known.require(table, demand));
        if (table.text(weight).isEmpty()) {
          throw table.error(weight, "is empty; write a weight or delete the row");
        }
        if (weights.put(id, table.amount(weight)) != null) {
          throw table.error(demand, "has a weight on an earlier row; keep one");
        }
      }
      table.requireRows();
      UnreadColumns.judge(table, column -> Optional.empty(), reading);
    }
    return Collections.unmodifiableMap(weights);
  }
}

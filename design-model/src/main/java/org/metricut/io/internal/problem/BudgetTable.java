package org.metricut.io.internal.problem;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.UnitColumns;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.io.internal.unit.MoneyUnit;

/** The table of what each period may spend. It is read once the unit of money is settled. */
final class BudgetTable {
  static final Column PERIOD =
      Column.text("period", "year fy")
          .worded("period year fy", "planning plan fiscal financial budget order name");
  private static final Column AMOUNT =
      Column.of("amount", Measure.MONEY, "budget capex")
          .worded(
              "amount budget capex limit " + Heading.MONEY,
              "total max maximum approved available spend spending investment annual per year")
          .asRequired();
  static final Layout LAYOUT =
      new Layout("budgets", List.of(PERIOD.asRequired(), AMOUNT, UnitColumns.MONEY));

  private BudgetTable() {}

  /**
   * The amounts by period.
   *
   * @param places takes the place of each period's row
   */
  static Map<String, Double> read(
      Sheet sheet, Heading common, Map<Object, String> places, Reading reading) {
    Map<String, Double> budgets = new LinkedHashMap<>();
    Map<String, Long> lines = new HashMap<>();
    try (Table table = Table.open(sheet, LAYOUT, reading)) {
      int period = table.position(LAYOUT.columns().get(0));
      int amount = table.position(AMOUNT);
      Amounts plain = table.amounts(AMOUNT, "the budget", common);
      // Beside prices in kEUR, 1.8M is so many euros, and not so many thousands.
      String currency = reading.units().money().map(MoneyUnit::currency).orElse("");
      Amounts scaled = table.amounts(AMOUNT, "the budget", Heading.of("(" + currency + ")"));
      while (table.next()) {
        if (table.skipsTotal()) {
          continue;
        }
        String name = TrafficPeriods.withoutFormat(table.name(period));
        Long earlier = lines.putIfAbsent(name, table.line());
        if (earlier != null) {
          throw table.error(
              period, "has a budget on line " + earlier + " too; add them up in one row");
        } else if (table.isNothing(amount)) {
          throw table.error(
              amount, "is no budget; write an amount, or delete the row to set no limit");
        }
        budgets.put(name, (table.hasUnit(amount) ? scaled : plain).at(amount));
        places.put(name, table.place());
      }
      table.requireRows();
      UnreadColumns.judge(table, BudgetTable::doubt, reading);
      Blocks.judge(table, 0, reading);
    }
    return budgets;
  }

  private static Optional<UnreadColumns.Doubt> doubt(Content column) {
    return UnreadColumns.holdsCosts(column) || UnreadColumns.holdsOpenAmounts(column)
        ? UnreadColumns.Doubt.of("holds amounts that may change the budgets")
        : Optional.empty();
  }
}

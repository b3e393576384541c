package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.InputException;

/**
 * The columns of a list of demands that has one for each period, in place of {@code demand} and
 * {@code period}. They are sought only where no single column is the demand.
 *
 * @param positions by period, in the order of time
 * @param demand stands for all of them in a layout
 * @param dated whether each header names a period of its own. Else the user chose the columns,
 *     which go by their headers, from left to right
 */
record PeriodColumns(Map<String, Integer> positions, Column demand, boolean dated) {
  private static final Column NAMED = Column.of("demand", Measure.RATE, "").asRepeatable();
  private static final Layout PROBE =
      new Layout(
          "traffic", List.of(LinkColumns.SOURCE, LinkColumns.TARGET, NAMED, TrafficPeriods.COLUMN));

  /** Looks at a sheet's header, and leaves no trace in the reading. */
  static Optional<PeriodColumns> of(Sheet sheet, Reading reading) {
    try (Table table = Table.open(sheet, PROBE, reading.aside())) {
      return table.position(TrafficPeriods.COLUMN) < 0
          ? of(table).filter(any -> !hasOneDemand(sheet, reading))
          : Optional.empty();
    } catch (InputException noList) {
      return Optional.empty();
    }
  }

  private static boolean hasOneDemand(Sheet sheet, Reading reading) {
    try {
      Table.open(sheet, TrafficTable.LAYOUT, reading.aside()).close();
      return true;
    } catch (InputException noneOrSeveral) {
      return false;
    }
  }

  private static Optional<PeriodColumns> of(Table table) {
    List<Integer> chosen = new ArrayList<>(table.columns().positions(NAMED));
    if (!table.columns().isAssigned(NAMED)) {
      table.unread().stream()
          .map(Content::position)
          .filter(at -> isTraffic(table.heading(at)))
          .forEach(chosen::add);
    }
    Map<String, Integer> found = new LinkedHashMap<>();
    for (int at : chosen) {
      PeriodName.in(table.heading(at)).ifPresent(name -> found.put(name.period(), at));
    }
    boolean dated = found.size() == chosen.size();
    Map<String, Integer> positions = new LinkedHashMap<>();
    if (dated) {
      TrafficPeriods.inOrder(found.keySet())
          .forEach(period -> positions.put(period, found.get(period)));
    } else if (table.columns().isAssigned(NAMED) && !found.isEmpty()) {
      chosen.forEach(at -> positions.put(table.heading(at), at));
    }
    if (chosen.isEmpty() || positions.size() < chosen.size()) {
      return Optional.empty();
    }
    Column demand =
        new Column(
            NAMED.name(),
            true,
            true,
            Measure.RATE,
            chosen.stream().map(at -> Header.key(table.heading(at))).toList(),
            TrafficTable.DEMAND.wording(),
            content -> false,
            content -> false);
    return Optional.of(new PeriodColumns(positions, demand, dated));
  }

  /** So "Peak 2027 (Gbps)" is, and neither "Cost 2027" nor "2027 (EUR)". */
  private static boolean isTraffic(String header) {
    return PeriodName.in(header)
        .filter(name -> name.saysOnly(TrafficTable.DEMAND.wording()))
        .filter(name -> !name.rest().hasAny(Set.of(Heading.MONEY, Heading.LENGTH, "pct")))
        .isPresent();
  }
}

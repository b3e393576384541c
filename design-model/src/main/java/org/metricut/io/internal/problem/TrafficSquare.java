package org.metricut.io.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.model.InputException;

/**
 * Traffic as a matrix, with sources down its side and targets along its top.
 *
 * @param hasClasses whether there is a table of classes
 */
record TrafficSquare(Table table, KnownNames nodes, boolean hasClasses, Reading reading) {
  /** Takes the amount in a column of the table's current row. */
  interface Cell {
    void add(int source, int target, int column);
  }

  void read(int side, Cell cell) {
    List<String> top = table.headings();
    long topLine = table.line();
    String corner = table.heading(side);
    if (corner.matches("(?is)(to|target|dst|dest\\w*)\\W+(from|source|src|origin)\\b.*")) {
      throw table.error(side, "puts targets down the side; transpose the matrix");
    }
    int[] targets = top.stream().mapToInt(nodes::match).toArray();
    BitSet withoutRow = new BitSet();
    Arrays.stream(targets).filter(node -> node >= 0).forEach(withoutRow::set);
    SortedSet<Integer> unread = new TreeSet<>();
    BitSet units = new BitSet();
    while (table.next()) {
      if (nodes.match(table.text(side)) < 0 && Table.isTotal(table.text(side))) {
        reading.note(table.place() + ": this row of totals is not read");
        continue;
      }
      int from = nodes.require(table, side);
      withoutRow.clear(from);
      for (int column = 0; column < Math.max(targets.length, table.width()); column++) {
        int to = column < targets.length ? targets[column] : -1;
        if (column == side || table.isNothing(column) || (to == from && !table.isNumber(column))) {
          continue;
        }
        String heading = table.heading(column);
        if (to >= 0) {
          cell.add(from, to, column);
        } else if (Table.isTotal(heading)
            || !table.isNumber(column)
            || reading
                .columns()
                .ignores(table.columns().name(column), top, TrafficTable.LAYOUT.kind())) {
          unread.add(column);
          if (RateUnit.parse(table.text(column)).isPresent()) {
            units.set(column);
          }
        } else if (heading.isEmpty()) {
          throw table.error(column, "is under no target; name one, or delete the column");
        } else {
          throw new InputException(
              "%s: %s %s"
                  .formatted(
                      table.place(topLine, column),
                      CellText.quoted(heading),
                      nodes.unknown(heading)));
        }
      }
    }
    judgeBesideSquare(table.leaveUnread(unread), units);
    if (!withoutRow.isEmpty()) {
      List<String> names = withoutRow.stream().mapToObj(nodes::get).toList();
      reading.warn(
          table.name()
              + ": is the matrix cut short? It has no row for "
              + Reading.some(names)
              + ". If nothing is sent from there, add an empty row");
    }
  }

  private void judgeBesideSquare(List<Integer> unread, BitSet units) {
    List<String> labels = unread.stream().map(table.columns()::label).toList();
    if (!unread.isEmpty()) {
      reading.note(table.name() + ": columns not read: " + String.join(", ", labels));
    }
    for (int column : unread) {
      if (units.get(column)) {
        reading.warn(
            "%s: column %s holds units, which a matrix cannot have there. Put the unit in its corner or in its cells"
                .formatted(table.name(), table.columns().label(column)));
      } else if (isRule(table.heading(column))) {
        reading.warn(
            "%s: column %s is not read, since a matrix cannot have it. Write the traffic as a list, or delete the column"
                .formatted(table.name(), table.columns().label(column)));
      }
    }
  }

  private boolean isRule(String heading) {
    String key = Header.key(heading);
    return key.equals(TrafficPeriods.COLUMN.name())
        || (hasClasses && key.equals(TrafficTable.CLASS.name()));
  }
}

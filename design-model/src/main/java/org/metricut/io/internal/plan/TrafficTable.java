package org.metricut.io.internal.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.ListOrMatrix;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.internal.Limits;

/** Traffic as a list of demands, or as a matrix with sources down its side. */
public final class TrafficTable {
  /** What its file or sheet may be called. */
  public static final List<String> NAMES = List.of("traffic", "demands", "demand", "trafficmatrix");

  private static final Column DEMAND =
      Column.number("demand", "traffic value volume amount bandwidth load rate demandvalue demands")
          .asRequired();
  private static final Column MATRIX = Column.text("matrix", "trafficmatrix matrixname scenario");
  private static final Column MAX_HOPS = Column.number("max_hops", "hops hoplimit maxpathlength");
  private static final Column ID = Column.text("id", "demandid");
  private static final List<Column> COLUMNS =
      List.of(LinkTable.SOURCE, LinkTable.TARGET, DEMAND, MATRIX, MAX_HOPS, ID);
  private static final Set<String> NO_LIMIT = Set.of("unlimited", "none", "any");

  private final Sheet sheet;
  private final Table table;
  private final KnownNames nodes;
  private final Reading reading;
  private final Map<String, DemandSums> matrices = new LinkedHashMap<>();
  private long demands;
  private long zeros;
  private long loops;
  private long repeats;

  private TrafficTable(Sheet sheet, Table table, KnownNames nodes, Reading reading) {
    this.sheet = sheet;
    this.table = table;
    this.nodes = nodes;
    this.reading = reading;
  }

  /** The demands of each matrix, in order. A table that names no matrix has one, named "". */
  public static Map<String, List<Demand>> read(
      Sheet sheet, Network network, boolean mayBeEmpty, Reading reading) {
    KnownNames nodes = KnownNames.nodes(network);
    ListOrMatrix form =
        ListOrMatrix.open(sheet, "traffic", COLUMNS, name -> nodes.match(name) >= 0, reading);
    try (Table table = form.table()) {
      TrafficTable traffic = new TrafficTable(sheet, table, nodes, reading);
      if (form.side() < 0) {
        traffic.readList();
      } else {
        traffic.readSquare(form.side());
      }
      if (!mayBeEmpty) {
        table.requireRows();
      }
      return traffic.finish();
    }
  }

  private void readList() {
    int source = table.position(LinkTable.SOURCE);
    int target = table.position(LinkTable.TARGET);
    int demand = table.position(DEMAND);
    int matrix = table.position(MATRIX);
    int maxHops = table.position(MAX_HOPS);
    int id = table.position(ID);
    reading.statesUnit(table.heading(demand), table.place());
    while (table.next()) {
      if (table.skipsTotal(source, target)) {
        continue;
      }
      int from = nodes.require(table, source);
      int to = nodes.require(table, target);
      if (demand >= table.width() && table.isText()) {
        throw table.error(demand, "is missing; write a value, or 0");
      }
      if (table.isCutOff(demand)) {
        throw table.error(demand, "is empty and ends the file, as if truncated; write a value");
      }
      add(matrix(matrix), from, to, demand, hopLimit(maxHops), table.optionalName(id));
    }
  }

  private DemandSums matrix(int column) {
    String name = table.optionalName(column);
    DemandSums sums = matrices.get(name);
    if (sums == null) {
      // An empty cell might mean "as above", "in all of them" or a matrix of its own.
      if (!matrices.isEmpty() && (name.isEmpty() || matrices.containsKey(""))) {
        throw table.error(column, "is unlike the rows above; name a matrix in every row or none");
      }
      sums = new DemandSums();
      matrices.put(name, sums);
      table.check(Limits.SCENARIOS, matrices.size());
    }
    return sums;
  }

  private int hopLimit(int column) {
    if (table.isNothing(column) || NO_LIMIT.contains(table.text(column).toLowerCase(Locale.ROOT))) {
      return DemandSums.ANY_HOPS;
    }
    double hops = table.amount(column);
    if (hops < 1 || hops != (int) hops) {
      throw table.error(column, "is no hop limit; write a whole number from 1, or nothing");
    }
    return (int) hops;
  }

  private void readSquare(int side) {
    List<String> top = table.headings();
    long topLine = table.line();
    String corner = table.heading(side);
    if (corner.matches("(?is)(to|target|dst|dest\\w*)\\W+(from|source|src|origin)\\b.*")) {
      throw table.error(side, "puts targets down the side; transpose the matrix");
    }
    reading.statesUnit(corner, table.place());
    int[] targets = top.stream().mapToInt(nodes::match).toArray();
    DemandSums sums = matrix(-1);
    BitSet withoutRow = new BitSet();
    Arrays.stream(targets).filter(node -> node >= 0).forEach(withoutRow::set);
    Set<String> unread = new LinkedHashSet<>();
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
          add(sums, from, to, column, DemandSums.ANY_HOPS, "");
        } else if (Table.isTotal(heading) || !table.isNumber(column)) {
          unread.add(CellText.quoted(heading));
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
    if (!unread.isEmpty()) {
      reading.note(sheet.name() + ": columns not read: " + Reading.some(List.copyOf(unread)));
    }
    if (!withoutRow.isEmpty()) {
      List<String> names = withoutRow.stream().mapToObj(nodes::get).toList();
      reading.note(
          sheet.name() + ": is the matrix cut short? It has no row for " + Reading.some(names));
    }
  }

  private void add(DemandSums sums, int from, int to, int column, int maxHops, String id) {
    double value = table.amount(column);
    if (value == 0) {
      zeros++;
    } else if (from == to) {
      loops++;
    } else {
      int before = sums.size();
      if (Double.isInfinite(sums.add(from, to, maxHops, value, id))) {
        throw table.error(column, "makes this pair's sum infinite; use a larger unit");
      }
      repeats += sums.size() == before ? 1 : 0;
      demands += sums.size() - before;
      table.check(Limits.DEMANDS, demands);
    }
  }

  private Map<String, List<Demand>> finish() {
    String in = sheet.name() + ": ";
    if (zeros > 0) {
      reading.note(in + "left out " + Reading.count(zeros, "zero demand"));
    }
    if (loops > 0) {
      reading.note(in + "left out " + Reading.count(loops, "demand") + " from a node to itself");
    }
    if (repeats > 0) {
      reading.note(in + "added up " + Reading.count(repeats, "repeated pair"));
    }
    Map<String, List<Demand>> result = new LinkedHashMap<>();
    Set<String> repeatedIds = new LinkedHashSet<>();
    matrices.forEach((name, sums) -> result.put(name, sums.finish(nodes, repeatedIds::add)));
    if (!repeatedIds.isEmpty()) {
      reading.note(in + "numbered the repeated ids " + Reading.some(List.copyOf(repeatedIds)));
    }
    return result.isEmpty() ? Map.of("", List.of()) : result;
  }
}

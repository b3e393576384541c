package org.metricut.io.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.ListOrMatrix;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.UnitColumns;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.TrafficClass;
import org.metricut.model.internal.Limits;

/** Traffic as a list of demands, or as a matrix with sources down its side. */
final class TrafficTable {
  static final Column DEMAND =
      Column.of(
              "demand",
              Measure.RATE,
              "traffic value volume amount bandwidth load rate demandvalue demands")
          .worded(
              "demand traffic volume bandwidth bw load rate throughput peak busy+hour bh forecast "
                  + Heading.RATE,
              "offered required requested total measured p th percentile pct max avg average mean bit data ip fy year "
                  + Wording.NUMBER)
          .toldBy(content -> content.holds(Measure.RATE))
          .asRequired();
  static final Column MATRIX = Column.text("matrix", "trafficmatrix matrixname scenario");
  private static final Column MAX_HOPS =
      Column.number("max_hops", "hops hoplimit maxpathlength")
          .worded("max+hop maximum+hop maximum+hops max+hops", "count number");
  private static final Column ID = Column.text("id", "demandid");

  /** Without a table of classes it is only a label, over which no file is refused. */
  static final Column CLASS = Column.text("class", "").worded("class", "traffic service");

  static final Layout LAYOUT = layout(CLASS);

  private static final String WHAT = "the traffic";

  private static final Set<String> NO_LIMIT = Set.of("unlimited", "none", "any");

  private final Sheet sheet;
  private final Table table;
  private final Amounts amounts;
  private final KnownNames nodes;
  private final Repeats repeats;
  private final Reading reading;
  private final Optional<KnownNames> classes;
  private final TrafficPeriods periods;
  private final Map<String, String> labels = new HashMap<>();

  /** By matrix, and then by period. */
  private final Map<String, Map<String, DemandSums>> matrices = new LinkedHashMap<>();

  private long matrixCount;
  private long demands;
  private long zeros;
  private long loops;

  private TrafficTable(
      Sheet sheet,
      ListOrMatrix form,
      KnownNames nodes,
      Optional<KnownNames> classes,
      TrafficPeriods periods,
      Heading common,
      Reading reading) {
    this.sheet = sheet;
    this.classes = classes;
    this.periods = periods;
    table = form.table();
    repeats = new Repeats(table);
    amounts =
        form.side() < 0
            ? table.amounts(DEMAND, WHAT, common)
            : table.matrixAmounts(DEMAND, form.side(), WHAT, common);
    this.nodes = nodes;
    this.reading = reading;
  }

  private static Layout layout(Column trafficClass) {
    return new Layout(
        "traffic",
        List.of(
            LinkColumns.SOURCE,
            LinkColumns.TARGET,
            DEMAND,
            MATRIX,
            MAX_HOPS,
            ID,
            trafficClass,
            RuleCells.MAX_KM,
            TrafficPeriods.COLUMN,
            UnitColumns.RATE));
  }

  private static Column classAmong(KnownNames classes) {
    return Column.text(CLASS.name(), "trafficclass serviceclass classofservice")
        .toldBy(
            content -> !content.holdsNumbers() && content.most(text -> classes.match(text) >= 0));
  }

  /** The matrices, in order. A table that names none has one, without a name. */
  static List<GivenMatrix> read(
      Sheet sheet,
      Network network,
      TrafficPeriods periods,
      boolean mayBeEmpty,
      Heading common,
      Reading reading) {
    Optional<KnownNames> classes =
        network.classes().isEmpty()
            ? Optional.empty()
            : Optional.of(
                new KnownNames(
                    "class", network.classes().stream().map(TrafficClass::name).toList()));
    Layout layout = classes.map(known -> layout(classAmong(known))).orElse(LAYOUT);
    KnownNames nodes = KnownNames.nodes(network);
    ListOrMatrix form = ListOrMatrix.open(sheet, layout, name -> nodes.match(name) >= 0, reading);
    try (Table table = form.table()) {
      TrafficTable traffic =
          new TrafficTable(sheet, form, nodes, classes, periods, common, reading);
      if (form.side() < 0) {
        traffic.readList(table.amounts(RuleCells.MAX_KM, "the longest path", common));
      } else {
        traffic.readSquare(form.side());
      }
      if (!mayBeEmpty) {
        table.requireRows();
      }
      return traffic.finish();
    }
  }

  private void readList(Amounts lengths) {
    int source = table.position(LinkColumns.SOURCE);
    int target = table.position(LinkColumns.TARGET);
    int demand = table.position(DEMAND);
    int matrix = table.position(MATRIX);
    int maxHops = table.position(MAX_HOPS);
    int id = table.position(ID);
    long blanks = 0;
    String firstBlank = "";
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
      if (table.text(demand).isEmpty() && from != to && blanks++ == 0) {
        firstBlank = table.place();
      }
      String label = trafficClass();
      DemandSums.Rules rules =
          new DemandSums.Rules(
              hopLimit(maxHops), RuleCells.maxKm(table, lengths), classes.isPresent() ? label : "");
      add(matrix(matrix), from, to, demand, rules, table.optionalName(id), label);
    }
    if (blanks > 0) {
      reading.warn(
          "%s: the amount is empty%s, and is taken as no traffic. Fill it in, or write 0"
              .formatted(
                  firstBlank,
                  blanks > 1 ? " here and in " + Reading.count(blanks - 1, "more row") : ""));
    }
    UnreadColumns.judge(
        table, new TrafficDoubts(table, repeats, classes.isPresent())::about, reading);
  }

  /** The class in this row; empty if it has none. */
  private String trafficClass() {
    int column = table.position(CLASS);
    String text = table.text(column);
    if (CellText.isNothing(text)) {
      return "";
    }
    return classes.isPresent()
        ? classes.get().get(classes.get().require(table, column))
        : labels.computeIfAbsent(text, first -> CellText.survives(first) ? first : "");
  }

  /** The demands of this row's matrix, in its period. */
  private DemandSums matrix(int column) {
    String name = table.optionalName(column);
    // An empty cell might mean "as above", "in all of them" or a matrix of its own.
    if (!matrices.isEmpty() && name.isEmpty() != matrices.containsKey("")) {
      throw table.error(column, "is unlike the rows above; name a matrix in every row or none");
    }
    return matrices
        .computeIfAbsent(name, first -> new LinkedHashMap<>())
        .computeIfAbsent(
            periods.read(table),
            first -> {
              table.check(Limits.SCENARIOS, ++matrixCount);
              return new DemandSums(repeats);
            });
  }

  private OptionalInt hopLimit(int column) {
    if (table.isNothing(column) || NO_LIMIT.contains(table.text(column).toLowerCase(Locale.ROOT))) {
      return OptionalInt.empty();
    }
    double hops = table.amount(column);
    if (hops < 1 || hops != (int) hops) {
      throw table.error(column, "is no hop limit; write a whole number from 1, or nothing");
    }
    return OptionalInt.of((int) hops);
  }

  private void readSquare(int side) {
    List<String> top = table.headings();
    long topLine = table.line();
    String corner = table.heading(side);
    if (corner.matches("(?is)(to|target|dst|dest\\w*)\\W+(from|source|src|origin)\\b.*")) {
      throw table.error(side, "puts targets down the side; transpose the matrix");
    }
    int[] targets = top.stream().mapToInt(nodes::match).toArray();
    DemandSums sums = matrix(-1);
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
          add(sums, from, to, column, DemandSums.Rules.NONE, "", "");
        } else if (Table.isTotal(heading)
            || !table.isNumber(column)
            || reading.columns().ignores(table.columns().name(column), top, LAYOUT.kind())) {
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
          sheet.name()
              + ": is the matrix cut short? It has no row for "
              + Reading.some(names)
              + ". If nothing is sent from there, add an empty row");
    }
  }

  private void judgeBesideSquare(List<Integer> unread, BitSet units) {
    List<String> labels = unread.stream().map(table.columns()::label).toList();
    if (!unread.isEmpty()) {
      reading.note(sheet.name() + ": columns not read: " + String.join(", ", labels));
    }
    for (int column : unread) {
      if (units.get(column)) {
        reading.warn(
            "%s: column %s holds units, which a matrix cannot have there. Put the unit in its corner or in its cells"
                .formatted(sheet.name(), table.columns().label(column)));
      } else if (isRule(table.heading(column))) {
        reading.warn(
            "%s: column %s is not read, since a matrix cannot have it. Write the traffic as a list, or delete the column"
                .formatted(sheet.name(), table.columns().label(column)));
      }
    }
  }

  private boolean isRule(String heading) {
    String key = Header.key(heading);
    return key.equals(TrafficPeriods.COLUMN.name())
        || (classes.isPresent() && key.equals(CLASS.name()));
  }

  private void add(
      DemandSums sums,
      int from,
      int to,
      int column,
      DemandSums.Rules rules,
      String id,
      String label) {
    double value = amounts.at(column);
    if (value == 0) {
      zeros++;
    } else if (from == to) {
      loops++;
    } else {
      int before = sums.size();
      if (Double.isInfinite(sums.add(from, to, rules, value, id, label))) {
        throw table.error(column, "makes this pair's sum infinite; use a larger unit");
      }

      demands += sums.size() - before;
      table.check(Limits.DEMANDS, demands);
    }
  }

  private List<GivenMatrix> finish() {
    String in = sheet.name() + ": ";
    if (zeros > 0) {
      reading.note(in + "left out " + Reading.count(zeros, "zero demand"));
    }
    if (loops > 0) {
      reading.note(in + "left out " + Reading.count(loops, "demand") + " from a node to itself");
    }
    if (repeats.count() > 0) {
      reading.note(in + "added up " + Reading.count(repeats.count(), "repeated pair"));
    }
    Blocks.judge(table, repeats.lastLine(), reading);
    List<GivenMatrix> result = new ArrayList<>();
    Set<String> repeatedIds = new LinkedHashSet<>();
    matrices.forEach(
        (name, byPeriod) -> {
          Map<String, List<Demand>> demands = new LinkedHashMap<>();
          byPeriod.forEach(
              (period, sums) -> demands.put(period, sums.finish(nodes, repeatedIds::add)));
          result.add(new GivenMatrix(name, demands));
        });
    if (!repeatedIds.isEmpty()) {
      reading.note(in + "numbered the repeated ids " + Reading.some(List.copyOf(repeatedIds)));
    }
    return result.isEmpty() ? List.of(GivenMatrix.of(List.of())) : result;
  }
}

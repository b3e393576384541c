package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.ListOrMatrix;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.UnitColumns;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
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

  static final Layout LAYOUT = layout(DEMAND, CLASS);

  private static final String WHAT = "the traffic";

  private static final Set<String> NO_LIMIT = Set.of("unlimited", "none", "any");

  private final Sheet sheet;
  private final Table table;
  private final KnownNames nodes;
  private final Repeats repeats;
  private final Reading reading;
  private final Optional<KnownNames> classes;
  private final TrafficPeriods periods;
  private final Map<String, String> labels = new HashMap<>();

  /** The period of the whole sheet, if its name gives one. */
  private final Optional<String> sheetPeriod;

  /** By matrix, and then by period. */
  private final Map<String, Map<String, DemandSums>> matrices = new LinkedHashMap<>();

  private long matrixCount;
  private long demands;
  private long zeros;
  private long loops;

  /**
   * A column of amounts.
   *
   * @param period empty where its header names none
   */
  private record Values(int position, Amounts amounts, Optional<String> period) {}

  private TrafficTable(
      Sheet sheet,
      Table table,
      KnownNames nodes,
      Optional<KnownNames> classes,
      TrafficPeriods periods,
      Optional<String> sheetPeriod,
      Reading reading) {
    this.sheet = sheet;
    this.table = table;
    this.classes = classes;
    this.periods = periods;
    this.sheetPeriod = sheetPeriod;
    repeats = new Repeats(table);
    this.nodes = nodes;
    this.reading = reading;
  }

  private static Layout layout(Column demand, Column trafficClass) {
    return new Layout(
        "traffic",
        List.of(
            LinkColumns.SOURCE,
            LinkColumns.TARGET,
            demand,
            MATRIX,
            MAX_HOPS,
            ID,
            trafficClass,
            RuleCells.MAX_KM,
            TrafficPeriods.COLUMN,
            OwnRules.GROWTH,
            OwnRules.PROTECTED,
            UnitColumns.RATE),
        LimitColumns.FURTHER);
  }

  private static Column classAmong(KnownNames classes) {
    return Column.text(CLASS.name(), "trafficclass serviceclass classofservice")
        .toldBy(
            content -> !content.holdsNumbers() && content.most(text -> classes.match(text) >= 0));
  }

  /**
   * The matrices, in order. A table that names none has one, without a name.
   *
   * @param sheetPeriod the period that the sheet's name gives all its rows, if any
   */
  static List<GivenMatrix> read(
      Sheet sheet,
      Network network,
      TrafficPeriods periods,
      Optional<String> sheetPeriod,
      boolean mayBeEmpty,
      Heading common,
      Reading reading) {
    Optional<KnownNames> classes =
        network.classes().isEmpty()
            ? Optional.empty()
            : Optional.of(
                new KnownNames(
                    "class", network.classes().stream().map(TrafficClass::name).toList()));
    Column trafficClass = classes.map(TrafficTable::classAmong).orElse(CLASS);
    KnownNames nodes = KnownNames.ends(network);
    Optional<PeriodColumns> byPeriod = PeriodColumns.of(sheet, reading);
    ListOrMatrix form =
        byPeriod.isPresent()
            ? new ListOrMatrix(
                Table.open(sheet, layout(byPeriod.get().demand(), trafficClass), reading), -1)
            : ListOrMatrix.open(
                sheet, layout(DEMAND, trafficClass), name -> nodes.match(name) >= 0, reading);
    try (Table table = form.table()) {
      TrafficTable traffic =
          new TrafficTable(sheet, table, nodes, classes, periods, sheetPeriod, reading);
      if (sheetPeriod.isPresent()
          && (byPeriod.isPresent() || table.position(TrafficPeriods.COLUMN) >= 0)) {
        throw new InputException(
            sheet.name()
                + ": both its name and its columns name periods; rename it, or remove those columns");
      }
      sheetPeriod.ifPresent(period -> periods.add(period, sheet.name()));
      if (form.side() < 0) {
        traffic.readList(
            traffic.values(byPeriod, common), new LimitColumns(table, network, common, reading));
      } else {
        traffic.readSquare(form.side(), table.matrixAmounts(DEMAND, form.side(), WHAT, common));
      }
      if (!mayBeEmpty) {
        table.requireRows();
      }
      return traffic.finish();
    }
  }

  private List<Values> values(Optional<PeriodColumns> byPeriod, Heading common) {
    if (byPeriod.isEmpty()) {
      return List.of(
          new Values(table.position(DEMAND), table.amounts(DEMAND, WHAT, common), sheetPeriod));
    }
    PeriodColumns columns = byPeriod.get();
    if (!columns.dated()) {
      periods.keepOrder(List.copyOf(columns.positions().keySet()), table.name());
    }
    List<Values> values = new ArrayList<>();
    columns
        .positions()
        .forEach(
            (period, at) -> {
              periods.add(period, table.place(table.line(), at));
              values.add(
                  new Values(
                      at,
                      table.amounts(DEMAND, at, WHAT + " of " + period, common),
                      Optional.of(period)));
            });
    // A header such as "2027 (EUR)" is spelt like one of them, and is none.
    table.leaveUnread(
        table.columns().positions(DEMAND).stream()
            .filter(at -> !columns.positions().containsValue(at))
            .toList());
    return values;
  }

  private void readSquare(int side, Amounts amounts) {
    DemandSums sums = matrix(-1, sheetPeriod);
    new TrafficSquare(table, nodes, classes.isPresent(), reading)
        .read(
            side,
            (from, to, column) ->
                add(sums, from, to, amounts, column, DemandSums.Rules.NONE, "", ""));
  }

  private void readList(List<Values> columns, LimitColumns limits) {
    OwnRules own = new OwnRules(table, reading);
    int source = table.position(LinkColumns.SOURCE);
    int target = table.position(LinkColumns.TARGET);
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
      String label = trafficClass();
      DemandSums.Rules rules =
          new DemandSums.Rules(
              hopLimit(maxHops),
              limits.read(),
              classes.isPresent() ? label : "",
              own.growth(),
              own.share());
      for (Values values : columns) {
        int demand = values.position();
        requireWhole(demand);
        if (table.text(demand).isEmpty() && from != to && blanks++ == 0) {
          firstBlank =
              values.period().isPresent() ? table.place(table.line(), demand) : table.place();
        }
        add(
            matrix(matrix, values.period()),
            from,
            to,
            values.amounts(),
            demand,
            rules,
            table.optionalName(id),
            label);
      }
    }
    own.finish();
    if (blanks > 0) {
      reading.warn(
          "%s: the amount is empty%s, and is taken as no traffic. Fill it in, or write 0"
              .formatted(
                  firstBlank,
                  blanks > 1
                      ? " here and in "
                          + Reading.count(blanks - 1, columns.size() > 1 ? "more cell" : "more row")
                      : ""));
    }
    boolean hasPeriods = sheetPeriod.isPresent() || table.position(TrafficPeriods.COLUMN) >= 0;
    List<Integer> read = hasPeriods ? List.of() : columns.stream().map(Values::position).toList();
    TrafficDoubts doubts = new TrafficDoubts(table, repeats, classes.isPresent(), read);
    UnreadColumns.judge(
        table,
        limits.positions(),
        column -> LimitColumns.about(column).or(() -> doubts.about(column)),
        reading);
  }

  private void requireWhole(int demand) {
    if (demand >= table.width() && table.isText()) {
      throw table.error(demand, "is missing; write a value, or 0");
    }
    if (table.isCutOff(demand)) {
      throw table.error(demand, "is empty and ends the file, as if truncated; write a value");
    }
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

  /** The demands of this row's matrix, in a period that is given or else in its own. */
  private DemandSums matrix(int column, Optional<String> period) {
    String name = table.optionalName(column);
    // An empty cell might mean "as above", "in all of them" or a matrix of its own.
    if (!matrices.isEmpty() && name.isEmpty() != matrices.containsKey("")) {
      throw table.error(column, "is unlike the rows above; name a matrix in every row or none");
    }
    return matrices
        .computeIfAbsent(name, first -> new LinkedHashMap<>())
        .computeIfAbsent(
            period.orElseGet(() -> periods.read(table)),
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

  private void add(
      DemandSums sums,
      int from,
      int to,
      Amounts amounts,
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
      String mixed =
          labels.isEmpty()
              ? ""
              : "; rows of unlike classes add up to one without a class, unless a table of classes lists them";
      reading.note(in + "added up " + Reading.count(repeats.count(), "repeated pair") + mixed);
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

package org.metricut.io.internal.problem;

import static org.metricut.io.internal.problem.FailureColumns.FAILURES;
import static org.metricut.io.internal.problem.FailureColumns.REPAIR;
import static org.metricut.io.internal.problem.FailureColumns.YEARLY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.ColumnWriter;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.io.internal.table.Durations;
import org.metricut.io.internal.table.Glance;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.UnitColumns;
import org.metricut.io.internal.unit.DurationUnit;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.Fibre;
import org.metricut.model.Network;
import org.metricut.model.internal.Limits;

/** The table that describes the fibres which links list. */
final class FibreTable {

  /** The length that {@link #CUTS} is for, unless its header names another. */
  private static final double CUTS_KM = 1000;

  private static final Column ID =
      Column.text("id", "fibre fiber span fibreid fiberid spanid name")
          .worded("fibre fiber span segment section", "id name code no ref")
          .asRequired();
  private static final Column CUTS =
      Column.number("cuts_per_1000km", "")
          .worded(
              "cuts+%1$s cut+%1$s failures+%1$s faults+%1$s".formatted(Heading.PER_LENGTH), YEARLY)
          .fitting(content -> true);
  private static final List<Column> FIGURES = List.of(LinkColumns.LENGTH, CUTS, FAILURES, REPAIR);

  static final Layout LAYOUT =
      new Layout(
          "fibres", List.of(ID, LinkColumns.LENGTH, CUTS, FAILURES, REPAIR, UnitColumns.LENGTH));

  private final Table table;
  private final Amounts lengths;
  private final Durations repairs;

  private FibreTable(Table table) {
    this.table = table;
    lengths = table.amounts(LinkColumns.LENGTH, "the fibres' length", Heading.of(""));
    repairs = new Durations(table, table.position(REPAIR), DurationUnit.HOURS);
  }

  /** Whether a sheet has this header. One that only lists each fibre's links is of risk groups. */
  static boolean fits(Glance sheet) {
    return sheet.hasHeader(LAYOUT) && (hasFigures(sheet) || !RiskGroupTable.listsLinks(sheet));
  }

  static boolean hasFigures(Glance sheet) {
    return FIGURES.stream().anyMatch(figure -> sheet.hasColumn(LAYOUT, figure));
  }

  static List<Fibre> read(Sheet sheet, boolean mayBeEmpty, Reading reading) {
    try (Table table = Table.open(sheet, LAYOUT, reading)) {
      FibreTable rows = new FibreTable(table);
      List<Fibre> fibres = new ArrayList<>();
      Map<String, Long> lines = new HashMap<>();
      int id = table.position(ID);
      while (table.next()) {
        if (table.skipsTotal()) {
          continue;
        }
        Long earlier = lines.putIfAbsent(table.name(id), table.line());
        if (earlier != null) {
          throw table.error(id, "is also the fibre on line " + earlier + "; keep one row");
        }
        fibres.add(rows.described(Fibre.named(table.name(id))));
        table.check(Limits.SCENARIOS, fibres.size());
      }
      if (!mayBeEmpty) {
        table.requireRows();
      }
      UnreadColumns.judge(table, column -> Optional.empty(), reading);
      return fibres;
    }
  }

  private Fibre described(Fibre named) {
    Fibre fibre = named;
    if (has(LinkColumns.LENGTH)) {
      fibre = fibre.withLengthKm(lengths.at(table.position(LinkColumns.LENGTH)));
    }
    if (has(CUTS)) {
      int column = table.position(CUTS);
      double km = table.columns().content(column).heading().perLength().orElse(CUTS_KM);
      fibre = fibre.withCutsPer1000Km(table.amount(column) * (CUTS_KM / km));
    }
    if (has(FAILURES)) {
      fibre = fibre.withFailuresPerYear(table.amount(table.position(FAILURES)));
    }
    return has(REPAIR) ? fibre.withRepairHours(repairs.read()) : fibre;
  }

  private boolean has(Column figure) {
    return !SideColumn.isMissing(table.text(table.position(figure)));
  }

  static void write(List<Fibre> fibres, CsvWriter out) throws IOException {
    new ColumnWriter<>(fibres::stream)
        .column(ID.name(), Fibre::id)
        .column(LinkColumns.LENGTH.name(), Fibre::lengthKm)
        .optional(CUTS.name(), Fibre::cutsPer1000Km)
        .optional(FAILURES.name(), Fibre::failuresPerYear)
        .optional(REPAIR.name(), Fibre::repairHours)
        .writeTo(out);
  }

  /** The network with these fibres, and with any others that its links list. */
  static Network apply(List<Fibre> described, Network network, Reading reading) {
    if (described.isEmpty()) {
      return network;
    }
    Map<String, Fibre> fibres = new LinkedHashMap<>();
    described.forEach(fibre -> fibres.put(fibre.id(), fibre));
    List<String> listed = network.links().stream().flatMap(link -> link.fibres().stream()).toList();
    listed.forEach(id -> fibres.computeIfAbsent(id, Fibre::named));
    if (listed.isEmpty()) {
      reading.warn(
          "the table of fibres has no effect, since no link lists one; give the links a column fibres");
    }
    return network.toBuilder().fibres(List.copyOf(fibres.values())).build();
  }
}

package org.metricut.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.output.LinkResult;
import org.metricut.cli.output.PeriodPlan;
import org.metricut.cli.output.Plan;
import org.metricut.cli.report.HtmlReport;
import org.metricut.cli.report.PlanWorkbook;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import picocli.CommandLine.Option;

/**
 * The files that {@code solve}, {@code check} and {@code tune} can all write: the report, the
 * workbook and the links' table.
 */
final class PlanFiles {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 801,
      description = "Write a report with a map, as one file that opens offline.")
  @Nullable Path report;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      order = 802,
      description = "Write each link's modules and loads as a table.")
  @Nullable Path csv;

  @Option(
      names = "--workbook",
      paramLabel = "FILE.xlsx",
      order = 803,
      converter = Words.WorkbookName.class,
      description = "Write the spend, the order lists and the loads as a workbook.")
  @Nullable Path workbook;

  List<Path> paths() {
    return Stream.of(report, csv, workbook).filter(Objects::nonNull).toList();
  }

  void writeReport(Supplier<HtmlReport> content) {
    if (report != null) {
      content.get().write(report);
    }
  }

  void writeWorkbook(Supplier<PlanWorkbook> content) {
    if (workbook != null) {
      content.get().write(workbook);
    }
  }

  void writeCsv(Plan plan) {
    if (csv != null) {
      AtomicFile.write(csv, out -> writeLinks(new CsvWriter(out), plan));
    }
  }

  private static void writeLinks(CsvWriter table, Plan plan) throws IOException {
    Map<String, Function<LinkResult, Object>> columns = new LinkedHashMap<>();
    columns.put("id", result -> result.link().id());
    columns.put("source", result -> result.link().source());
    columns.put("target", result -> result.link().target());
    columns.put("installed", result -> result.link().installedCapacity());
    columns.put("bought", LinkResult::boughtCapacity);
    columns.put("capacity", LinkResult::capacity);
    columns.put("modules", LinkResult::purchases);
    columns.put("module_cost", LinkResult::cost);
    columns.put("normal_load", result -> result.loads().normal());
    columns.put("worst_load", result -> result.loads().worst());
    columns.put("worst_utilization", result -> result.loads().utilization());
    columns.put("worst_scenario", result -> result.loads().worstName().orElse(""));
    if (plan.hasMetrics()) {
      columns.put("metric", result -> cell(result.metric().map(LinkMetric::forward)));
      columns.put(
          "reverse_metric",
          result ->
              cell(result.metric().filter(metric -> plan.isTwoWay()).map(LinkMetric::reverse)));
    }
    if (plan.problem().uniformBundles()
        || plan.links().stream().anyMatch(result -> result.retired() > 0)) {
      columns.put("retired", LinkResult::retired);
    }
    if (plan.hasPeriods()) {
      plan.periods().forEach(period -> addColumns(columns, period, plan.problem().network()));
    }
    table.row(columns.keySet().toArray());
    for (LinkResult result : plan.links()) {
      table.row(columns.values().stream().map(column -> column.apply(result)).toArray());
    }
  }

  private static void addColumns(
      Map<String, Function<LinkResult, Object>> columns, PeriodPlan period, Network network) {
    Function<LinkResult, LinkResult> then =
        whole -> period.links().get(network.linkIndex(whole.link().id()));
    String suffix = "@" + period.name();
    columns.put("modules" + suffix, then.andThen(LinkResult::purchases));
    columns.put("capacity" + suffix, then.andThen(LinkResult::capacity));
    columns.put("worst_load" + suffix, then.andThen(result -> result.loads().worst()));
  }

  private static String cell(Optional<Integer> metric) {
    return metric.map(String::valueOf).orElse("");
  }
}

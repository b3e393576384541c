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
import org.metricut.cli.output.Plan;
import org.metricut.cli.report.HtmlReport;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.model.LinkMetric;
import picocli.CommandLine.Option;

/**
 * The files that {@code solve}, {@code check} and {@code tune} can all write: the report and the
 * links' table.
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

  List<Path> paths() {
    return Stream.of(report, csv).filter(Objects::nonNull).toList();
  }

  void writeReport(Supplier<HtmlReport> content) {
    if (report != null) {
      content.get().write(report);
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
    columns.put("normal_load", LinkResult::normalLoad);
    columns.put("worst_load", LinkResult::worstLoad);
    columns.put("worst_utilization", LinkResult::worstUtilization);
    columns.put("worst_scenario", result -> result.worstScenario().orElse(""));
    if (plan.hasMetrics()) {
      columns.put("metric", result -> cell(result.metric().map(LinkMetric::forward)));
      columns.put(
          "reverse_metric",
          result ->
              cell(result.metric().filter(metric -> plan.isTwoWay()).map(LinkMetric::reverse)));
    }
    table.row(columns.keySet().toArray());
    for (LinkResult result : plan.links()) {
      table.row(columns.values().stream().map(column -> column.apply(result)).toArray());
    }
  }

  private static String cell(Optional<Integer> metric) {
    return metric.map(String::valueOf).orElse("");
  }
}

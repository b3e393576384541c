package org.metricut.report.internal.sheets;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.LinkResult;
import org.metricut.report.internal.result.PeriodResult;

/** Each link's modules and loads, as a table. */
public final class LinkCsv {
  private LinkCsv() {}

  public static void write(CsvWriter table, DesignResult design) throws IOException {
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
    if (design.hasMetrics()) {
      columns.put("metric", result -> cell(result.metric().map(LinkMetric::forward)));
      columns.put(
          "reverse_metric",
          result ->
              cell(result.metric().filter(metric -> design.isTwoWay()).map(LinkMetric::reverse)));
    }
    if (design.problem().uniformBundles()
        || design.links().stream().anyMatch(result -> result.retired() > 0)) {
      columns.put("retired", LinkResult::retired);
    }
    if (design.hasPeriods()) {
      design.periods().forEach(period -> addColumns(columns, period, design.problem().network()));
    }
    table.row(columns.keySet().toArray());
    for (LinkResult result : design.links()) {
      table.row(columns.values().stream().map(column -> column.apply(result)).toArray());
    }
  }

  private static void addColumns(
      Map<String, Function<LinkResult, Object>> columns, PeriodResult period, Network network) {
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

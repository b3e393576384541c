package org.metricut.cli.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.report.internal.format.JsonObject;

/**
 * A line for each result in a batch's folder. The columns that every summary has come first, then
 * the figures that some row has, and last the settings in which rows differ.
 */
final class SummaryTable {
  /** Each column, with the place of its value in a result. */
  private static final Map<String, String> ALWAYS =
      columns(
          "name /batch/name",
          "network /batch/settings/network",
          "status /status",
          "exit_code /batch/exitCode",
          "stop_reason /stopReason",
          "cost /cost",
          "lower_bound /lowerBound",
          "gap /gap",
          "root_bound /rootBound",
          "nodes /statistics/nodes",
          "seconds /seconds",
          "version /version",
          "error /batch/error",
          "warnings /warnings");

  private static final Map<String, String> FIGURES =
      columns(
          "routable /routable",
          "headroom /headroom",
          "headroom_upper_bound /headroomUpperBound",
          "headroom_before /headroomBefore",
          "binding_scenario /bindingScenario",
          "hours_per_year /hoursPerYear",
          "hours_per_year_upper_bound /hoursPerYearUpperBound",
          "availability /availability");

  private static final String LEAST_HEADROOM = "least_headroom";

  /** What a summary of any release starts with. */
  static final String START = String.join(",", ALWAYS.keySet().stream().limit(4).toList());

  private final Manifest manifest;
  private final List<Line> lines = new ArrayList<>();

  private record Line(Map<String, Object> cells, Map<String, String> settings) {}

  SummaryTable(Manifest manifest) {
    this.manifest = manifest;
  }

  /** Keeps only what the table shows, since results can be large. */
  void add(String name, JsonNode result) {
    Map<String, Object> cells = new HashMap<>();
    for (Map<String, String> columns : List.of(ALWAYS, FIGURES)) {
      columns.forEach(
          (column, place) -> {
            if (!result.at(place).isMissingNode()) {
              cells.put(column, cell(result.at(place)));
            }
          });
    }
    leastHeadroom(result).ifPresent(least -> cells.put(LEAST_HEADROOM, least));
    cells.put("name", name);
    cells.put("warnings", String.join(" | ", BatchFolder.warnings(result)));
    Map<String, String> settings = new HashMap<>();
    result
        .at("/batch/settings")
        .forEachEntry((option, value) -> settings.put(option, value.asText()));
    cells.put(RowCommand.COLUMN, settings.getOrDefault(RowCommand.COLUMN, RowCommand.SOLVE.word()));
    lines.add(new Line(cells, settings));
  }

  /**
   * That of all periods, in a solve for the best within a budget. Its own is the first period's.
   */
  static OptionalDouble leastHeadroom(JsonNode result) {
    if (!result.path("command").asText().equals(RowCommand.SOLVE.word())) {
      return OptionalDouble.empty();
    }
    return Stream.concat(Stream.of(result), result.path("periods").valueStream())
        .map(part -> part.path("headroom"))
        .filter(JsonNode::isNumber)
        .mapToDouble(JsonNode::doubleValue)
        .min();
  }

  void write(CsvWriter table) throws IOException {
    Map<String, Function<Line, Object>> columns = columns();
    table.row(List.copyOf(columns.keySet()));
    for (Line line : lines) {
      table.row(columns.values().stream().map(cell -> cell.apply(line)).toList());
    }
  }

  /** The same table, with null for an empty cell. */
  List<JsonObject> json() {
    Map<String, Function<Line, Object>> columns = columns();
    List<JsonObject> rows = new ArrayList<>();
    for (Line line : lines) {
      JsonObject row = new JsonObject();
      columns.forEach(
          (column, cell) -> row.put(column, "".equals(cell.apply(line)) ? null : cell.apply(line)));
      rows.add(row);
    }
    return rows;
  }

  private Map<String, Function<Line, Object>> columns() {
    // The manifest's rows count too, so that a shard's summary already has the settings' columns.
    List<Map<String, String>> settings = new ArrayList<>();
    manifest.rows().forEach(row -> settings.add(row.settings()));
    lines.forEach(line -> settings.add(line.settings()));

    List<String> shown = new ArrayList<>(ALWAYS.keySet());
    if (settings.stream().anyMatch(row -> row.containsKey(RowCommand.COLUMN))) {
      shown.add(RowCommand.COLUMN);
    }
    Stream.concat(FIGURES.keySet().stream(), Stream.of(LEAST_HEADROOM))
        .filter(figure -> lines.stream().anyMatch(line -> line.cells().containsKey(figure)))
        .forEach(shown::add);
    Map<String, Function<Line, Object>> columns = new LinkedHashMap<>();
    shown.forEach(column -> columns.put(column, line -> line.cells().getOrDefault(column, "")));
    for (String option : varied(settings)) {
      // The options gap and nodes are named as figures are.
      String heading =
          ALWAYS.containsKey(option)
              ? "option_" + option
              : manifest.headings().getOrDefault(option, option);
      columns.put(heading, line -> line.settings().getOrDefault(option, ""));
    }
    return columns;
  }

  /** In the manifest's order, and then those that only earlier results have. */
  private List<String> varied(List<Map<String, String>> settings) {
    return Stream.concat(
            manifest.headings().keySet().stream(),
            settings.stream().flatMap(row -> row.keySet().stream()).sorted())
        .distinct()
        .filter(option -> !Set.of("", Manifest.NETWORK, RowCommand.COLUMN).contains(option))
        .filter(
            option ->
                settings.stream().map(row -> row.getOrDefault(option, "")).distinct().count() > 1)
        .toList();
  }

  private static Object cell(JsonNode value) {
    if (value.isBoolean()) {
      return value.booleanValue();
    }
    return value.isNumber() ? value.numberValue() : value.asText("");
  }

  private static Map<String, String> columns(String... pairs) {
    Map<String, String> columns = new LinkedHashMap<>();
    Stream.of(pairs).map(pair -> pair.split(" ", 2)).forEach(pair -> columns.put(pair[0], pair[1]));
    return columns;
  }
}

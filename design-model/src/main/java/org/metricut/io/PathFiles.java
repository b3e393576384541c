package org.metricut.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.PathRows;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/**
 * The table of a solution's working and backup paths, as an engineer would provision them. It is at
 * format version 1, within which columns are only added. Nothing here judges the solution.
 */
public final class PathFiles {
  private static final List<String> COLUMNS =
      List.of("demand", "scenario", "role", "amount", "nodes", "links", "length");

  private static final MathContext DIGITS = new MathContext(12);

  private PathFiles() {}

  /** Refuses {@link RoutingKind#ECMP} with an {@link InputException}. Call before solving. */
  public static void requirePaths(Problem problem) {
    if (problem.routing() == RoutingKind.ECMP) {
      throw Message.format(
              "%s is not supported under %s, where the metrics decide the paths and there are none to provision; %s lists the metrics",
              Setting.PATHS, Setting.ROUTING.with(RoutingKind.ECMP), Setting.LIST_METRICS)
          .refusal();
    }
  }

  /**
   * Writes the table as CSV, scenario by scenario, and compressed if the name ends in {@code .gz}.
   * A failure leaves the old file whole.
   *
   * @throws InputException if a scenario has no routing, a path does not join its demand's ends, or
   *     the file cannot be written
   */
  public static void write(Path file, Problem problem, Solution solution) {
    requirePaths(problem);
    for (Scenario scenario : problem.scenarios()) {
      if (!solution.routings().containsKey(scenario.name())) {
        throw new InputException(
            file + ": not written, as the solution does not route scenario " + scenario.name());
      }
    }
    AtomicFile.writeAsNamed(
        file, out -> write(new CsvWriter(out), problem, new PathRows(problem, solution)));
  }

  private static void write(CsvWriter table, Problem problem, PathRows paths) throws IOException {
    table.row(COLUMNS);
    for (Scenario scenario : problem.scenarios()) {
      for (PathRows.Row row : paths.rows(scenario, demand -> true)) {
        table.row(
            row.demand(),
            row.scenario(),
            row.role().name().toLowerCase(Locale.ROOT),
            BigDecimal.valueOf(row.amount()).round(DIGITS).doubleValue(),
            joined(row.nodes()),
            joined(row.links()),
            Math.rint(1000 * row.lengthKm().orElse(Double.NaN)) / 1000);
      }
    }
  }

  private static String joined(List<String> names) {
    return names.stream()
        .map(name -> name.replace("\\", "\\\\").replace(">", "\\>"))
        .collect(Collectors.joining(" > "));
  }
}

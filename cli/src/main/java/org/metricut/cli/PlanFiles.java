package org.metricut.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import picocli.CommandLine.Option;

/**
 * The files that both {@code solve} and {@code check} can write: the report and the links' table.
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

  /** Refuses outputs that cannot be written, that are inputs, or that are one another. */
  static void requireWritable(List<Path> outputs, List<Path> inputs) {
    Set<Path> places = new HashSet<>();
    for (Path output : outputs) {
      AtomicFile.requireWritable(output, inputs);
      if (!places.add(realPlace(output))) {
        throw new InputException(
            output + ": two outputs would go to this file; give each its own name");
      }
    }
  }

  /** One spelling for all the names of a file that may not exist yet. */
  static Path realPlace(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException notThere) {
      Path folder = absolute.getParent();
      return folder == null
          ? absolute
          : realPlace(folder).resolve(absolute.getFileName()).normalize();
    }
  }

  /**
   * Runs every step, so that one full disk loses one file only, and then throws the first fault.
   */
  static void tryAll(Runnable... steps) {
    List<InputException> faults = new ArrayList<>();
    for (Runnable step : steps) {
      try {
        step.run();
      } catch (InputException e) {
        faults.add(e);
      }
    }
    faults.stream().skip(1).forEach(fault -> Messages.error(String.valueOf(fault.getMessage())));
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
  }

  void writeReport(Supplier<JsonObject> data) {
    if (report != null) {
      Report.write(report, data.get());
    }
  }

  void writeCsv(Plan plan) {
    if (csv != null) {
      AtomicFile.write(csv, out -> writeLinks(new CsvWriter(out), plan));
    }
  }

  private static void writeLinks(CsvWriter table, Plan plan) throws IOException {
    table.row(
        "id",
        "source",
        "target",
        "installed",
        "bought",
        "capacity",
        "modules",
        "module_cost",
        "normal_load",
        "worst_load",
        "worst_utilization",
        "worst_scenario");
    for (LinkResult result : plan.links()) {
      Link link = result.link();
      table.row(
          link.id(),
          link.source(),
          link.target(),
          link.installedCapacity(),
          result.boughtCapacity(),
          result.capacity(),
          result.purchases(),
          result.cost(),
          result.normalLoad(),
          result.worstLoad(),
          result.worstUtilization(),
          result.worstScenario().orElse(""));
    }
  }
}

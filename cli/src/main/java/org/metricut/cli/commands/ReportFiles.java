package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.report.internal.Report;
import picocli.CommandLine.Option;

/**
 * The files that {@code solve}, {@code check} and {@code tune} can all write: the report, the
 * workbook and the links' table.
 */
final class ReportFiles {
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

  void writeHtml(Report content) {
    if (report != null) {
      content.writeHtml(report);
    }
  }

  void writeWorkbook(Report content) {
    if (workbook != null && content.design().isPresent()) {
      content.writeWorkbook(workbook);
    }
  }

  void writeCsv(Report content) {
    if (csv != null && content.design().isPresent()) {
      content.writeLinks(csv);
    }
  }
}

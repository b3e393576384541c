package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.report.Report;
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

  /** Writes each file that is asked for and that the report has, between a command's own steps. */
  void write(Report content, Runnable first, Runnable last) {
    OutputFiles.tryAll(
        first,
        step(content, Report.Format.CSV, csv),
        step(content, Report.Format.WORKBOOK, workbook),
        step(content, Report.Format.HTML, report),
        last);
  }

  /** The writing of one file, if it is asked for and the report has it. */
  static Runnable step(Report content, Report.Format format, @Nullable Path file) {
    return () -> {
      if (file != null && content.has(format)) {
        content.write(format, file);
      }
    };
  }
}

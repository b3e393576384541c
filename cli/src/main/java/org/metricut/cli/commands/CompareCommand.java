package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.summary.ComparisonSummary;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.OutputOptions;
import org.metricut.cli.terminal.Warnings;
import org.metricut.report.Comparison;
import org.metricut.report.Report;
import org.metricut.report.internal.ComparisonReport;
import org.metricut.report.internal.ReportAccess;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.json.Checksums;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code metricut compare}. */
@Command(
    name = "compare",
    description =
        "Set plans side by side: their cost, the orders that differ, and those they share.")
public final class CompareCommand extends Subcommand {
  @Parameters(
      paramLabel = "RESULT",
      arity = "1..*",
      description = "What solve or check printed with --json, or a batch's folder.")
  List<Path> results = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report, as one file that opens offline.")
  @Nullable Path page;

  @Option(
      names = "--workbook",
      paramLabel = "FILE.xlsx",
      converter = Words.WorkbookName.class,
      description = "Write the same lists as a workbook.")
  @Nullable Path workbook;

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    output.apply();
    Report report = Comparison.of(results).report();
    ComparisonReport content = ReportAccess.content(report, ComparisonReport.class);
    OutputFiles.requireWritable(
        Stream.of(page, workbook).filter(Objects::nonNull).toList(), content.inputs());
    Warnings warnings = new Warnings(false, false);
    content.comparison().warnings().forEach(warnings::add);
    warnings.enforce(output.json);
    OutputFiles.tryAll(
        ReportFiles.step(report, Report.Format.WORKBOOK, workbook),
        ReportFiles.step(report, Report.Format.HTML, page),
        () -> print(content, warnings));
    return ExitCode.OK;
  }

  private void print(ComparisonReport report, Warnings warnings) {
    if (output.json) {
      report
          .json()
          .put("settings", new JsonObject().put("results", results))
          .put("inputs", Checksums.json(report.inputs()))
          .print(out());
    } else {
      ComparisonSummary.print(out(), report.comparison(), warnings);
    }
  }
}

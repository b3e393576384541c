package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.summary.RiskSummary;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.OutputOptions;
import org.metricut.cli.terminal.ProgressLine;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.StandardStreams;
import org.metricut.cli.terminal.Warnings;
import org.metricut.model.Design;
import org.metricut.report.Report;
import org.metricut.report.internal.ReportAccess;
import org.metricut.report.internal.RiskReport;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.json.Checksums;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.Cancellation;
import org.metricut.solver.RiskAnalysis;
import org.metricut.solver.RiskResult;
import org.metricut.solver.RiskSettings;
import org.metricut.solver.SolverSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code metricut risk}. */
@Command(
    name = "risk",
    description = "Tell for how many hours a year failures leave too little capacity.")
public final class RiskCommand extends Subcommand implements NamesFiles {
  @Mixin ProblemOptions problemOptions = new ProblemOptions();

  @Option(
      names = "--design",
      paramLabel = "SOLUTION",
      description =
          "Take this solution's capacities. Default: the installed ones, and the placed orders.")
  @Nullable Path design;

  @Option(
      names = "--cuts-per-1000km",
      paramLabel = "N",
      converter = Words.Decimal.class,
      description =
          "The cuts in a year for each 1,000 km of fibres, and of links that list none, where the tables give no rate.")
  @Nullable Double cuts;

  @Option(
      names = "--repair-hours",
      paramLabel = "H",
      converter = Words.Decimal.class,
      description = "The time that a repair takes, where the tables give none.")
  @Nullable Double repairHours;

  @Option(
      names = "--accuracy",
      paramLabel = "F",
      converter = Words.Fraction.class,
      description =
          "Stop once the states left could add no more than this to the answer, or a minute a year. Default: 1%%.")
  double accuracy = RiskSettings.DEFAULT.accuracy();

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Words.Decimal.class,
      description = "Stop after this many seconds, with the bounds so far. Default: no limit.")
  @Nullable Double timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that check states. Default: the cores.")
  int threads = SolverSettings.DEFAULT.threads();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report, as one file that opens offline.")
  @Nullable Path page;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write the worst states as a table.")
  @Nullable Path csv;

  @Option(
      names = "--workbook",
      paramLabel = "FILE.xlsx",
      converter = Words.WorkbookName.class,
      description = "Write the answer, the worst states and the rates as a workbook.")
  @Nullable Path workbook;

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    output.apply();
    RiskSettings.Builder given = settings();
    List<Path> inputs =
        Stream.concat(problemOptions.inputs().stream(), Stream.ofNullable(design)).toList();
    OutputFiles.requireWritable(outputs(), inputs);
    PosedProblem asked = problemOptions.pose();
    Design capacities = GivenDesign.read(design, asked.problem());
    PosedProblem posed = RiskReport.pose(asked).on(capacities);
    RiskSettings settings =
        given.startRoutings(GivenDesign.routings(design, asked.problem())).build();
    Warnings warnings =
        problemOptions
            .warnings(posed.warned(RiskAnalysis.warnings(posed.problem(), capacities, settings)))
            .announce(output);
    Report report = ReportAccess.about(asked).risk(capacities, settings, analyse(posed, settings));
    OutputFiles.tryAll(
        ReportFiles.step(report, Report.Format.CSV, csv),
        ReportFiles.step(report, Report.Format.WORKBOOK, workbook),
        ReportFiles.step(report, Report.Format.HTML, page),
        () -> print(ReportAccess.content(report, RiskReport.class), warnings, inputs));
    return ExitCode.OK;
  }

  @Override
  public List<Path> namedInputs() {
    return Stream.concat(problemOptions.namedPaths().stream(), Stream.ofNullable(design)).toList();
  }

  @Override
  public List<Path> outputs() {
    return Stream.of(page, csv, workbook).filter(Objects::nonNull).toList();
  }

  private RiskSettings.Builder settings() {
    RiskSettings.Builder settings = RiskSettings.builder().accuracy(accuracy).threads(threads);
    Optional.ofNullable(cuts).ifPresent(settings::cutsPer1000Km);
    Optional.ofNullable(repairHours).ifPresent(settings::repairHours);
    Optional.ofNullable(timeLimit).map(SearchOptions::timeLimit).ifPresent(settings::timeLimit);
    if (!output.quiet) {
      settings.listener(new ProgressLine(StandardStreams.errIsTerminal(), output.verbose)::onRisk);
    }
    return settings.cancellation(new Cancellation());
  }

  private static RiskResult analyse(PosedProblem posed, RiskSettings settings) {
    settings.cancellation().ifPresent(token -> Signals.onStop(token::cancel));
    try {
      return RiskAnalysis.analyse(posed.problem(), posed.given(), settings);
    } finally {
      StandardError.clearLive();
    }
  }

  private void print(RiskReport report, Warnings warnings, List<Path> inputs) {
    if (!output.json) {
      RiskSummary.print(out(), report, warnings);
      return;
    }
    JsonObject settings =
        problemOptions
            .json(report.posed().problem())
            .put("design", design)
            .put("cutsPer1000km", cuts)
            .put("repairHours", repairHours)
            .put("accuracy", accuracy)
            .put("threads", threads)
            .put("timeLimit", timeLimit);
    report.json().put("settings", settings).put("inputs", Checksums.json(inputs)).print(out());
  }
}

package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.summary.MeasuredSummary;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.Flags;
import org.metricut.cli.terminal.OutputOptions;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.Warnings;
import org.metricut.io.ProblemData;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.problem.MatrixFile;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.report.Report;
import org.metricut.report.internal.EstimateReport;
import org.metricut.report.internal.ReportAccess;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.json.Checksums;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.EstimateResult;
import org.metricut.solver.TrafficEstimator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code metricut estimate}. */
@Command(
    name = "estimate",
    description = "Make a traffic matrix from measured loads, the sites' totals and a prior.")
public final class EstimateCommand extends Subcommand {
  @Mixin FileOptions files = new FileOptions();

  @Mixin MetricOptions metrics = new MetricOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE.csv",
      required = true,
      description = "Write the estimate here, as a table for --traffic.")
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  Path table;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description =
          "Write a report of measured against simulated load, as one file that opens offline.")
  @Nullable Path page;

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    output.apply();
    if (!FileKind.ending(table).equals("csv")) {
      throw new InputException(table + ": the estimate is a CSV table; end its name in .csv");
    }
    ProblemData data = files.read(StandardError.notes());
    OutputFiles.requireWritable(
        Stream.of(table, page).filter(Objects::nonNull).toList(),
        Stream.concat(data.files().stream(), Stream.ofNullable(files.reading.options)).toList());
    PosedProblem asked = pose(data);
    EstimateResult result = TrafficEstimator.estimate(asked.problem());
    MatrixFile traffic = new MatrixFile(data.network(), result.traffic());
    Report report = ReportAccess.about(asked).warnings(traffic.losses()).estimate(result);
    EstimateReport content = ReportAccess.content(report, EstimateReport.class);
    Warnings warnings =
        files
            .reading
            .doubts()
            .addUnread(asked.unread())
            .addAll(content.posed().warnings())
            .enforce(output.json);
    traffic.write(table);
    OutputFiles.tryAll(
        ReportFiles.step(report, Report.Format.HTML, page),
        () -> print(content, result, warnings, data.files()));
    return ExitCode.OK;
  }

  private PosedProblem pose(ProblemData data) {
    Problem.Builder problem = data.toProblem();
    files.reading.statedLinks().ifPresent(problem::links);
    metrics.apply(problem, data.network());
    String name = String.valueOf(files.network.toAbsolutePath().normalize().getFileName());
    return PosedProblem.of(name, problem.build(), files.reading.unread(data).unread())
        .in(Flags.VOCABULARY);
  }

  private void print(
      EstimateReport report, EstimateResult result, Warnings warnings, List<Path> inputs) {
    if (!output.json) {
      MeasuredSummary.estimate(out(), report, result, warnings);
      out().println();
      out().println("Wrote " + table + ", for --traffic.");
      return;
    }
    Problem problem = report.posed().problem();
    JsonObject settings =
        new JsonObject()
            .put("network", files.network)
            .put("links", Words.of(problem.model().links()))
            .put("metrics", Words.of(metrics.source))
            .put("referenceBandwidth", problem.referenceBandwidth())
            .put("traffic", files.traffic)
            .put("nodes", files.nodes)
            .put("classes", files.classes)
            .put("exits", files.exits)
            .put("out", table);
    report
        .json()
        .put("settings", files.reading.addTo(settings))
        .put("inputs", Checksums.json(inputs))
        .print(out());
  }
}

package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.summary.Summaries;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.OutputOptions;
import org.metricut.cli.terminal.ProgressLine;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.StandardStreams;
import org.metricut.cli.terminal.Warnings;
import org.metricut.io.SolutionFiles;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.report.Report;
import org.metricut.report.internal.PlanReport;
import org.metricut.report.internal.ReportAccess;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.json.Checksums;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.Cancellation;
import org.metricut.solver.MetricTuner;
import org.metricut.solver.TuneResult;
import org.metricut.solver.TuneSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code metricut tune}. */
@Command(
    name = "tune",
    description = "Find the IGP metrics that leave the most headroom on given capacities.")
public final class TuneCommand extends Subcommand implements NamesFiles {
  @Mixin ProblemOptions problemOptions = new ProblemOptions();

  @Option(
      names = "--design",
      paramLabel = "SOLUTION",
      description =
          "Tune for this solution's capacities, from its metrics. Default: the installed ones.")
  @Nullable Path design;

  @Option(
      names = "--max-metric-changes",
      paramLabel = "N",
      description = "Change the metrics of at most this many links. Default: no limit.")
  @Nullable Integer maxMetricChanges;

  @Option(
      names = "--max-metric",
      paramLabel = "N",
      description =
          "Set no metric above this. Default: 65535, or the input's largest that is not costed out.")
  @Nullable Integer maxMetric;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Words.Decimal.class,
      description = "Stop after this many seconds. Default: 60.")
  double timeLimit = (double) TuneSettings.DEFAULT.timeLimit().toSeconds();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Searches that run side by side. Default: the cores.")
  int threads = TuneSettings.DEFAULT.threads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all random choices. Default: 0.")
  long seed = TuneSettings.DEFAULT.seed();

  @Option(
      names = "--solution",
      paramLabel = "FILE.json",
      order = 800,
      description = "Write the capacities with the new metrics, for --design and --start.")
  @Nullable Path solution;

  @Mixin ReportFiles files = new ReportFiles();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    ReportClock clock = new ReportClock();
    output.apply();
    TuneSettings.Builder settings = settings();
    PosedProblem asked = problemOptions.toTune();
    Problem problem = asked.problem();
    List<Path> inputs =
        Stream.concat(problemOptions.inputs().stream(), Stream.ofNullable(design)).toList();
    OutputFiles.requireWritable(outputs(), inputs);
    if (solution != null) {
      SolutionFiles.requireCanHold(solution, problem);
    }
    Design capacities = GivenDesign.read(design, problem);
    Warnings warnings = problemOptions.warnings(asked.on(capacities)).announce(output);
    // Now, since a file may be edited during the search.
    List<JsonObject> checksums = output.json ? Checksums.json(inputs) : List.of();
    TuneResult result = tune(problem, capacities, settings);
    Report report =
        clock
            .hold(ReportAccess.about(asked), Optional.of(settings.build().timeLimit()))
            .tune(capacities, settings.build(), result);
    files.write(
        report,
        () -> save(problem, result.check().solution()),
        () -> print(ReportAccess.content(report, PlanReport.class), result, warnings, checksums));
    return result.check().routable() ? ExitCode.OK : ExitCode.INFEASIBLE;
  }

  @Override
  public List<Path> namedInputs() {
    return Stream.concat(problemOptions.namedPaths().stream(), Stream.ofNullable(design)).toList();
  }

  @Override
  public List<Path> outputs() {
    return Stream.concat(Stream.ofNullable(solution), files.paths().stream()).toList();
  }

  private TuneSettings.Builder settings() {
    TuneSettings.Builder settings =
        TuneSettings.builder()
            .timeLimit(SearchOptions.timeLimit(timeLimit))
            .threads(threads)
            .seed(seed);
    if (maxMetric != null) {
      settings.maxMetric(maxMetric);
    }
    return maxMetricChanges == null ? settings : settings.maxMetricChanges(maxMetricChanges);
  }

  private TuneResult tune(Problem problem, Design capacities, TuneSettings.Builder settings) {
    Cancellation token = new Cancellation();
    Signals.onStop(token::cancel);
    settings.cancellation(token);
    if (!output.quiet) {
      settings.listener(new ProgressLine(StandardStreams.errIsTerminal(), output.verbose));
    }
    try {
      return MetricTuner.tune(problem, capacities, settings.build());
    } finally {
      StandardError.clearLive();
    }
  }

  private void save(Problem problem, Solution found) {
    if (solution != null) {
      SolutionFiles.write(solution, problem, found);
    }
  }

  private void print(
      PlanReport report, TuneResult result, Warnings warnings, List<JsonObject> checksums) {
    if (output.json) {
      JsonObject settings =
          problemOptions
              .json(report.posed().problem())
              .put("design", design)
              .put("maxMetricChanges", maxMetricChanges)
              .put("maxMetric", maxMetric)
              .put("timeLimit", timeLimit)
              .put("threads", threads)
              .put("seed", seed);
      report.json().put("settings", settings).put("inputs", checksums).print(out());
    } else {
      Summaries.tune(out(), report, result, warnings);
    }
  }
}

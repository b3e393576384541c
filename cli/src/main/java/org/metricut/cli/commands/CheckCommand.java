package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.summary.Summaries;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.OutputOptions;
import org.metricut.cli.terminal.ProgressLine;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.StandardStreams;
import org.metricut.cli.terminal.Warnings;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.report.Report;
import org.metricut.report.internal.PlanReport;
import org.metricut.report.internal.ReportAccess;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.json.Checksums;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.Cancellation;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.Component;
import org.metricut.solver.SolverSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code metricut check}. */
@Command(
    name = "check",
    description = "Tell whether given capacities carry the traffic, and how far it can grow.")
public final class CheckCommand extends Subcommand implements NamesFiles {
  @Mixin ProblemOptions problemOptions = new ProblemOptions();

  @Option(
      names = "--design",
      paramLabel = "SOLUTION",
      description =
          "Check this solution's capacities; for tunnels, try its paths first. Default: the installed ones and the placed orders.")
  @Nullable Path design;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      converter = Words.Fraction.class,
      description = "The accuracy of the headroom; no verdict depends on it. Default: 0.01.")
  double epsilon = 0.01;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that check scenarios. Default: the cores.")
  int threads = SolverSettings.DEFAULT.threads();

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Words.Decimal.class,
      description = "Stop after this many seconds, with the bounds so far. Default: no limit.")
  @Nullable Double timeLimit;

  @Option(
      names = "--disable",
      paramLabel = "NAME",
      converter = Words.ComponentName.class,
      description = "With fptas, the exact step works without the approximation.")
  List<Component> disabled = new ArrayList<>();

  @Mixin ReportFiles files = new ReportFiles();
  @Mixin PathsOption paths = new PathsOption();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    ReportClock clock = new ReportClock();
    output.apply();
    CheckSettings.Builder settings = settings();
    List<Path> inputs =
        Stream.concat(problemOptions.inputs().stream(), Stream.ofNullable(design)).toList();
    OutputFiles.requireWritable(outputs(), inputs);
    PosedProblem asked = problemOptions.pose();
    Problem problem = asked.problem();
    paths.requirePossible(problem);
    // A solution can be hundreds of megabytes, so its sum is taken while it is read.
    CompletableFuture<List<JsonObject>> checksums =
        CompletableFuture.supplyAsync(() -> output.json ? Checksums.json(inputs) : List.of());
    Design capacities = GivenDesign.read(design, problem);
    settings.startRoutings(GivenDesign.routings(design, problem));
    Warnings warnings = problemOptions.warnings(asked.toCheck(capacities)).announce(output);
    CheckResult result = check(problem, capacities, settings);
    Report report =
        clock
            .hold(ReportAccess.about(asked), settings.build().timeLimit())
            .check(capacities, settings.build(), result);
    PlanReport content = ReportAccess.content(report, PlanReport.class);
    files.write(
        report,
        () -> writePaths(result, content),
        () -> print(content, result, warnings, checksums.join()));
    return result.routable()
        ? ExitCode.OK
        : result.decided() ? ExitCode.INFEASIBLE : ExitCode.NO_DESIGN;
  }

  @Override
  public List<Path> namedInputs() {
    return Stream.concat(problemOptions.namedPaths().stream(), Stream.ofNullable(design)).toList();
  }

  @Override
  public List<Path> outputs() {
    return Stream.concat(files.paths().stream(), paths.outputs()).toList();
  }

  private void writePaths(CheckResult result, PlanReport report) {
    if (!result.routable()) {
      paths.withhold(result.decided() ? "the traffic does not fit" : "no paths are known to fit");
    } else if (paths.file != null) {
      report.design().ifPresent(shown -> paths.write(shown.problem(), shown.solution()));
    }
  }

  private CheckSettings.Builder settings() {
    CheckSettings.Builder settings = CheckSettings.builder().epsilon(epsilon).threads(threads);
    for (Component component : disabled) {
      if (component != Component.FPTAS) {
        throw new InputException("check can disable only fptas, not " + component.label());
      }
      settings.disable(component);
    }
    return timeLimit == null ? settings : settings.timeLimit(SearchOptions.timeLimit(timeLimit));
  }

  private CheckResult check(Problem problem, Design capacities, CheckSettings.Builder settings) {
    // Under shortest paths there is nothing to hand over early, so a signal just ends the process.
    if (problem.routing() != RoutingKind.ECMP) {
      Cancellation token = new Cancellation();
      Signals.onStop(token::cancel);
      settings.cancellation(token);
    }
    if (!output.quiet) {
      settings.listener(new ProgressLine(StandardStreams.errIsTerminal(), output.verbose)::onCheck);
    }
    try {
      return CapacityCheck.check(problem, capacities, settings.build());
    } finally {
      StandardError.clearLive();
    }
  }

  private void print(
      PlanReport report, CheckResult result, Warnings warnings, List<JsonObject> checksums) {
    if (output.json) {
      JsonObject settings =
          problemOptions
              .json(report.posed().problem())
              .put("design", design)
              .put("epsilon", epsilon)
              .put("threads", threads)
              .put("timeLimit", timeLimit)
              .put("disable", disabled.stream().distinct().map(Component::label).toList());
      report.json().put("settings", settings).put("inputs", checksums).print(out());
    } else {
      Summaries.check(out(), report, result, warnings);
    }
  }
}

package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.output.Brief;
import org.metricut.cli.output.Checksums;
import org.metricut.cli.output.Conclusion;
import org.metricut.cli.output.ExitCode;
import org.metricut.cli.output.JsonObject;
import org.metricut.cli.output.Messages;
import org.metricut.cli.output.OutputFiles;
import org.metricut.cli.output.OutputOptions;
import org.metricut.cli.output.Plan;
import org.metricut.cli.output.ProgressLine;
import org.metricut.cli.output.ResultJson;
import org.metricut.cli.output.StandardStreams;
import org.metricut.cli.output.Summaries;
import org.metricut.cli.report.HtmlReport;
import org.metricut.cli.report.PlanWorkbook;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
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
public final class CheckCommand extends Subcommand {
  @Mixin ProblemOptions problemOptions = new ProblemOptions();

  @Option(
      names = "--design",
      paramLabel = "SOLUTION",
      description =
          "Check this solution's capacities; for tunnels, try its paths first. Default: the installed ones.")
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

  @Mixin PlanFiles files = new PlanFiles();
  @Mixin PathsOption paths = new PathsOption();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    output.apply();
    CheckSettings.Builder settings = settings();
    List<Path> inputs =
        Stream.concat(problemOptions.inputs().stream(), Stream.ofNullable(design)).toList();
    List<Path> outputs = Stream.concat(files.paths().stream(), paths.outputs()).toList();
    OutputFiles.requireWritable(outputs, inputs);
    Brief posed = problemOptions.toRoute();
    Problem problem = posed.problem();
    paths.requirePossible(problem);
    // A solution can be hundreds of megabytes, so its sum is taken while it is read.
    CompletableFuture<List<JsonObject>> checksums =
        CompletableFuture.supplyAsync(() -> output.json ? Checksums.json(inputs) : List.of());
    Design capacities = GivenDesign.read(design, problem);
    settings.startRoutings(GivenDesign.routings(design, problem));
    Brief brief = posed.on(capacities);
    brief.warnings().announce(output);
    CheckResult result = check(problem, capacities, settings);
    // Programs get the loads of least congestion, and people those on the shortest routes.
    Plan plan =
        Plan.of(problem, output.json ? result.solution() : result.onShortestRoutes(), threads);
    Plan shown =
        output.json && !outputs.isEmpty()
            ? plan.rerouted(result.onShortestRoutes(), threads)
            : plan;
    OutputFiles.tryAll(
        () -> files.writeCsv(shown),
        () -> writePaths(result, shown),
        () ->
            files.writeWorkbook(
                () -> PlanWorkbook.of(brief, Conclusion.of(brief, result, shown), shown)),
        () -> files.writeReport(() -> HtmlReport.check(brief, result, shown)),
        () -> print(brief, result, plan, checksums.join()));
    return result.routable()
        ? ExitCode.OK
        : result.decided() ? ExitCode.INFEASIBLE : ExitCode.NO_DESIGN;
  }

  private void writePaths(CheckResult result, Plan plan) {
    if (result.routable()) {
      paths.write(plan.problem(), plan.solution());
    } else {
      paths.withhold(result.decided() ? "the traffic does not fit" : "no paths are known to fit");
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
      Messages.clearLive();
    }
  }

  private void print(Brief brief, CheckResult result, Plan plan, List<JsonObject> checksums) {
    if (output.json) {
      JsonObject settings =
          problemOptions
              .json(plan.problem())
              .put("design", design)
              .put("epsilon", epsilon)
              .put("threads", threads)
              .put("timeLimit", timeLimit)
              .put("disable", disabled.stream().distinct().map(Component::label).toList());
      ResultJson.check(brief, result, plan)
          .put("settings", settings)
          .put("inputs", checksums)
          .print(out());
    } else {
      Summaries.check(out(), brief, result, plan);
    }
  }
}

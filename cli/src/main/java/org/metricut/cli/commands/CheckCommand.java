package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.output.Brief;
import org.metricut.cli.output.Checksums;
import org.metricut.cli.output.ExitCode;
import org.metricut.cli.output.JsonObject;
import org.metricut.cli.output.OutputFiles;
import org.metricut.cli.output.OutputOptions;
import org.metricut.cli.output.Plan;
import org.metricut.cli.output.ResultJson;
import org.metricut.cli.output.Summaries;
import org.metricut.cli.report.HtmlReport;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.CheckResult;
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
      description = "Check this solution's capacities. Default: the installed ones.")
  @Nullable Path design;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      converter = Words.Fraction.class,
      description = "The accuracy of the headroom; the verdict is always exact. Default: 0.01.")
  double epsilon = 0.01;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that check scenarios. Default: the cores.")
  int threads = SolverSettings.DEFAULT.threads();

  @Mixin PlanFiles files = new PlanFiles();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    output.apply();
    List<Path> inputs =
        Stream.concat(problemOptions.inputs().stream(), Stream.ofNullable(design)).toList();
    OutputFiles.requireWritable(files.paths(), inputs);
    Brief brief = problemOptions.toRoute();
    Problem problem = brief.problem();
    // A solution can be hundreds of megabytes, so its sum is taken while it is read.
    CompletableFuture<List<JsonObject>> checksums =
        CompletableFuture.supplyAsync(() -> output.json ? Checksums.json(inputs) : List.of());
    Design capacities = GivenDesign.read(design, problem);
    brief.warnings().announce(output);
    CheckResult result = CapacityCheck.check(problem, capacities, epsilon, threads);
    Plan plan = Plan.of(problem, result.solution(), threads);
    OutputFiles.tryAll(
        () -> files.writeCsv(plan),
        () -> files.writeReport(() -> HtmlReport.check(brief, result, plan)),
        () -> print(brief, result, plan, checksums.join()));
    return result.routable() ? ExitCode.OK : ExitCode.INFEASIBLE;
  }

  private void print(Brief brief, CheckResult result, Plan plan, List<JsonObject> checksums) {
    if (output.json) {
      JsonObject settings =
          problemOptions
              .json(plan.problem())
              .put("design", design)
              .put("epsilon", epsilon)
              .put("threads", threads);
      ResultJson.check(brief, result, plan)
          .put("settings", settings)
          .put("inputs", checksums)
          .print(out());
    } else {
      Summaries.check(out(), brief, result, plan);
    }
  }
}

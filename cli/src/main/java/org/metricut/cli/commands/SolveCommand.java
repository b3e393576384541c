package org.metricut.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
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
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Solution;
import org.metricut.model.internal.Message;
import org.metricut.report.Report;
import org.metricut.report.internal.PlanReport;
import org.metricut.report.internal.ReportAccess;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.json.Checksums;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.words.ProblemWords;
import org.metricut.solver.Cancellation;
import org.metricut.solver.Engine;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.Statistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code metricut solve}. */
@Command(
    name = "solve",
    description = "Find the cheapest design that carries the traffic, with a proven bound.")
public final class SolveCommand extends Subcommand implements NamesFiles {
  /** So much writing may follow the time limit. */
  private static final Duration UNRESERVED = Duration.ofSeconds(2);

  private static final Duration WORTH_A_NOTE = Duration.ofSeconds(10);

  @Mixin ProblemOptions problemOptions = new ProblemOptions();
  @Mixin SearchOptions search = new SearchOptions();

  @Option(
      names = "--solution",
      paramLabel = "FILE",
      order = 800,
      description =
          "Write the design and its routings or metrics, also while they improve: as JSON or SNDlib XML if the name ends in .json or .xml, else as SNDlib native; compressed if .gz follows.")
  @Nullable Path solution;

  @Option(
      names = "--purchases-only",
      order = 800,
      description = "Leave the routings out of --solution. It still serves --start and --design.")
  boolean purchasesOnly;

  @Mixin ReportFiles files = new ReportFiles();
  @Mixin PathsOption paths = new PathsOption();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    ReportClock clock = new ReportClock();
    output.apply();
    SolverSettings.Builder settings = search.settings();
    PosedProblem posed = problemOptions.pose().tuned(search.tuneMetrics);
    Problem problem = posed.problem();
    List<Path> inputs = withStart(problemOptions.inputs());
    OutputFiles.requireWritable(outputs(), inputs);
    requireRoomForSolution(problem);
    paths.requirePossible(problem);
    if (search.keep != null) {
      settings.keep(SolutionFiles.readEarlierDesign(search.keep, problem));
    }
    leaveTimeToWrite(problem, settings);
    if (search.start != null) {
      settings.start(GivenDesign.readStart(search.start, problem, settings.build()));
      settings.startRoutings(GivenDesign.routings(search.start, problem));
    }
    Warnings warnings = problemOptions.warnings(posed).announce(output);
    // Now, since a file may be edited during a long search.
    List<JsonObject> checksums = output.json ? Checksums.json(inputs) : List.of();

    SolveResult result = solve(problem, settings);
    result
        .solution()
        .ifPresent(found -> warnings.addAll(Message.behind(problem.warnings(found.design()))));
    warnings.enforce(output.json).addAll(Message.behind(result.warnings()));
    if (search.engine != Engine.AUTO && result.engine() == Engine.NONE) {
      StandardError.note(
          "--engine %s did not run, as the run ended before it needed a tree"
              .formatted(Words.of(search.engine)));
    }
    Report report =
        clock
            .hold(ReportAccess.about(posed), settings.build().timeLimit())
            .solve(settings.build(), result);
    files.write(
        report,
        () ->
            OutputFiles.tryAll(
                () -> result.solution().ifPresent(found -> save(problem, found)),
                () -> result.solution().ifPresent(found -> paths.write(problem, found))),
        () -> print(ReportAccess.content(report, PlanReport.class), result, warnings, checksums));
    if (result.solution().isEmpty()) {
      Stream.of(solution, files.csv, files.workbook, paths.file)
          .filter(file -> file != null && Files.exists(file))
          .forEach(
              file ->
                  StandardError.warning("there is no design, so " + file + " is left as it was"));
    }
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE ->
          IntStream.range(0, Math.max(1, problem.periods().size()))
                  .allMatch(period -> result.headroom(period).orElse(1) == 1)
              ? ExitCode.OK
              : ExitCode.INFEASIBLE;
      case INFEASIBLE -> ExitCode.INFEASIBLE;
      case UNKNOWN -> ExitCode.NO_DESIGN;
    };
  }

  @Override
  public List<Path> namedInputs() {
    return withStart(problemOptions.namedPaths());
  }

  private List<Path> withStart(List<Path> inputs) {
    return Stream.concat(
            inputs.stream(), Stream.of(search.start, search.keep).filter(Objects::nonNull))
        .toList();
  }

  @Override
  public List<Path> outputs() {
    return Stream.of(Stream.ofNullable(solution), files.paths().stream(), paths.outputs())
        .flatMap(some -> some)
        .toList();
  }

  private SolveResult solve(Problem problem, SolverSettings.Builder settings) {
    Cancellation token = new Cancellation();
    Signals.onStop(token::cancel);
    settings.cancellation(token);
    if (!output.quiet) {
      settings.listener(new ProgressLine(StandardStreams.errIsTerminal(), output.verbose));
    }
    if (output.verbose) {
      StandardError.progress("solving " + ProblemWords.size(problem));
    }
    try (Checkpoints checkpoints =
        new Checkpoints(
            found -> save(problem, found),
            design -> SolutionFiles.writeDesign(Objects.requireNonNull(solution), problem, design),
            Checkpoints.timeToWrite(problem),
            System::nanoTime)) {
      if (solution != null) {
        settings.listener(checkpoints.started());
      }
      return Solver.solve(problem, settings.build());
    } finally {
      StandardError.clearLive();
    }
  }

  /**
   * A large network's paths can take minutes to write. At most half the limit is given up to that.
   */
  private void leaveTimeToWrite(Problem problem, SolverSettings.Builder settings) {
    boolean inSolution = solution != null && !purchasesOnly;
    long copies = (inSolution ? 1 : 0) + paths.outputs().count();
    Duration writing = Checkpoints.timeToWrite(problem).multipliedBy(copies).minus(UNRESERVED);
    if (problem.routing() == RoutingKind.ECMP || writing.isNegative()) {
      return;
    }
    if (!output.quiet && writing.compareTo(WORTH_A_NOTE) > 0) {
      StandardError.progress(
          "the paths will take about "
              + writing.toSeconds()
              + " s to write"
              + (inSolution ? "; --purchases-only leaves them out of the solution" : ""));
    }
    settings
        .build()
        .timeLimit()
        .ifPresent(
            limit ->
                settings.timeLimit(
                    Collections.max(List.of(limit.minus(writing), limit.dividedBy(2)))));
  }

  private void save(Problem problem, Solution found) {
    if (solution != null && purchasesOnly) {
      SolutionFiles.writeDesign(solution, problem, found.design());
    } else if (solution != null) {
      SolutionFiles.write(solution, problem, found);
    }
  }

  private void requireRoomForSolution(Problem problem) {
    if (solution != null && purchasesOnly) {
      SolutionFiles.requireCanHoldDesign(solution, problem);
    } else if (solution != null) {
      SolutionFiles.requireCanHold(solution, problem);
    } else if (purchasesOnly) {
      throw new InputException("--purchases-only needs --solution");
    }
  }

  private void print(
      PlanReport report, SolveResult result, Warnings warnings, List<JsonObject> checksums) {
    Statistics statistics = result.statistics();
    if (output.verbose) {
      StandardError.progress("oracle calls: " + statistics.oracleCalls());
      StandardError.progress("cuts: " + statistics.cuts());
      StandardError.progress("designs: " + statistics.designs());
      statistics
          .times()
          .forEach(
              (part, time) ->
                  StandardError.progress("time in " + part + ": " + Figures.seconds(time)));
    }
    if (output.json) {
      report
          .json()
          .put("settings", search.addTo(problemOptions.json(report.posed().problem())))
          .put("inputs", checksums)
          .print(out());
    } else {
      Summaries.solve(out(), report, result, warnings);
    }
  }
}

package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.metricut.cli.summary.Summaries;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.OutputOptions;
import org.metricut.cli.terminal.Warnings;
import org.metricut.io.SolutionFiles;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.report.internal.json.Checksums;
import org.metricut.report.internal.json.ResultJson;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.result.Spending;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code metricut verify}. */
@Command(
    name = "verify",
    description = "Add up a solution's own routing and cost again, by plain arithmetic.")
public final class VerifyCommand extends Subcommand {
  @Mixin ProblemOptions problemOptions = new ProblemOptions();

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "A solution in SNDlib native, SNDlib XML or JSON.")
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  Path solution;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      converter = Words.Fraction.class,
      description =
          "The fraction by which a link may be overloaded or a demand fall short. Default: 1e-6.")
  double tolerance = Verifier.DEFAULT_TOLERANCE;

  @Mixin PathsOption paths = new PathsOption();
  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    output.apply();
    PosedProblem asked = problemOptions.pose();
    Problem problem = asked.problem();
    List<Path> inputs =
        Stream.concat(problemOptions.inputs().stream(), Stream.of(solution)).toList();
    OutputFiles.requireWritable(paths.outputs().toList(), inputs);
    paths.requirePossible(problem);
    Solution stored = SolutionFiles.read(solution, problem);
    GivenDesign.notePeriods(solution, stored.design(), problem);
    PosedProblem posed = asked.on(stored.design());
    Warnings warnings = problemOptions.warnings(posed).enforce(output.json);
    Verification verification = Verifier.verify(problem, stored, tolerance);
    Spending spending = Spending.of(problem, stored.design(), verification.bill());
    OutputFiles.tryAll(
        () -> writePaths(problem, stored, verification),
        () -> print(posed, verification, spending, warnings, inputs));
    return verification.feasible() ? ExitCode.OK : ExitCode.INFEASIBLE;
  }

  private void writePaths(Problem problem, Solution stored, Verification verification) {
    if (verification.feasible()) {
      paths.write(problem, stored);
    } else {
      paths.withhold("the solution is not valid");
    }
  }

  private void print(
      PosedProblem posed,
      Verification verification,
      Spending spending,
      Warnings warnings,
      List<Path> inputs) {
    if (output.json) {
      ResultJson.verify(posed, verification, spending)
          .put(
              "settings",
              problemOptions
                  .json(posed.problem())
                  .put("solution", solution)
                  .put("tolerance", tolerance))
          .put("inputs", Checksums.json(inputs))
          .print(out());
    } else {
      Summaries.verify(out(), posed, verification, spending, warnings);
    }
  }
}

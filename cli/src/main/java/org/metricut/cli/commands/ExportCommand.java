package org.metricut.cli.commands;

import java.nio.file.Path;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.Warnings;
import org.metricut.io.MipFiles;
import org.metricut.io.internal.AtomicFile;
import org.metricut.report.internal.result.PosedProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code metricut export}. */
@Command(
    name = "export",
    description = "Write the problem as one arc-flow MIP, for any general solver to check.")
public final class ExportCommand extends Subcommand {
  @Mixin ProblemOptions problemOptions = new ProblemOptions();

  @Parameters(index = "1", paramLabel = "FILE", description = "A name ending in .mps or .lp.")
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  Path file;

  @Option(names = "--json", description = "Print the outcome as one JSON object.")
  boolean json;

  @Override
  public Integer call() {
    PosedProblem posed = problemOptions.pose();
    AtomicFile.requireWritable(file, problemOptions.inputs());
    Warnings warnings = problemOptions.warnings(posed).enforce(json);
    MipFiles.write(file, posed.problem());
    if (json) {
      warnings
          .json("export")
          .put("target", file)
          .put("settings", problemOptions.json(posed.problem()))
          .print(out());
    } else {
      out().println("Wrote " + file);
      warnings.printUnread(out()).print(out());
    }
    return ExitCode.OK;
  }
}

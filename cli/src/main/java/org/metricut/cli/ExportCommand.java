package org.metricut.cli;

import java.nio.file.Path;
import org.metricut.io.MipFiles;
import org.metricut.io.internal.AtomicFile;
import org.metricut.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code metricut export}. */
@Command(
    name = "export",
    description = "Write the problem as one arc-flow MIP, for any general solver to check.")
final class ExportCommand extends Subcommand {
  @Mixin ProblemOptions problemOptions = new ProblemOptions();

  @Parameters(index = "1", paramLabel = "FILE", description = "A name ending in .mps or .lp.")
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  Path file;

  @Override
  public Integer call() {
    Problem problem = problemOptions.load();
    AtomicFile.requireWritable(file, problemOptions.inputs());
    MipFiles.write(file, problem);
    out().println("Wrote " + file);
    return ExitCode.OK;
  }
}

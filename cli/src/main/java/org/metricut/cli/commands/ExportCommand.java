package org.metricut.cli.commands;

import java.nio.file.Path;
import org.metricut.cli.output.Brief;
import org.metricut.cli.output.ExitCode;
import org.metricut.io.MipFiles;
import org.metricut.io.internal.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Override
  public Integer call() {
    Brief brief = problemOptions.toDesign();
    AtomicFile.requireWritable(file, problemOptions.inputs());
    brief.warnings().enforce(false);
    MipFiles.write(file, brief.problem());
    out().println("Wrote " + file);
    brief.warnings().printUnread(out()).print(out());
    return ExitCode.OK;
  }
}

package org.metricut.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.Failures;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What all commands share. A command returns an {@link ExitCode}, or throws and leaves the message
 * to {@link Failures}. Results go to {@link #out}, and everything else to {@link StandardError}.
 */
@Command(sortOptions = false, abbreviateSynopsis = true, versionProvider = Version.class)
public abstract class Subcommand implements Callable<Integer> {
  private static final int LAST = 1000;

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = LAST,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      hidden = true)
  boolean version;

  /** Standard output. */
  protected final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** Sets the rules of syntax that all commands share. */
  public static CommandLine configure(CommandLine parser) {
    return parser
        .registerConverter(Path.class, Caller::path)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28);
  }
}

package org.metricut.cli;

import java.io.PrintWriter;
import java.util.List;
import org.metricut.cli.batch.BatchCommand;
import org.metricut.cli.batch.RowProcess;
import org.metricut.cli.commands.CheckCommand;
import org.metricut.cli.commands.CompareCommand;
import org.metricut.cli.commands.ConvertCommand;
import org.metricut.cli.commands.EstimateCommand;
import org.metricut.cli.commands.ExportCommand;
import org.metricut.cli.commands.FlowCommand;
import org.metricut.cli.commands.GenerateCommand;
import org.metricut.cli.commands.InfoCommand;
import org.metricut.cli.commands.Invocation;
import org.metricut.cli.commands.Parsers;
import org.metricut.cli.commands.RiskCommand;
import org.metricut.cli.commands.Signals;
import org.metricut.cli.commands.SolveCommand;
import org.metricut.cli.commands.Subcommand;
import org.metricut.cli.commands.TuneCommand;
import org.metricut.cli.commands.VerifyCommand;
import org.metricut.cli.pipe.PipeCommand;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.StandardStreams;
import org.metricut.cli.terminal.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point, and the list of commands. */
@Command(
    name = "metricut",
    description = "Designs telecom networks at least cost, and proves how good the design is.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Version.class,
    footer = "%nRun 'metricut COMMAND --help' for a command's options.")
public final class Main implements Parsers {
  /** In the order of the help text. */
  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          SolveCommand.class,
          CheckCommand.class,
          RiskCommand.class,
          TuneCommand.class,
          EstimateCommand.class,
          VerifyCommand.class,
          CompareCommand.class,
          FlowCommand.class,
          BatchCommand.class,
          PipeCommand.class,
          InfoCommand.class,
          ConvertCommand.class,
          GenerateCommand.class,
          ExportCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    // picocli would otherwise look up Groovy and some thirty converters that no option needs.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Signals.install();
    RowProcess.followBatch();
    Signals.exit(run(StandardStreams.out(), StandardStreams.err(), args));
  }

  /** Runs one command and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    StandardError.sendTo(err);
    try {
      return new Invocation(new Main(), List.of(args), err).print(out);
    } finally {
      err.flush();
    }
  }

  @Override
  public CommandLine parserFor(List<String> args) {
    return parser(args.toArray(String[]::new));
  }

  /** Reading a command's annotations is slow, so only the one that is asked for is added. */
  static CommandLine parser(String... args) {
    List<Class<? extends Subcommand>> named =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine parser = new CommandLine(new Main());
    for (Class<? extends Subcommand> type : named.isEmpty() ? COMMANDS : named) {
      parser.addSubcommand(new CommandLine(type));
    }
    return Subcommand.configure(parser);
  }
}

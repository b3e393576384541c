package org.metricut.cli.batch;

import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.metricut.cli.commands.CheckCommand;
import org.metricut.cli.commands.NamesFiles;
import org.metricut.cli.commands.RiskCommand;
import org.metricut.cli.commands.SolveCommand;
import org.metricut.cli.commands.Subcommand;
import org.metricut.cli.commands.TuneCommand;
import org.metricut.model.InputException;
import picocli.CommandLine;

/** What a manifest's row can run. */
enum RowCommand {
  SOLVE(SolveCommand::new),
  CHECK(CheckCommand::new),
  TUNE(TuneCommand::new),
  RISK(RiskCommand::new);

  /** The manifest's column, and the key among a row's settings. */
  static final String COLUMN = "command";

  @SuppressWarnings("ImmutableEnumChecker") // A constructor has no state.
  private final Supplier<NamesFiles> command;

  RowCommand(Supplier<NamesFiles> command) {
    this.command = command;
  }

  /** The command that a row's cells name. */
  static RowCommand of(Map<String, String> cells) {
    String cell = cells.getOrDefault(COLUMN, SOLVE.word());
    return Stream.of(values())
        .filter(known -> known.word().equalsIgnoreCase(cell))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "a row cannot run '" + cell + "'; use solve, check, tune or risk"));
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A new parser. */
  CommandLine parser() {
    return Subcommand.configure(new CommandLine(command.get()));
  }
}

package org.metricut.cli.terminal;

import org.metricut.model.InputException;
import picocli.CommandLine.Option;

/** How a command speaks: in JSON or to a person, and how much it says on standard error. */
public final class OutputOptions {
  @Option(
      names = "--json",
      order = 900,
      description = "Print one JSON object instead of the summary.")
  public boolean json;

  @Option(
      names = {"-q", "--quiet"},
      order = 901,
      description = "Leave out progress and notes, but no warning.")
  public boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      order = 902,
      description = "Say more on standard error.")
  public boolean verbose;

  /** Call it first, before anything is logged. */
  public void apply() {
    if (quiet && verbose) {
      throw new InputException("--quiet and --verbose contradict each other; give one of them");
    }
    if (quiet || verbose) {
      StandardError.verbosity(
          quiet ? StandardError.Verbosity.QUIET : StandardError.Verbosity.VERBOSE);
    }
  }
}

package org.metricut.cli.commands;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.Failures;
import org.metricut.cli.terminal.Failures.Failure;
import org.metricut.cli.terminal.StandardError;
import org.metricut.model.InputException;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.json.ResultJson;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** One command line, from its words to its exit code. */
public final class Invocation {
  private static final String JSON = "--json";
  private static final String OBJECT_END = "\n}\n";

  private final Parsers parsers;
  private final List<String> args;
  private final PrintWriter err;

  /** JSON is held back, since an error that follows it belongs in the same object. */
  private final StringWriter held = new StringWriter();

  private boolean json;

  /**
   * How a command ended. It may have both a result and a failure, as when one of its files could
   * not be written.
   *
   * @param result the object that it printed as JSON
   */
  public record Outcome(int exitCode, Optional<String> result, Optional<Failure> failure) {}

  public Invocation(Parsers parsers, List<String> args, PrintWriter err) {
    this.parsers = parsers;
    this.args = args;
    this.err = err;
  }

  /** Runs the command, prints its result or its error, and returns its exit code. */
  public int print(PrintWriter out) {
    // A guess, for arguments that cannot be parsed.
    json =
        args.stream()
            .takeWhile(word -> !word.equals("--"))
            .anyMatch(word -> word.equals(JSON) || word.equals(JSON + "=true"));
    Outcome outcome = run(out, false);
    Optional<Failure> failure = outcome.failure();
    if (json && failure.isPresent()) {
      out.print(withError(outcome.result(), failure.get()));
    } else {
      outcome.result().ifPresent(out::print);
    }
    out.flush();
    failure.ifPresent(fault -> fault.print(err));
    if (out.checkError() && outcome.exitCode() == ExitCode.OK) {
      StandardError.error(
          "standard output could not be written; is the disk full or the pipe closed?");
      return ExitCode.BAD_INPUT;
    }
    return outcome.exitCode();
  }

  /** Runs the command as if under {@code --json}. Help comes as the {@code text} of an object. */
  public Outcome answer() {
    StringWriter help = new StringWriter();
    Outcome outcome = run(new PrintWriter(help), true);
    if (outcome.result().isPresent() || outcome.failure().isPresent()) {
      return outcome;
    }
    return new Outcome(
        outcome.exitCode(),
        Optional.of(new JsonObject().put("text", help.toString()).text()),
        Optional.empty());
  }

  private Outcome run(PrintWriter out, boolean forProgram) {
    try {
      int code = execute(out, forProgram);
      return new Outcome(code, result(), Optional.empty());
    } catch (Exception | Error fault) {
      Failure failure = Failures.of(fault);
      return new Outcome(failure.exitCode(), result(), Optional.of(failure));
    }
  }

  private int execute(PrintWriter out, boolean forProgram) throws Exception {
    OptionsFile options =
        OptionsFile.parse(() -> parsers.parserFor(args).setOut(out).setErr(err), args);
    if (CommandLine.printHelpIfRequested(options.parsed())) {
      return ExitCode.OK;
    }
    List<CommandLine> chain = options.parsed().asCommandLineList();
    CommandLine last = chain.get(chain.size() - 1);
    OptionSpec flag = last.getCommandSpec().findOption(JSON);
    if (forProgram && flag == null) {
      throw new InputException(
          last.getSubcommands().isEmpty()
              ? last.getCommandName() + " cannot run inside a pipe"
              : "name a command: " + String.join(", ", last.getSubcommands().keySet()));
    }
    if (!(last.getCommand() instanceof Subcommand command)) {
      last.usage(err);
      return ExitCode.BAD_INPUT;
    }
    if (forProgram) {
      flag.setValue(true);
    }
    json = flag != null && flag.<Boolean>getValue();
    if (json) {
      last.setOut(new PrintWriter(held));
    }
    return options.run(command);
  }

  /** Empty unless a whole object was printed. */
  private Optional<String> result() {
    return Optional.of(held.toString()).filter(text -> text.endsWith(OBJECT_END));
  }

  private static String withError(Optional<String> result, Failure failure) {
    JsonObject error = result.isPresent() ? new JsonObject() : ResultJson.versions();
    String keys = error.put("exitCode", failure.exitCode()).put("error", failure.text()).text();
    return result
        .map(text -> text.substring(0, text.lastIndexOf(OBJECT_END)) + "," + keys.substring(1))
        .orElse(keys);
  }
}

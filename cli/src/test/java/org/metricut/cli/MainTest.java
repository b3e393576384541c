package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.cli.terminal.Failures;
import org.metricut.cli.terminal.StandardError;
import org.metricut.solver.SolverUnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class MainTest {
  @Test
  void everyCommandHasHelpAndTheVersion() {
    for (String command : Main.parser().getSubcommands().keySet()) {
      CommandRun.of("--help").exits(0).prints(" " + command + " ");
      assertEquals(
          "", CommandRun.of(command, "--help").exits(0).prints("Usage: metricut " + command).err());
      assertTrue(
          CommandRun.of(command, "--version")
              .exits(0)
              .out()
              .matches("metricut \\d+\\.\\d+\\.\\d+\\S*\n"));
    }
  }

  @Test
  void noCommandIsBadUsage() {
    CommandRun run = CommandRun.of().exits(2);
    assertEquals("", run.out());
    assertTrue(run.err().startsWith("Usage: metricut"));
  }

  @Test
  void misspeltWordsGetTheNearestOne() {
    CommandRun.of("slove").refuses("did you mean 'solve'");
    CommandRun.of("solve", CommandRun.SQUARE, "--time-limt", "3")
        .refuses("did you mean '--time-limit'", "metricut solve --help");
  }

  @Test
  void runningOutOfHeapGivesAdviceAndNoTrace() {
    String said = report(new CompletionException(new OutOfMemoryError("Java heap space")));
    assertEquals(1, said.lines().count());
    assertTrue(said.contains("METRICUT_OPTS=-Xmx"), said);
  }

  @Test
  void aLibraryThatDoesNotLoadGivesItsMessageAlone() {
    assertEquals(
        "error: no library",
        report(new SolverUnavailableException("no library", new UnsatisfiedLinkError())).strip());
  }

  @Test
  void ourOwnFaultKeepsItsTrace() {
    assertTrue(
        report(new IllegalStateException("broken")).contains("at org.metricut.cli.MainTest"));
  }

  @Test
  void outputThatIsLostIsNoSuccess() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    assertEquals(
        2, Main.run(new PrintWriter(closed), new PrintWriter(new StringWriter()), "--version"));
  }

  @ParameterizedTest
  @CsvSource({
    "solve",
    "check",
    "tune",
    "estimate",
    "risk",
    "verify",
    "info",
    "convert",
    "export",
    "generate traffic",
    "generate network",
    "batch",
    "flow"
  })
  void theManualNamesEveryOption(String command) throws IOException {
    String manual = Files.readString(CommandRun.ROOT.resolve("docs/reference/commands.md"));
    String[] words = command.split(" ");
    CommandLine parser = Main.parser(words);
    for (String word : words) {
      parser = parser.getSubcommands().get(word);
    }
    for (OptionSpec option : parser.getCommandSpec().options()) {
      assertTrue(
          option.usageHelp() || option.hidden() || manual.contains("`" + option.longestName()),
          option.longestName());
    }
  }

  private static String report(Throwable fault) {
    StringWriter text = new StringWriter();
    PrintWriter err = new PrintWriter(text);
    StandardError.sendTo(err);
    Failures.of(fault).print(err);
    assertEquals(1, Failures.of(fault).exitCode());
    return text.toString();
  }
}

package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Each documented command parses, and reads only what a clone has or the page wrote before. */
class DocumentedFilesTest {
  private static final Pattern COMMAND = Pattern.compile("\\./metricut +([^\n`#|>]+)(?:> (\\S+))?");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");

  /** The options and the labels of parameters that name what a command writes. */
  private static final Set<String> OUTPUTS =
      Set.of(
          "--solution",
          "--report",
          "--csv",
          "--workbook",
          "--paths",
          "--trace",
          "--out",
          "TARGET",
          "OUT",
          "FILE");

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(CommandRun.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "instances/README.md"),
              docs.map(page -> CommandRun.ROOT.relativize(page).toString()))
          .filter(page -> page.endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void inputsExist(String page) throws IOException {
    assertEquals(List.of(), missingInputs(Files.readString(CommandRun.ROOT.resolve(page))), page);
  }

  @Test
  void aFileCountsOnlyOnceItIsWritten() {
    assertEquals(
        List.of("my traffic.csv", "early.json", "model.txt", "absent.csv"),
        missingInputs(
            """
            $ ./metricut check instances/square.txt --design early.json \\
                --traffic 'my traffic.csv'
            `./metricut convert instances/square.txt tables` and then
            ./metricut solve tables/links.csv --model model.txt --solution early.json  # a.csv
            ./metricut verify tables early.json
            sbatch cluster/slurm-array.sh ./metricut absent.csv results
            """));
  }

  private static List<String> missingInputs(String page) {
    String text =
        page.replaceAll("\\\\\\R", " ")
            .replaceAll("slurm-array.sh ./metricut (\\S+) ", "./metricut batch $1 --out ");
    Set<Path> written = new HashSet<>();
    List<String> missing = new ArrayList<>();
    for (MatchResult command : COMMAND.matcher(text).results().toList()) {
      List<ArgSpec> arguments = arguments(command.group(1));
      arguments.stream()
          .filter(argument -> !isOutput(argument))
          .flatMap(DocumentedFilesTest::files)
          .filter(file -> written.stream().noneMatch(file::startsWith))
          .filter(file -> !Files.exists(CommandRun.ROOT.resolve(file)))
          .forEach(file -> missing.add(file.toString()));
      arguments.stream()
          .filter(DocumentedFilesTest::isOutput)
          .flatMap(DocumentedFilesTest::files)
          .forEach(written::add);
      Stream.ofNullable(command.group(2)).map(Path::of).forEach(written::add);
    }
    return missing;
  }

  private static List<ArgSpec> arguments(String command) {
    String[] words =
        WORD.matcher(command)
            .results()
            .map(word -> word.group().replaceAll("['\"]", ""))
            .toArray(String[]::new);
    ParseResult parsed = Main.parser(words).parseArgs(words);
    while (parsed.hasSubcommand()) {
      parsed = parsed.subcommand();
    }
    return parsed.commandSpec().args();
  }

  private static boolean isOutput(ArgSpec argument) {
    return OUTPUTS.contains(
        argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel());
  }

  /** Besides paths, the file in a value such as {@code CODE|FILE} or {@code B:FILE}. */
  private static Stream<Path> files(ArgSpec argument) {
    Stream<String> values = argument.originalStringValues().stream();
    if (argument.auxiliaryTypes()[0] == Path.class) {
      return values.map(Path::of);
    }
    return values
        .filter(value -> argument.paramLabel().contains("FILE") && value.matches(".*\\.[a-z]+"))
        .map(value -> Path.of(value.substring(value.indexOf(':') + 1)));
  }
}

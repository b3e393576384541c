package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual shows, and holds the output against what it says. */
@Tag("slow")
class ManualTest {
  private static final Pattern CONSOLE =
      Pattern.compile("(?ms)^\\$ \\./metricut (.*?[^\\\\])\n(.*?)(?=^\\$ |^```)");
  private static final Pattern JAVA =
      Pattern.compile("(?s)```java\n([^`]*?public class (\\w+)[^`]*?)```[^`]*```text\n(.*?)```");

  @TempDir Path folder;

  static List<String> pagesWithCommands() throws IOException {
    return pagesWith("```console");
  }

  static List<String> pagesWithPrograms() throws IOException {
    return pagesWith("```java");
  }

  private static List<String> pagesWith(String fence) throws IOException {
    List<String> pages = new ArrayList<>();
    for (String page : DocumentedFilesTest.pages()) {
      if (read(page).contains(fence)) {
        pages.add(page);
      }
    }
    return pages;
  }

  /** In the output shown, "..." stands for any text. Files are written to a temporary folder. */
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void commandsPrintWhatIsShown(String page) throws IOException {
    List<MatchResult> commands = CONSOLE.matcher(read(page)).results().toList();
    assertFalse(commands.isEmpty());
    for (MatchResult command : commands) {
      String[] sides = command.group(1).split(" > ", -1);
      CommandRun run =
          CommandRun.of(Stream.of(sides[0].split("[\\s\\\\]+")).map(this::placed).toArray());
      if (sides.length > 1) {
        Files.writeString(folder.resolve(sides[1]), run.out());
      }
      assertTrue(run.code() == 0 || run.code() == 3, command.group(1) + "\n" + run.err());
      assertShows(command.group(2), run.out());
    }
  }

  @ParameterizedTest
  @MethodSource("pagesWithPrograms")
  void javaExamplesCompileAndPrintWhatIsShown(String page) throws Exception {
    String text = read(page);
    List<MatchResult> examples = JAVA.matcher(text).results().toList();
    assertFalse(examples.isEmpty());
    assertEquals(Pattern.compile("void main\\(").matcher(text).results().count(), examples.size());
    for (MatchResult example : examples) {
      Path source = Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1));
      ByteArrayOutputStream errors = new ByteArrayOutputStream();
      int compiled =
          ToolProvider.getSystemJavaCompiler()
              .run(
                  null,
                  errors,
                  errors,
                  "-proc:none",
                  "-cp",
                  System.getProperty("java.class.path"),
                  source.toString());
      assertEquals(0, compiled, errors.toString());
      Path output = folder.resolve("output.txt");
      Process run =
          Processes.java(folder, example.group(2))
              .directory(CommandRun.ROOT.toFile())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      assertEquals(0, Processes.exitCode(run), Files.readString(output));
      assertShows(example.group(3), Files.readString(output));
    }
  }

  private Object placed(String word) {
    if (word.startsWith("instances/")) {
      return CommandRun.ROOT.resolve(word);
    }
    return word.matches("\\w+\\.(json|html|csv|txt|xlsx)") ? folder.resolve(word) : word;
  }

  private static String read(String page) throws IOException {
    return Files.readString(CommandRun.ROOT.resolve(page)).replace("\r\n", "\n");
  }

  private static void assertShows(String shown, String output) {
    for (String line :
        shown.lines().map(ManualTest::squeezed).filter(line -> !line.isEmpty()).toList()) {
      String pattern =
          Stream.of(line.split("\\.\\.\\.", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(".*"));
      assertTrue(
          output.lines().map(ManualTest::squeezed).anyMatch(printed -> printed.matches(pattern)),
          "no '" + line + "' in:\n" + output);
    }
  }

  private static String squeezed(String line) {
    return line.strip().replaceAll(" +", " ");
  }
}

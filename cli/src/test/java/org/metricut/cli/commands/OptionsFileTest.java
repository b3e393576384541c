package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.cli.CommandRun;

/** {@code --options}. One link of 80 carries 20 by day and 40 by night. */
class OptionsFileTest {
  private static final String READING = "--column Line size=capacity\n--traffic by day.csv\n";

  @TempDir Path folder;
  private Path links;
  private Path options;

  @BeforeEach
  void writeFiles() throws IOException {
    links =
        Files.writeString(
            folder.resolve("links.csv"), "source,target,Line size,Spare\nP,Q,80,60\n");
    options = Files.createDirectory(folder.resolve("study")).resolve("run.txt");
    Files.writeString(options.resolveSibling("by day.csv"), "source,target,demand\nP,Q,20\n");
    Files.writeString(options.resolveSibling("night.csv"), "source,target,demand\nP,Q,40\n");
  }

  private CommandRun check(String text, String... more) throws IOException {
    Files.writeString(options, text);
    Object[] args = {"check", links, "--options", options, "--json"};
    return CommandRun.of(Stream.concat(Stream.of(args), Stream.of(more)).toArray());
  }

  private static void assertHeadroom(double expected, CommandRun run) throws IOException {
    assertEquals(expected, run.exits(0).json().get("headroom").asDouble(), 0.02 * expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--column Line size=capacity",
        "--column=Line size=capacity   # as the inventory calls it",
        "\uFEFF# Reading\r\n\r\n\t--column\t'Line size=capacity'\r",
        "--column \"Line size\"=capacity",
        "--column = ‘Line size=capacity’"
      })
  void aValueMayHoldSpacesWithOrWithoutQuotes(String line) throws IOException {
    assertHeadroom(2, check(line + "\n--traffic 'by day.csv' night.csv"));
  }

  @Test
  void quotesKeepAHashAndAnApostropheNeedsNone() {
    for (String line : List.of("--column 'Bay #'\\''s=id' # why", "--column \"Bay #'s=id\"")) {
      assertEquals("Bay #'s=id", OptionLine.of("", line).orElseThrow().value());
    }
    assertEquals("c:\\Bo's#1", OptionLine.of("", "--nodes c:\\Bo's#1").orElseThrow().value());
  }

  @Test
  void theCommandLinePrevails() throws IOException {
    String text = READING + "--traffic night.csv\n--growth 0.5\n--column Spare=ignore\n";
    assertHeadroom(4, check(text));
    assertHeadroom(2, check(text, "--growth", "1"));
    assertHeadroom(8, check(text, "--traffic", options.resolveSibling("by day.csv").toString()));
    assertHeadroom(3, check(text, "--column", "line_size=ignore", "--column", "Spare=capacity"));
    JsonNode settings =
        check(
                READING + "--survive links, nodes\n--read-all\n--verbose\n--skip-disconnected\n",
                "--survive",
                "nodes",
                "--read-all=false",
                "-q",
                "--column",
                "source=source")
            .exits(0)
            .json()
            .get("settings");
    assertEquals("[\"nodes\"]", settings.get("survive").toString());
    assertFalse(settings.get("readAll").asBoolean());
    assertTrue(settings.get("skipDisconnected").asBoolean());
    assertEquals(2, settings.get("column").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "--grwth 2|--growth",
        "growth 2|--growth",
        "--growth two|'two'",
        "--growth -3|-3",
        "--growth|needs a value",
        "--growth 2 --strict|several options",
        "--strict perhaps|neither yes nor no",
        "--nodes absent.csv|no such file",
        "--column 'Bay=id|not closed",
        "--column Bay=id|'Bay'",
        "--purchases-only|check cannot use",
        "--options more.txt|only on the command line"
      })
  void anErrorNamesTheFileAndTheLine(String line, String cause) throws IOException {
    check(READING + line).refuses(options + ", line 3", cause);
  }

  @Test
  void aSingleValueIsGivenOnce() throws IOException {
    check("--growth 2\n--growth 3").refuses("line 1", "line 2");
  }

  @Test
  void theFileIsAnInput() throws IOException {
    JsonNode result = check(READING).json();
    assertTrue(result.get("inputs").findValuesAsText("path").contains(options.toString()));
    assertEquals(options.toString(), result.at("/settings/options").asText());
    check(READING + "--csv run.txt").exits(2);
    Files.writeString(options, "--unit Gbps");
    CommandRun.of("convert", links, options, "--options", options).exits(2);
    CommandRun.of("export", links, options, "--options", options).exits(2);
    CommandRun.of("flow", links, "--csv", options, "--options", options).exits(2);
    CommandRun.of("generate", "traffic", links, options, "--options", options).exits(2);
    assertEquals("--unit Gbps", Files.readString(options));
  }

  @Test
  @Tag("slow")
  void aBatchRowFollowsItsFileAndRunsAgainWhenThatChanges() throws IOException {
    Files.writeString(options, READING + "--read-all\n--threads 2\n");
    Path manifest =
        Files.writeString(
            folder.resolve("runs.csv"),
            "name,network,options,read-all\na,links.csv,study/run.txt,no\n");
    Object[] batch = {"batch", manifest, "--out", folder.resolve("out"), "--threads", 1};
    CommandRun.of(batch).exits(0).prints("1 solved");
    JsonNode result = CommandRun.parse(Files.readString(folder.resolve("out/a.json")));
    assertEquals("Spare", result.at("/unread/0/column").asText());
    assertEquals(2, result.at("/settings/threads").asInt());
    CommandRun.of(batch).exits(0).prints("1 finished before");
    Files.writeString(options, READING + "--read-all\n--threads 2\n--growth 0\n");
    CommandRun.of(batch).exits(2).prints("1 failed");
  }
}

package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.cli.CommandRun;
import org.metricut.io.ProblemFiles;

/** Where each command shows its doubts, and what {@code --strict} makes of them. */
class WarningsTest {
  private static final String NETWORK =
      """
      ?SNDlib native format; type: network; version: 1.0
      NODES (
        P
        Q
        R
      )
      LINKS (
        PQ ( P Q ) 5 0 0 0 ( 10 7 )
        QP ( Q P ) 5 0 0 0 ( 10 7 )
        QR ( Q R ) 5 0 0 0 ( 10 7 )
        RQ ( R Q ) 5 0 0 0 ( 10 7 )
      )
      DEMANDS (
        d ( P R ) 1 4 UNLIMITED
      )
      """;

  /** What the reader says of {@link #doubtful} under {@code --pair-links}. */
  private static final String DOUBT = "without an opposite twin";

  @TempDir Path folder;
  private Path twins;
  private Path doubtful;

  @BeforeEach
  void writeNetworks() throws IOException {
    twins = write("twins.txt", NETWORK);
    doubtful = write("doubtful.txt", NETWORK.replaceAll(" *RQ .*\n", ""));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Runs a command line on a network. A word with a point in it is a file of the test's folder. */
  private CommandRun run(String line, Path network, Object... more) {
    Stream<Object> words =
        Stream.of(line.split(" "))
            .map(
                word ->
                    word.equals("NET")
                        ? network
                        : word.contains(".") ? folder.resolve(word) : word);
    return CommandRun.of(Stream.concat(words, Stream.of(more)).toArray());
  }

  private Set<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.collect(Collectors.toSet());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve NET -q --solution out.json --report out.html --csv out.csv",
        "check NET -q --report out.html --csv out.csv",
        "verify NET design.json -q",
        "flow NET -q --csv out.csv",
        "info NET",
        "convert NET out.xml",
        "export NET out.lp",
        "generate traffic NET out.csv"
      })
  void everyCommandShowsAWarningAndStrictStopsItBeforeItWrites(String line) throws IOException {
    run("solve NET --pair-links --solution design.json", doubtful).exits(0);
    Set<Path> before = files();
    CommandRun strict = run(line, doubtful, "--pair-links", "--strict").exits(2);
    assertEquals("", strict.out());
    assertTrue(strict.err().contains(DOUBT) && strict.err().contains("--strict"), strict.err());
    assertEquals(before, files());

    CommandRun plain = run(line, doubtful, "--pair-links").exits(0).prints(DOUBT);
    assertFalse(plain.err().contains(DOUBT), plain.err());
    if (line.contains("out.html")) {
      assertTrue(Files.readString(folder.resolve("out.html")).contains(DOUBT));
    }
    if (!line.startsWith("export") && !line.startsWith("generate")) {
      CommandRun json = run(line, doubtful, "--pair-links", "--json").exits(0);
      assertEquals(1, json.json().get("warnings").size(), json.out());
      assertTrue(json.json().at("/warnings/0").asText().contains(DOUBT));
      assertEquals(1, json.err().lines().filter(said -> said.contains(DOUBT)).count());
      assertTrue(json.json().at("/settings/pairLinks").asBoolean());
    }
    run(line, twins, "--pair-links", "--strict").exits(0);
    run(line, twins, "--pair-links", "--links", "directed").refuses("--pair-links", "one-way");
  }

  @Test
  void solveShowsWhatJavaCallersGet() throws IOException {
    JsonNode shown = run("solve NET --pair-links --growth 1e4 --json", doubtful).json();
    List<String> expected =
        ProblemFiles.of(doubtful).pairLinks().read().toProblem().growth(1e4).build().warnings();
    assertEquals(2, expected.size());
    assertEquals(expected, shown.get("warnings").valueStream().map(JsonNode::asText).toList());
  }

  @Test
  void sndlibsTwinsAreNotesButInInfo() throws IOException {
    for (String command : List.of("solve", "check", "flow")) {
      CommandRun run = CommandRun.of(command, twins, "--strict").exits(0);
      assertTrue(run.err().contains("note: every link is listed in both directions"), run.err());
    }
    CommandRun.of("info", twins).prints("both directions; if they are one-way");
    CommandRun.of("info", twins, "--links", "directed", "--strict").exits(0);
    run("solve NET --pair-links --model D-D-M-N-C-A-N-N", twins).refuses("--pair-links");
    assertEquals(
        1.25, run("flow NET --pair-links --json", twins).json().get("value").asDouble(), 0.02);
  }

  @Test
  void pricesAreNoDoubtWhereNothingIsBought() throws IOException {
    Path free = write("free.txt", NETWORK.replace("10 7", "10 0"));
    CommandRun.of("solve", free).prints("Warning: links with a module that costs nothing");
    CommandRun.of("check", free, "--strict").exits(0);
    CommandRun.of("flow", free, "--strict").exits(0);
  }

  @Test
  void theCommandsOwnDoubtsAreWarnings() throws IOException {
    CommandRun.of("check", twins, "--failure-utilization", "90%").prints("Warning: --failure-util");
    CommandRun.of("check", CommandRun.SQUARE, "--strict").exits(3);
    CommandRun.of("flow", CommandRun.SQUARE)
        .prints("Warning: no link has installed capacity", "Warning: no path with capacity");
    CommandRun.of("flow", write("hops.txt", NETWORK.replace("UNLIMITED", "2")))
        .prints("Warning: flows may take any path");
    Path two = write("two.csv", "source,target,demand,matrix\nP,R,1,day\nP,R,2,night\n");
    CommandRun.of("flow", twins, "--traffic", two).prints("Warning: only the first matrix");
    // This doubt comes with the result, and still nothing is written.
    Path back = write("back.csv", "source,target,demand\nR,P,1\n");
    run("flow NET --links directed --strict --csv out.csv --traffic", doubtful, back).exits(2);
    assertFalse(Files.exists(folder.resolve("out.csv")));
  }

  @Test
  void withoutTrafficThereIsNoOptimalDesign() throws IOException {
    Path empty = write("empty.txt", NETWORK.replaceAll(" *d \\(.*\n", ""));
    for (String command : List.of("solve", "check")) {
      CommandRun run =
          CommandRun.of(command, empty)
              .exits(0)
              .prints("There is no traffic to carry.", "--traffic", "generate traffic");
      assertFalse(run.out().contains("Optimal design") || run.out().contains("fits"), run.out());
    }
    CommandRun.of("flow", empty).refuses("no traffic", "--traffic");
  }

  @Test
  void lossesNameTheOptionToUseAndDoNotTripStrict() throws IOException {
    JsonNode json =
        run("convert NET out.xml --links directed --strict --json", twins).exits(0).json();
    assertEquals(0, json.get("warnings").size());
    assertTrue(json.get("losses").toString().contains("use --links directed"), json.toString());
  }

  @Test
  void readingOptionsAreCheckedByName() {
    CommandRun.of("info", twins, "--column", "Speed").refuses("--column", "'Speed'", "=");
    CommandRun.of("info", twins, "--sheet", "=links").refuses("--sheet");
    CommandRun.of("info", twins, "--encoding", "klingon").refuses("--encoding", "klingon");
    CommandRun.of("info", twins, "--unit", "furlongs").refuses("--unit", "furlongs");
    assertEquals(
        new ReadingOptions.Meaning("Speed (1=1G)", "capacity"),
        new ReadingOptions.MeaningText().convert("Speed (1=1G)=capacity"));
  }

  @Test
  @Tag("slow")
  void aBatchKeepsAndShowsEachRowsWarnings() throws IOException {
    Path manifest =
        write(
            "runs.csv",
            "name,network,pair-links,strict\nlax,doubtful.txt,yes,\nstrict,doubtful.txt,yes,yes\nlost,,,\n");
    Path out = folder.resolve("results");
    for (int pass = 0; pass < 2; pass++) {
      String err = CommandRun.of("batch", manifest, "--out", out, "--quiet").exits(2).err();
      assertTrue(err.contains("lax: OPTIMAL, cost 0, gap 0.00%, with 1 warning"), err);
      assertTrue(err.contains("strict: FAILED, with 1 warning"), err);
    }
    for (String row : List.of("lax", "strict", "lost")) {
      JsonNode stored = CommandRun.parse(Files.readString(out.resolve(row + ".json")));
      assertEquals(row.equals("lost") ? 0 : 1, stored.get("warnings").size(), row);
    }
    List<String> summary = Files.readAllLines(out.resolve("summary.csv"));
    assertTrue(summary.get(0).contains(",error,warnings"));
    assertEquals(
        List.of(true, false, true),
        summary.stream().skip(1).map(row -> row.contains(DOUBT)).toList());
  }
}

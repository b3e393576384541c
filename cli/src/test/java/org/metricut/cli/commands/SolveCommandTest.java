package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.metricut.cli.CommandRun.SQUARE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Processes;
import org.metricut.model.InputException;

/** The costs expected here are worked out in instances/README.md. */
class SolveCommandTest {
  @TempDir Path folder;

  @Test
  void summarySaysWhatToBuy() {
    CommandRun.of("solve", SQUARE)
        .exits(0)
        .prints(
            "Optimal design at cost 20.",
            "New modules 20",
            "Buy on 3 of 5 links",
            "AB A B 1 x 40 8 0 40 40",
            "CD C D 1 x 10 4 0 10 10");
  }

  @Test
  void jsonRecordsTheResultAndHowToRepeatIt() throws Exception {
    JsonNode json =
        CommandRun.of(
                "solve",
                SQUARE,
                "--json",
                "--seed",
                5,
                "--threads",
                1,
                "--gap",
                "0.001%",
                "--disable",
                "partition,sub-mip")
            .exits(0)
            .json();
    assertEquals(1, json.get("formatVersion").asInt());
    assertEquals("OPTIMAL", json.get("status").asText());
    assertEquals("GAP", json.get("stopReason").asText());
    assertEquals(20, json.get("cost").asDouble(), 1e-9);
    assertEquals(20, json.get("lowerBound").asDouble(), 1e-3);
    assertEquals(0, json.get("gap").asDouble(), 1e-5);
    assertEquals(30, json.at("/links/1/worstLoad").asDouble(), 1e-4);
    assertTrue(
        json.at("/statistics/oracleCalls").has("fptas")
            && json.at("/statistics/cuts").has("fptas"));
    assertEquals(0, json.at("/statistics/cuts/partition").asInt());
    assertEquals(
        20, json.get("history").get(json.get("history").size() - 1).get("cost").asDouble(), 1e-9);
    assertEquals(5, json.at("/settings/seed").asInt());
    assertEquals(1e-5, json.at("/settings/gap").asDouble());
    assertEquals("[\"partition\",\"sub-mip\"]", json.at("/settings/disable").toString());
    byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(SQUARE));
    assertEquals(HexFormat.of().formatHex(sum), json.at("/inputs/0/sha256").asText());
    String manual = Files.readString(CommandRun.ROOT.resolve("docs/reference/results.md"));
    json.fieldNames()
        .forEachRemaining(
            key -> assertTrue(manual.contains("`" + key + "`"), key + " is not in the manual"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--engine portable | 20",
        "--oracle fptas | 20",
        // 40 and 30 at 0.2 a unit, and 10 at 0.275.
        "--capacity linear | 16.75",
        // Four, three and one of the small modules.
        "--capacity single | 25",
        // Without its setup cost, 30 take the diagonal at 0.275 a unit.
        "--model u-u-l-n-c-a-n-n | 13",
        // Four times the capacity of the case above.
        "--model U-U-L-N-C-A-N-N --growth 2 --max-utilization 50% | 52",
        // From an arc-flow MIP.
        "--survive links | 45",
      })
  void optionsReachTheSolver(String options, double cost) throws IOException {
    Object[] args =
        Stream.concat(Stream.of("solve", SQUARE, "--json"), Stream.of(options.split(" ")))
            .toArray();
    assertEquals(cost, CommandRun.of(args).exits(0).json().get("cost").asDouble(), 1e-4 * cost);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.txt", "plan.xml", "plan.json"})
  void aSolutionVerifiesChecksAndStartsTheNextRun(String name) throws IOException {
    Path solution = folder.resolve(name);
    CommandRun.of("solve", SQUARE, "--survive", "links", "--solution", solution).exits(0);
    assertEquals(
        45,
        CommandRun.of("verify", SQUARE, solution, "--survive", "links", "--json")
            .exits(0)
            .json()
            .get("cost")
            .asDouble(),
        1e-9);
    CommandRun.of("check", SQUARE, "--design", solution, "--survive", "links")
        .exits(0)
        .prints("The traffic fits");
    CommandRun.of("solve", SQUARE, "--survive", "links", "--start", solution, "--node-limit", 0)
        .exits(0)
        .prints("at cost 45.");
  }

  @Test
  void linksTableKeepsFormulasAsText() throws IOException {
    Path links =
        Files.writeString(folder.resolve("links.csv"), "id,source,target,capacity\n=1+1,A,B,5\n");
    Path modules =
        Files.writeString(folder.resolve("modules.csv"), "name,capacity,cost\nten,10,7\n");
    Path traffic =
        Files.writeString(folder.resolve("traffic.csv"), "source,target,demand\nA,B,20\n");
    Path table = folder.resolve("result.csv");
    CommandRun.of("solve", links, "--modules", modules, "--traffic", traffic, "--csv", table)
        .exits(0);
    assertEquals("'=1+1,A,B,5,20,25,2 x ten,14,20,20,0.8,normal", Files.readAllLines(table).get(1));
  }

  @Test
  void anInfeasibleProblemNamesItsReasonAndKeepsTheOldSolution() throws IOException {
    Path solution = Files.writeString(folder.resolve("old.txt"), "old");
    Path report = folder.resolve("plan.html");
    CommandRun run =
        CommandRun.of(
                "solve",
                SQUARE,
                "--capacity",
                "explicit",
                "--growth",
                4,
                "--solution",
                solution,
                "--report",
                report,
                "--json")
            .exits(3);
    assertEquals("INFEASIBLE", run.json().get("status").asText());
    assertTrue(run.json().get("cost").isNull());
    assertTrue(
        run.json().at("/reason/traffic").asDouble() > run.json().at("/reason/capacity").asDouble());
    assertEquals("old", Files.readString(solution));
    assertTrue(run.err().contains("is left as it was"), run.err());
    assertTrue(Files.readString(report).contains("No design can carry this traffic"));
  }

  @Test
  void skippedDemandsAreListed() throws IOException {
    Path groups = Files.writeString(folder.resolve("groups.csv"), "group,link\nwest,DA\nwest,CD\n");
    CommandRun.of("solve", SQUARE, "--risk-groups", groups).exits(3).prints("group:west", "D_C");
    CommandRun.of("solve", SQUARE, "--risk-groups", groups, "--skip-disconnected")
        .exits(0)
        .prints("at cost 20.", "group:west: D_C");
    JsonNode json =
        CommandRun.of("solve", SQUARE, "--risk-groups", groups, "--skip-disconnected", "--json")
            .json();
    assertEquals("{\"group:west\":[\"D_C\"]}", json.get("skippedDemands").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--growth 0 | growth factor",
        "--growth NaN | is not a number",
        "--growth 1,5 | 1,5",
        "--max-utilization 80 | 80%",
        "--failure-utilization 0% | 0%",
        "--time-limit -1 | time limit",
        "--node-limit -1 | node limit",
        "--gap 2 | gap",
        "--threads 0 | threads",
        "--engine cplex | cplex",
        "--survive ducts | ducts",
        "--disable cutsets | rounded-metric",
        "--model U-U-M | eight letters",
        "--model U-U-M-N-O-A-N-N | OSPF_SINGLE_PATH",
        "--routing one-path | single-path",
        "--protection 1+1 | dedicated",
        "--model missing.txt | missing.txt",
        "--start missing.txt | missing.txt",
        "--quiet --verbose | contradict",
      })
  void badValuesAreNamed(String options, String named) {
    CommandRun.of(
            Stream.concat(Stream.of("solve", SQUARE), Stream.of(options.split(" "))).toArray())
        .refuses(named);
  }

  @Test
  void outputsAreRefusedBeforeASearchThatWouldNeverEnd() throws IOException {
    Path network = Processes.endlessProblem(folder);
    String text = Files.readString(network);
    Path out = folder.resolve("out.txt");
    for (String option : List.of("--solution", "--report", "--csv", "--paths")) {
      CommandRun.of("solve", network, option, folder.resolve(".").resolve(network.getFileName()))
          .refuses("overwrite the input");
      CommandRun.of("solve", network, option, folder.resolve("nowhere/out.txt"))
          .refuses("no folder");
    }
    CommandRun.of("solve", network, "--solution", out, "--csv", out).refuses("two outputs");
    CommandRun.of("solve", network, "--survive", "nodes", "--solution", out).refuses(".json");
    assertEquals(text, Files.readString(network));
    assertFalse(Files.exists(out));
  }

  @Test
  void aTableInsideTheNetworksFolderIsAnInputToo() throws IOException {
    Path links = Files.writeString(folder.resolve("links.csv"), "source,target,capacity\nA,B,5\n");
    CommandRun.of("solve", folder, "--csv", links).refuses("overwrite the input");
  }

  @Test
  void oneFailedOutputDoesNotCostTheOthers() {
    List<String> written = new ArrayList<>();
    Runnable full =
        () -> {
          throw new InputException("disk full");
        };
    assertThrows(InputException.class, () -> OutputFiles.tryAll(full, () -> written.add("report")));
    assertEquals(List.of("report"), written);
  }
}

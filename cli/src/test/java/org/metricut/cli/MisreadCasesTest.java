package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.io.NetworkFiles;
import org.metricut.io.ProblemData;
import org.metricut.io.ProblemFiles;
import org.metricut.model.Node;

/** Small files that the first release misread, each with the result that a planner would expect. */
class MisreadCasesTest {
  private static final Path CASES = CommandRun.ROOT.resolve("cli/src/test/resources/cases");
  private static final String OPERATOR =
      " --survive links --growth 2.1 --max-utilization 70% --failure-utilization 90%";

  /** Runs a command in a case's folder, where "." is the folder itself. */
  private static CommandRun run(String folder, String command) {
    Path base = CASES.resolve(folder);
    return CommandRun.of(
        Stream.of(command.split(" "))
            .map(word -> Files.exists(base.resolve(word)) ? base.resolve(word) : word)
            .toArray());
  }

  private static JsonNode json(String folder, String command, int code) throws IOException {
    return run(folder, command + " --json").exits(code).json();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capacity-column | solve . --survive links --unit Gbps --strict | 0
          capacity-column | solve . --survive links | 0
          bundle-members | solve . --survive links | 0
          unit-column | solve . --strict | 0
          mbps-one-header | solve . --unit Gbps --strict | 0
          keur-vs-eur | solve . --strict | 40000
          sunk-setup | solve . --strict | 60000
          graph-attributes | solve net.gml --traffic traffic.csv --modules modules.csv --strict | 0
          workbooks | solve traffic-2027.xlsx --strict | 40000
          workbooks | solve dotted-part-name.xlsx --strict | 60230
          """)
  void costs(String folder, String command, double cost) throws IOException {
    assertEquals(cost, json(folder, command, 0).get("cost").asDouble(), 1e-4 * cost);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bytes | check links.csv --traffic traffic.csv | 0.25
          sndlib-unit | check links.csv --traffic traffic.csv | 0.125
          sndlib-unit | check links.csv --traffic matrix.txt | 0.125
          sndlib-unit | check net.txt --traffic traffic.csv | 0.125
          sndlib-unit | check net.txt --traffic matrix.txt | 0.125
          """)
  void headroom(String folder, String command, double headroom) throws IOException {
    assertEquals(headroom, json(folder, command + " --strict", 3).get("headroom").asDouble(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mbps-one-header | solve . | only one side states a unit
          mbps-one-header | solve . | traffic is 150 times what is installed
          blank-demand | solve . | the amount is empty
          csv-cut-short | solve . | alone has no line end
          no-traffic | solve net.gml | --traffic
          no-traffic | solve net.gml | generate traffic
          """)
  void warns(String folder, String command, String warning) throws IOException {
    assertTrue(json(folder, command, 0).get("warnings").toString().contains(warning));
    run(folder, command + " --quiet").exits(0).prints(warning);
    run(folder, command + " --strict").exits(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stacked-tables | check model.csv | several tables
          other-formats | info plan.n2p | Net2Plan
          other-formats | info plan.txt | Cisco
          workbooks | solve uncalculated-prices.xlsx | #UNCALCULATED!
          workbooks | solve east-asian-date.xlsx | 2024-05-01
          """)
  void refuses(String folder, String command, String message) {
    run(folder, command).refuses(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"links.csv", "net.gml"})
  void aChainInBothDirectionsDoesNotSurvive(String network) throws IOException {
    String problem = network + " --traffic traffic.csv";
    String check = "check " + problem + " --survive links";
    run("both-directions", check).refuses("--pair-links", "--links");
    run("both-directions", "flow " + problem).refuses("--pair-links");
    run("both-directions", check + " --pair-links --strict").exits(3);
    run("both-directions", check + " --links directed --strict").exits(3);
    run("both-directions", check + " --model D-B-M-Y-C-A-Y-N").exits(0);
    assertEquals(
        1.25,
        json("both-directions", "flow " + problem + " --pair-links", 0).get("value").asDouble(),
        0.0125);
  }

  @Test
  void failuresFollowTheInventory() throws IOException {
    assertEquals(
        "group:duct1",
        json("srlg-column", "check . --survive links --strict", 3).at("/reason/scenario").asText());
    run("link-status", "check . --survive links --strict").exits(3);
    assertEquals(
        "INFEASIBLE",
        json("link-status", "solve . --survive links --strict", 3).get("status").asText());
  }

  @Test
  void saysWhatTheFiguresLeaveOut() throws IOException {
    run("no-traffic", "solve net.gml").exits(0).prints("no traffic");
    assertFalse(run("no-traffic", "solve net.gml").out().contains("Optimal design"));
    run("failed-endpoint", "check . --survive nodes --strict")
        .exits(0)
        .prints("The traffic fits", "80 when IX1 fails");
    assertEquals(0, json("sunk-setup", "solve .", 0).get("spend").asInt(-1));
    run("sunk-setup", "solve .").prints("To spend 0");
  }

  @Test
  void describes() throws IOException {
    JsonNode circuits = json("circuit-id", "info .", 0);
    assertEquals(
        List.of(2, 1), List.of(circuits.get("links").asInt(), circuits.get("riskGroups").asInt()));
    assertEquals(300, json("graph-attributes", "info net.gml", 0).get("lengthKm").asDouble());
    assertEquals(50, json("planar-coordinates", "info net.gml", 0).get("lengthKm").asDouble());
    assertFalse(NetworkFiles.read(CASES.resolve("planar-coordinates/net.gml")).geographical());
    assertEquals(
        1, json("yed-names", "info net.graphml --traffic traffic.csv", 0).get("demands").asInt());
    assertEquals(List.of("P", "R"), nodes("yed-names/net.graphml"));
    assertEquals(5, json("other-formats", "info net.json", 0).get("installedCapacity").asDouble());
    assertEquals(
        5, json("other-formats", "info spaces.txt", 0).get("installedCapacity").asDouble());
  }

  @ParameterizedTest
  @CsvSource({"enc-cp1251,windows-1251,Москва", "enc-shift_jis,Shift_JIS,東京"})
  void namesInALegacyEncoding(String folder, String encoding, String name) {
    run(folder, "solve .").exits(0).prints(name);
    run(folder, "solve . --encoding " + encoding).exits(0).prints(name);
  }

  @Test
  @Tag("slow")
  void theOperatorsWorkbookIsItsTidiedTwin() throws IOException {
    ProblemData kept = ProblemFiles.of(CASES.resolve("workbooks/operator.xlsx")).read();
    ProblemData tidied = ProblemFiles.of(CASES.resolve("workbooks/operator-tidied.xlsx")).read();
    assertEquals(tidied.network(), kept.network());
    assertEquals(tidied.riskGroups(), kept.riskGroups());
    assertEquals(List.of(), tidied.warnings());
    assertEquals(
        697_456,
        json("workbooks", "solve operator.xlsx --strict --column Protected=ignore" + OPERATOR, 0)
            .get("cost")
            .asDouble(),
        0.5);
  }

  /** The first release wrote these solutions, under the names that it gave. */
  @ParameterizedTest
  @ValueSource(strings = {"json", "xml", "txt"})
  void solutionsUnderFormerNamesStillVerify(String ending) {
    String modules = " --modules modules.csv";
    run(
            "former-names",
            "verify ../circuit-id/links.csv circuit."
                + ending
                + " --traffic circuit-traffic.csv --survive links"
                + modules)
        .exits(0);
    run("former-names", "verify ../enc-cp1251 cp1251." + ending).exits(0);
    for (String traffic : List.of("yed-traffic.csv", "../yed-names/traffic.csv")) {
      String rest = " --traffic " + traffic + modules;
      run("former-names", "verify ../yed-names/net.graphml yed." + ending + rest).exits(0);
      run("former-names", "verify ../yed-names/net.graphml yed-nodes.json --survive nodes" + rest)
          .exits(0);
    }
  }

  private static List<String> nodes(String file) {
    return NetworkFiles.read(CASES.resolve(file)).nodes().stream().map(Node::id).toList();
  }
}

package org.metricut.cli.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;

/** What the outputs say beside the answer: assumptions, dropped traffic, spending and units. */
class AssumptionsTest {
  /**
   * AB is installed and costs 60 + 5 anyway. C can only be reached by building BC, for 30 + 3 and a
   * module of 20. AC is too dear to build.
   */
  private static final String NETWORK =
      """
      ?SNDlib native format; type: network; version: 1.0
      META (
        unit = MBITPERSEC
        currency = kEUR
      )
      NODES (
        A
        B
        C
      )
      LINKS (
        AB ( A B ) 300 5 0 60 ( 100 20 )
        BC ( B C ) 0 3 0 30 ( 100 20 )
        AC ( A C ) 0 0 0 900 ( 100 20 )
      )
      DEMANDS (
        near ( A B ) 1 80 UNLIMITED
        far ( C A ) 2 5 UNLIMITED
      )
      """;

  @TempDir Path folder;
  private Path network;

  @BeforeEach
  void writeNetwork() throws IOException {
    network = Files.writeString(folder.resolve("net.txt"), NETWORK);
  }

  @Test
  void whatIsToBeSpentStandsApartFromWhatInstalledLinksCostAnyway() throws IOException {
    CommandRun.of("solve", network)
        .prints(
            "Optimal design at cost 118 kEUR",
            "53 kEUR to spend, and 65 kEUR that the installed links cost anyway",
            "To spend 53 kEUR");
    assertEquals(53, CommandRun.of("solve", network, "--json").json().get("spend").asDouble());
    JsonNode noSetup =
        CommandRun.of("solve", network, "--model", "D-B-M-N-C-A-N-N", "--json").json();
    assertEquals(25, noSetup.get("cost").asDouble());
    assertEquals(20, noSetup.get("spend").asDouble());
    JsonNode none =
        CommandRun.of("solve", network, "--capacity", "explicit", "--growth", 50, "--json")
            .exits(3)
            .json();
    assertTrue(none.get("spend").isNull());
  }

  @Test
  void theAssumptionsAreInWords() throws IOException {
    CommandRun.of("solve", network)
        .prints(
            "Traffic 90 Mbit/s in all, with no growth",
            "Ceilings links are at most 100% full\n",
            "Failures none",
            "Routing traffic splits over any paths, as",
            "full duplex, any mix of modules, setup costs count (SNDlib model D-B-M-Y-C-A-Y-N)");
    Path groups = Files.writeString(folder.resolve("g.csv"), "group,link\nduct,AB\nbridge,BC\n");
    CommandRun.of(
            "check",
            network,
            "--growth",
            1.5,
            "--max-utilization",
            "70%",
            "--failure-utilization",
            "92.5%",
            "--model",
            "U-U-E-N-C-A-N-U",
            "--risk-groups",
            groups)
        .prints(
            "135 Mbit/s in all, after growth by a factor of 1.5",
            "at most 70% full, or 92.5% during a failure",
            "Failures any one link, or any one of 2 risk groups",
            "rerouted freely after a failure",
            "shared by both directions, at most one module each, no setup costs");
  }

  @Test
  void trafficDroppedAtFailedNodesIsAddedUpAfterGrowth() throws IOException {
    CommandRun.of("check", network, "--survive", "nodes", "--growth", 2)
        .prints(
            "dropped: 180 Mbit/s when A fails, 160 Mbit/s when B fails, 20 Mbit/s when C fails\n");
    Path two =
        Files.writeString(
            folder.resolve("t.csv"), "source,target,demand,matrix\nA,B,7,day\nB,A,9,night\n");
    CommandRun.of("check", network, "--survive", "nodes", "--traffic", two)
        .prints("each of 2 matrices", "dropped: 9 Mbit/s when A fails, 9 Mbit/s when B fails\n");
    JsonNode dropped =
        CommandRun.of("solve", network, "--survive", "nodes", "--traffic", two, "--json")
            .json()
            .get("droppedTraffic");
    assertEquals(4, dropped.size());
    assertEquals(
        CommandRun.parse("{\"scenario\":\"node:B@day\",\"node\":\"B\",\"amount\":7}"),
        dropped.get(1));
  }

  @Test
  void unitsStandBesideTheFigures() throws IOException {
    CommandRun.of("solve", network).prints("Worst load Needed for\n kEUR Mbit/s Mbit/s Mbit/s\n");
    CommandRun.of("solve", network, "--capacity", "explicit", "--growth", 50)
        .prints("Traffic and capacity are in Mbit/s.");
    CommandRun.of("check", network).prints("Worst in\n Mbit/s Mbit/s Mbit/s\n");
    CommandRun.of("flow", network, "--problem", "multicut").prints("Value 300 Mbit/s");
    CommandRun.of("info", network)
        .prints("300 Mbit/s on 1 link", "90 Mbit/s in 2", "Currency kEUR");
    for (String command : List.of("solve", "check", "flow", "info")) {
      JsonNode json = CommandRun.of(command, network, "--json").json();
      assertEquals(command.equals("info") ? "MBITPERSEC" : "Mbit/s", json.get("unit").asText());
      assertEquals("kEUR", json.get("currency").asText());
    }
    JsonNode bare = CommandRun.of("solve", CommandRun.SQUARE, "--json").json();
    assertTrue(bare.get("unit").isNull() && bare.get("currency").isNull());
  }

  @Test
  void generatedTrafficStatesTheNetworksUnit() throws IOException {
    Path traffic = folder.resolve("traffic.csv");
    CommandRun.of("generate", "traffic", network, traffic).exits(0);
    List<String> rows = Files.readAllLines(traffic);
    assertEquals("source,target,demand,unit", rows.get(0));
    assertTrue(rows.get(1).endsWith(",Mbit/s"), rows.get(1));
    CommandRun.of("solve", network, "--traffic", traffic, "--strict").exits(0);
  }
}

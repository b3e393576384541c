package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.cli.CommandRun;

/** {@code --routing ecmp} and {@code tune}, on a triangle that can be worked out by hand. */
class EcmpCommandsTest {
  @TempDir Path folder;
  private Path network;

  /** A sends 16 to C. The direct link is the one shortest path, and holds 10. */
  @BeforeEach
  void writeTriangle() throws IOException {
    network = Files.createDirectory(folder.resolve("net"));
    links("AB,A,B,10,10,", "BC,B,C,10,10,30", "AC,A,C,10,10,");
    Files.writeString(network.resolve("traffic.csv"), "source,target,demand\nA,C,16\n");
    Files.writeString(network.resolve("modules.csv"), "capacity,cost\n10,7\n");
  }

  private void links(String... rows) throws IOException {
    Files.writeString(
        network.resolve("links.csv"),
        "id,source,target,capacity,metric,reverse_metric\n" + String.join("\n", rows) + "\n");
  }

  private static List<String> column(JsonNode json, String key) {
    List<String> values = new ArrayList<>();
    json.get("links").forEach(link -> values.add(link.get(key).asText()));
    return values;
  }

  @Test
  void checkGivesExactLoadsAndTheMetrics() throws IOException {
    Path csv = folder.resolve("loads.csv");
    JsonNode json =
        CommandRun.of("check", network, "--routing", "ecmp", "--json", "--csv", csv)
            .exits(3)
            .json();
    assertEquals(0.625, json.get("headroom").asDouble());
    assertEquals(0.625, json.get("headroomUpperBound").asDouble());
    assertEquals(List.of("0", "0", "16"), column(json, "worstLoad"));
    assertEquals(List.of("10", "30", "10"), column(json, "reverseMetric"));
    assertEquals("ecmp", json.at("/settings/routing").asText());
    assertTrue(Files.readAllLines(csv).get(0).endsWith(",worst_scenario,metric,reverse_metric"));
    assertTrue(Files.readAllLines(csv).get(2).endsWith(",10,30"));
  }

  @Test
  void splittableAnswersSayWhatTheMetricsWouldDo() throws IOException {
    String hint =
        "link AC would be 160% full (scenario normal), so the traffic would not fit. Use --routing ecmp";
    CommandRun.of("check", network).exits(0).prints(hint);
    CommandRun.of("solve", network).exits(0).prints(hint);
    assertEquals(
        1.6,
        CommandRun.of("solve", network, "--json").json().at("/underEcmp/utilization").asDouble(),
        1e-12);

    links("AB,A,B,10,10,", "BC,B,C,10,10,", "AC,A,C,10,20,", "spare,A,C,0,,");
    CommandRun.of("check", network)
        .exits(0)
        .prints("80% full (scenario normal), so the traffic would fit");
    links("AB,A,B,10,10,", "BC,B,C,10,,", "AC,A,C,10,20,");
    assertFalse(CommandRun.of("check", network, "--json").exits(0).json().has("underEcmp"));
  }

  @Test
  void tuneMakesATieAndStoresIt() throws IOException {
    Path solution = folder.resolve("tuned.json");
    JsonNode json =
        CommandRun.of("tune", network, "--max-metric-changes", 1, "--json", "--solution", solution)
            .exits(0)
            .json();
    assertEquals(
        List.of(0.625, 1.25),
        List.of(json.get("headroomBefore").asDouble(), json.get("headroom").asDouble()));
    assertEquals(1.25, json.get("headroomUpperBound").asDouble(), 1e-4);
    assertEquals(
        CommandRun.parse(
            "[{'link':'AC','oldMetric':10,'oldReverseMetric':10,'metric':20,'reverseMetric':20}]"
                .replace('\'', '"')),
        json.get("metricChanges"));
    CommandRun.of("verify", network, solution, "--routing", "ecmp").exits(0);
    CommandRun.of("verify", network, solution).exits(3).prints("for --routing ecmp");
    CommandRun.of("check", network, "--design", solution, "--routing", "ecmp")
        .exits(0)
        .prints("It can grow by 25%");
    CommandRun.of("tune", network, "--design", solution)
        .exits(0)
        .prints("No better metrics were found");
    CommandRun.of("tune", network, "--growth", 2)
        .exits(3)
        .prints("from 0.312 to 0.625", "To mend that, add capacity");
    CommandRun.of("tune", network, "--max-metric-changes", 0)
        .exits(3)
        .prints("let tune change any metrics");
    CommandRun.of("tune", network, "--time-limit", 0).prints("can reach more than 1.250");
    CommandRun started =
        CommandRun.of(
            "solve",
            network,
            "--routing=ecmp",
            "--tune-metrics",
            "--max-metric-changes=0",
            "--start",
            solution);
    started.exits(0).prints("With tuned metrics 7", "With free traffic engineering 0");
    assertTrue(started.err().contains("more than --max-metric-changes allows"), started.err());
  }

  @Test
  void aTunedPlanShowsThreeCostsAndItsChanges() throws IOException {
    // With a tie, all three links would need a module. One path needs 2 more on AC; free routing,
    // 1.
    Object[] plan = {"solve", network, "--routing", "ecmp", "--growth", 1.5, "--tune-metrics"};
    CommandRun.of(plan)
        .exits(0)
        .prints(
            "With today's metrics 14",
            "With tuned metrics 14",
            "With free traffic engineering 7",
            "Keep today's metrics",
            "a wide gap need not mean a poor design",
            "stopped by itself");
    plan[5] = 1;
    CommandRun.of(plan)
        .exits(0)
        .prints(
            "Optimal design at cost 0",
            "With today's metrics 7",
            "Change the metric of 1 link",
            "AC A C 10 20");
    JsonNode json = CommandRun.of("solve", network, "--routing", "ecmp", "--json").exits(0).json();
    assertEquals(
        List.of("OPTIMAL", "7"), List.of(json.get("status").asText(), json.get("cost").asText()));
  }

  @Test
  @Tag("slow")
  void theOptionsAreColumnsOfABatch() throws IOException {
    Path manifest =
        Files.writeString(
            folder.resolve("runs.csv"),
            "name,network,routing,metrics,tune-metrics,max-metric-changes\ngiven,net,ecmp,,,\ntuned,net,ecmp,hops,yes,1\n");
    Path out = folder.resolve("out");
    CommandRun.of("batch", manifest, "--out", out, "--jobs", 2).exits(0);
    assertEquals(
        7, CommandRun.parse(Files.readString(out.resolve("given.json"))).get("cost").asDouble());
    assertEquals(
        List.of("1", "1", "2"),
        column(CommandRun.parse(Files.readString(out.resolve("tuned.json"))), "metric"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2.5", "0", "16777216", "high"})
  void aBadMetricIsRefusedWithItsLinkOnlyWhereItIsUsed(String metric) throws IOException {
    links("AB,A,B,10,10,", "slow,B,C,10," + metric + ",", "AC,A,C,10,10,");
    CommandRun.of("check", network, "--routing", "ecmp").refuses("slow", metric);
    CommandRun.of("tune", network).refuses("slow");
    assertEquals(
        !metric.isEmpty(),
        CommandRun.of("check", network)
            .exits(0)
            .err()
            .contains("not every IGP metric can be used"));
    CommandRun.of("check", network, "--routing", "ecmp", "--metrics", "hops").exits(3);
  }

  @Test
  void refusesWhatCannotBeMeant() {
    CommandRun.of("export", network, folder.resolve("m.lp"), "--routing", "ecmp")
        .refuses("--routing ecmp");
    CommandRun.of("solve", network, "--tune-metrics")
        .refuses("--tune-metrics needs --routing ecmp");
    CommandRun.of("solve", network, "--routing", "ecmp", "--max-metric-changes", 2)
        .refuses("needs --tune-metrics");
    CommandRun.of("tune", network, "--max-metric-changes", -1).refuses("0 or more");
    CommandRun.of("tune", network, "--routing", "splittable").refuses("--routing ecmp");
    CommandRun.of("tune", network, "--metrics", "length").refuses("AB", "no length");
    CommandRun.of("solve", network, "--routing", "ecmp", "--solution", folder.resolve("s.txt"))
        .refuses(".json");
    CommandRun.of("check", network, "--routing", "ecmp", "--model", "D-B-M-N-C-E-N-N")
        .refuses("listed paths");
    CommandRun.of("check", network, "--model", "D-B-M-N-E-A-N-N").refuses("--routing ecmp");
  }

  @Test
  void namesADemandThatNothingCanConnect() throws IOException {
    links("AB,A,B,10,10,", "BC,B,C,0,10,");
    CommandRun.of("solve", network, "--routing", "ecmp", "--survive", "links")
        .exits(3)
        .prints("In scenario link:AB", "(A to C)");
    CommandRun.of("tune", network).exits(3).prints("In normal operation", "(A to C)");
  }

  @Test
  @Tag("slow")
  void givesTheKnownUtilisationsOfRepetita() throws IOException {
    Path data = CommandRun.ROOT.resolve("../shared/data/repetita");
    assumeTrue(Files.exists(data));
    List<String> rows =
        Files.readAllLines(data.resolve("tuning.tsv")).stream()
            .filter(line -> !line.startsWith("#"))
            .skip(1)
            .toList();
    assertEquals(10, rows.size());
    for (String row : rows) {
      String[] cells = row.split("\t");
      JsonNode json =
          CommandRun.of(
                  "check",
                  data.resolve(cells[0] + ".graph"),
                  "--traffic",
                  data.resolve(cells[0] + ".demands"),
                  "--routing",
                  "ecmp",
                  "--json")
              .json();
      assertEquals(
          Double.parseDouble(cells[1]), 1 / json.get("headroom").asDouble(), 6e-6, cells[0]);
    }
  }
}

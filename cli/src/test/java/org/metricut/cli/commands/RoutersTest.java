package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Triangle;

/** Shortest paths as routers compute them. P reaches R directly, or over Q. */
class RoutersTest {
  private static final String ECMP = "--routing=ecmp";

  @TempDir Path folder;

  private Triangle network(String columns, String... rows) throws IOException {
    return Triangle.in(folder, 1)
        .table("links", "id,source,target," + columns, String.join("\n", rows));
  }

  @Test
  void aDirectionWithTheLargestMetricCarriesNothing() throws IOException {
    Triangle net =
        network(
            "capacity,metric,reverse_metric",
            "PR,P,R,40,3,3",
            "PQ,P,Q,40,16777215,3",
            "QR,Q,R,40,3,3");
    net.demands("R,P,7")
        .run("check", ECMP, "--survive=links")
        .exits(0)
        .prints("not over PQ from P");
    JsonNode cut =
        net.demands("P,R,7").run("check", ECMP, "--survive=links", "--json").exits(3).json();
    assertEquals("link:PR", cut.at("/reason/scenario").asText());
    assertTrue(cut.at("/reason/message").asText().contains("lower the metric of PQ"));
    net.table("modules", "capacity,cost", "40,1").run("solve", ECMP, "--survive=links").exits(3);

    Path design = folder.resolve("design.json");
    net.run("solve", ECMP, "--solution", design).exits(0);
    net.run("verify", design, ECMP, "--survive=links").exits(3).prints("has no path");
    net.run("check", "--survive=links").exits(0).prints("some traffic would have no allowed path");
  }

  @Test
  void aPurchaseThatWouldChangeADerivedMetricAsksToPinIt() throws IOException {
    Triangle net =
        network("capacity", "PR,P,R,40", "PQ,P,Q,40", "QR,Q,R,40")
            .table("modules", "capacity,cost", "40,3");
    String[] derived = {ECMP, "--metrics=capacity", "--json"};
    assertEquals(
        0, net.demands("P,Q,35").run("solve", (Object[]) derived).json().get("warnings").size());

    Path design = folder.resolve("design.json");
    net.demands("P,Q,130", "P,R,10");
    String warning =
        net.run("solve", ECMP, "--metrics=capacity", "--json", "--solution", design)
            .exits(0)
            .json()
            .at("/warnings/0")
            .asText();
    assertTrue(warning.contains("derive on PQ,") && warning.contains("pinned"), warning);
    net.run("check", ECMP, "--metrics=capacity", "--design", design).exits(0).prints("pinned");
    net.run("solve", ECMP, "--metrics=capacity", "--strict").exits(2);
    // 20 / 40 and 20 / 160 are both cut to 1.
    net.run("solve", ECMP, "--metrics=capacity", "--reference-bandwidth=20", "--strict").exits(0);
  }

  @Test
  void aReferenceBandwidthGivesTheRoutersOwnMetrics() throws IOException {
    Triangle net =
        network("capacity (Gbps)", "far,X,P,800000", "PR,P,R,30", "PQ,P,Q,400", "QR,Q,R,400")
            .table("traffic", "source,target,demand (Gbps)", "P,R,200");
    net.run("check", ECMP, "--metrics=capacity")
        .exits(3)
        .prints("PR, PQ, QR have the largest metric");
    for (String rate : List.of("1190", "1190G", "1.19 Tbps")) {
      JsonNode json =
          net.run(
                  "check",
                  ECMP,
                  "--metrics=capacity",
                  "--reference-bandwidth",
                  rate,
                  "--strict",
                  "--json")
              .exits(0)
              .json();
      assertEquals(List.of("1", "39", "2", "2"), json.get("links").findValuesAsText("metric"));
      assertEquals(1190, json.at("/settings/referenceBandwidth").asDouble());
    }
    net.run("check", "--metrics=hops", "--reference-bandwidth=100")
        .refuses("needs --metrics capacity");
    net.run("check", "--metrics=capacity", "--reference-bandwidth=9km").refuses("not a rate");
    net.run("check", "--metrics=capacity", "--reference-bandwidth=0")
        .refuses("reference bandwidth");
  }

  @ParameterizedTest
  @CsvSource({"4, '', 4", "9, '', 9", "7, --survive=links, 7"})
  void moreNextHopsThanSomeRoutersAllowAreStated(int count, String failures, int expected)
      throws IOException {
    // With failures, the parallel links come into use only when the direct one is down.
    String[] rows =
        IntStream.rangeClosed(0, count)
            .mapToObj(
                i -> i > 0 ? "L" + i + ",P,R,50,4" : "D,P,R,50," + (failures.isEmpty() ? 5 : 3))
            .toArray(String[]::new);
    Triangle net = network("capacity,metric", rows).demands("P,R,45");
    String option = failures.isEmpty() ? "--quiet" : failures;
    assertEquals(expected, net.run("check", ECMP, option, "--json").json().get("nextHops").asInt());
    assertEquals(
        expected > 4,
        net.run("check", ECMP, option).exits(0).out().contains("must allow " + expected));
    assertEquals(expected > 4, net.run("check", option).out().contains("must allow " + expected));
  }

  @ParameterizedTest
  @CsvSource({"tune, 20, 15, 20", "solve, 20, 15, 20", "tune, 0, 900000, 900000"})
  void noMetricIsSetAboveTheLargestAllowed(String command, int given, int detour, int largest)
      throws IOException {
    Triangle net =
        network(
                "capacity,metric",
                "PR,P,R,5," + detour / 3,
                "PQ,P,Q,90," + detour,
                "QR,Q,R,90," + detour)
            .table("modules", "capacity,cost", "5,1")
            .demands("P,R,70");
    String mode = command.equals("solve") ? "--tune-metrics" : "--quiet";
    String limit = given > 0 ? "--max-metric=" + given : "--seed=0";
    JsonNode json = net.run(command, ECMP, mode, limit, "--threads=1", "--json").exits(0).json();
    List<JsonNode> set = json.get("metricChanges").findValues("metric");
    assertFalse(set.isEmpty());
    assertTrue(set.stream().allMatch(metric -> metric.asInt() <= largest), set.toString());
    assertEquals(0, json.at("/links/0/worstLoad").asDouble());
  }

  @Test
  void aWideMetricCanBeRaisedToTheInputsLargest() throws IOException {
    network(
            "capacity,metric,metric_locked",
            "PR,P,R,5,100000,no",
            "PQ,P,Q,90,200000,yes",
            "QR,Q,R,90,200000,yes",
            "far,R,X,1,900000,yes")
        .demands("P,R,70")
        .run("tune", "--threads=1")
        .exits(0);
  }

  @ParameterizedTest
  @CsvSource({
    "16777214, no, costed out stays so: PQ",
    "16777215, no, costed out stays so: PQ",
    "65535, no, costed out stays so: PQ",
    "65000, yes, locked metrics stay as they are: PQ"
  })
  void tuningLeavesWhatIsDrainedOrLocked(int metric, String locked, String words)
      throws IOException {
    Triangle net =
        network(
                "capacity,metric,metric_locked",
                "PR,P,R,5,7,no",
                "PQ,P,Q,90," + metric + "," + locked,
                "QR,Q,R,90,7,no")
            .table("modules", "capacity,cost", "5,1")
            .demands("P,R,70");
    net.run("tune", "--max-metric=1000", "--threads=1").exits(3).prints(words, "No better metrics");
    CommandRun solved = net.run("solve", ECMP, "--tune-metrics", "--max-metric=1000", "--json");
    assertEquals(13, solved.exits(0).json().get("cost").asDouble());
  }

  @ParameterizedTest
  @CsvSource({"65535, --seed=1", "16777214, --max-metric=16777214"})
  void noOtherMetricIsRaisedUntilADrainedLinkDrawsTraffic(int drain, String option)
      throws IOException {
    Triangle net =
        network("capacity,metric", "PR,P,R,90," + drain, "PQ,P,Q,5,700", "QR,Q,R,5,3")
            .table("modules", "capacity,cost", "5,1")
            .demands("P,R,30");
    JsonNode tuned = net.run("tune", option, "--threads=1", "--json").exits(3).json();
    assertEquals(0, tuned.at("/links/0/worstLoad").asDouble());
    JsonNode solved = net.run("solve", ECMP, "--tune-metrics", option, "--json").exits(0).json();
    assertEquals(10, solved.get("cost").asDouble());
  }

  @Test
  void noMetricsHelpASiteThatIsLeftOut() throws IOException {
    network("capacity,metric", "PQ,P,Q,9,2", "QR,Q,R,9,16777215")
        .demands("P,R,1")
        .run("solve", ECMP, "--tune-metrics")
        .exits(3)
        .prints("traffic under these metrics", "lower the metric of QR");
  }

  @Test
  void aLimitOnMetricsMustMakeSense() throws IOException {
    Triangle net = network("capacity,metric", "PR,P,R,5,7").demands("P,R,1");
    net.run("tune", "--max-metric=0").refuses("from 1 to 16777214");
    net.run("solve", ECMP, "--max-metric=63").refuses("needs --tune-metrics");
  }
}

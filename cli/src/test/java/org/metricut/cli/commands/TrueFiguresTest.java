package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Triangle;

/** A summary claims no more than was proved, and no figure is rounded the flattering way. */
class TrueFiguresTest {
  private static final Path OPERATOR = CommandRun.ROOT.resolve("instances/operator.xlsx");
  private static final String PLAN =
      "--routing=ecmp --survive=links --max-utilization=70% --periods=3 --discount=8%";

  @TempDir Path folder;

  private static CommandRun solve(Path network, String options) {
    return CommandRun.of(
        Stream.concat(Stream.of("solve", network), Stream.of(options.split(" "))).toArray());
  }

  /** AB is 26 of 100 short of the way round, which free routing would use for nothing. */
  private Triangle shortOfPorts() throws IOException {
    return Triangle.in(folder, 100)
        .table("modules", "capacity,cost", "10,3", "100,11")
        .table("cards", "name,speed,ports,cost", "tens,10,4,8", "hundreds,100,2,20")
        .demands("A,B,126");
  }

  @Test
  void aPlanUnderGivenMetricsIsProvedAndItsBoundSaysSo() throws IOException {
    Triangle net = shortOfPorts();
    JsonNode json = net.run("solve", "--routing=ecmp", "--metrics=hops", "--json").exits(0).json();
    assertEquals(3 * 3 + 2 * 8, json.get("lowerBound").asDouble());
    assertEquals("scip", json.get("engine").asText());
    assertEquals(0, json.get("lowerBoundWithFreeRouting").asDouble());
    net.run("solve", "--routing=ecmp", "--metrics=hops").prints("exists under these metrics");
    net.run("solve").prints("Optimal design at cost 0");
  }

  @Test
  void aPlanThatItsLimitStoppedSaysSoAndKeepsItsBoundToItsMetrics() throws IOException {
    CommandRun run =
        shortOfPorts().run("solve", "--routing=ecmp", "--metrics=hops", "--time-limit=0");
    run.exits(0).prints("No design under these metrics can cost less than 9", "its time limit");
    assertFalse(run.out().contains("free traffic engineering") || run.out().contains("rounding"));
  }

  @Test
  void withoutNodesAPlanEndsWithItsFirstDesign() throws IOException {
    shortOfPorts()
        .run("solve", "--routing=ecmp", "--metrics=hops", "--node-limit=0")
        .prints("its node limit", "Tree none");
  }

  @Test
  void theSharedThreeYearPlanIsProved() throws IOException {
    Path book = CommandRun.ROOT.resolve("../shared/cases/workbooks/three-years.xlsx");
    assumeTrue(Files.exists(book));
    String rules = " --survive=nodes --failure-utilization=95% --uniform-bundles --json";
    JsonNode json = solve(book, PLAN + rules).exits(0).json();
    assertEquals("OPTIMAL", json.get("status").asText());
    assertEquals(4_436_413.79, json.get("lowerBound").asDouble(), 0.005);
    assertEquals(0, json.get("gap").asDouble());
  }

  @Test
  void aWideGapThatWasAskedForIsNotCalledOptimal() throws IOException {
    CommandRun run = solve(OPERATOR, "--survive=links --growth=3 --gap=1").exits(0);
    run.prints("Feasible design", "reached the gap that was asked for", "Status OPTIMAL");
  }

  @Test
  void theMetricsOfADesignAreNotCalledTheInputs() throws IOException {
    Path tuned = folder.resolve("tuned.json");
    Triangle net = Triangle.in(folder, 10).demands("A,B,16");
    net.run("tune", "--metrics=hops", "--threads=1", "--solution", tuned).exits(0);
    net.run("check", "--routing=ecmp", "--metrics=hops", "--design", tuned)
        .prints("metrics are the design's on 1 link, and otherwise 1 on every link");
  }

  @Test
  void whatDoesNotFitNeverReadsAsIfItDid() throws IOException {
    Path report = folder.resolve("report.html");
    Triangle net = Triangle.in(folder, 400).demands("A,B,400.12");
    net.run("check", "--routing=ecmp", "--metrics=hops", "--report", report)
        .exits(3)
        .prints("It would fit at 99.9%", "100.03% in normal");
    assertTrue(Files.readString(report).contains("\"Headroom\":\"0.999 "));
    net.run("check", "--metrics=hops").exits(0).prints("AB would be 100.03% full");
  }

  @Test
  void theLoadThatIsOverItsCeilingIsNamedBesideALargerOneThatIsNot() throws IOException {
    Triangle.in(folder, 200)
        .demands("A,B,130", "A,C,40")
        .run(
            "check",
            "--routing=ecmp",
            "--metrics=hops",
            "--survive=links",
            "--max-utilization=60%",
            "--failure-utilization=90%")
        .exits(3)
        .prints("AB A B 200 130 170 85% link:CA 65% in normal");
  }
}

package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import org.metricut.cli.CommandRun;
import org.metricut.cli.Triangle;

/** How the commands take exits, fibres, latencies and measurements. */
class OperatorFilesTest {
  @TempDir Path folder;
  private Path links;
  private Path exits;
  private Path options;

  @BeforeEach
  void writeNetwork() throws IOException {
    links =
        file(
            "links.csv",
            "id,from,to,capacity,latency_ms,fibres,load,reverse_load~ab,A,B,10,1,F1,3,~ac,A,C,10,2,F2,4,1");
    exits = file("exits.csv", "group,node,share~Net,B,3~Net,C,1");
    file("fibres.csv", "id~F1~F2~F3");
    file("nodes.csv", "id,ingress~A,7~B,~C,");
    file("traffic.csv", "source,target,demand,max_ms~A,Net,8,5");
    options =
        file(
            "plan.options",
            "--exits exits.csv~--fibres fibres.csv~--nodes nodes.csv~--traffic traffic.csv");
  }

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('~', '\n') + "\n");
  }

  @Test
  void whatIsSaidOfATableThatAnOptionReplacesIsNotRefused() throws IOException {
    Triangle net = Triangle.in(folder, 10).table("traffic", "source,target,Guess", "A,B,50");
    Path measured = file("measured.csv", "source,target,demand~A,B,5");

    net.run("check", "--column", "Guess=demand").exits(3);
    net.run("check", "--column", "Guess=demand", "--traffic", measured).exits(0);
    net.run("check", "--column", "Gues=demand", "--traffic", measured).refuses("Gues");
  }

  @Test
  void aLimitThatNoPathMeetsNamesTheDemandTheFailureAndTheShortestLatency() throws IOException {
    Triangle net =
        Triangle.in(folder, 10)
            .table("modules", "capacity,cost", "10,1")
            .table("traffic", "source,target,demand,max_ms,failure_max_ms", "A,C,5,0.08,0.09");
    for (String command : List.of("check", "solve")) {
      for (String routing : List.of("splittable", "ecmp", "single-path")) {
        net.run(command, "--survive", "links", "--routing", routing, "--metrics", "length")
            .exits(3)
            .prints(
                "link:CA",
                "The shortest latency for A_C is 0.1 ms, but its failure_max_ms is 0.09.",
                "raise failure_max_ms");
      }
    }
  }

  @Test
  void infoShowsThem() throws IOException {
    CommandRun.of("info", links, "--options", options)
        .exits(0)
        .prints(
            "Exits Net: by shares to B, C",
            "Fibres 3, under 2 links",
            "Latency up to 2 ms on 2 links",
            "Latency limits on 1 demand",
            "Link loads 3 measured, 1 missing",
            "Node totals 1 measured, 5 missing");
    JsonNode json = CommandRun.of("info", links, "--options", options, "--json").exits(0).json();
    assertEquals(
        List.of(3, 3, 2, 1, 1, 5),
        Stream.of(
                "/exits/0/exits/0/share",
                "/fibres",
                "/riskGroups",
                "/demandsWithMaxMs",
                "/loads/missing",
                "/totals/missing")
            .map(key -> json.at(key).asInt())
            .toList());
  }

  @Test
  void theyAreInputs() throws IOException {
    // When a fibre is cut, the other exit takes all 8.
    JsonNode json = CommandRun.of("check", links, "--options", options, "--json").exits(0).json();
    assertEquals(1.25, json.get("headroom").asDouble(), 0.02);
    assertEquals(exits.toString(), json.at("/settings/exits").asText());
    for (String name : List.of("exits.csv", "fibres.csv")) {
      assertTrue(json.get("inputs").toString().contains(name), name);
      CommandRun.of("check", links, "--options", options, "--csv", folder.resolve(name))
          .refuses(name);
    }
    assertTrue(Files.readString(exits).startsWith("group,"));
  }

  @Test
  void aBadMeasurementCountsOnlyWhereItIsUsed() throws IOException {
    file(
        "links.csv",
        "from,to,capacity,metric,km,P95 A-Z (Gbps),P95 Z-A (Gbps),fibres~A,B,10,1,9,3,1,F1~A,C,10,1,9,-4,1,F2");
    Path estimate = folder.resolve("estimate.csv");
    CommandRun.of("estimate", links, "--options", options, "--out", estimate)
        .refuses("line 3", "is negative");
    assertFalse(Files.exists(estimate));
    CommandRun.of("check", links, "--options", options)
        .exits(0)
        .prints("is negative", "only one side states a unit");
    assertFalse(
        CommandRun.of("solve", links, "--options", options).exits(0).out().contains("is negative"));
  }

  @Test
  void flowsDivideTheTrafficAndSaySo() throws IOException {
    JsonNode json = CommandRun.of("flow", folder, "--json").exits(0).json();
    assertEquals(10.0 / 6, json.get("value").asDouble(), 0.02);
    for (String warning : List.of("divided among the exits", "max_ms is not used")) {
      assertTrue(json.get("warnings").toString().contains(warning), warning);
    }
  }

  @Test
  void flowsTakeTheExitsFromAnOption() throws IOException {
    JsonNode json =
        CommandRun.of(
                "flow",
                links,
                "--exits",
                exits,
                "--traffic",
                folder.resolve("traffic.csv"),
                "--json")
            .exits(0)
            .json();
    assertEquals(10.0 / 6, json.get("value").asDouble(), 0.02);
  }

  @Test
  void generatedTrafficKeepsTheRest(@TempDir Path other) {
    CommandRun run = CommandRun.of("generate", "traffic", folder, other).exits(0);
    assertFalse(run.err().contains("not copied"), run.err());
    CommandRun.of("info", other).exits(0).prints("Exits Net", "Fibres 3", "3 measured");
  }

  @Test
  @Tag("slow")
  void aPlanningRoundReadsAsItArrives() throws IOException {
    Path book = CommandRun.ROOT.resolve("../shared/cases/workbooks/planning-round.xlsx");
    assumeTrue(Files.exists(book));
    JsonNode json =
        CommandRun.of("info", book, "--column", "Growth base=growth", "--json").exits(0).json();
    assertEquals(
        List.of(62, 79, 80, 40, 12),
        Stream.of(
                "/fibres",
                "/linksWithLatency",
                "/totals/measured",
                "/loads/missing",
                "/classes/0/maxMs")
            .map(key -> json.at(key).asInt())
            .toList());
  }
}

package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;

/** A triangle with 10 on each side, and 8 to send along one: 20 can pass, or 10 after a failure. */
class CheckAndVerifyTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTriangle() throws IOException {
    Files.writeString(
        folder.resolve("links.csv"),
        "id,source,target,capacity\nAB,A,B,10\nBC,B,C,10\nCA,C,A,10\n");
    Files.writeString(folder.resolve("traffic.csv"), "source,target,demand\nA,B,8\n");
  }

  @Test
  void headroomIsBracketed() throws IOException {
    JsonNode json = CommandRun.of("check", folder, "--epsilon", "0.1%", "--json").exits(0).json();
    assertTrue(json.get("routable").asBoolean());
    assertEquals(2.5, json.get("headroom").asDouble(), 0.003);
    assertTrue(
        json.get("headroom").asDouble() <= 2.500001
            && json.get("headroomUpperBound").asDouble() >= 2.499999);
    assertEquals("normal", json.at("/scenarios/0/name").asText());
  }

  @Test
  void programsGetTheLeastCongestionAndPeopleTheShortestRoutes() throws IOException {
    Path table = folder.resolve("loads.out");
    JsonNode json = CommandRun.of("check", folder, "--json", "--csv", table).exits(0).json();
    assertEquals(4, json.at("/links/0/normalLoad").asDouble(), 0.1);
    assertEquals(8, Double.parseDouble(Files.readAllLines(table).get(1).split(",")[8]), 1e-6);
    CommandRun.of("check", folder).prints("AB A B 10 8 8 80% normal", "BC B C 10 0 0 0%");
  }

  @Test
  void aTimeLimitLeavesTheVerdictOpen() throws IOException {
    Path report = folder.resolve("open.html");
    JsonNode json =
        CommandRun.of(
                "check",
                folder,
                "--survive",
                "links",
                "--time-limit",
                0,
                "--json",
                "--report",
                report)
            .exits(4)
            .json();
    assertTrue(json.get("routable").isNull() && json.at("/scenarios/1/routable").isNull());
    assertEquals(8, json.at("/links/0/normalLoad").asDouble());
    assertEquals("TIME_LIMIT", json.get("stopReason").asText());
    assertTrue(Files.readString(report).contains("It is not known whether the traffic fits"));
    CommandRun.of("check", folder, "--survive", "links", "--time-limit", 60).exits(0);
    CommandRun.of("check", folder, "--disable", "cutset").refuses("only fptas");
  }

  @Test
  void eachLinkNamesTheFailureBehindItsWorstLoad() throws IOException {
    Path table = folder.resolve("loads.out");
    JsonNode json =
        CommandRun.of("check", folder, "--survive", "links", "--json", "--csv", table)
            .exits(0)
            .json();
    assertEquals(4, json.get("scenarios").size());
    assertEquals(1.25, json.get("headroom").asDouble(), 0.013);
    assertEquals(8, json.at("/links/1/worstLoad").asDouble(), 1e-5);
    assertEquals("link:AB", json.at("/links/1/worstScenario").asText());
    assertTrue(Files.readAllLines(table).get(2).endsWith(",link:AB"));
  }

  @Test
  void ceilingsDecideTheVerdict() {
    CommandRun.of(
            "check",
            folder,
            "--survive",
            "links",
            "--max-utilization",
            "50%",
            "--failure-utilization",
            "0.8")
        .exits(0);
    CommandRun.of("check", folder, "--survive", "links", "--max-utilization", "79%")
        .exits(3)
        .prints("The traffic does not fit.", "It does not fit in 3 of 4 scenarios");
  }

  @Test
  void noTrafficHasNoBoundOnItsHeadroom() throws IOException {
    Path links = folder.resolve("links.csv");
    assertTrue(CommandRun.of("check", links, "--json").exits(0).json().get("headroom").isNull());
    CommandRun.of("check", links, "--report", folder.resolve("plan.html"))
        .exits(0)
        .prints("There is no traffic");
  }

  @Test
  void verifyAddsUpAHandWrittenSolution() throws IOException {
    Path solution =
        Files.writeString(
            folder.resolve("solution.out"),
            """
            ?SNDlib native format; type: solution; version: 1.0
            LINK-CONFIGURATIONS (
              AB ( 40 1 )
              BC ( 10 3 )
              CD ( 10 1 )
            )
            ROUTINGS (
              A_C (
                30 ( AB BC )
              )
              A_B (
                10 ( AB )
              )
              D_C (
                9.99 ( CD )
              )
            )
            """);
    JsonNode json = CommandRun.of("verify", CommandRun.SQUARE, solution, "--json").exits(3).json();
    assertFalse(json.get("feasible").asBoolean());
    assertEquals(21, json.get("cost").asDouble());
    assertTrue(json.at("/faults/0").asText().contains("D_C"));
    CommandRun.of("verify", CommandRun.SQUARE, solution, "--tolerance", "0.01")
        .exits(0)
        .prints("The solution is valid", "Cost 21");
    CommandRun.of("verify", CommandRun.SQUARE, CommandRun.SQUARE).refuses("square.txt");
  }
}

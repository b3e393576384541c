package org.metricut.cli.commands;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.cli.CommandRun;
import org.metricut.cli.GrowingStar;

/** What the commands say about periods, bundles and cards, held against a plan made by hand. */
class PeriodCommandsTest {
  @TempDir Path folder;
  private GrowingStar star;

  @BeforeEach
  void writeStar() throws IOException {
    star = GrowingStar.in(folder);
  }

  @Test
  void theKindsAndThePeriodsAddUpToTheCost() throws IOException {
    JsonNode json = star.run("solve", "--json").exits(0).json();
    assertEquals(68.44, json.get("cost").asDouble(), 1e-9);
    assertEquals(68.44, json.get("spend").asDouble(), 1e-9);
    assertEquals(10 + 24 + 19.2, json.at("/costs/modules").asDouble(), 1e-9);
    assertEquals(10.24, json.at("/costs/equipment").asDouble(), 1e-9);
    assertEquals(5, json.at("/costs/setup").asDouble());
    assertEquals(List.of("15", "30", "46"), json.get("periods").findValuesAsText("spend"));
    assertEquals(List.of("new", "=A1", "big"), json.get("periods").findValuesAsText("id"));
    assertEquals(
        List.of("NEW_ROUTE", "REPLACEMENT", "UPGRADE"),
        json.get("periods").findValuesAsText("change"));
    assertEquals(json.get("cards"), json.at("/periods/2/cards"));
    assertEquals(
        CommandRun.parse("{\"node\":\"hub\",\"name\":\"2x100G\",\"count\":1,\"unitCost\":8}"),
        json.at("/cards/0"));
    assertEquals(
        CommandRun.parse("[{\"period\":\"2\",\"scenario\":\"normal@period:2\",\"proved\":true}]"),
        json.at("/links/0/neededFor"));
    assertEquals(0.25, json.at("/settings/discount").asDouble());
    assertEquals(3, json.at("/settings/periods").asInt());
    assertTrue(json.at("/settings/uniformBundles").asBoolean());
  }

  @Test
  void eachLoadIsHeldAgainstItsOwnPeriodsCapacity() throws IOException {
    Path table = folder.resolve("plan.csv");
    JsonNode link = star.run("solve", "--json", "--csv", table).json().at("/links/0");
    assertEquals(20, link.get("retiredCapacity").asDouble());
    assertEquals(100, link.get("capacity").asDouble());
    assertEquals(80, link.get("worstLoad").asDouble(), 1e-6);
    assertEquals(1, link.get("worstUtilization").asDouble(), 1e-6);
    List<String> rows = Files.readAllLines(table);
    assertTrue(
        rows.get(0).contains("worst_scenario,retired,modules@1,capacity@1,worst_load@1,modules@2"),
        rows.get(0));
    assertTrue(rows.get(1).endsWith(",20,,20,20,1 x 100G,100,40,,100,80"), rows.get(1));
  }

  @Test
  void theSummaryIsAnOrderList() {
    star.run("solve")
        .prints(
            "3 demands, 3 scenarios in 3 periods",
            "the spending of the 3 periods adds up to 91.",
            "Traffic 62 in period 1, 124 in period 2, 248 in period 3\n",
            "discounted by 25% a period",
            "video 100%, other traffic 100%",
            "no traffic passes through 007",
            "members of one speed",
            "slots are not limited",
            "3 30 16 0 46 29.44\n Total 70 16 5 91 68.44",
            "=A1 hub 007 1 x 100G 30 20 20 100 40 normal\n",
            "Line cards in period 3:",
            "hub 1 x 2x100G 8 big\n");
  }

  @Test
  void checkAndVerifyKnowThePeriods() throws IOException {
    Path plan = folder.resolve("plan.json");
    star.run("solve", "--solution", plan).exits(0);
    JsonNode verified = star.run("verify", plan, "--json").exits(0).json();
    assertEquals(68.44, verified.get("spend").asDouble(), 1e-9);
    assertEquals(List.of("15", "30", "46"), verified.get("periods").findValuesAsText("spend"));
    star.run("check", "--design", plan)
        .exits(0)
        .prints("1 =A1 hub 007 20 20 20 100% normal\n", "3 new hub C 10 8 8 80% normal\n");
    star.run("check", "--design", plan, "--growth", 1.1)
        .exits(3)
        .prints("It first fails to fit in period 1.");

    JsonNode early =
        CommandRun.of("check", star.folder(), "--design", plan, "--periods", 2, "--json")
            .exits(0)
            .json();
    assertEquals(100, early.at("/links/1/capacity").asDouble());
    assertEquals(0, early.get("cards").size());

    CommandRun last = CommandRun.of("check", star.folder(), "--design", plan, "--uniform-bundles");
    last.exits(0).prints("=A1 hub 007 100 10 10 10%", "growth is not applied without --periods");
    assertTrue(last.err().contains("its final network is held against"), last.err());
  }

  @Test
  void aFailedNodeDropsItsUnprotectedTrafficToo() {
    star.run("check", "--survive", "nodes")
        .prints("room for 50% of video, and for all other traffic", "160 when B fails");
  }

  @Test
  void withoutTheRulesNothingIsAdded() throws IOException {
    Path table = folder.resolve("square.csv");
    JsonNode json = CommandRun.of("solve", CommandRun.SQUARE, "--json", "--csv", table).json();
    assertEquals(
        "[] [] 0",
        json.get("periods") + " " + json.get("cards") + " " + json.at("/costs/equipment"));
    assertTrue(Files.readAllLines(table).get(0).endsWith(",worst_scenario"));
  }

  @ParameterizedTest
  @CsvSource({
    "--discount, 8, would be 800%",
    "--period-growth, 1.25, would be 125%",
    "--discount, -5%, the discount rate",
    "--periods, 0, the number of periods",
    "--workbook, plan.csv, does not end in .xlsx"
  })
  void slipsAreRefused(String option, String value, String message) {
    CommandRun run = CommandRun.of("solve", CommandRun.SQUARE, option + "=" + value).exits(2);
    assertTrue(run.err().contains(message), run.err());
  }
}

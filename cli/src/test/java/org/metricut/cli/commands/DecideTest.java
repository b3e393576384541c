package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.cli.Triangle;

/** The best within a budget, and kept plans, on networks that are worked out by hand. */
class DecideTest {
  @TempDir Path folder;

  /** Three links of 10 from a hub, with 38, 25 and 12 on them. A module of 10 costs 10, 3 and 2. */
  private Triangle star() throws IOException {
    return Triangle.in(folder, 0)
        .table(
            "links", "id,source,target,capacity,metric", "a,H,A,10,1", "b,H,B,10,1", "c,H,C,10,1")
        .table("modules", "link,capacity,cost", "a,10,10", "b,10,3", "c,10,2")
        .demands("H,A,38", "H,B,25", "H,C,12");
  }

  private static List<Integer> capacities(JsonNode result) {
    List<Integer> all = new ArrayList<>();
    result.get("links").forEach(link -> all.add(link.get("capacity").asInt()));
    return all;
  }

  @ParameterizedTest
  @CsvSource({
    "ecmp,16,20,30,10",
    "splittable,16,20,30,10",
    "ecmp,15,20,20,20",
    "single-path,18,20,30,20"
  })
  void moneyThatCannotRaiseTheHeadroomGoesToTheWorstLinkThatItCanHelp(
      String routing, int budget, int a, int b, int c) throws IOException {
    Path design = folder.resolve("best.json");
    Triangle star = star();
    JsonNode best =
        star.run(
                "solve",
                "--routing",
                routing,
                "--budget",
                budget,
                "--best-within-budget",
                "--solution",
                design,
                "--json")
            .exits(3)
            .json();
    assertEquals("OPTIMAL", best.get("status").asText());
    assertEquals(20.0 / 38, best.get("headroom").asDouble(), 1e-4);
    assertEquals(List.of(a, b, c), capacities(best));
    assertEquals(38, best.get("links").get(0).get("worstLoad").asDouble(), 1e-6);
    star.run("check", "--routing", routing, "--design", design).exits(3);
  }

  @Test
  void aBudgetThatSufficesGivesTheCheapestPlan() throws IOException {
    JsonNode best =
        star().run("solve", "--budget", 50, "--best-within-budget", "--json").exits(0).json();
    assertEquals(1, best.get("headroom").asDouble());
    assertEquals(38, best.get("lowerBound").asDouble(), 1e-6);
    star().run("solve", "--best-within-budget").refuses("--best-within-budget needs --budget");
  }

  @Test
  void aBudgetThatIsTooSmallIsNamedWithTheLeastThatWouldDo() throws IOException {
    Triangle star = star();
    star.run("solve", "--budget", 37)
        .exits(3)
        .prints("The budget, 37, does not suffice", "to do is 38.");
    // Doubled, the traffic needs 70, 12 and 4 in all. The first year can pay for 40 of those 86.
    star.table("traffic", "source,target,2027,2028", "H,A,38,76", "H,B,25,50", "H,C,12,24");
    star.run("solve", "--budget", 40).exits(3).prints("period 2028, 40,", "to do is 46,");
    star.table("orders", "link,period,count", "a,2028,5");
    for (Object more : List.of("--quiet", "--best-within-budget")) {
      star.run("solve", "--budget", 40, "--orders", star.folder(), more)
          .exits(3)
          .prints(
              "The placed orders alone cost 50, which is more than the budget of period 2028, 40.");
    }
  }

  @Test
  void cardsAreBoughtEarlyWhereTheBudgetHasRoom() throws IOException {
    Triangle star =
        star()
            .table("traffic", "source,target,2027,2028", "H,A,5,15")
            .table("cards", "speed,ports,cost", "10,4,6");
    JsonNode periods =
        star.run("solve", "--budget", 6, "--budget", 16, "--discount", "10%", "--json")
            .exits(0)
            .json()
            .get("periods");
    assertEquals(6, periods.get(0).get("spend").asDouble());
    assertEquals(16, periods.get(1).get("budget").asDouble());
    assertEquals(0, periods.get(0).get("links").size());
  }

  @Test
  void aKeptPlanIsUsedForTheLinksAndPeriodsThatAreLeft() throws IOException {
    Path earlier = folder.resolve("earlier.json");
    Triangle star =
        star().table("traffic", "source,target,2027,2028", "H,A,10,38", "H,B,25,35", "H,C,12,12");
    star.run("solve", "--solution", earlier).exits(0);
    // A year on, C is gone and B needs less. Keeping B's module of 2028 costs 3 on top of 30.
    star.table("links", "id,source,target,capacity", "a,H,A,10", "b,H,B,30")
        .table("modules", "link,capacity,cost", "a,10,10", "b,10,3")
        .table("traffic", "source,target,2028,2029", "H,A,38,38", "H,B,25,25");
    JsonNode tight = star.run("solve", "--keep", earlier, "--json").exits(0).json();
    assertEquals(
        List.of(30, 1), List.of(tight.get("cost").asInt(), tight.get("changedOrders").asInt()));
    JsonNode loose = star.run("solve", "--keep", earlier, "--keep-within", "10%", "--json").json();
    assertEquals(
        List.of(33, 0), List.of(loose.get("cost").asInt(), loose.get("changedOrders").asInt()));
    assertEquals("OPTIMAL", loose.get("status").asText());

    star.table("traffic", "source,target,2027,2028", "H,A,38,38");
    String warnings =
        star.run("solve", "--keep", earlier, "--json").exits(0).json().get("warnings").toString();
    assertTrue(warnings.contains("no longer has, which are left out of it: c"), warnings);
    star.table("modules", "link,capacity,cost", "a,40,10", "b,10,3");
    star.run("solve", "--keep", earlier)
        .prints("modules that are not on sale, whose lines must change, for a;");
    star.table("traffic", "source,target,2030,2031", "H,A,38,38");
    star.run("solve", "--keep", earlier).refuses("2027", "2030");
    star.run("solve", "--keep", earlier, "--keep-within", 5).refuses("--keep-within");
    star.run("solve", "--keep-within", "2%").refuses("--keep-within needs --keep");
  }

  @Test
  void aLinkIsNotThereBeforeItIsAvailable() throws IOException {
    Triangle star =
        star()
            .table(
                "links",
                "id,source,target,capacity,metric,available_from",
                "a,H,A,10,1,",
                "b,H,A,40,1,2028")
            .table("modules", "link,capacity,cost", "a,10,10", "b,10,1")
            .demands("H,A,18");
    for (String routing : List.of("splittable", "ecmp")) {
      star.run("solve", "--routing", routing, "--periods", 2, "--first-period", 2027)
          .prints("Optimal design at cost 10.");
      star.run("check", "--routing", routing, "--periods", 2, "--first-period", 2027)
          .exits(3)
          .prints("period 2027");
      star.run("check", "--routing", routing, "--periods", 2, "--first-period", 2029).exits(0);
    }
    star.run("check").exits(3).prints("available_from is later");
    star.run("check", "--periods", 2).refuses("link b", "2028", "--first-period");
  }

  @Test
  void aRunWithNoTimeRoutesEveryPeriodAndProvesNoCost() throws IOException {
    Path design = folder.resolve("best.json");
    Triangle star = star();
    JsonNode late =
        star.run(
                "solve",
                "--periods",
                3,
                "--budget",
                16,
                "--best-within-budget",
                "--time-limit",
                0,
                "--solution",
                design,
                "--json")
            .exits(3)
            .json();
    late.get("periods")
        .forEach(period -> assertTrue(period.get("headroom").asDouble() >= 10.0 / 38 - 1e-4));
    assertTrue(Files.exists(design));
    // The spare money makes it fit, and then the gap is again that of the cost.
    JsonNode fitting =
        star.run("solve", "--budget", 44, "--best-within-budget", "--time-limit", 0, "--json")
            .exits(0)
            .json();
    assertTrue(fitting.get("lowerBound").isNumber());
  }

  @Test
  void whatNoBudgetCouldMendIsNotBlamedOnTheBudget() throws IOException {
    Triangle star = star();
    star.run("solve", "--budget", 1000, "--survive", "links", "--best-within-budget")
        .exits(3)
        .prints("no allowed path", "--skip-disconnected");
    star.table(
        "links",
        "id,source,target,capacity,routing_cost",
        "a,H,A,40,1",
        "b,H,B,30,0",
        "c,H,C,20,0");
    star.run("solve", "--budget", 30, "--best-within-budget")
        .exits(3)
        .prints("The budget, 30, does not suffice", "to do is 38.");
    star.table("links", "id,source,target,capacity", "a,H,A,0", "b,H,B,30", "c,H,C,20")
        .table("orders", "link,rule", "a,none");
    star.run("solve", "--orders", star.folder())
        .exits(3)
        .prints("no allowed path", "H_A", "loosen the orders");
  }

  @Test
  void theNearestExitIsOneThatTodaysLinksReach() throws IOException {
    Triangle star =
        star()
            .table(
                "links",
                "id,source,target,capacity,length_km,available_from",
                "a,H,A,10,50,",
                "b,A,B,10,50,",
                "c,H,B,10,5,2030")
            .table("exits", "group,node,rule", "peers,A,nearest", "peers,B,nearest")
            .demands("H,peers,15");
    assertEquals(10, star.run("solve", "--json").exits(0).json().get("cost").asDouble());
  }

  @Test
  void aCheckThatFailsWithPlacedOrdersStillAdvises() throws IOException {
    Triangle star = star().table("orders", "link,count", "c,3");
    star.run("check", "--orders", star.folder(), "--budget", 7).exits(3).prints("does not fit");
    star.table("orders", "link,count,action", "c,3,forbid");
    star.run("check", "--orders", star.folder()).prints("may give the orders' rules");
  }
}

package org.metricut.report.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.metricut.cli.CommandRun;
import org.metricut.cli.GrowingStar;
import org.metricut.cli.Triangle;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;

/** Explores the reports of solve, check and estimate. */
class ReportBrowserTest extends InBrowser {
  private static final String ODD_NAME = "</script><b>";
  private static final String ODD_LINK = "<img src=x>{{data}}";

  @Test
  void aDesignCanBeExplored() throws IOException {
    open(0, "solve", twoRoutes(), "--survive", "links");
    assertTrue(find("#headline").getText().startsWith("Spend 21 on capacity for 2 links"));
    assertTrue(find("#solver").getText().contains("Optimal design at cost 21"));
    assertTrue(texts("#map .label").contains(ODD_NAME));
    assertEquals(List.of(), browser.findElements(By.cssSelector("b, img")));
    assertEquals(List.of("ten", "module", "3", "21"), texts("#bill tbody tr:first-child td"));
    assertTrue(find("#plot").isDisplayed());

    choose("link:direct");
    assertEquals(List.of("0", "18", "0"), texts("#links td:nth-last-child(2)"));
    assertTrue(texts("#map .load").contains("90%"));
    choose("link:" + ODD_LINK);
    assertEquals(List.of("18", "0", "0"), texts("#links td:nth-last-child(2)"));

    // The middles of parallel links are apart, so a click there finds the one meant.
    clickMiddleOf(1);
    assertEquals(ODD_LINK, find("#detail h2").getText());
    assertTrue(find("#detail").getText().contains("2 × ten for 14"), find("#detail").getText());
    clickMiddleOf(0);
    assertEquals("direct", find("#detail h2").getText());

    find("#links th:nth-child(6)").click();
    assertEquals(List.of(ODD_LINK, "direct", "spur"), texts("#links td:first-child"));
    find("#links th:nth-child(6)").click();
    assertEquals(List.of("spur", "direct", ODD_LINK), texts("#links td:first-child"));
  }

  @Test
  void theLoadThatIsOverIsMarkedAndNoFigureIsRoundedTwice() throws IOException {
    Path network = Triangle.in(folder, 300).demands("A,B,187.3496", "A,C,60").folder();
    open(
        3,
        "check",
        network,
        "--routing=ecmp",
        "--metrics=hops",
        "--survive=links",
        "--max-utilization=62.4%",
        "--failure-utilization=90%");
    assertEquals(
        List.of("187.3", "247.3", "link:CA", "187.3", "over: 62.45% in normal"),
        texts("#links tbody tr:first-child td:nth-last-child(-n+5)"));
    assertTrue(texts("#map .load").contains("62.45%"));
    choose("normal (does not fit)");
    assertTrue(find("#scenario-facts").getText().contains("Headroom: 0.999 ×"));
  }

  @Test
  void measuredLoadsStandBesideSimulatedOnes() throws IOException {
    Path network = Files.createDirectory(folder.resolve("measured"));
    Files.write(
        network.resolve("links.csv"),
        List.of("id,source,target,capacity,metric,load", ODD_LINK + ",A," + ODD_NAME + ",10,1,8"));
    Files.write(
        network.resolve("traffic.csv"), List.of("source,target,demand", "A," + ODD_NAME + ",6"));
    open(0, "check", network);
    assertEquals(
        List.of(ODD_LINK, "A", ODD_NAME, "8", "6", "-2", ""), texts("#measured tr:first-child td"));
    noConsoleMessageAndNoRequest();

    open(0, "estimate", network, "--out", folder.resolve("estimate.csv"));
    assertEquals("Estimated 8 of traffic in 1 demand", find("#headline").getText());
    assertEquals(
        List.of(ODD_LINK, "A", ODD_NAME, "8", "8", "0", ""), texts("#measured tr:first-child td"));
    assertTrue(find("#measured circle").isDisplayed());
    assertEquals(List.of(), browser.findElements(By.cssSelector("b, img")));
  }

  @Test
  void aDemandShowsItsBackupForTheChosenFailure() throws IOException {
    open(
        0,
        "check",
        Triangle.in(folder, 20).demands("A,C,8", "A,B,1").folder(),
        "--survive",
        "links");
    assertEquals(List.of("None", "A → C (A_C)", "A → B (A_B)"), texts("#demand option"));
    find("#demand-filter").sendKeys("a c");
    assertEquals(List.of("None", "A → C (A_C)"), texts("#demand option"));
    choose("A → C (A_C)");
    assertEquals(List.of("Working (8, 15 km): A → C over CA"), texts("#demand-detail li"));
    assertEquals(List.of("2"), attributes("#map .route", "data-over"));

    assertEquals(List.of("link:CA"), texts("#demand-detail button"));
    find("#demand-detail button").click();
    assertEquals(
        List.of(
            "Working (8, 15 km, down): A → C over CA", "Backup (8, 20 km): A → B → C over AB, BC"),
        texts("#demand-detail li"));
    assertEquals(List.of("0", "1"), attributes("#map .route.backup", "data-over"));
    choose("link:BC");
    assertTrue(find("#demand-detail").getText().contains("leaves it on its working paths"));
    assertEquals(List.of(), attributes("#map .route.backup", "data-over"));
  }

  @Test
  void aDemandAtAnExitSaysWhenAFailureTakesItOff() throws IOException {
    Triangle net =
        Triangle.in(folder, 20).demands("A,net,8").table("exits", "group,node", "net,B", "net,C");
    open(0, "check", net.folder(), "--survive", "nodes,exits");
    choose("A → C (A_net/C)");
    Map.of("exit:net/C", "off this exit", "node:C", "off this exit", "node:A", "it is dropped")
        .forEach(
            (scenario, words) -> {
              choose(scenario);
              assertTrue(find("#demand-detail").getText().contains(words), scenario);
            });
  }

  @Test
  void aDedicatedBackupIsShownWithoutAFailure() throws IOException {
    open(
        0,
        "check",
        Triangle.in(folder, 20).demands("A,C,8").folder(),
        "--protection",
        "dedicated",
        "--time-limit",
        0);
    choose("A → C (A_C)");
    assertEquals(List.of("Working", "Backup"), texts("#demand-detail strong"));
    assertEquals(
        List.of("0", "1", "2"), attributes("#map .route", "data-over").stream().sorted().toList());
    assertTrue(find("footer").getText().contains("working and backup paths together"));
  }

  @Test
  void aPlanIsShownPeriodByPeriod() throws IOException {
    open(0, GrowingStar.in(folder).command("solve"));
    assertEquals(
        List.of("assumptions", "today", "map", "spend", "by-link", "by-site", "plot"),
        attributes("#plot, #by-site, #by-link, #map, #today, #assumptions, #spend", "id"));
    assertEquals(List.of("Total", "70", "16", "5", "91", "68.44"), texts("#spend .total td"));
    assertEquals(find("#today").getRect().getY(), find("#map").getRect().getY());
    assertEquals(List.of("0", "1"), attributes("#today .link", "data-link"));
    assertEquals(List.of("REPLACEMENT", "UPGRADE", "NEW_ROUTE"), marks());
    assertEquals(List.of("hub\n1 × 2x100G", "B\n1 × 2x100G"), texts("#map .cards ~ title"));
    assertEquals(List.of("007"), texts("#map rect.node ~ title"));

    find("#periods button:nth-child(3)").click();
    assertEquals("Planned in period 2", find("#map-title").getText());
    assertEquals(List.of("REPLACEMENT"), marks());
    assertEquals(List.of(), texts("#map .cards"));
    assertEquals(List.of("=A1"), shown("#by-link td.link-cell"));
    assertEquals(List.of("hub", "007"), shown("#by-site td:first-child"));
    assertEquals(List.of("40%", "80%", "40%"), texts("#links td:last-child"));

    // Paper has no buttons, so it gets every period.
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    List<String> printed = shown("#by-link td.link-cell");
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    assertEquals(List.of("new", "=A1", "big"), printed);

    find("#periods button:first-child").click();
    find("#by-link .causes-cell button").click();
    assertEquals(List.of("Period 1"), texts("#periods [aria-pressed=true]"));
    assertEquals(List.of("20%", "100%", "40%"), texts("#map .load"));
  }

  @Test
  void aFailedCheckOpensOnTheFirstPeriodThatDoesNotFit() throws IOException {
    GrowingStar star = GrowingStar.in(folder);
    star.table("traffic", "source,target,demand\nhub,007,10\n");
    open(3, star.command("check"));
    assertEquals(List.of("Period 2"), texts("#periods [aria-pressed=true]"));
    assertEquals("over: 200%", find("#links td:last-child").getText());
    find("#periods button:first-child").click();
    assertEquals("100%", find("#links td:last-child").getText());
  }

  @Test
  void aTunedPlanShowsItsThreeCostsAndItsMetrics() throws IOException {
    Path network = Files.createDirectory(folder.resolve("igp"));
    Files.writeString(
        network.resolve("links.csv"),
        "id,source,target,capacity,metric,reverse_metric\nAB,A,B,10,10,\nBC,B,C,10,10,30\nAC,A,C,10,10,\n");
    Files.writeString(network.resolve("traffic.csv"), "source,target,demand\nA,C,16\n");
    Files.writeString(network.resolve("modules.csv"), "capacity,cost\n10,7\n");
    open(0, "solve", network, "--routing", "ecmp", "--tune-metrics");
    assertEquals(List.of("7", "0", "0"), texts("#comparison .number"));
    assertEquals(List.of("AC", "A", "C", "10", "20"), texts("#changes td"));
    assertEquals(List.of("10", "10 from B, 30 from C", "20"), texts("#links td:nth-child(4)"));
    assertFalse(find("#demand-chooser").isDisplayed());
    assertTrue(find("footer").getText().contains("shortest paths under the metrics shown"));
  }

  @Test
  void aFailedCheckMarksOverloadAndTheMapPansAndZooms() throws IOException {
    open(3, "check", twoRoutes());
    assertEquals("The traffic does not fit the network as installed.", find("#headline").getText());
    assertEquals("over: 180%", find("#links td:last-child").getText());
    assertFalse(find("#plot").isDisplayed());
    assertFalse(find("#metric-work").isDisplayed());
    assertEquals(List.of(), shown("#today, #spend, #periods, .orders"));

    double span = nodeX(2) - nodeX(0);
    find("#zoom-in").click();
    assertEquals(1.5 * span, nodeX(2) - nodeX(0), 1e-6);
    double before = nodeX(0);
    new Actions(browser)
        .moveToElement(find("#map"))
        .clickAndHold()
        .moveByOffset(40, 0)
        .release()
        .perform();
    assertEquals(before + 40, nodeX(0), 1);
  }

  @Test
  void anInfeasibleProblemStillShowsItsNetwork() {
    open(3, "solve", CommandRun.SQUARE, "--capacity", "explicit", "--growth", 4);
    assertEquals("No design can carry this traffic.", find("#headline").getText());
    assertEquals(5, browser.findElements(By.cssSelector("#map .link")).size());
    assertFalse(find("#warnings-section").isDisplayed());
  }

  @Test
  void warningsAssumptionsAndUnitsStandWithTheVerdict() throws IOException {
    Path traffic =
        Files.writeString(folder.resolve("t.csv"), "source,target,demand_gbps\nMadrid,Porto,2e6\n");
    open(3, "check", CommandRun.IBERIA, "--traffic", traffic, "--survive", "nodes");
    assertTrue(find("#warnings").getText().contains("are they in the same unit?"));
    assertTrue(find("#assumptions").getText().contains("2,000,000 Gbit/s when Madrid fails"));
    assertTrue(texts("#links th").contains("Installed (Gbit/s)"));
    assertTrue(find("#legend").getText().contains(" Gbit/s"));
    choose("node:Porto");
    assertTrue(find("#scenario-facts").getText().contains("failed node: 2,000,000 Gbit/s"));
  }

  /** 18 to send over two parallel links, one of which has 10 installed. No coordinates. */
  private Path twoRoutes() throws IOException {
    Path plan = Files.createDirectory(folder.resolve("plan"));
    Files.writeString(
        plan.resolve("links.csv"),
        "id,source,target,capacity\ndirect,%s,B,10\n%s,B,%s,0\nspur,B,C,0\n"
            .formatted(ODD_NAME, ODD_LINK, ODD_NAME));
    Files.writeString(plan.resolve("modules.csv"), "name,capacity,cost\nten,10,7\n");
    Files.writeString(plan.resolve("traffic.csv"), "source,target,demand\n" + ODD_NAME + ",B,18\n");
    return plan;
  }

  private static void clickMiddleOf(int link) {
    browser.executeScript("document.getElementById('map').scrollIntoView({block: 'center'})");
    List<?> at =
        (List<?>)
            browser.executeScript(
                "const line = arguments[0];"
                    + "const at = line.getPointAtLength(line.getTotalLength() / 2).matrixTransform(line.getScreenCTM());"
                    + "return [at.x, at.y];",
                find("#map [data-link='" + link + "'] .line"));
    new Actions(browser)
        .moveToLocation(((Number) at.get(0)).intValue(), ((Number) at.get(1)).intValue())
        .click()
        .perform();
  }

  private static double nodeX(int node) {
    return Double.parseDouble(
        browser.findElements(By.cssSelector("#map .node")).get(node).getDomAttribute("cx"));
  }

  private static List<String> marks() {
    return attributes("#map [data-mark]", "data-mark");
  }
}

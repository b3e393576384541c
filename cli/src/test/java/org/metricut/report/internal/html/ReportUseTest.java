package org.metricut.report.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metricut.cli.GrowingStar;
import org.metricut.cli.Triangle;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Finds things in a report: by its lists, on its map, on a phone and by keyboard. */
class ReportUseTest extends InBrowser {
  @Test
  void anOrderLeadsToItsOwnLinkAndItsWholePrice() throws IOException {
    open(0, GrowingStar.in(folder).command("solve"));
    find("#by-link [data-period='0'] .link-cell button").click();
    assertTrue(find("#detail").getText().contains("1 × 10G for 10, and 5 of setup"));
    find("#by-link [data-period='2'] .causes-cell button").click();
    assertEquals("big", find("#detail h2").getText());
    assertTrue(find("#detail").getText().contains("Load shown\n160 (80%)"));
    // A site's cards are for no one link.
    find("#by-site .causes-cell button").click();
    assertEquals(List.of(), texts("#detail h2"));

    find("#periods button").click();
    screenWidth(390);
    assertTrue(withinWidth("#money td, #spend td, #bill td, .orders td"));
    assertTrue(find("#by-link tbody tr").getRect().getHeight() < 200);
    assertEquals(
        "\"Cost: \"",
        browser.executeScript(
            "return getComputedStyle(arguments[0], '::before').content",
            find("#by-link td:nth-child(8)")));
  }

  /** The ends of the link "short" are all but at one spot, and S and T hang on B. */
  @Test
  void whatIsWrongShowsOnTheMapAndKeysLeadThereAndBack() throws IOException {
    Triangle net =
        Triangle.in(folder, 1)
            .table(
                "nodes",
                "id,longitude,latitude",
                "A,0,50",
                "B,10,55",
                "C,10,45",
                "D,10.01,45",
                "S,14,55",
                "T,14,53")
            .table(
                "links",
                "id,source,target,capacity",
                "AB,A,B,100",
                "AC,A,C,100",
                "short,C,D,10",
                "BD,B,D,100",
                "BS,B,S,100",
                "ST,S,T,100")
            .demands("C,D,15.4", "A,T,3", "S,T,1");
    open(3, "check", net.folder(), "--routing=ecmp", "--metrics=hops", "--survive=nodes");
    assertEquals(List.of("154%"), shown("#map .load.over"));
    for (int times = 0; times < 3; times++) {
      find("#zoom-in").click();
    }
    assertEquals(find("#map").getRect().getWidth() / 2.0, (x(2) + x(3)) / 2, 1);

    find("#links tbody tr").sendKeys(Keys.ARROW_UP, Keys.ENTER);
    assertEquals("AB", find("#detail h2").getText());
    assertEquals("map", browser.switchTo().activeElement().getDomAttribute("id"));
    assertEquals("3%", find("#map .load.urgent").getText());
    double before = x(0);
    press(Keys.ARROW_RIGHT);
    assertEquals(before - 60, x(0), 1e-6);
    press("0", Keys.ESCAPE, Keys.ARROW_DOWN);
    assertTrue(browser.switchTo().activeElement().getText().startsWith("AC"));
    assertEquals(List.of("0"), attributes("#links tr[tabindex='0']", "tabindex"));

    choose("node:B (does not fit)");
    assertEquals(List.of("T"), texts("#map .label.cut-off"));
    assertEquals(List.of("T"), texts("#map .cut-off-ring ~ title"));
    assertTrue(
        find("#scenario-facts")
            .getText()
            .contains("Cut off: T. There is no allowed path for 1 demand, with 3."));
  }

  @Test
  void theFilterIgnoresAccentsAndFindsTheDemandsOfEveryMatrix() throws IOException {
    Triangle net =
        Triangle.in(folder, 1)
            .table("links", "id,source,target,capacity", "a,Kraków,Łódź,10", "b,Łódź,Tromsø,10")
            .table(
                "traffic",
                "source,target,demand,matrix",
                "Kraków,Łódź,1,day",
                "Łódź,Tromsø,2,night");
    open(0, "check", net.folder());
    WebElement filter = find("#demand-filter");
    filter.sendKeys("Krakow lodz");
    assertEquals(List.of("None", "Kraków → Łódź (Kraków_Łódź)"), texts("#demand option"));
    filter.clear();
    filter.sendKeys("tromso");
    choose("Łódź → Tromsø (Łódź_Tromsø) in normal@night");
    assertEquals(List.of("Working (2): Łódź → Tromsø over b"), texts("#demand-detail li"));
  }

  @Test
  void withoutADesignNoHeadingPromisesLoads() throws IOException {
    open(3, GrowingStar.in(folder).command("solve", "--survive=links"));
    assertEquals(
        List.of("The worst link", "Assumptions", "Network as installed", "Links", "Solver details"),
        shown("h2"));
    assertEquals(List.of("Link", "From", "To", "Installed"), texts("#links th"));
    assertEquals(List.of(), shown("#periods"));
    assertFalse(find("footer").getText().contains("Loads"));
  }

  @Test
  void aLinkThatComesLaterIsNotThereTodayAndIsNoNewRoute() throws IOException {
    Triangle net =
        Triangle.in(folder, 1)
            .table(
                "links",
                "id,source,target,capacity,metric,available_from",
                "old,A,B,20,5,",
                "late,A,B,10,1,2")
            .table("modules", "capacity,cost", "10,7")
            .demands("A,B,15");
    open(0, "solve", net.folder(), "--routing=ecmp", "--periods=2");
    assertEquals(List.of("0"), attributes("#today .link", "data-link"));
    assertTrue(find("#assumptions").getText().contains("late from period 2"));
    assertEquals(List.of("upgrade"), texts("#by-link td.change-cell"));
    find("#by-link .link-cell button").click();
    assertTrue(find("#detail").getText().contains("10 from period 2"));
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static double x(int node) {
    return Double.parseDouble(attributes("#map .node", "cx").get(node));
  }
}

package org.metricut.report.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metricut.cli.Triangle;
import org.openqa.selenium.By;

/** Opens the report of risk. */
class RiskBrowserTest extends InBrowser {
  private static final String NODE = "</title><b>";
  private static final String LINK = "<img src=x>{{rates}}";
  private static final String PERIOD = "<i>{{never}}";

  @Test
  void opensOnTheAnswerAndKeepsNamesAsText() throws IOException {
    Triangle network =
        Triangle.in(folder, 0)
            .table(
                "links",
                "id,source,target,capacity,failures_per_year,<u>note",
                LINK + ",A," + NODE + ",10,2,x",
                "spare,A," + NODE + ",5,1,y")
            .table("nodes", "id,failures_per_year", "A,0", NODE + ",")
            .table(
                "traffic",
                "source,target,demand,period",
                "A," + NODE + ",4,now",
                "A," + NODE + ",8," + PERIOD);
    open(0, "risk", network.folder(), "--repair-hours", 10);
    assertEquals(
        "In period " + PERIOD + ", the worst, the traffic does not fit for 20 hours a year",
        find("#headline").getText());
    assertEquals(
        List.of("link:" + LINK, "19.93", "62%", ""),
        texts("#risks table + table tbody tr:first-child td"));
    assertEquals(List.of("now", PERIOD), texts("#by-period td:first-child"));
    assertEquals(
        List.of("link:" + LINK, "2", "10", "19.95"), texts("#rates tbody tr:first-child td"));
    assertEquals("node:" + NODE, find("#never").getText());
    assertTrue(find("#verdict").getText().contains("never fail: 1 node (" + NODE + ")"));
    assertTrue(find("#assumptions").getText().contains("<u>note"));
    assertEquals(List.of(), browser.findElements(By.cssSelector("b, i, u, img, script")));
  }
}

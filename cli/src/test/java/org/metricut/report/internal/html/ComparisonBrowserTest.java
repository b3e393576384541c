package org.metricut.report.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metricut.cli.Triangle;
import org.openqa.selenium.By;

/** Opens the report of a comparison. */
class ComparisonBrowserTest extends InBrowser {
  private static final String LINK = "<img src=x>{{shared}}";
  private static final String SITE = "</table><script>alert(1)</script>";
  private static final String LONG = "frankfurt_core_router01.pop.example.net.";
  private static final String MODULE = "<b>ten&amp;";

  @Test
  void namesStayTextAndEveryCountIsOnThePage() throws IOException {
    Triangle network =
        Triangle.in(folder, 0)
            .table("links", "id,source,target,capacity", LINK + "," + SITE + "," + LONG + ",0")
            .table("modules", "name,capacity,cost", MODULE + ",10,7")
            .demands(SITE + "," + LONG + ",5");
    List<Object> command = new ArrayList<>(List.of("compare"));
    for (int count = 1; count <= 6; count++) {
      network.table("orders", "link,count", LINK + "," + count);
      String result =
          network
              .run(
                  "check",
                  "--routing=ecmp",
                  "--metrics=hops",
                  "--orders",
                  network.folder(),
                  "--json")
              .exits(0)
              .out();
      command.add(
          Files.writeString(folder.resolve("{{plans}}&lt;" + LONG + count + ".json"), result));
    }
    open(0, command.toArray());

    assertEquals(
        "The 6 plans cost from 7 to 42, and have modules for 7 in common",
        find("#headline").getText());
    assertEquals(List.of(), browser.findElements(By.cssSelector("b, img, script")));
    assertEquals("{{plans}}&lt;" + LONG + 1, find("#plans td").getText());
    assertEquals(
        List.of(
            LINK, SITE, LONG, MODULE, "1", "2", "3", "4", "5", LINK, SITE, LONG, MODULE, "1", "6"),
        texts("#differences td"));
    assertEquals(
        List.of(LINK, SITE, LONG, MODULE, "1", "7", "7"), texts("#shared tr:first-child td"));
    // The width of an A4 sheet on its side, within its margins.
    assertEquals(
        true,
        browser.executeScript(
            "document.body.style.width = '273mm'; return [...document.querySelectorAll('.scroll')].every(box => box.scrollWidth <= box.clientWidth)"));
  }
}

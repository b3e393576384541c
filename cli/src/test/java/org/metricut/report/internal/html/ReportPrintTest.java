package org.metricut.report.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metricut.cli.Triangle;
import org.metricut.io.ProblemData;
import org.metricut.io.ProblemFiles;
import org.metricut.model.MetricSource;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.report.Report;
import org.metricut.report.internal.ReportAccess;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;

/** Prints reports on A4, and reads the PDF. */
class ReportPrintTest extends InBrowser {
  private static final int SPOKES = 16;
  private static final String HUB = host(0);

  private static String host(int number) {
    return "frankfurt_core_router%02d.pop1.example.net".formatted(number);
  }

  /**
   * Each spoke has 100 for traffic of 160 and then 320, so it gets one module and then two. Its
   * link is named after both ends.
   */
  @Test
  void longNamesLeaveEachOrderLineWholeOnAPageThatSaysItsPeriod() throws Exception {
    assertEquals(40, HUB.length());
    Triangle star =
        Triangle.in(folder, 1)
            .table("links", "source,target,capacity", spokes("100"))
            .table("modules", "name,capacity,cost", "100G,100,7")
            .demands(spokes("80"));
    open(
        0,
        "solve",
        star.folder(),
        "--routing=ecmp",
        "--metrics=hops",
        "--periods=2",
        "--period-growth=100%");
    assertTrue(withinWidth("main td"), "the screen scrolls sideways");

    List<String> print = printed("-raw", "-bbox");
    List<String> pages = pages(print.get(0));
    Set<String> pagesOfOrders = new HashSet<>();
    for (int spoke = 1; spoke <= SPOKES; spoke++) {
      String link = HUB + "_" + host(spoke) + HUB + host(spoke);
      List<String> orders = List.of("upgrade 1 100G 7 7 100 200", "upgrade 2 100G 7 14 200 400");
      for (int period = 1; period <= 2; period++) {
        String line = dense(link + orders.get(period - 1) + "normal");
        String page = pages.stream().filter(text -> text.contains(line)).findFirst().orElse("");
        assertTrue(page.contains("Period" + period), line);
        pagesOfOrders.add(page);
      }
      String loads = dense(link + "1 100 3 × 100G 21 400 320 320 normal 320 80%");
      assertTrue(pages.stream().anyMatch(text -> text.contains(loads)), loads);
    }
    assertTrue(pagesOfOrders.size() > 1, "the list must run over a page's end");
    assertUnshrunk(print.get(1));
  }

  /**
   * If a table is too wide, all is shrunk. The box of a word in type of 7 pt is about 8 pt high.
   */
  private static void assertUnshrunk(String boxes) {
    assertTrue(boxes.contains("<page width=\"841.9"), "A4");
    double smallest =
        Pattern.compile("yMin=\"([\\d.]+)\".*yMax=\"([\\d.]+)\">upgrade<")
            .matcher(boxes)
            .results()
            .mapToDouble(box -> Double.parseDouble(box.group(2)) - Double.parseDouble(box.group(1)))
            .min()
            .orElseThrow();
    assertTrue(smallest > 7.7, "words are " + smallest + " pt high");
  }

  @Test
  void theFirstPageKeepsToOneSheetAndSaysWhatItLeavesOut() throws Exception {
    List<String> columns = numbered("remark%03d", 120);
    Triangle net =
        Triangle.in(folder, 10)
            .table("modules", "capacity,cost", "10,7")
            .table(
                "traffic",
                "source,target,demand," + String.join(",", columns),
                "A,B,15" + ",x".repeat(columns.size()));
    ProblemData data = ProblemFiles.of(net.folder()).read();
    Problem problem =
        data.toProblem()
            .routing(RoutingKind.ECMP)
            .metrics(MetricSource.HOPS)
            .periods(40)
            .budgets(List.of(9.0))
            .build();
    List<String> warnings = new ArrayList<>(List.of("<b>" + "very ".repeat(900) + "long"));
    warnings.addAll(numbered("doubt%03d", 30));
    PosedProblem posed = PosedProblem.of("net", problem, data.unread()).warned(warnings);
    ReportAccess.about(posed)
        .solve(SolverSettings.DEFAULT, Solver.solve(problem))
        .write(Report.Format.HTML, folder.resolve("plan.html"));
    browser.get(folder.resolve("plan.html").toUri().toString());
    assertEquals(List.of(), texts("b"));

    List<String> print = printed("-raw", "-bbox");
    assertUnshrunk(print.get(1));
    List<String> pages = pages(print.get(0));
    String sheet = pages.get(0);
    for (String part :
        List.of(
            "Spend 7 over 40 periods",
            "Total 7 360 353",
            "150% full",
            "No failure is planned",
            "Ceilings",
            "Signature")) {
      assertTrue(sheet.contains(dense(part)), part);
    }
    String rest = String.join("", pages.subList(1, pages.size()));
    assertFalse(rest.contains("Signature"));
    for (List<String> items : List.of(columns, numbered("doubt%03d", 30))) {
      long left = items.stream().filter(item -> !sheet.contains(item)).count();
      assertTrue(left > 0 && sheet.contains("And" + left + "more"), left + " in " + sheet);
      assertTrue(items.stream().allMatch(rest::contains));
    }
    for (String word : List.of("SNDlib", "Gap", "Tree", "bound")) {
      assertFalse(sheet.contains(word), word);
      assertTrue(pages.get(pages.size() - 1).contains(word), word);
    }
  }

  private static String spokes(String value) {
    return IntStream.rangeClosed(1, SPOKES)
        .mapToObj(spoke -> String.join(",", HUB, host(spoke), value))
        .collect(Collectors.joining("\n"));
  }

  private static List<String> numbered(String format, int count) {
    return IntStream.range(0, count).mapToObj(format::formatted).toList();
  }

  private static List<String> pages(String text) {
    return Stream.of(text.split("\f")).map(ReportPrintTest::dense).toList();
  }

  /** Without spaces and line breaks, and with each ligature as its letters. */
  private static String dense(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\s", "");
  }
}

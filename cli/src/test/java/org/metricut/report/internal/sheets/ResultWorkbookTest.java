package org.metricut.report.internal.sheets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.GrowingStar;
import org.metricut.io.ProblemFiles;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.words.Conclusion;
import org.metricut.report.internal.words.FirstPage;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Reads the workbook back with the JDK's zip and XML parsers, which share nothing with its writer.
 */
class ResultWorkbookTest {
  @TempDir Path folder;
  private GrowingStar star;
  private Path book;

  @BeforeEach
  void writeStar() throws IOException {
    star = GrowingStar.in(folder);
    book = folder.resolve("plan.xlsx");
  }

  @Test
  void itHoldsTheListsWithTextAsTextInAnyLocale() throws Exception {
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      star.run("solve", "--workbook", book).exits(0);
    } finally {
      Locale.setDefault(original);
    }
    Map<String, List<String>> sheets = read(book);
    assertEquals(
        List.of(
            "Summary", "Spend", "Orders by link", "Orders by site", "Bill of materials", "Loads"),
        List.copyOf(sheets.keySet()));
    List<String> summary = sheets.get("Summary");
    assertEquals("'Verdict' 'Optimal design at cost 68.44'", summary.get(1));
    assertTrue(summary.get(2).startsWith("'Decision' 'Spend 91 over 3 periods"), summary.get(2));
    assertEquals("'Spend' 'Period 2 · To spend 30 · Discounted 24.00'", summary.get(5));
    assertTrue(
        summary.get(8).matches("'Worst link before' .*=A1 is 400% full.*cut off: C.*"),
        summary.get(8));
    assertEquals("'Format version' 1", summary.get(summary.size() - 1));
    assertEquals("'Total' 70 16 5 91 68.44", sheets.get("Spend").get(4));
    assertEquals(
        List.of(
            "'1' 'new' 'hub' 'C' 'new route' 1 '10G' 10 10 5 0 10 'normal'",
            "'2' '=A1' 'hub' '007' 'replacement' 1 '100G' 30 30 20 20 100 'normal'",
            "'3' 'big' 'hub' 'B' 'upgrade' 1 '100G' 30 30 100 200 'normal'"),
        sheets.get("Orders by link").subList(1, 4));
    assertEquals(
        List.of(
            "'1' 'hub' 10 1 'new'",
            "'1' 'C' 10 1 'new'",
            "'2' 'hub' 100 1 '=A1' 0",
            "'2' '007' 100 1 '=A1' 0",
            "'3' 'hub' 100 1 'big' 1 '2x100G' 8 8 1 'normal'",
            "'3' 'B' 100 1 'big' 1 '2x100G' 8 8 1 'normal'"),
        sheets.get("Orders by site").subList(1, 7));
    assertEquals(
        List.of("'100G' 'module' 0 1 1 2 60", "'2x100G' 'line card' 0 0 2 2 16", "'Total' 86"),
        sheets.get("Bill of materials").subList(2, 5));
    assertEquals("'2' '=A1' 'hub' '007' 100 40 40 0.4 'normal'", sheets.get("Loads").get(4));
  }

  @Test
  void aNameThatLooksLikeAnEscapeIsEscaped() throws Exception {
    star.table("modules", "name,capacity,cost\n<a&b>_x0041_,10,10\n100G,100,30\n");
    star.run("solve", "--workbook", book).exits(0);
    assertEquals(
        "'<a&b>_x005F_x0041_' 'module' 1 0 0 1 10", read(book).get("Bill of materials").get(1));
  }

  @Test
  void tuneAddsTheMetrics() throws Exception {
    star.run("tune", "--metrics", "hops", "--workbook", book).exits(3);
    assertEquals("'big' 'hub' 'B' 1 1 1 1", read(book).get("Metrics").get(2));
  }

  @Test
  void neitherAnInputNorAnEarlierPlanIsLost() throws IOException {
    Files.copy(CommandRun.ROOT.resolve("instances/alps.xlsx"), book);
    byte[] before = Files.readAllBytes(book);
    CommandRun.of("solve", book, "--workbook", book).refuses("would overwrite the input");
    CommandRun.of("check", book, "--workbook", book).refuses("would overwrite the input");
    CommandRun none = star.run("solve", "--survive", "links", "--workbook", book).exits(3);
    assertTrue(none.err().contains("plan.xlsx is left as it was"), none.err());
    assertArrayEquals(before, Files.readAllBytes(book));
  }

  /** By sheet, each row's filled cells: strings in quotes, and numbers bare. */
  @Test
  void whatPassesASheetsRowsOrACellsLengthGoesOn() throws Exception {
    Problem problem = ProblemFiles.of(CommandRun.SQUARE).read().toProblem().periods(3).build();
    Design design = Design.builder().buy("AB", 40, 1).buy("BC", 40, 1).buy("CD", 10, 1).build();
    DesignResult shown = DesignResult.of(problem, new Solution(design, Map.of()), 1);

    Conclusion done = new Conclusion(true, "Done", List.of());
    ResultWorkbook content =
        ResultWorkbook.of(
            PosedProblem.of("square", problem, List.of())
                .warned(List.of("x".repeat(32_767) + "tail")),
            new FirstPage(done, Optional.empty(), Map.of(), List.of(), Map.of()),
            done,
            shown);
    Files.write(book, content.bytes());
    Map<String, List<String>> whole = read(book);
    assertTrue(whole.get("Summary").contains("'Warning' 'tail'"));
    Files.write(book, content.bytes(5));
    Map<String, List<String>> parts = read(book);
    assertTrue(parts.values().stream().allMatch(rows -> rows.size() <= 5));
    List<String> loads = new ArrayList<>(parts.get("Loads"));
    for (String name : List.of("Loads 2", "Loads 3")) {
      assertEquals(loads.get(0), parts.get(name).get(0));
      loads.addAll(parts.get(name).subList(1, parts.get(name).size()));
    }
    assertEquals(whole.get("Loads"), loads);
    assertEquals(
        whole.get("Summary"),
        parts.keySet().stream()
            .filter(name -> name.startsWith("Summary"))
            .flatMap(name -> parts.get(name).stream())
            .toList());
  }

  private static Map<String, List<String>> read(Path file) throws Exception {
    Map<String, List<String>> sheets = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<Element> strings = all(part(zip, "xl/sharedStrings.xml"), "si");
      for (Element sheet : all(part(zip, "xl/workbook.xml"), "sheet")) {
        Element content = part(zip, "xl/worksheets/sheet" + (sheets.size() + 1) + ".xml");
        assertEquals(List.of(), all(content, "f"), "formulas");
        sheets.put(
            sheet.getAttribute("name"),
            all(content, "row").stream().map(row -> text(row, strings)).toList());
      }
    }
    return sheets;
  }

  private static String text(Element row, List<Element> strings) {
    List<String> cells = new ArrayList<>();
    for (Element cell : all(row, "c")) {
      String value = cell.getTextContent();
      if (cell.getAttribute("t").equals("s")) {
        cells.add("'" + strings.get(Integer.parseInt(value)).getTextContent() + "'");
      } else if (!value.isEmpty()) {
        cells.add(
            new BigDecimal(value).round(new MathContext(7)).stripTrailingZeros().toPlainString());
      }
    }
    return String.join(" ", cells);
  }

  private static Element part(ZipFile zip, String name) throws Exception {
    try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(in)
          .getDocumentElement();
    }
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}

package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.TrafficMatrix;

/** Each table of the example, saved in each way that people save tables, is the same problem. */
class ResavedTablesTest {
  private static final Path EXAMPLE = Scratch.ROOT.resolve("instances/alps");
  private static final List<String> TABLES =
      List.of("links", "nodes", "modules", "traffic", "risk_groups");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "source",
          "From",
          "target",
          "dst",
          "demand",
          "Traffic (Gbit/s)",
          "longitude",
          "lon",
          "latitude",
          "lat",
          "cost",
          "Price [EUR]",
          "group",
          "SRLG",
          "length_km",
          "Length (km)");

  @TempDir Path folder;

  private static Map<String, Function<String, byte[]>> encodings() {
    Map<String, Function<String, byte[]>> forms = new LinkedHashMap<>();
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      forms.put(name + " with a mark", text -> ("\uFEFF" + text).getBytes(Charset.forName(name)));
    }
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      forms.put(name, text -> text.getBytes(Charset.forName(name)));
    }
    forms.put(
        "Excel's Unicode text in German",
        text ->
            ("\uFEFF" + numbers(text, "\t", "#,##0.###", Locale.GERMANY).replace("\n", "\r\n"))
                .getBytes(StandardCharsets.UTF_16LE));
    return forms;
  }

  private static Map<String, UnaryOperator<String>> layouts() {
    Map<String, UnaryOperator<String>> forms = new LinkedHashMap<>();
    forms.put("CRLF", text -> text.replace("\n", "\r\n"));
    forms.put("CR", text -> text.replace("\n", "\r"));
    forms.put("CR CR LF", text -> text.replace("\n", "\r\r\n"));
    forms.put("no last line end", String::stripTrailing);
    forms.put("decomposed accents", text -> Normalizer.normalize(text, Normalizer.Form.NFD));
    forms.put("semicolons", text -> text.replace(',', ';'));
    forms.put("tabs", text -> text.replace(',', '\t'));
    forms.put("sep line", text -> "sep=^\n" + text.replace(',', '^'));
    forms.put("decimal commas", text -> numbers(text, ";", "0.###", Locale.GERMANY));
    forms.put("quoted decimal commas", text -> numbers(text, ",", "0.###", Locale.GERMANY));
    forms.put("thousands by commas", text -> numbers(text, ",", "#,##0.###", Locale.US));
    forms.put("thousands by points", text -> numbers(text, ";", "#,##0.###", Locale.GERMANY));
    forms.put("thousands by spaces", text -> numbers(text, ";", "#,##0.###", Locale.FRANCE));
    forms.put(
        "thousands by apostrophes",
        text -> numbers(text, ";", "#,##0.###", Locale.forLanguageTag("de-CH")));
    forms.put("exponents", text -> numbers(text, ",", "0.0####E00", Locale.US));
    forms.put("exponents with commas", text -> numbers(text, ";", "0.0####E00", Locale.GERMANY));
    forms.put("capital headers", text -> headers(text, h -> h.toUpperCase(Locale.ROOT)));
    forms.put("spaced headers", text -> headers(text, h -> " " + h.replace('_', ' ') + " "));
    forms.put("synonyms", text -> headers(text, h -> SYNONYMS.getOrDefault(h, h)));
    forms.put("reversed columns", text -> lines(text, ResavedTablesTest::reversed));
    forms.put("title", text -> "\"Alps\" plan, draft; 2\n\n" + text);
    forms.put("empty rows", text -> "\n,,\n" + text.replace("\n", "\n\n,,\n"));
    forms.put("remarks", text -> text.replace("\n", "\n# checked, twice\n"));
    forms.put("extra columns", text -> lines(text, line -> "x1," + line + ",\"a, \"\"b\"\"\nc\""));
    forms.put("empty margins", text -> lines(text, line -> "," + line + ",,"));
    forms.put("all quoted", text -> lines(text, line -> '"' + line.replace(",", "\",\"") + '"'));
    forms.put("padded", text -> text.replace(",", " \u00a0, "));
    forms.put("header twice", text -> text + text.lines().findFirst().orElseThrow() + "\n");
    return forms;
  }

  @TestFactory
  @Tag("slow")
  Stream<DynamicTest> everyFormOfEveryTable() {
    Map<String, Function<String, byte[]>> forms = encodings();
    layouts()
        .forEach((name, f) -> forms.put(name, f.andThen(t -> t.getBytes(StandardCharsets.UTF_8))));
    ProblemData clean = ProblemFiles.of(EXAMPLE).read();
    return forms.entrySet().stream()
        .map(form -> DynamicTest.dynamicTest(form.getKey(), () -> check(clean, form.getValue())));
  }

  private void check(ProblemData clean, Function<String, byte[]> form) throws IOException {
    Scratch scratch = new Scratch(folder);
    for (String changed : TABLES) {
      for (String table : TABLES) {
        String text = text(table);
        scratch.file(
            table + ".csv",
            table.equals(changed) ? form.apply(text) : text.getBytes(StandardCharsets.UTF_8));
      }
      ProblemData read = ProblemFiles.of(folder).read();
      assertEquals(clean.network().nodes(), read.network().nodes(), changed);
      assertEquals(clean.network().links(), read.network().links(), changed);
      assertEquals(clean.network().demands(), read.network().demands(), changed);
      assertEquals(clean.riskGroups(), read.riskGroups(), changed);
    }
  }

  @Test
  void theExampleSaysWhatItsFilesSay() {
    List<String> notes = new ArrayList<>();
    Network network = NetworkFiles.read(EXAMPLE, notes::add);
    assertEquals(7, network.nodes().size());
    assertEquals(1149.5, network.demands().stream().mapToDouble(Demand::value).sum());
    assertEquals(
        Link.builder("frejus", "Torino", "Genève")
            .lengthKm(298)
            .routingCost(12.5)
            .modules(
                List.of(
                    new CapacityModule(100, 16205, "100G"),
                    new CapacityModule(400, 38292.5, "400G"),
                    new CapacityModule(10, 1850, "leased 10G")))
            .build(),
        network.links().get(10));
    assertEquals(List.of(), network.links().get(network.linkIndex("aare")).modules());
    assertEquals(
        List.of(EXAMPLE + ": the risk groups are not used; ProblemFiles reads them"), notes);
  }

  @Test
  void theExampleWorkbookIsTheSameProblem() {
    ProblemData tables = ProblemFiles.of(EXAMPLE).read();
    ProblemData book = ProblemFiles.of(EXAMPLE.resolveSibling("alps.xlsx")).read();
    assertEquals(tables.network().nodes(), book.network().nodes());
    assertEquals(tables.network().links(), book.network().links());
    assertEquals(Set.copyOf(tables.network().demands()), Set.copyOf(book.network().demands()));
    assertEquals(tables.riskGroups(), book.riskGroups());
  }

  @Test
  void eachTableMayBeAWorkbookOfItsOwn() throws IOException {
    Scratch scratch = new Scratch(folder);
    Map<String, Path> books = new HashMap<>();
    for (String table : TABLES) {
      String text = text(table);
      books.put(
          table, scratch.workbook(table + ".xlsx", book -> Scratch.sheet(book, "Sheet1", text)));
    }
    ProblemData clean = ProblemFiles.of(EXAMPLE).read();
    assertEquals(clean.network(), ProblemFiles.of(folder).read().network());
    ProblemData apart =
        ProblemFiles.of(books.get("links"))
            .nodes(books.get("nodes"))
            .modules(books.get("modules"))
            .traffic(List.of(books.get("traffic")))
            .riskGroups(books.get("risk_groups"))
            .read();
    assertEquals(clean.network().toBuilder().demands(List.of()).build(), apart.network());
    assertEquals(List.of(new TrafficMatrix("traffic", clean.network().demands())), apart.traffic());
    assertEquals(clean.riskGroups(), apart.riskGroups());
  }

  private static String text(String table) throws IOException {
    String text = Files.readString(EXAMPLE.resolve(table + ".csv"));
    return text.replace("\uFEFF", "").replace("\r\n", "\n");
  }

  private static String lines(String text, UnaryOperator<String> change) {
    return text.lines().map(change).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String reversed(String line) {
    List<String> cells = Arrays.asList(line.split(",", -1));
    Collections.reverse(cells);
    return String.join(",", cells);
  }

  private static String headers(String text, UnaryOperator<String> change) {
    int end = text.indexOf('\n');
    return Stream.of(text.substring(0, end).split(",")).map(change).collect(Collectors.joining(","))
        + text.substring(end);
  }

  private static String numbers(String text, String separator, String pattern, Locale locale) {
    DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
    return lines(
        text,
        line ->
            Stream.of(line.split(",", -1))
                .map(cell -> cell.matches("[\\d.]+") ? format.format(new BigDecimal(cell)) : cell)
                .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(separator)));
  }
}

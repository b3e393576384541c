package org.metricut.report.internal.sheets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.metricut.report.internal.format.Release;
import org.metricut.report.internal.lists.DesignLists;
import org.metricut.report.internal.lists.Listing;
import org.metricut.report.internal.lists.MoneyList;
import org.metricut.report.internal.result.Cause;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.words.Assumptions;
import org.metricut.report.internal.words.Conclusion;
import org.metricut.report.internal.words.FirstPage;
import org.metricut.report.internal.words.ProblemWords;

/** The workbook: a sheet with the report's first page, and one for each of the report's lists. */
public final class ResultWorkbook {
  /** Rises only when a sheet or a column changes its meaning. */
  private static final int FORMAT_VERSION = 1;

  /** Excel refuses a file with more in one sheet. */
  private static final int MOST_ROWS = 1_048_576;

  private static final int LONGEST_TEXT = 32_767;
  private static final int WIDEST_COLUMN = 60;
  private static final int SUMMARY_WIDTH = 110;

  /** What XML cannot hold, and the underscore of what a spreadsheet would take for its escape. */
  private static final Pattern ESCAPED =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  private final List<List<Object>> summary = new ArrayList<>();
  private final List<Listing> lists = new ArrayList<>();

  private ResultWorkbook() {}

  public static ResultWorkbook of(
      PosedProblem posed, FirstPage first, Conclusion conclusion, DesignResult design) {
    ResultWorkbook book = new ResultWorkbook();
    book.fact("Network", posed.name() + ": " + ProblemWords.size(design.problem()));
    book.fact("Verdict", conclusion.headline());
    book.fact("Decision", first.decision().headline() + ".");
    first.decision().sentences().forEach(sentence -> book.fact("", sentence));
    first.money().map(MoneyList::of).ifPresent(book::money);
    first
        .worstLink()
        .forEach((when, link) -> book.fact("Worst link " + when.toLowerCase(Locale.ROOT), link));
    first.risks().forEach(risk -> book.fact("At risk", risk));
    posed.say(posed.warnings()).forEach(warning -> book.fact("Warning", warning));
    first.assumptions().forEach(book::fact);
    Assumptions.unread(posed.unread()).forEach(book::fact);
    List.of("Approved by", "Date", "Signature").forEach(blank -> book.fact(blank, ""));
    ProblemWords.skipped(design.problem()).forEach(line -> book.fact("Skipped", line));
    if (design.hasUnprovedNeeds()) {
      book.fact("Needs", Cause.NOT_PROVED);
    }
    conclusion.sentences().stream()
        .filter(sentence -> !first.decision().sentences().contains(sentence))
        .forEach(sentence -> book.fact("Solver", sentence));
    book.fact("Solver", "SNDlib model " + design.problem().model().code());
    book.fact("Written by", "metricut " + Release.number());
    book.fact("Format version", FORMAT_VERSION);
    book.lists.addAll(
        List.of(
            DesignLists.spend(design.problem(), design.spending()),
            DesignLists.byLink(design),
            DesignLists.bySite(design),
            DesignLists.bill(design),
            DesignLists.loads(design)));
    if (design.hasMetrics()) {
      book.lists.add(DesignLists.metrics(design));
    }
    return book;
  }

  /** The workbook of another command, whose format has a version of its own. */
  public static ResultWorkbook of(
      List<Map.Entry<String, String>> facts, int formatVersion, List<Listing> lists) {
    ResultWorkbook book = new ResultWorkbook();
    facts.forEach(fact -> book.fact(fact.getKey(), fact.getValue()));
    book.fact("Written by", "metricut " + Release.number());
    book.fact("Format version", formatVersion);
    book.lists.addAll(lists);
    return book;
  }

  public byte[] bytes() {
    return bytes(MOST_ROWS);
  }

  /** What has more rows than a sheet goes on in further sheets, such as "Loads 2". */
  byte[] bytes(int mostRows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "metricut", null)) {
      addSheets(book, "Summary", summary, mostRows, ResultWorkbook::fillSummary);
      for (Listing list : lists) {
        addSheets(
            book,
            list.title(),
            list.rows(),
            mostRows - 1,
            (sheet, rows) -> fill(sheet, list, rows));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static <T> void addSheets(
      Workbook book, String title, List<T> rows, int each, BiConsumer<Worksheet, List<T>> fill)
      throws IOException {
    for (int from = 0; from == 0 || from < rows.size(); from += each) {
      Worksheet sheet = book.newWorksheet(from == 0 ? title : title + " " + (from / each + 1));
      fill.accept(sheet, rows.subList(from, Math.min(rows.size(), from + each)));
      // Frees its cells.
      sheet.finish();
    }
  }

  /** A row in words for each period. The sheet of the spend has the numbers. */
  private void money(Listing list) {
    for (Listing.Row row : list.rows()) {
      List<String> parts = new ArrayList<>();
      for (int c = 0; c < list.columns().size(); c++) {
        Listing.Column column = list.columns().get(c);
        String text = list.text(row, c);
        if (row.isTotal() && c == 0) {
          parts.add(text);
        } else if (!text.isEmpty()) {
          parts.add((column.title() + " " + text + " " + column.unit()).strip());
        }
      }
      fact("Spend", String.join(" · ", parts));
    }
  }

  /** A text that is too long for a cell goes on in the next row. */
  private void fact(String topic, Object value) {
    Object rest = value;
    while (rest instanceof String text && text.length() > LONGEST_TEXT) {
      int end = LONGEST_TEXT - (Character.isLowSurrogate(text.charAt(LONGEST_TEXT)) ? 1 : 0);
      summary.add(List.of(topic, text.substring(0, end)));
      rest = text.substring(end);
    }
    summary.add(List.of(topic, rest));
  }

  private static void fillSummary(Worksheet sheet, List<List<Object>> summary) {
    for (int r = 0; r < summary.size(); r++) {
      put(sheet, r, 0, summary.get(r).get(0));
      put(sheet, r, 1, summary.get(r).get(1));
      sheet.style(r, 0).bold().verticalAlignment("top").set();
      sheet.style(r, 1).wrapText(true).horizontalAlignment("left").set();
    }
    sheet.width(0, 20);
    sheet.width(1, SUMMARY_WIDTH);
    fitToPage(sheet);
  }

  private static void fill(Worksheet sheet, Listing list, List<Listing.Row> rows) {
    for (int c = 0; c < list.columns().size(); c++) {
      Listing.Column column = list.columns().get(c);
      put(sheet, 0, c, column.heading());
      sheet
          .style(0, c)
          .bold()
          .fillColor("E3E7EC")
          .horizontalAlignment(column.kind().isNumber() ? "right" : "left")
          .set();
      int width = column.heading().length();
      String format = format(list, c);
      for (int r = 0; r < rows.size(); r++) {
        Listing.Row row = rows.get(r);
        put(sheet, r + 1, c, row.cells().get(c));
        StyleSetter style = sheet.style(r + 1, c).format(format);
        (row.isTotal() ? style.bold() : style).set();
        width = Math.max(width, list.text(row, c).length());
      }
      sheet.width(c, Math.min(WIDEST_COLUMN, width + 4));
    }
    sheet.freezePane(0, 1);
    sheet.repeatRows(0);
    fitToPage(sheet);
  }

  private static void fitToPage(Worksheet sheet) {
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
  }

  /** The format of text keeps a name such as 007 or =A1 as it is even when its cell is edited. */
  private static String format(Listing list, int column) {
    Listing.Kind kind = list.columns().get(column).kind();
    if (!kind.isNumber()) {
      return "@";
    }
    if (kind == Listing.Kind.SHARE) {
      return "0%";
    }
    return list.decimals(column).stream()
        .mapToObj(places -> places == 0 ? "#,##0" : "#,##0." + "0".repeat(places))
        .findAny()
        .orElse("General");
  }

  /** Text is stored as a string, which no program takes for a formula or a number. */
  private static void put(Worksheet sheet, int row, int column, Object cell) {
    if (cell instanceof Number number) {
      if (Double.isFinite(number.doubleValue())) {
        sheet.value(row, column, number);
      }
    } else if (!cell.toString().isEmpty()) {
      String text = cell.toString();
      String fitting =
          text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 3) + "..." : text;
      sheet.value(
          row,
          column,
          ESCAPED
              .matcher(fitting)
              .replaceAll(
                  match -> String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0))));
    }
  }
}

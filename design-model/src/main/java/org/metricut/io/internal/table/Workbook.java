package org.metricut.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.XmlScanner;
import org.metricut.io.internal.table.WorkbookPackage.Relation;
import org.metricut.model.InputException;
import org.metricut.model.internal.Limits;

/** An .xlsx workbook (Office Open XML): its sheets, and the strings and styles they share. */
final class Workbook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

  private final Path file;
  private final WorkbookPackage parts;
  private final List<Relation> relations;
  private final List<Sheets.Entry> sheets = new ArrayList<>();
  private @Nullable Shared shared;
  private boolean from1904;

  /**
   * What cells refer to by number.
   *
   * @param dateStyles the styles that show a number as a date or a time
   * @param from1904 whether day 0 is the start of 1904 rather than the end of 1899
   */
  record Shared(List<String> strings, BitSet dateStyles, boolean from1904) {}

  private Workbook(Path file) {
    this.file = file;
    parts = new WorkbookPackage(file);
    Optional<String> main =
        parts.has("_rels/.rels") ? find(parts.relations(""), "officeDocument") : Optional.empty();
    if (main.isEmpty() || !main.get().toLowerCase(Locale.ROOT).endsWith(".xml")) {
      throw notAWorkbook();
    }
    relations = parts.relations(main.get());
    sheets.addAll(parts.read(main.get(), this::readSheetList));
  }

  static Workbook open(Path file) {
    return new Workbook(file);
  }

  /** The worksheets, in the order of their tabs. */
  List<Sheets.Entry> sheets() {
    return sheets;
  }

  private InputException notAWorkbook() {
    return new InputException(
        file + ": this zip file is no .xlsx workbook; unpack it, or save it as .xlsx or CSV");
  }

  private static Optional<String> find(List<Relation> relations, String type) {
    return relations.stream().filter(r -> r.type().equals(type)).map(Relation::part).findFirst();
  }

  private List<Sheets.Entry> readSheetList(XmlScanner xml) {
    if (!xml.element().equals("workbook")) {
      throw notAWorkbook();
    }
    Map<String, String> worksheets = new HashMap<>();
    relations.stream()
        .filter(relation -> relation.type().equals("worksheet"))
        .forEach(relation -> worksheets.put(relation.id(), relation.part()));
    List<Sheets.Entry> entries = new ArrayList<>();
    while (xml.nextChild()) {
      if (!xml.element().equals("sheets")) {
        from1904 |= xml.attribute("date1904").matches("1|true");
        xml.skip();
        continue;
      }
      while (xml.nextChild("sheet")) {
        String title = unescape(xml.attribute("name"));
        String label = CellText.quoted(title);
        String part = worksheets.get(xml.attribute("id"));
        boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
        if (part != null) {
          entries.add(new Sheets.Entry(title, label, hidden, () -> sheet(label, part)));
        }
        xml.skip();
      }
    }
    return entries;
  }

  private Sheet sheet(String label, String part) {
    if (shared == null) {
      shared =
          new Shared(
              find(relations, "sharedStrings")
                  .map(name -> parts.read(name, Workbook::readStrings))
                  .orElse(List.of()),
              find(relations, "styles")
                  .map(name -> parts.read(name, Workbook::readDateStyles))
                  .orElseGet(BitSet::new),
              from1904);
    }
    Shared known = shared;
    return parts.read(part, xml -> new Worksheet(file + ", sheet " + label, xml, known));
  }

  private static List<String> readStrings(XmlScanner xml) {
    List<String> strings = new ArrayList<>();
    while (xml.nextChild("si")) {
      strings.add(richText(xml));
      xml.check(Limits.CELLS, strings.size());
    }
    return strings;
  }

  /** Joins the runs of a string, and leaves out its pronunciation hints. */
  static String richText(XmlScanner xml) {
    StringBuilder text = new StringBuilder();
    while (xml.nextChild()) {
      switch (xml.element()) {
        case "t" -> text.append(unescape(xml.text()));
        case "r" -> text.append(richText(xml));
        default -> xml.skip();
      }
      xml.check(Limits.LINE_LENGTH, text.length());
    }
    return text.toString();
  }

  static String unescape(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static BitSet readDateStyles(XmlScanner xml) {
    Map<String, Boolean> custom = new HashMap<>();
    BitSet dates = new BitSet();
    while (xml.nextChild()) {
      if (xml.element().equals("numFmts")) {
        while (xml.nextChild("numFmt")) {
          custom.put(xml.attribute("numFmtId"), showsDate(xml.attribute("formatCode")));
          xml.skip();
        }
      } else if (xml.element().equals("cellXfs")) {
        for (int style = 0; xml.nextChild("xf"); style++) {
          String format = xml.attribute("numFmtId");
          // The formats that the standard has built in for dates and times.
          dates.set(style, custom.getOrDefault(format, format.matches("1[4-9]|2[0-2]|4[5-7]")));
          xml.skip();
        }
      } else {
        xml.skip();
      }
    }
    return dates;
  }

  private static boolean showsDate(String format) {
    if (format.length() > 255) {
      return false;
    }
    String code = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    return code.matches("[^#?]*[dmyhs][^#?]*")
        && !code.contains("general")
        && !code.startsWith("0");
  }
}

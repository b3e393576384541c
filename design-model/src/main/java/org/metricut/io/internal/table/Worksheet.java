package org.metricut.io.internal.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.metricut.io.internal.XmlScanner;
import org.metricut.model.InputException;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Numbers;

/** One sheet of a workbook, held in memory because merged cells are listed after the data. */
final class Worksheet extends Sheet {
  private static final int LETTERS = 26;
  private static final double LAST_DAY = 2_958_465;

  private final String name;
  private final Workbook.Shared shared;
  private final List<Row> rows = new ArrayList<>();
  private long cellCount;

  /** Reads the sheet from inside its root element. */
  Worksheet(String name, XmlScanner xml, Workbook.Shared shared) {
    this.name = name;
    this.shared = shared;
    while (xml.nextChild()) {
      switch (xml.element()) {
        case "sheetData" -> readRows(xml);
        case "mergeCells" -> readMerges(xml);
        default -> xml.skip();
      }
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String place(long line) {
    return name + ", row " + line;
  }

  @Override
  String columnName(int column) {
    String letter = Character.toString('A' + column % LETTERS);
    return column < LETTERS ? letter : columnName(column / LETTERS - 1) + letter;
  }

  @Override
  List<Start> starts() {
    List<Start> starts = new ArrayList<>();
    for (int i = 0; i < rows.size() && starts.size() < Start.TRIED; i++) {
      List<Row> below = rows.subList(i + 1, rows.size());
      if (rows.get(i).firstFilled(0) >= 0) {
        starts.add(new Start(rows.get(i), Start.NO_SEPARATOR, () -> stream(below.iterator())));
      }
    }
    if (starts.isEmpty()) {
      throw new InputException(name + ": the sheet is empty; fill it in or delete it");
    }
    return starts;
  }

  private static Rows stream(Iterator<Row> rows) {
    return () -> rows.hasNext() ? rows.next() : null;
  }

  private void readRows(XmlScanner xml) {
    long line = 0;
    while (xml.nextChild("row")) {
      long previous = line;
      line = xml.attribute("r").isEmpty() ? line + 1 : index(xml.attribute("r"));
      if (line <= previous) {
        throw damaged(xml, "row number " + CellText.quoted(xml.attribute("r")));
      }
      Row row = new Row(line, new ArrayList<>(4), new BitSet());
      for (int column = 0; xml.nextChild("c"); column++) {
        String reference = xml.attribute("r");
        int stated = reference.isEmpty() ? column : column(reference);
        if (stated < column) {
          throw damaged(xml, "cell " + CellText.quoted(reference));
        }
        column = stated;
        xml.check(Limits.COLUMNS, column + 1L);
        readCell(xml, row, column);
      }
      if (!row.cells().isEmpty()) {
        rows.add(row);
      }
    }
  }

  private void readCell(XmlScanner xml, Row row, int column) {
    String type = xml.attribute("t");
    int style = index(xml.attribute("s"));
    String value = null;
    boolean formula = false;
    while (xml.nextChild()) {
      formula |= xml.element().equals("f");
      switch (xml.element()) {
        case "v" -> value = xml.text();
        case "is" -> value = Workbook.richText(xml);
        default -> xml.skip();
      }
    }
    if (value == null || value.isEmpty()) {
      // A program that writes formulas does not work them out.
      if (formula && !(value != null && type.equals("str"))) {
        put(xml, row, column, "#UNCALCULATED!", false);
      }
      return;
    }
    switch (type) {
      case "s" -> {
        int at = index(value.strip());
        if (at < 0 || at >= shared.strings().size()) {
          throw damaged(xml, "string number " + CellText.quoted(value));
        }
        put(xml, row, column, shared.strings().get(at), false);
      }
      case "b" -> put(xml, row, column, value.matches("1|true") ? "TRUE" : "FALSE", false);
      case "", "n" -> putNumber(xml, row, column, value, style);
      default -> put(xml, row, column, Workbook.unescape(value), false);
    }
  }

  private void putNumber(XmlScanner xml, Row row, int column, String value, int style) {
    double number = NumberText.of(value.strip()).withPoint();
    if (Double.isNaN(number)) {
      put(xml, row, column, value, false);
    } else if (style >= 0 && shared.dateStyles().get(style) && Math.abs(number) <= LAST_DAY) {
      // A spreadsheet turns a typed 1.5 into a date in some countries. That must not pass as 45413.
      LocalDateTime dayZero =
          shared.from1904()
              ? LocalDateTime.of(1904, 1, 1, 0, 0)
              : LocalDateTime.of(1899, 12, 30, 0, 0);
      LocalDateTime time = dayZero.plusSeconds(Math.round(number * 86_400));
      String shown = number < 1 ? time.toLocalTime().toString() : time.toString();
      put(xml, row, column, shown.replaceFirst("T00:00$", ""), false);
    } else {
      put(xml, row, column, Numbers.plain(number), true);
    }
  }

  private void put(XmlScanner xml, Row row, int column, String text, boolean exact) {
    if (text.isEmpty()) {
      return;
    }
    List<String> cells = row.cells();
    cellCount += Math.max(1, column + 1 - cells.size());
    xml.check(Limits.CELLS, cellCount);
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
    Objects.requireNonNull(row.exact()).set(column, exact);
  }

  /** A cell merged downwards is stored once, but stands in each of its rows. */
  private void readMerges(XmlScanner xml) {
    while (xml.nextChild("mergeCell")) {
      String[] corners = xml.attribute("ref").split(":", -1);
      int column = column(corners[0]);
      int last = line(corners[corners.length - 1]);
      Row key = new Row(line(corners[0]), List.of(), null);
      int top = Collections.binarySearch(rows, key, Comparator.comparingLong(Row::line));
      if (top >= 0 && !rows.get(top).text(column).isEmpty()) {
        Row first = rows.get(top);
        for (int i = top + 1; i < rows.size() && rows.get(i).line() <= last; i++) {
          put(xml, rows.get(i), column, first.cells().get(column), first.isExact(column));
        }
      }
      xml.skip();
    }
  }

  /** The column of a reference such as AB12, counted from 0; -1 if it has none. */
  private static int column(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()); i++) {
      int letter = reference.charAt(i) - 'A';
      if (letter < 0 || letter >= LETTERS) {
        break;
      }
      column = column * LETTERS + letter + 1;
    }
    return column - 1;
  }

  private static int line(String reference) {
    return index(reference.replaceFirst("^[A-Z]+", ""));
  }

  /** A count of up to nine digits, or -1. */
  private static int index(String text) {
    int index = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9 || i > 8) {
        return -1;
      }
      index = index * 10 + digit;
    }
    return text.isEmpty() ? -1 : index;
  }

  private static InputException damaged(XmlScanner xml, String what) {
    return xml.error("the workbook is damaged: " + what + " is out of place; save it again");
  }
}

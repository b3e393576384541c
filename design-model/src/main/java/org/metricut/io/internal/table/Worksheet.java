package org.metricut.io.internal.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
  private final CellGrid grid = new CellGrid();

  /** Beside the grid, since such a cell's text stays the stored number. */
  private final Map<Long, CellFormat.Percent> percents = new HashMap<>();

  private int line;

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
  String title() {
    return name.substring(name.lastIndexOf(", sheet '") + 1);
  }

  @Override
  String columnName(int column) {
    String letter = Character.toString('A' + column % LETTERS);
    return column < LETTERS ? letter : columnName(column / LETTERS - 1) + letter;
  }

  @Override
  CellFormat.Percent percent(long line, int column) {
    return percents.getOrDefault(cell(line, column), CellFormat.Percent.NONE);
  }

  private static long cell(long line, int column) {
    return line * (Limits.COLUMNS.most() + 1) + column;
  }

  @Override
  List<Start> starts() {
    List<Start> starts = new ArrayList<>();
    for (int i = 0; i < grid.size() && starts.size() < Start.TRIED; i++) {
      int below = i + 1;
      if (grid.row(i).firstFilled(0) >= 0) {
        starts.add(new Start(grid.row(i), Start.NO_SEPARATOR, () -> rowsFrom(below)));
      }
    }
    if (starts.isEmpty()) {
      throw new InputException(name + ": the sheet is empty; fill it in or delete it");
    }
    return starts;
  }

  private Rows rowsFrom(int first) {
    Iterator<Row> rows = IntStream.range(first, grid.size()).mapToObj(grid::row).iterator();
    return () -> rows.hasNext() ? rows.next() : null;
  }

  private void readRows(XmlScanner xml) {
    while (xml.nextChild("row")) {
      int previous = line;
      String number = xml.attribute("r");
      line = number.isEmpty() ? line + 1 : index(number);
      if (line <= previous) {
        throw damaged(xml, "row number " + CellText.quoted(number));
      }

      for (int column = 0; xml.nextChild("c"); column++) {
        String reference = xml.attribute("r");
        int stated = reference.isEmpty() ? column : column(reference);
        if (stated < column) {
          throw damaged(xml, "cell " + CellText.quoted(reference));
        }
        column = stated;
        xml.check(Limits.COLUMNS, column + 1L);
        readCell(xml, column);
      }
    }
  }

  private void readCell(XmlScanner xml, int column) {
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
    if (formula && isUncalculated(type, value)) {
      put(xml, column, "#UNCALCULATED!", false);
      return;
    }
    if (value == null || value.isEmpty()) {
      return;
    }
    switch (type) {
      case "s" -> {
        int at = index(value.strip());
        if (at < 0 || at >= shared.strings().size()) {
          throw damaged(xml, "string number " + CellText.quoted(value));
        }
        put(xml, column, shared.strings().get(at), false);
      }
      case "b" -> put(xml, column, value.matches("1|true") ? "TRUE" : "FALSE", false);
      case "", "n" -> putNumber(xml, column, value, shared.format(style));
      default -> put(xml, column, Workbook.unescape(value), false);
    }
  }

  /**
   * A program that writes formulas does not work them out. It stores no value, or stores 0 or empty
   * text and asks the spreadsheet to calculate on opening.
   */
  private boolean isUncalculated(String type, @Nullable String value) {
    if (value == null || value.isEmpty()) {
      return value == null || !type.equals("str") || shared.awaitsCalculation();
    }
    return shared.awaitsCalculation()
        && !type.equals("s")
        && NumberText.of(value.strip()).withPoint() == 0;
  }

  private void putNumber(XmlScanner xml, int column, String value, CellFormat format) {
    boolean date = format.date();
    if (format.percent() != CellFormat.Percent.NONE) {
      percents.put(cell(line, column), format.percent());
    }
    if (!date && isPlain(value)) {
      put(xml, column, format.withUnit(value), true);
      return;
    }
    double number = NumberText.of(value.strip()).withPoint();
    if (Double.isNaN(number)) {
      put(xml, column, value, false);
    } else if (date && Math.abs(number) <= LAST_DAY) {
      // A spreadsheet turns a typed 1.5 into a date in some countries. That must not pass as 45413.
      LocalDateTime dayZero =
          shared.from1904()
              ? LocalDateTime.of(1904, 1, 1, 0, 0)
              : LocalDateTime.of(1899, 12, 30, 0, 0);
      LocalDateTime time = dayZero.plusSeconds(Math.round(number * 86_400));
      String shown = number < 1 ? time.toLocalTime().toString() : time.toString();
      put(xml, column, shown.replaceFirst("T00:00$", ""), false);
    } else {
      put(xml, column, format.withUnit(Numbers.plain(number)), true);
    }
  }

  private void put(XmlScanner xml, int column, String text, boolean exact) {
    if (!text.isEmpty()) {
      grid.add(line, column, text, exact);
      xml.check(Limits.CELLS, grid.cellCount());
    }
  }

  /** Whether a stored number is already as short as it can be spelt, as nearly all are. */
  private static boolean isPlain(String number) {
    int point = number.indexOf('.');
    return point < 0
        ? index(number) >= 0
        : number.length() <= 15
            && index(number.substring(0, point)) >= 0
            && index(number.substring(point + 1)) % 10 > 0;
  }

  /** A cell merged downwards is stored once, but stands in each of its rows. */
  private void readMerges(XmlScanner xml) {
    while (xml.nextChild("mergeCell")) {
      String[] corners = xml.attribute("ref").split(":", -1);
      int column = column(corners[0]);
      int last = line(corners[corners.length - 1]);
      int top = grid.indexOf(line(corners[0]));
      if (top >= 0 && top + 1 < grid.size() && grid.line(top + 1) <= last) {
        Row first = grid.row(top);
        boolean filled = !first.text(column).isEmpty();
        CellFormat.Percent shown = percents.get(cell(first.line(), column));
        for (int i = top + 1; filled && i < grid.size() && grid.line(i) <= last; i++) {
          grid.copy(first, column, i);
          percents.compute(cell(grid.line(i), column), (at, own) -> shown);
          xml.check(Limits.CELLS, grid.cellCount());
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

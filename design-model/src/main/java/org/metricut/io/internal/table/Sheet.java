package org.metricut.io.internal.table;

import java.util.List;
import java.util.Map;

/** A grid of text that holds a table somewhere: a CSV file, or one sheet of a workbook. */
public abstract class Sheet {
  Sheet() {}

  /** The file, and the sheet in it, for messages. */
  public abstract String name();

  /** Says where a row is. */
  public abstract String place(long line);

  /** Its own name, which may state a unit. */
  String title() {
    return "";
  }

  /** Says where a cell is. */
  String place(long line, int column, String heading) {
    String named = heading.isEmpty() ? "" : " (" + CellText.onOneLine(heading) + ")";
    return place(line) + ", column " + columnName(column) + named;
  }

  /** What its user calls any column. */
  String columnWord() {
    return "column";
  }

  /** By position, the columns whose meaning its format defines. */
  Map<Integer, String> meanings() {
    return Map.of();
  }

  /** Whether a cell's number format shows a percent sign. */
  CellFormat.Percent percent(long line, int column) {
    return CellFormat.Percent.NONE;
  }

  /** What its user calls a column that is counted from 0. */
  abstract String columnName(int column);

  /** The rows that could be the header, from the top, once for each possible separator. */
  abstract List<Start> starts();
}

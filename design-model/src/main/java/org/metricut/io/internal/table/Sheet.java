package org.metricut.io.internal.table;

import java.util.List;

/** A grid of text that holds a table somewhere: a CSV file, or one sheet of a workbook. */
public abstract class Sheet {
  Sheet() {}

  /** The file, and the sheet in it, for messages. */
  public abstract String name();

  /** Says where a row is. */
  public abstract String place(long line);

  /** What its user calls a column that is counted from 0. */
  abstract String columnName(int column);

  /** The rows that could be the header, from the top, once for each possible separator. */
  abstract List<Start> starts();
}

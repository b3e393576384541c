package org.metricut.cli.summary;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metricut.report.internal.lists.Listing;

/** Rows of text in aligned columns. */
public final class TextTable {
  private final String alignment;
  private final List<String[]> rows = new ArrayList<>();

  /** Starts a table with one letter for each column: {@code l} for left, {@code r} for right. */
  public TextTable(String alignment) {
    this.alignment = alignment;
  }

  public TextTable row(String... cells) {
    rows.add(
        Arrays.stream(cells).map(cell -> cell.replaceAll("\\p{Cc}", " ")).toArray(String[]::new));
    return this;
  }

  /** A row of units, which is left out if none is known. */
  TextTable units(String... cells) {
    return Arrays.stream(cells).allMatch(String::isEmpty) ? this : row(cells);
  }

  public void print(PrintWriter out) {
    int[] widths = new int[alignment.length()];
    for (String[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        widths[column] = Math.max(widths[column], row[column].length());
      }
    }
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.length; column++) {
        String padding = " ".repeat(widths[column] - row[column].length());
        line.append("  ")
            .append(
                alignment.charAt(column) == 'r' ? padding + row[column] : row[column] + padding);
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** A list under its titles and units. */
  static TextTable of(Listing list) {
    List<Listing.Column> columns = list.columns();
    TextTable table =
        new TextTable(
                columns.stream()
                    .map(column -> column.kind().isNumber() ? "r" : "l")
                    .collect(Collectors.joining()))
            .row(columns.stream().map(Listing.Column::title).toArray(String[]::new))
            .units(columns.stream().map(Listing.Column::unit).toArray(String[]::new));
    for (Listing.Row row : list.rows()) {
      table.row(
          IntStream.range(0, columns.size())
              .mapToObj(c -> list.text(row, c))
              .toArray(String[]::new));
    }
    return table;
  }
}

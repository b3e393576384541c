package org.metricut.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes small workbooks for tests. */
public final class Workbooks {
  private Workbooks() {}

  /** Takes each sheet's name, and then its rows as comma-separated lines. */
  public static Path write(Path file, String... namesAndRows) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", null)) {
      for (int i = 0; i < namesAndRows.length; i += 2) {
        Worksheet sheet = book.newWorksheet(namesAndRows[i]);
        List<String> rows = namesAndRows[i + 1].lines().toList();
        for (int row = 0; row < rows.size(); row++) {
          String[] cells = rows.get(row).split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            if (cells[column].matches("[\\d.]+")) {
              sheet.value(row, column, Double.parseDouble(cells[column]));
            } else if (!cells[column].isEmpty()) {
              sheet.value(row, column, cells[column]);
            }
          }
        }
      }
    }
    return file;
  }
}

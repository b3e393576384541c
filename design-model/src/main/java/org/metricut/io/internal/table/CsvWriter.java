package org.metricut.io.internal.table;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Numbers;

/** Writes comma-separated rows that open safely in a spreadsheet and read back unchanged. */
public final class CsvWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final Writer out;

  /** Writes to a writer that the caller closes. */
  public CsvWriter(Writer out) {
    this.out = out;
  }

  /** Writes one row; see {@link #row(List)}. */
  public void row(@Nullable Object... cells) throws IOException {
    row(Arrays.asList(cells));
  }

  /**
   * Writes one row. Doubles are plain decimals; null, NaN and an empty optional number are empty
   * cells. Text that starts with {@code = + - @} gets an apostrophe, which our reader takes off.
   */
  public void row(List<?> cells) throws IOException {
    FORMAT.printRecord(out, cells.stream().map(CsvWriter::text).toArray());
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : Numbers.plain(number);
    } else if (cell instanceof OptionalDouble number) {
      return text(number.orElse(Double.NaN));
    } else if (cell instanceof OptionalInt number) {
      return number.isPresent() ? Integer.toString(number.getAsInt()) : "";
    } else if (cell instanceof Number) {
      return cell.toString();
    }
    return cell == null ? "" : CellText.guard(cell.toString());
  }
}

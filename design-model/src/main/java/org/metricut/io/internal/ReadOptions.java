package org.metricut.io.internal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.metricut.io.internal.unit.RateUnit;

/**
 * What the user says about files that do not say it themselves.
 *
 * @param columns each header with the column that it is, or {@link #IGNORE}
 * @param sheets each sheet or file of a folder with the table that it is, or {@link #IGNORE}
 * @param unit that of rates which state none
 * @param encoding that of text files without a byte-order mark
 * @param pairLinks whether links in opposite directions are one duplex link
 */
public record ReadOptions(
    List<Assignments.Assignment> columns,
    List<Assignments.Assignment> sheets,
    Optional<RateUnit> unit,
    Optional<Charset> encoding,
    boolean pairLinks) {
  /** The meaning of a column or sheet that is to be left unread. */
  public static final String IGNORE = "ignore";

  /** Leaves everything to the files. */
  public static final ReadOptions NONE =
      new ReadOptions(List.of(), List.of(), Optional.empty(), Optional.empty(), false);

  /** Copies the lists. */
  public ReadOptions {
    columns = List.copyOf(columns);
    sheets = List.copyOf(sheets);
  }
}

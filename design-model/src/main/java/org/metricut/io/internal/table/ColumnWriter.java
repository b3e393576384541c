package org.metricut.io.internal.table;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes a table with one row for each item, and leaves out the optional columns that none fills.
 *
 * @param <T> what a row stands for
 */
public final class ColumnWriter<T> {
  private static final Set<Object> EMPTY = Set.of("", OptionalInt.empty(), OptionalDouble.empty());

  private final Supplier<Stream<T>> items;
  private final Map<String, Function<T, Object>> columns = new LinkedHashMap<>();

  /** Starts a table without columns. The items are gone through several times. */
  public ColumnWriter(Supplier<Stream<T>> items) {
    this.items = items;
  }

  /** Adds a column, whose cells are as {@link CsvWriter#row(List)} takes them. */
  public ColumnWriter<T> column(String header, Function<T, Object> cell) {
    columns.put(header, cell);
    return this;
  }

  /** Adds a column, unless all its cells would be empty. */
  public ColumnWriter<T> optional(String header, Function<T, Object> cell) {
    return items.get().map(cell).allMatch(EMPTY::contains) ? this : column(header, cell);
  }

  /** Writes the header and the rows. */
  public void writeTo(CsvWriter out) throws IOException {
    out.row(List.copyOf(columns.keySet()));
    for (Iterator<T> rest = items.get().iterator(); rest.hasNext(); ) {
      T item = rest.next();
      out.row(columns.values().stream().map(cell -> cell.apply(item)).toList());
    }
  }
}

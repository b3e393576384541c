package org.metricut.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metricut.io.internal.unit.Heading;

/**
 * The columns of one kind of table.
 *
 * @param kind what messages call the table
 * @param assignedOnly further columns that {@code --column} can name, but no header is matched to
 */
public record Layout(String kind, List<Column> columns, List<Column> assignedOnly) {
  /** A layout whose columns are all matched to headers. */
  public Layout(String kind, List<Column> columns) {
    this(kind, columns, List.of());
  }

  /** The column that a user means by a name, a synonym or a wording. */
  Optional<Column> column(String name) {
    String key = Header.key(name);
    return Stream.<Predicate<Column>>of(
            column -> Header.key(column.name()).equals(key),
            column -> column.synonyms().contains(key),
            column -> column.wording().matches(Heading.of(name)))
        .flatMap(test -> all().filter(test))
        .findFirst();
  }

  /** Whether it is a table of a problem, whose headers {@code --column} can assign. */
  boolean isAssignable() {
    return columns.stream().anyMatch(column -> !column.wording().phrases().isEmpty());
  }

  List<String> names() {
    return all().map(Column::name).toList();
  }

  private Stream<Column> all() {
    return Stream.concat(columns.stream(), assignedOnly.stream());
  }
}

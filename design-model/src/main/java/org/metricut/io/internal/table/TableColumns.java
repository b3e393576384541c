package org.metricut.io.internal.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.internal.Names;

/**
 * How a table's header was understood: where each column is, how it was found, and what to call it.
 */
public final class TableColumns {
  private final Sheet sheet;
  private final Start start;
  private final @Nullable Header header;

  /** The header is null for a matrix. */
  TableColumns(Sheet sheet, Start start, @Nullable Header header) {
    this.sheet = sheet;
    this.start = start;
    this.header = header;
  }

  /** Where a column is, or -1. */
  int position(Column column) {
    return header == null ? -1 : header.matching().position(column);
  }

  /** The text of each cell of the header. */
  List<String> headings() {
    return start.header().texts();
  }

  /** The header of a column; empty for one that is absent. */
  String heading(int column) {
    return start.header().text(column);
  }

  /** How to refer to a column in a message. */
  public String label(int column) {
    return heading(column).isEmpty()
        ? sheet.columnName(column) + " (no header)"
        : CellText.quoted(heading(column));
  }

  /** The absent column whose name is nearest to a header, if any is near. */
  public Optional<String> nearestAbsent(int column) {
    List<Column> all = header == null ? List.of() : header.layout().columns();
    return Names.nearest(
            heading(column),
            all.stream().filter(known -> position(known) < 0).map(Column::name).toList())
        .filter(name -> !Header.key(name).equals(Header.key(heading(column))))
        // A further word, as in "Used capacity", is no misspelling, and "kind" is none of "id".
        .filter(name -> 3 * Math.abs(name.length() - heading(column).length()) < name.length());
  }

  /** Whether the user or the format said what a column is. */
  public boolean isAssigned(Column column) {
    return header != null
        && position(column) >= 0
        && header.matching().isAssigned(position(column));
  }

  /** Whether a column's header, or what the user says of it, has a percent sign. */
  boolean statesPercent(int column) {
    return header != null
        && column >= 0
        && Stream.concat(
                Stream.of(header.cells().get(column).heading()),
                header.matching().meaning(column).map(Heading::of).stream())
            .anyMatch(heading -> heading.hasAny(Set.of("%", "percent", "pct", "percentage")));
  }

  /** What the user gave a column in brackets, unless that is "as is". */
  public Optional<String> saidUnit(int column) {
    return brackets(column).filter(unit -> !unit.equalsIgnoreCase(ColumnUnits.AS_IS));
  }

  /** Whether the user said that a column's values count as they stand. */
  public boolean isTakenAsIs(int column) {
    return brackets(column).filter(ColumnUnits.AS_IS::equalsIgnoreCase).isPresent();
  }

  private Optional<String> brackets(int column) {
    return Optional.ofNullable(header)
        .flatMap(known -> known.matching().meaning(column))
        .filter(said -> said.contains("("))
        .map(said -> said.substring(said.indexOf('(')));
  }

  /** What the first rows hold in a column that was found without the user's word. */
  public Optional<Content> unconfirmed(int column) {
    return header == null || column < 0 || header.matching().isAssigned(column)
        ? Optional.empty()
        : Optional.of(header.cells().get(column));
  }

  /** What the first rows hold in a column of a list. */
  public Content content(int column) {
    return Objects.requireNonNull(header).cells().get(column);
  }

  /** Where a column would be by its name and synonyms alone, or -1. */
  public int namedPosition(Column column) {
    List<String> keys = headings().stream().map(Header::key).toList();
    return Stream.of(List.of(Header.key(column.name())), column.synonyms())
        .flatMapToInt(
            names ->
                IntStream.range(0, keys.size()).filter(at -> Matching.isNamed(keys.get(at), names)))
        .findFirst()
        .orElse(-1);
  }

  /** Where all the columns of a repeatable kind are. */
  public List<Integer> positions(Column column) {
    return header == null ? List.of() : header.matching().positions(column);
  }

  /** A column's header, or for one without any, its number or letter. */
  public String name(int column) {
    return heading(column).isEmpty() ? "column " + sheet.columnName(column) : heading(column);
  }

  /** The table's name in {@code --column 'HEADER=table.column'}. Only traffic has matrices. */
  public String kind() {
    return header == null ? "traffic" : header.layout().kind();
  }

  /** What its user calls a column, such as "column" or "attribute". */
  public String columnWord() {
    return sheet.columnWord();
  }
}

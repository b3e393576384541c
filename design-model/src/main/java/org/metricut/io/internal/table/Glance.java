package org.metricut.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.Reading;
import org.metricut.model.InputException;
import org.metricut.model.internal.Message;

/** A look at the top of a sheet that is not read, to tell what it might hold. */
public final class Glance {
  private final @Nullable Sheet sheet;
  private final List<Start> starts;
  private final Reading reading;
  private final Optional<Message> fault;

  private Glance(
      @Nullable Sheet sheet, List<Start> starts, Reading reading, Optional<Message> fault) {
    this.fault = fault;
    this.sheet = sheet;
    this.starts = starts;
    this.reading = reading;
  }

  /** Looks at a sheet. One that cannot be opened shows nothing. */
  static Glance at(Supplier<Sheet> source, Reading reading) {
    try {
      Sheet sheet = source.get();
      return new Glance(sheet, sheet.starts(), reading, Optional.empty());
    } catch (InputException noTable) {
      return new Glance(null, List.of(), reading, Optional.of(Message.of(noTable)));
    }
  }

  /** Why it could not be opened, if it could not. */
  public Optional<Message> fault() {
    return fault;
  }

  /** Whether its first row has all of these cells, and some other. */
  public boolean startsWith(Set<String> cells) {
    return starts.stream()
        .map(Start::header)
        .filter(row -> row.line() == starts.get(0).header().line())
        .anyMatch(row -> row.texts().containsAll(cells) && row.cells().size() > 1);
  }

  /** Whether it has the header of a kind of table, and rows below it. */
  public boolean hasHeader(Layout layout) {
    return header(layout)
        .filter(header -> !header.cells().stream().allMatch(Content::isEmpty))
        .isPresent();
  }

  /** As {@link #hasHeader}, with numbers in each required column that needs them. */
  public boolean hasTable(Layout layout) {
    return header(layout)
        .filter(
            header ->
                layout.columns().stream()
                    .filter(column -> column.required() && column.isNumeric())
                    .allMatch(
                        column ->
                            header.cells().get(header.matching().position(column)).holdsNumbers()))
        .isPresent();
  }

  /** Whether it has the header of a kind of table, with one of its optional columns. */
  public boolean hasColumn(Layout layout, Column column) {
    return header(layout).filter(header -> header.matching().position(column) >= 0).isPresent();
  }

  /** Whether it has the header of a kind of table, and no other column. */
  public boolean hasNothingBut(Layout layout) {
    return header(layout)
        .filter(
            header ->
                header.cells().stream()
                    .allMatch(
                        cell ->
                            header.matching().isTaken(cell.position())
                                || cell.heading().text().isEmpty()))
        .isPresent();
  }

  private Optional<Header> header(Layout layout) {
    return sheet == null || starts.isEmpty()
        ? Optional.empty()
        : Optional.of(Header.find(sheet, starts, layout, reading)).filter(Header::isComplete);
  }

  /** Whether the sheet passes a test that reads it. */
  public boolean passes(BiPredicate<Sheet, Reading> test) {
    return sheet != null && !starts.isEmpty() && test.test(sheet, reading);
  }

  /** Why a reader refuses the sheet, if it does. Trying leaves no trace. */
  public Optional<Message> faultOf(BiConsumer<Sheet, Reading> reader) {
    try {
      if (sheet != null) {
        reader.accept(sheet, reading);
      }
      return fault;
    } catch (InputException refusal) {
      return Optional.of(Message.of(refusal));
    }
  }

  /** The cells of the rows that could be its header. */
  public Stream<String> headers() {
    return starts.stream().flatMap(start -> start.header().texts().stream());
  }

  /** Whether any cell passes a test. */
  public boolean hasCell(Predicate<String> test) {
    return rowsWith(test, 1) >= 1;
  }

  /** Whether several of its rows have a cell that passes a test. */
  public boolean hasRowsWith(Predicate<String> test) {
    return rowsWith(test, 1) >= 2;
  }

  /** Whether one of its rows has several cells that pass a test. */
  public boolean hasRowOf(Predicate<String> test) {
    return rowsWith(test, 2) >= 1;
  }

  /** Whether numbers stand beside other cells, as they do in a table and not on a cover sheet. */
  public boolean holdsNumbers() {
    return starts.stream()
        .filter(start -> start.separator() != Start.SPACES)
        .map(start -> start.header().texts().stream().filter(text -> !text.isEmpty()).toList())
        .anyMatch(
            cells ->
                cells.size() > 2 && cells.stream().map(Quantity::of).anyMatch(Quantity::hasNumber));
  }

  private long rowsWith(Predicate<String> test, int cells) {
    return starts.stream()
        .map(Start::header)
        .filter(row -> row.texts().stream().filter(test).count() >= cells)
        .map(Row::line)
        .distinct()
        .count();
  }
}

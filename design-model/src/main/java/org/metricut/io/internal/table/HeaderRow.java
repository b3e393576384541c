package org.metricut.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Tells the header of a table of links or demands from its rows, where words do not: nodes may be
 * called "Router A" and "Router B", and the ends' headers anything at all.
 */
final class HeaderRow {
  private HeaderRow() {}

  /** Whether what was taken for a header looks like the other rows. */
  static boolean isData(Header header, List<Start> starts) {
    if (hasWordOverNumbers(header)) {
      return false;
    } else if (!header.isComplete() && hasGapOverNumbers(header)) {
      return true;
    }
    List<Row> above = above(header.start(), starts).stream().map(Start::header).toList();
    List<Content> cells = header.cells();
    if (header.isComplete()) {
      cells =
          header.layout().columns().stream()
              .filter(column -> column.required() && !column.isNumeric())
              .map(header.matching()::position)
              .filter(at -> !header.matching().isAssigned(at))
              .map(header.cells()::get)
              .toList();
      // The nodes of a flow network may well be called source and target.
      if (above.isEmpty() && cells.stream().allMatch(cell -> cell.heading().words().size() == 1)) {
        return false;
      }
    }
    Row row = header.start().header();
    return cells.stream()
        .map(cell -> row.text(cell.position()))
        .filter(text -> !text.isEmpty())
        .anyMatch(
            text ->
                header.cells().stream()
                        .anyMatch(
                            cell ->
                                cell.values().contains(text)
                                    || (!header.isComplete()
                                        && cell.any(name -> Ends.areAlike(name, text))))
                    || above.stream()
                        .anyMatch(
                            other ->
                                other.cells().size() == row.cells().size()
                                    && other.texts().contains(text)
                                    && hasLikeNumbers(other, row)));
  }

  private static boolean hasLikeNumbers(Row one, Row other) {
    return one.texts().stream()
        .map(Content::isNumber)
        .toList()
        .equals(other.texts().stream().map(Content::isNumber).toList());
  }

  /** The first row that is as wide as this one, which is this one if none above it is. */
  static Start first(Start start, List<Start> starts) {
    return above(start, starts).stream().findFirst().orElse(start);
  }

  private static List<Start> above(Start start, List<Start> starts) {
    return starts.stream()
        .filter(other -> other.separator() == start.separator())
        .filter(other -> other.header().line() < start.header().line())
        .filter(other -> !other.header().isFiller() && filled(other) > 1)
        .filter(other -> filled(other) >= filled(start))
        .toList();
  }

  /**
   * The header above two columns that hold the same names, with those as its ends.
   *
   * @param match matches a row to the layout by its words
   */
  static Optional<Header> overEnds(List<Start> starts, Function<Start, Header> match) {
    for (char separator : starts.stream().map(Start::separator).distinct().toList()) {
      List<Header> found = new ArrayList<>();
      for (Start start : starts) {
        if (start.separator() != separator || start.header().isFiller() || filled(start) < 2) {
          continue;
        }
        Header header = match.apply(start);
        Ends ends = new Ends(header);
        Optional<Ends.Pair> pair = ends.sure();
        if (pair.isPresent() && isLink(header, ends, pair.get())) {
          break;
        }
        pair.map(header::withEnds).ifPresent(found::add);
      }
      // Titles come before the header. Without a sign of which row is which, one may be a link.
      Optional<Header> best =
          found.stream()
              .filter(
                  header -> found.size() == 1 || header.score() > 2 || hasWordOverNumbers(header))
              .max(Comparator.comparing(Header::score).thenComparing(Header::line));
      if (best.isPresent()) {
        return best;
      }
    }
    return Optional.empty();
  }

  private static boolean isLink(Header header, Ends ends, Ends.Pair pair) {
    Row row = header.start().header();
    return ends.has(pair, row.text(pair.source()))
        || ends.has(pair, row.text(pair.target()))
        || (!hasWordOverNumbers(header)
            && (row.texts().stream().anyMatch(Content::isNumber)
                || hasGapOverNumbers(header)
                || header.cells().stream()
                    .anyMatch(cell -> cell.any(row.text(cell.position())::equals))));
  }

  /** Whether a cell such as "n/a" stands where the other rows have numbers. */
  private static boolean hasGapOverNumbers(Header header) {
    return header.cells().stream()
        .filter(Content::holdsNumbers)
        .map(cell -> header.start().header().text(cell.position()))
        .anyMatch(text -> !text.isEmpty() && Content.isBlank(text));
  }

  static boolean hasWordOverNumbers(Header header) {
    return header.cells().stream()
        .filter(Content::holdsNumbers)
        .map(cell -> header.start().header().text(cell.position()))
        .anyMatch(text -> !Content.isBlank(text) && !Content.isNumber(text));
  }

  private static long filled(Start start) {
    return start.header().texts().stream().filter(text -> !text.isEmpty()).count();
  }
}

package org.metricut.io.internal.table;

import java.util.List;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.internal.Message;

/** Warns where the header of a table of links, its ends or their order are only a guess. */
final class EndDoubts {
  private final Sheet sheet;
  private final Header header;
  private final Reading reading;
  private final Ends.Pair pair;

  /** Takes a header that has both ends. */
  EndDoubts(Sheet sheet, Header header, Reading reading) {
    this.sheet = sheet;
    this.header = header;
    this.reading = reading;
    pair = new Ends.Pair(position("source"), position("target"));
  }

  private int position(String end) {
    return header.matching().position(header.layout().column(end).orElseThrow());
  }

  void judge() {
    if (header.matching().isAssigned(pair.source())
        || header.matching().isAssigned(pair.target())) {
      return;
    }
    boolean guessed = header.isGuessed(pair.source()) && header.isGuessed(pair.target());
    boolean likeNames = isLikeNames(pair.source()) && isLikeNames(pair.target());
    if (!guessed && !likeNames) {
      return;
    }
    Ends ends = new Ends(header);
    if (!hasOtherHeaders() && (likeNames || !(ends.speaksOfNodes(pair) || ends.isOriented(pair)))) {
      reading.warn(
          Message.format(
              "%s: %s is read as the header, but may be a link. If it is one, add a header above it; else confirm it with %s",
              sheet.place(header.line()),
              CellText.quoted(String.join(", ", header.start().header().texts())),
              options(pair)));
    }
    String read =
        "%s: %s is read as the source and %s as the target"
            .formatted(
                sheet.name(),
                CellText.quoted(text(pair.source())),
                CellText.quoted(text(pair.target())));
    ends.stars(pair).stream()
        .findFirst()
        .ifPresent(
            star ->
                reading.warn(
                    Message.format(
                        "%s, but other columns may be the ends of a star. Confirm it with %s, or use %s",
                        read, options(pair), options(star))));
    if (!ends.isOriented(pair)) {
      reading.doubtDirection(
          Message.format(
              "%s, only by their order, and direction counts here. Confirm it with %s, or use %s",
              read,
              options(pair),
              options(new Ends.Pair(/* source= */ pair.target(), /* target= */ pair.source()))));
    }
  }

  /**
   * Whether the row has a word over numbers, letters over longer names, or the name of another
   * column.
   */
  private boolean hasOtherHeaders() {
    return HeaderRow.hasWordOverNumbers(header)
        || Stream.of(pair.source(), pair.target())
            .allMatch(
                at ->
                    text(at).matches("\\p{L}")
                        && header.cells().get(at).all(name -> name.length() > 1))
        || header.cells().stream()
            .map(Content::position)
            .filter(at -> at != pair.source() && at != pair.target())
            .map(this::text)
            .anyMatch(
                text ->
                    text.chars().noneMatch(Character::isDigit)
                        && header.layout().column(text).isPresent());
  }

  /** Whether a header starts as the names below it do, like "Router A" above "Router C". */
  private boolean isLikeNames(int column) {
    List<String> words = Heading.of(text(column)).words();
    return words.size() > 1
        && Stream.of(pair.source(), pair.target())
            .map(header.cells()::get)
            .anyMatch(
                cell -> cell.any(name -> Heading.of(name).words().indexOf(words.get(0)) == 0));
  }

  private Message options(Ends.Pair ends) {
    return Message.together(
        List.of(
            reading.columns().typed(text(ends.source()), "source"),
            reading.columns().typed(text(ends.target()), "target")));
  }

  private String text(int column) {
    return header.start().header().text(column);
  }
}

package org.metricut.io.internal.listing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.Token;
import org.metricut.io.internal.UniqueNames;
import org.metricut.io.internal.UnreadParts;
import org.metricut.io.internal.listing.Lines.Count;
import org.metricut.model.internal.Limits;

/** One list of a REPETITA file: a keyword with a count, a line of column names, and the items. */
final class Section {
  private final Lines in;
  private final Count count;
  private final List<String> columns;
  private final UniqueNames labels = new UniqueNames();
  private final List<String> renamed = new ArrayList<>();
  private List<Token> values = List.of();
  private int items;

  /**
   * Reads up to the first item.
   *
   * @param title the line that should hold the keyword and the count
   * @param item what is listed, which in the plural is the keyword
   * @param required the columns that must be named, beside {@code label}
   */
  Section(Lines in, List<Token> title, String item, Limits limit, List<String> required)
      throws IOException {
    this.in = in;
    String keyword = item.toUpperCase(Locale.ROOT) + "S";
    if (title.size() != 2 || !title.get(0).is(keyword)) {
      throw title.get(0).error("this line must hold " + keyword + " and their number");
    }
    count = Count.of(title.get(1), item, limit);
    List<Token> header = in.expect("the column names of " + keyword);
    columns = header.stream().map(name -> name.text().toLowerCase(Locale.ROOT)).toList();
    if (!columns.contains("label")
        || !columns.containsAll(required)
        || new HashSet<>(columns).size() < columns.size()) {
      throw header
          .get(0)
          .error(
              "this line must name each column of %s once, among them %s"
                  .formatted(keyword, ("label " + String.join(" ", required)).strip()));
    }
  }

  Count count() {
    return count;
  }

  boolean has(String column) {
    return columns.contains(column);
  }

  /** Moves to the next item, if the count promises one. */
  boolean next() throws IOException {
    if (items == count.value()) {
      return false;
    }
    values = in.item(count, items++, columns);
    return true;
  }

  Token get(String column) {
    return values.get(columns.indexOf(column));
  }

  /** The item's name. Nothing in these files refers to a label, so a repeated one is no fault. */
  String claimLabel() {
    String label = get("label").text();
    String name = labels.claim(label);
    if (!name.equals(label)) {
      renamed.add(name);
    }
    return name;
  }

  /** Tells of labels that were changed, and of the columns that are not among those read. */
  void note(Path file, Reading reading, List<String> read) {
    List<String> unread =
        reading
            .unread()
            .columns(
                new UnreadParts.Origin(file, count.item() + "s"),
                Map.of("edge", "links", "demand", "traffic").getOrDefault(count.item(), "nodes"),
                columns.stream()
                    .filter(name -> !name.equals("label") && !read.contains(name))
                    .toList());
    if (!unread.isEmpty()) {
      reading.note(
          "%s: columns of the %ss that are not read: %s"
              .formatted(file, count.item(), Reading.some(unread)));
    }
    if (!renamed.isEmpty()) {
      reading.note(
          "%s: %ss that repeat a label are numbered: %s"
              .formatted(file, count.item(), Reading.some(renamed)));
    }
  }
}

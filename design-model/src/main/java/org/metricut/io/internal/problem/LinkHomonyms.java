package org.metricut.io.internal.problem;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Table;
import org.metricut.model.internal.Message;

/** Warns of columns of links that are read, but whose cells suggest another sense of the header. */
final class LinkHomonyms {
  private static final Set<String> WORKS =
      Set.of("duct", "ducts", "conduit", "conduits", "trench", "trenches");
  private static final Set<String> KINDS =
      Set.of(
          "own",
          "owned",
          "leased",
          "rented",
          "shared",
          "new",
          "existing",
          "aerial",
          "buried",
          "underground",
          "pvc",
          "hdpe");
  private static final int MOST_DUCTS = 24;

  private final Table table;
  private final Reading reading;

  private LinkHomonyms(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
  }

  static void judge(Table table, boolean hasCapacity, Reading reading) {
    LinkHomonyms columns = new LinkHomonyms(table, reading);
    columns.doubt(
        table.position(LinkColumns.CAPACITY),
        LinkHomonyms::holdsYears,
        "capacity",
        "is read as the capacity, but may hold years");
    if (hasCapacity) {
      columns.doubt(
          table.position(LinkColumns.STATUS),
          LinkHomonyms::mayCount,
          "status",
          "is read as ticks, so a link with 1 has nothing installed, but it may count or number something");
    }
    for (int at : table.columns().positions(Fibres.COLUMN)) {
      columns.doubt(
          at,
          column -> !Fibres.areSure(column, reading.fibreNames()),
          Fibres.COLUMN.name(),
          "is read as names of fibres, so that links with the same name fail together, but may hold their counts, types or owners");
    }
    columns.doubt(
        table.position(LinkColumns.CAPACITY),
        column -> column.heading().words().contains("in") && hasOut(table),
        "capacity",
        "is read as the capacity, but may be the traffic that comes in");
    for (int at : table.columns().positions(LinkColumns.RISK_GROUPS)) {
      columns.doubt(
          at,
          LinkHomonyms::describesWorks,
          "risk_groups",
          "is read as names of risk groups, but may hold counts, lengths or kinds");
    }
  }

  private void doubt(int at, Predicate<Content> test, String meaning, String doubt) {
    if (table.columns().unconfirmed(at).filter(test).isPresent()) {
      reading.warn(
          Message.format(
              "%s: %s %s %s. Confirm it with %s, or use %s",
              table.name(),
              table.columns().columnWord(),
              table.columns().label(at),
              doubt,
              reading.columns().typed(table.heading(at), meaning),
              reading.columns().typed(table.heading(at), ReadOptions.IGNORE)));
    }
  }

  private static boolean hasOut(Table table) {
    return table.unread().stream().anyMatch(column -> column.heading().words().contains("out"));
  }

  /** 2000 and 2048 are common capacities. */
  private static boolean holdsYears(Content column) {
    return column.heading().text().equalsIgnoreCase("installed")
        && column.all(text -> text.matches("19[89]\\d|20[0-3]\\d"))
        && !column.all("2000"::equals);
  }

  /** Under "Planned", 1 may be a port to come. Under "Option", it may be the first of several. */
  private static boolean mayCount(Content column) {
    String header = column.heading().text();
    return LinkStatus.parse(header).equals(Optional.of(LinkStatus.CANDIDATE))
        && !Header.key(header).equals("candidate")
        && column.any("1"::equals);
  }

  private static boolean describesWorks(Content column) {
    String header = Header.key(column.heading().text());
    return WORKS.contains(header)
        && ((header.endsWith("s")
                && column.holdsCountsUpTo(MOST_DUCTS)
                && column.all(text -> text.matches("\\d+")))
            || column.any(text -> text.matches("\\d+\\.\\d+( ?k?m)?|\\d+ k?m"))
            || holdsKinds(column));
  }

  /** Whether a column says what ducts or fibres are like, and not which they are. */
  static boolean holdsKinds(Content column) {
    return column.most(LinkHomonyms::isKind);
  }

  static boolean isKind(String text) {
    return KINDS.contains(Header.key(text));
  }
}

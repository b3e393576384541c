package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.UniqueNames;
import org.metricut.io.internal.table.Table;
import org.metricut.model.Link;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/** Gives the links of a table their ids, and keeps those that the first release gave them. */
final class LinkIds {
  private final Table table;
  private final Reading reading;
  private final int column;

  /** The first release found the column by its name and synonyms alone. */
  private final int releasedColumn;

  private final List<String> written = new ArrayList<>();
  private final List<String> stated = new ArrayList<>();
  private final List<String> released = new ArrayList<>();
  private final Map<String, First> firsts = new HashMap<>();
  private final Set<String> paired = new HashSet<>();
  private final Set<String> repeated = new LinkedHashSet<>();

  private record First(int link, long line) {}

  LinkIds(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    column = table.position(LinkColumns.ID);
    releasedColumn = table.columns().namedPosition(LinkColumns.ID);
  }

  /**
   * A name for the link in this row, good enough for messages until {@link #settle}.
   *
   * @param bundle the position of the first member of the row's bundle, whose id it may share; or
   *     -1
   */
  String read(String from, String to, List<Link> earlier, int bundle) {
    String name = table.optionalName(column);
    written.add(name);
    First first =
        name.isEmpty() ? null : firsts.putIfAbsent(name, new First(earlier.size(), table.line()));
    if (first != null && !(bundle >= 0 && written.get(bundle).equals(name))) {
      Link other = earlier.get(first.link());
      boolean twin = other.source().equals(to) && other.target().equals(from) && paired.add(name);
      if (!(twin && reading.options().pairLinks())) {
        if (column == releasedColumn || table.columns().isAssigned(LinkColumns.ID)) {
          throw table.error(
              column,
              Message.format(
                  "is also the id on line %s; give each link its own%s",
                  first.line(),
                  twin
                      ? Message.format(
                          ", or use %s if the two rows are one duplex link", Setting.PAIR_LINKS)
                      : Message.EMPTY));
        }
        repeated.add(name);
      }
    }
    stated.add(first == null ? name : "");
    released.add(table.text(releasedColumn));
    return name.isEmpty() ? from + "_" + to : name;
  }

  /**
   * The links' final ids. Only after the last row is it known which the table claims for itself.
   */
  List<String> settle(List<Link> links) {
    if (!repeated.isEmpty()) {
      reading.warn(
          Message.format(
              "%s: several rows have the same %s, and are read as links that fail apart: %s. If that is right, use %s",
              table.name(),
              table.columns().label(column),
              Reading.some(List.copyOf(repeated)),
              reading.columns().typed(table.heading(column), ReadOptions.IGNORE)));
    }
    List<String> ids = unique(stated, links);
    for (int i = 0; i < ids.size(); i++) {
      reading.addStatedId(ids.get(i), written.get(i));
    }
    return ids;
  }

  /** Each id that the first release gave a link, with today's where that is another. */
  Map<String, String> former(List<Link> links) {
    Map<String, String> former = new HashMap<>();
    List<String> before = column == releasedColumn ? List.of() : unique(released, links);
    for (int i = 0; i < before.size(); i++) {
      former.put(before.get(i), links.get(i).id());
    }
    return former;
  }

  private static List<String> unique(List<String> names, List<Link> links) {
    return UniqueNames.complete(names, i -> links.get(i).source() + "_" + links.get(i).target());
  }
}

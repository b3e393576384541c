package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.metricut.io.internal.BundleRows;
import org.metricut.io.internal.LinkReadings;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Setting;

/**
 * Finds the rows that are members of one bundle: those with the same ends and the same name in the
 * column {@code bundle}. Routers see one link there, so each bundle becomes one, under the id of
 * its first row.
 */
final class MemberRows {
  static final Column BUNDLE =
      Column.text("bundle", "")
          .worded(
              "bundle lag port+channel portchannel",
              "id name no number interface parent member link")
          .fitting(MemberRows::namesBundles)
          .toldBy(MemberRows::holdsInterfaceNames);

  /** How routers name a bundle's interface. */
  private static final Pattern INTERFACE =
      Pattern.compile("(?i)(ae|lag|bundle-ether|port-channel|eth-trunk)[ -]?\\d+");

  private static final Set<String> NAMING = Set.of("id", "name");
  private static final int MOST_MEMBERS = 64;

  private final Table table;
  private final Reading reading;
  private final int column;

  /** By source, target and name, the rows of each bundle. */
  private final Map<List<String>, List<Row>> bundles = new LinkedHashMap<>();

  /** The ends and the word of each row whose cell may only say that it is in no bundle. */
  private final Set<List<String>> worded = new HashSet<>();

  private final Set<String> repeatedWords = new LinkedHashSet<>();

  /** Whether a name without a digit may be a remark, such as "standalone". */
  private final boolean doubtsWords;

  /**
   * A link's row.
   *
   * @param members how many the row says there are
   * @param id as the row states it
   */
  private record Row(int link, double members, String id) {}

  MemberRows(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    column = table.position(BUNDLE);
    doubtsWords =
        table
            .columns()
            .unconfirmed(column)
            .filter(
                cells ->
                    !Header.key(cells.heading().text()).equals(BUNDLE.name())
                        || cells.any(MemberRows::hasDigit))
            .isPresent();
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** Under "LAG" there may also be ticks, or sizes such as 4x100G. */
  private static boolean namesBundles(Content column) {
    return !column.all(text -> YesNo.isEither(text) && !text.equals("1"))
        && !column.most(text -> Content.isNumber(text) && !text.matches("\\d+"))
        && !column.holds(Measure.RATE);
  }

  private static boolean holdsInterfaceNames(Content column) {
    return column.hasRepeats()
        && !UnreadColumns.isComment(column)
        && column.all(text -> INTERFACE.matcher(text).matches());
  }

  /** Whether an unread column may name bundles, as each of "LAG A" and "LAG Z" does. */
  static boolean mayNameBundles(Content column) {
    return column.hasRepeats()
        && (column.most(text -> INTERFACE.matcher(text).matches())
            || (BUNDLE.wording().isMentionedIn(column.heading())
                && !column.holdsNumbers()
                && namesBundles(column)));
  }

  private String name() {
    String text = table.text(column);
    return Content.isBlank(text) || (YesNo.isNo(text) && !text.equals("0"))
        ? ""
        : table.optionalName(column).toLowerCase(Locale.ROOT);
  }

  /** The position of the first link of the current row's bundle, or -1 if there is none yet. */
  int firstOf(String source, String target) {
    List<Row> rows = column < 0 ? null : bundles.get(List.of(source, target, name()));
    return rows == null ? -1 : rows.get(0).link();
  }

  /** Sees the table's current row. */
  void add(int link, String source, String target) {
    if (name().isEmpty()) {
      return;
    }
    if (doubtsWords && !hasDigit(name())) {
      if (!worded.add(List.of(source, target, name()))
          || worded.contains(List.of(target, source, name()))) {
        repeatedWords.add(CellText.quoted(table.text(column)));
      }
    } else {
      int count = table.position(LinkColumns.MEMBERS);
      bundles
          .computeIfAbsent(List.of(source, target, name()), key -> new ArrayList<>())
          .add(
              new Row(
                  link,
                  table.isNumber(count) ? table.amount(count) : 1,
                  table.text(table.position(LinkColumns.ID))));
    }
  }

  /** The network, which has a link for each row, with one link for each bundle. */
  Network fold(Network network) {
    if (!repeatedWords.isEmpty()) {
      warn(
          "parallel rows are read as links of their own, since %s may name no bundle with "
              .formatted(table.columns().label(column)),
          List.copyOf(repeatedWords),
          Message.format("If that is right, empty those cells; else use %s", typed(BUNDLE.name())));
    }
    if (bundles.isEmpty()) {
      return network;
    }
    List<Link> rows = network.links();
    joinOpposites(rows);
    bundles.values().removeIf(members -> members.size() < 2);
    doubtCounts();
    if (bundles.isEmpty()) {
      return network;
    }
    Provenance before = Provenance.of(network);
    boolean repeatLoads =
        LinkReadings.repeatLoads(
            bundles.values().stream()
                .map(bundle -> MergedMembers.withSay(members(bundle, rows)))
                .toList(),
            bundles.values().stream().anyMatch(bundle -> capacities(bundle, rows).repeatTotal()),
            table.name(),
            reading);
    MergedMembers merged = new MergedMembers(table.name(), before.metricFaults(), repeatLoads);
    Map<String, Link> links = new LinkedHashMap<>();
    rows.forEach(link -> links.put(link.id(), link));
    Map<String, String> foldedInto = new LinkedHashMap<>();
    Map<String, Double> capacities = new HashMap<>();
    Set<String> reversed = new HashSet<>();
    Set<String> outOfService = new HashSet<>(before.outOfService());
    List<String> totals = new ArrayList<>();
    List<String> sums = new ArrayList<>();
    List<String> partial = new ArrayList<>();
    List<String> partlyFrozen = new ArrayList<>();
    for (List<Row> bundle : bundles.values()) {
      List<Link> members = members(bundle, rows);
      Link first = members.get(0);
      members.forEach(member -> capacities.put(member.id(), member.installedCapacity()));
      List<Link> inService = members.stream().filter(m -> !outOfService.contains(m.id())).toList();
      MemberCapacities stated = capacities(bundle, rows);
      List<Link> installed = stated.installed();
      boolean total = stated.repeatTotal();
      if (total) {
        totals.add(first.id());
      } else if (stated.mayRepeatTotal()) {
        sums.add(first.id());
      }
      links.put(first.id(), merged.of(members, total ? inService.size() : 1, total));
      if (!total && !installed.isEmpty() && installed.size() < inService.size()) {
        partial.add(first.id());
      }
      if (MergedMembers.withSay(members).stream().map(Link::frozen).distinct().count() > 1) {
        partlyFrozen.add(first.id());
      }
      reading.addBundle(
          new BundleRows(
              table.name(),
              members.stream().map(Link::id).toList(),
              inService.stream().map(Link::id).toList(),
              bundle.stream().map(Row::id).filter(id -> !id.isEmpty()).distinct().count() > 1,
              typed(ReadOptions.IGNORE)));
      for (Link member : members.subList(1, members.size())) {
        links.remove(member.id());
        foldedInto.put(member.id(), first.id());
        if (!outOfService.remove(member.id())) {
          outOfService.remove(first.id());
        }
        if (!member.source().equals(first.source())) {
          reversed.add(member.id());
        }
      }
    }
    reading.note(
        Message.format(
            "%s: %s are the members of %s. A solution from release 0.2 takes each for a link, and needs %s",
            table.name(),
            Reading.count(foldedInto.size() + bundles.size(), "row"),
            Reading.count(bundles.size(), "bundle"),
            typed(ReadOptions.IGNORE)));
    warn(
        "each member's row seems to give the capacity of its whole bundle, which is counted once, on ",
        totals,
        "Give each row its own member's under the header capacity, or keep one row for the bundle");
    warn("some members have no capacity on ", partial, "Fill it in, or give their status");
    warn(
        "the members' capacities are added up, but each may be that of the whole bundle, on ",
        sums,
        "Keep one row for the bundle, with its whole capacity");
    warn(
        "only some members are frozen, so nothing is bought for the whole bundle, on ",
        partlyFrozen,
        "Freeze all of its members or none");
    return new Provenance(
            before.warnings(),
            before.twins(),
            before.markedDirected(),
            before.model(),
            outOfService,
            before.formerNames().withMembers(capacities).folded(foldedInto, reversed),
            merged.faults(),
            before.periodsAt())
        .attachTo(network.toBuilder().links(List.copyOf(links.values())).build());
  }

  private static List<Link> members(List<Row> bundle, List<Link> rows) {
    return bundle.stream().map(row -> rows.get(row.link())).toList();
  }

  private MemberCapacities capacities(List<Row> bundle, List<Link> rows) {
    List<Row> installed =
        bundle.stream().filter(row -> rows.get(row.link()).installedCapacity() > 0).toList();
    return new MemberCapacities(
        Heading.of(table.heading(table.position(LinkColumns.CAPACITY))),
        members(installed, rows),
        installed.stream().map(Row::members).toList(),
        bundle.size());
  }

  /**
   * Where most links are listed once, a bundle's rows may name its ends in either order. Where most
   * are listed from both ends, such rows are the bundle's two directions.
   */
  private void joinOpposites(List<Link> rows) {
    Set<List<String>> ends =
        rows.stream().map(row -> List.of(row.source(), row.target())).collect(Collectors.toSet());
    long oneWay = ends.stream().filter(e -> !ends.contains(List.of(e.get(1), e.get(0)))).count();
    if (reading.options().pairLinks() || 2 * oneWay < ends.size() - oneWay) {
      return;
    }
    List<String> joined = new ArrayList<>();
    for (List<String> key : List.copyOf(bundles.keySet())) {
      List<Row> forth = bundles.get(key);
      List<Row> back =
          forth == null ? null : bundles.remove(List.of(key.get(1), key.get(0), key.get(2)));
      if (forth != null && back != null) {
        forth.addAll(back);
        joined.add(rows.get(forth.get(0).link()).id());
      }
    }
    warn(
        "rows with opposite ends are read as members of one bundle on ",
        joined,
        Message.format(
            "If that is right, write their ends in the same order; if they are its two directions, use %s",
            Setting.PAIR_LINKS));
  }

  private void warn(String doubt, List<String> links, Object remedy) {
    if (!links.isEmpty()) {
      reading.warn(
          Message.format("%s: %s%s. %s", table.name(), doubt, Reading.some(links), remedy));
    }
  }

  /** Small numbers under "LAG" may count members. */
  private void doubtCounts() {
    table
        .columns()
        .unconfirmed(column)
        .filter(cells -> cells.holdsCountsUpTo(MOST_MEMBERS) && !cells.heading().hasAny(NAMING))
        .filter(cells -> bundles.isEmpty() || !Header.key(cells.heading().text()).equals("bundle"))
        .filter(cells -> !bundles.isEmpty() || table.position(LinkColumns.MEMBERS) < 0)
        .ifPresent(
            cells ->
                reading.warn(
                    Message.format(
                        "%s: %s is read as the names of bundles, but may count the members of bundles. Confirm it with %s, or use %s or %s",
                        table.name(),
                        table.columns().label(column),
                        typed(BUNDLE.name()),
                        typed(LinkColumns.MEMBERS.name()),
                        typed(ReadOptions.IGNORE))));
  }

  private Message typed(String meaning) {
    return reading.columns().typed(table.heading(column), meaning);
  }
}

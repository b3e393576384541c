package org.metricut.io.internal.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Glance;
import org.metricut.io.internal.table.Sheets;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;

/**
 * Judges the sheets or files of a set that were not read, by what they hold and what is missing.
 *
 * @param wanted the tables that the set was asked for
 * @param found those of them that it had
 * @param replaced the tables that options gave instead
 * @param traffic the sheets that were read as traffic
 */
record UnreadSheets(
    Sheets sheets,
    List<TableKind> wanted,
    Set<TableKind> found,
    Set<TableKind> replaced,
    List<Sheets.Entry> traffic,
    Network network,
    Reading reading) {
  /** Headers that together mark a table that we write, or that only one command reads. */
  private static final List<Set<String>> OUR_HEADERS =
      List.of(
          Set.of("worst_load"),
          Set.of("flow_back"),
          Set.of("exit_code"),
          Set.of("upper_bound"),
          Set.of("network"),
          Set.of("path", "flow"),
          Set.of("demand", "weight"));

  /** Whether a sheet is a result, a manifest or weights. */
  static boolean isOurs(Glance sheet) {
    return OUR_HEADERS.stream().anyMatch(sheet::startsWith)
        && !sheet.hasHeader(TrafficTable.LAYOUT);
  }

  void judge(List<Sheets.Entry> unread) {
    if (!unread.isEmpty()) {
      reading.note(
          sheets.path()
              + ": not read: "
              + unread.stream().map(Sheets.Entry::label).collect(Collectors.joining(", ")));
    }
    KnownNames nodes = KnownNames.nodes(network);
    KnownNames links = KnownNames.links(network);
    List<Sheets.Entry> periods = furtherPeriods(unread, name -> nodes.match(name) >= 0);
    if (!periods.isEmpty()) {
      warnOfPeriods(periods);
    }
    for (Sheets.Entry entry : unread) {
      Glance sheet = sheets.glance(entry);
      if (!isOurs(sheet) && !periods.contains(entry)) {
        judge(entry, sheet, name -> nodes.match(name) >= 0, name -> links.match(name) >= 0);
      }
    }
  }

  /** The sheets of traffic that are named for a period, beside traffic that is too. */
  private List<Sheets.Entry> furtherPeriods(List<Sheets.Entry> unread, Predicate<String> isNode) {
    Predicate<Sheets.Entry> dated = entry -> PeriodName.in(entry.title()).isPresent();
    if (traffic.isEmpty() || !traffic.stream().allMatch(dated)) {
      return List.of();
    }
    return unread.stream()
        .filter(dated)
        .filter(
            entry ->
                !SheetNames.rulesOutTraffic(entry.title())
                    && !SheetNames.namesOtherMatrix(entry.title()))
        .filter(entry -> TableKind.TRAFFIC.fits(sheets.glance(entry), isNode))
        .filter(entry -> !SheetNames.speaksOfCapacity(sheets.glance(entry)))
        .toList();
  }

  private void warnOfPeriods(List<Sheets.Entry> unread) {
    reading.warn(
        Message.format(
            "%s: %s %s not read, but may hold the traffic of another period. To plan periods, name each table of traffic for its period alone, such as 2030. To read them as matrices that must each fit, use %s; else use %s",
            sheets.path(),
            unread.stream().map(Sheets.Entry::label).collect(Collectors.joining(", ")),
            unread.size() > 1 ? "are" : "is",
            options(Stream.concat(traffic.stream(), unread.stream()), TableKind.TRAFFIC.label()),
            options(unread.stream(), ReadOptions.IGNORE)));
  }

  private Message options(Stream<Sheets.Entry> entries, String meaning) {
    return Message.together(
        entries.map(entry -> reading.sheets().typed(entry.title(), meaning)).toList());
  }

  private void judge(
      Sheets.Entry entry, Glance sheet, Predicate<String> isNode, Predicate<String> isLink) {
    if (SheetNames.rulesOutTraffic(entry.title())
        && !TableKind.LINKS.fits(sheet, isNode)
        && sheet.hasRowOf(isNode)) {
      judgeLengths(entry);
      return;
    }
    if (judgeRules(entry, sheet, isNode)) {
      return;
    }
    List<TableKind> named =
        TableKind.BASIC.stream().filter(kind -> kind.isMentionedIn(entry.title())).toList();
    List<TableKind> fitting =
        Stream.of(
                TableKind.TRAFFIC,
                TableKind.LINKS,
                TableKind.MODULES,
                TableKind.RISK_GROUPS,
                TableKind.NODES)
            .filter(kind -> kind.fits(sheet, isNode))
            .sorted(Comparator.comparing(kind -> !named.contains(kind)))
            .toList();
    if (!fitting.isEmpty()) {
      TableKind kind = fitting.get(0);
      // Coordinates change no answer by their absence: a price per km without them is refused.
      if (wanted.contains(kind) && (kind != TableKind.NODES || NodeRules.mayBeIn(sheet))) {
        warn(entry, "looks like a table of " + kind.label().replace('_', ' '), kind);
      }
      return;
    }
    for (TableKind kind : List.of(TableKind.TRAFFIC, TableKind.MODULES, TableKind.RISK_GROUPS)) {
      boolean missing = wanted.contains(kind) && !found.contains(kind);
      boolean mayHold =
          named.contains(kind)
              || (named.isEmpty()
                  && (kind == TableKind.RISK_GROUPS
                      ? namesLinks(sheet, isLink)
                      : sheet.holdsNumbers()));
      if (missing && mayHold) {
        warn(
            entry,
            "may hold the " + kind.label().replace('_', ' ') + ", for which no table was found",
            kind);
        return;
      }
    }
    if (sheet.hasRowOf(isNode)
        && sheet.holdsNumbers()
        && wanted.contains(TableKind.LINKS)
        && named.stream().noneMatch(replaced::contains)) {
      warn(entry, "holds numbers for pairs of nodes", TableKind.TRAFFIC);
    }
  }

  /** Says whether the sheet has the name or the header of one of the {@link TableKind#RULES}. */
  private boolean judgeRules(Sheets.Entry entry, Glance sheet, Predicate<String> isNode) {
    Optional<TableKind> fitting =
        TableKind.RULES.stream()
            .filter(kind -> kind.fits(sheet, isNode))
            // Any table with ids has the header of fibres.
            .filter(
                kind ->
                    kind != TableKind.FIBRES
                        || (kind.isMentionedIn(entry.title()) && !mentionsBasic(entry)))
            // A catalogue of modules may count ports too.
            .filter(
                kind ->
                    kind != TableKind.CARDS
                        || kind.isMentionedIn(entry.title())
                        || !TableKind.MODULES.isMentionedIn(entry.title()))
            .findFirst();
    Optional<TableKind> namesake =
        TableKind.named(entry.title())
            .filter(TableKind.RULES::contains)
            .or(
                () ->
                    Optional.of(TableKind.EXITS)
                        .filter(
                            exits ->
                                exits.isMentionedIn(entry.title())
                                    && sheet.hasRowsWith(isNode)
                                    && TableKind.BASIC.stream()
                                        .noneMatch(
                                            kind ->
                                                kind != TableKind.NODES
                                                    && kind.fits(sheet, isNode))));
    if (fitting.isPresent()) {
      fitting
          .filter(wanted::contains)
          .ifPresent(kind -> warn(entry, "looks like a table of " + kind.label(), kind));
    } else {
      namesake.filter(wanted::contains).ifPresent(kind -> warnOfNamesake(entry, sheet, kind));
    }
    return fitting.isPresent() || namesake.filter(wanted::contains).isPresent();
  }

  static boolean mentionsBasic(Sheets.Entry entry) {
    return TableKind.BASIC.stream().anyMatch(kind -> kind.isMentionedIn(entry.title()));
  }

  private void warnOfNamesake(Sheets.Entry entry, Glance sheet, TableKind kind) {
    Message ignoring = reading.sheets().typed(entry.title(), ReadOptions.IGNORE);
    if (sheet.fault().isPresent()) {
      reading.warn(
          Message.format(
              "%s. No %s are read from it; if it holds none, use %s",
              sheet.fault().get(), kind.label(), ignoring));
      return;
    }
    String needs =
        kind == TableKind.CLASSES
            ? "class, and growth, protected, max_km or max_ms"
            : kind.ruleLayout().columns().stream()
                .filter(Column::required)
                .map(Column::name)
                .collect(Collectors.joining(", "));
    reading.warn(
        Message.format(
            "%s: %s is not read, since a table of %s has the columns %s. Give it those, or use %s",
            sheets.path(), entry.label(), kind.label(), needs, ignoring));
  }

  private void judgeLengths(Sheets.Entry entry) {
    if (SheetNames.namesLengths(entry.title())
        && network.links().stream().anyMatch(link -> link.lengthKm().isEmpty())) {
      reading.doubtLengths(
          Message.format(
              "%s: %s is not read, but it may hold the lengths that prices per km or max_km need. Put them in the links' column length_km, or use %s",
              sheets.path(),
              entry.label(),
              reading.sheets().typed(entry.title(), ReadOptions.IGNORE)));
    }
  }

  /** Several rows name a link, or one lists several. Numbers alone may be anything. */
  private static boolean namesLinks(Glance sheet, Predicate<String> isLink) {
    Predicate<String> isName = text -> !text.matches("\\d*") && isLink.test(text);
    return sheet.hasRowsWith(
            text -> !text.matches("\\d*") && GroupLists.items(text).stream().anyMatch(isLink))
        || sheet.hasRowOf(isName)
        || sheet.hasCell(
            text ->
                GroupLists.items(text).stream()
                        .flatMap(GroupLists.JOINT::splitAsStream)
                        .filter(isName)
                        .count()
                    > 1);
  }

  private void warn(Sheets.Entry entry, String reason, TableKind kind) {
    reading.warn(
        Message.format(
            "%s: %s is not read, but it %s. Use %s to read it%s, or %s",
            sheets.path(),
            entry.label(),
            reason,
            reading.sheets().typed(entry.title(), kind.label()),
            found.contains(kind) ? " instead" : "",
            reading.sheets().typed(entry.title(), ReadOptions.IGNORE)));
  }
}

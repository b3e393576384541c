package org.metricut.io.internal.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.metricut.io.internal.Assignments;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Glance;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Sheets;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;

/**
 * Finds a problem's tables among the sheets of a workbook or the files of a folder. A table is the
 * sheet that the user assigns to it, else the one with its name, else the only one that has one of
 * its words in its name and has its header too. For {@link TableKind#RULES} the name is not enough.
 */
final class TableSet {

  private final Sheets sheets;
  private final Reading reading;
  private final Set<Sheets.Entry> taken = new HashSet<>();
  private final Map<Sheets.Entry, TableKind> assigned = new HashMap<>();
  private final Map<Sheets.Entry, Optional<TableKind>> named = new HashMap<>();
  private final Set<TableKind> found = EnumSet.noneOf(TableKind.class);
  private final Set<TableKind> replaced = EnumSet.noneOf(TableKind.class);
  private final Map<TableKind, Sheets.Entry> guessed = new EnumMap<>(TableKind.class);
  private final List<Sheets.Entry> traffic = new ArrayList<>();
  private Predicate<String> isNode = name -> false;

  TableSet(Path path, Reading reading) {
    this.reading = reading;
    sheets = Sheets.open(path, reading);
    List<String> titles = sheets.entries().stream().map(Sheets.Entry::title).toList();
    List<String> tables = TableKind.ASSIGNABLE.stream().map(TableKind::label).toList();
    reading.sheets().offer(titles, tables);
    for (Sheets.Entry entry : sheets.entries()) {
      reading
          .sheets()
          .of(entry.label(), titles)
          .or(() -> reading.sheets().of(entry.title(), titles))
          .ifPresent(said -> assign(entry, said));
    }
    reading
        .sheets()
        .misfit()
        .ifPresent(
            fault -> {
              throw fault.refusal();
            });
  }

  private void assign(Sheets.Entry entry, Assignments.Assignment said) {
    Optional<TableKind> kind =
        TableKind.named(said.meaning()).filter(TableKind.ASSIGNABLE::contains);
    if (said.ignores()) {
      taken.add(entry);
    }
    kind.ifPresent(table -> assigned.put(entry, table));
    if (said.ignores() || kind.isPresent()) {
      reading.sheets().apply(said);
    }
  }

  /** Tells which names are nodes, by which a matrix is known. */
  void knowNodes(Predicate<String> test) {
    isNode = test;
  }

  /** Says that an option takes the place of this set's table, which is then passed over. */
  void replace(TableKind kind) {
    replaced.add(kind);
    List<Sheets.Entry> own = open(entry -> kind.equals(claim(entry).orElse(null)));
    // One options file may serve runs with the set's own table and runs without.
    reading
        .columns()
        .excuse(
            () ->
                (own.isEmpty() ? worded(kind) : own)
                    .stream().map(sheets::glance).flatMap(Glance::headers));
    taken.addAll(own);
  }

  /** Whether a sheet is assigned to a table or named for it. */
  boolean has(TableKind kind) {
    return !certain(kind).isEmpty();
  }

  /** A table's sheet, if there is one. */
  Optional<Sheet> find(TableKind kind) {
    List<Sheets.Entry> entries = entries(kind);
    if (entries.size() > 1) {
      throw rivals(entries, kind);
    }
    return entries.stream().findFirst().map(entry -> take(entry, kind));
  }

  /** The sheet of one of the {@link TableKind#RULES}, which a word in a name does not stand for. */
  Optional<Sheet> findRules(TableKind kind) {
    // A file named cards.csv may have been given to --modules.
    taken.addAll(
        certain(kind).stream()
            .filter(entry -> !assigned.containsKey(entry) && isInput(entry))
            .toList());
    certain(kind).stream()
        .filter(
            entry ->
                !assigned.containsKey(entry)
                    && !sheets.glance(entry).hasNothingBut(kind.ruleLayout()))
        .forEach(entry -> guessed.put(kind, entry));
    return has(kind) ? find(kind) : Optional.empty();
  }

  /** The sheets that could be read beside the tables that this set knows. */
  FurtherSheets further() {
    return new FurtherSheets(this, sheets, reading);
  }

  /** The sheets that are read only on request. */
  RequestedSheets requested() {
    return new RequestedSheets(this, sheets, reading);
  }

  /** Whether this is the set at a path. */
  boolean isAt(Path path) {
    return sheets.path().toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize());
  }

  /** Whether the user said which table a sheet is. */
  boolean isAssigned(Sheets.Entry entry) {
    return assigned.containsKey(entry);
  }

  /** Keeps a sheet from being found as any table, or judged as unread. */
  void setApart(Sheets.Entry entry) {
    taken.add(entry);
  }

  /** Whether a sheet that is named for a table passes a test. */
  boolean has(TableKind kind, Predicate<Glance> test) {
    return certain(kind).stream()
        .filter(entry -> !isInput(entry))
        .map(sheets::glance)
        .anyMatch(test);
  }

  /**
   * Reads a table that has been found. If we only guessed its sheet, a fault may mean that it is no
   * such table.
   */
  <T> T read(TableKind kind, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException fault) {
      Sheets.Entry entry = guessed.get(kind);
      if (entry == null) {
        throw fault;
      }
      throw Message.format(
              "%s. If this is no %s table, use %s",
              Message.of(fault), kind.label(), option(entry.title(), ReadOptions.IGNORE))
          .refusal(fault);
    }
  }

  /**
   * The sheets of traffic by their periods, if several are named for one each and no other sheet is
   * the traffic.
   *
   * @param alone whether the set was named for its traffic, which its first sheet may then hold
   */
  Map<String, Sheet> trafficByPeriod(boolean alone) {
    Map<String, Sheet> byPeriod = new LinkedHashMap<>();
    if (has(TableKind.TRAFFIC)) {
      return byPeriod;
    }
    List<Sheets.Entry> dated =
        open(
            entry ->
                !entry.hidden()
                    && SheetNames.period(entry.title()).isPresent()
                    && claim(entry).isEmpty()
                    && fits(entry, TableKind.TRAFFIC)
                    && !SheetNames.speaksOfCapacity(sheets.glance(entry)));
    Function<Sheets.Entry, String> period = entry -> SheetNames.period(entry.title()).orElseThrow();
    if (dated.size() < 2
        || dated.stream().map(period).distinct().count() < dated.size()
        || worded(TableKind.TRAFFIC).size() == 1
        || (alone
            && !sheets.isFolder()
            && open(entry -> !entry.hidden()).stream()
                .limit(1)
                .anyMatch(
                    first ->
                        !dated.contains(first)
                            && claim(first).isEmpty()
                            && fits(first, TableKind.TRAFFIC)))) {
      return byPeriod;
    }
    dated.forEach(entry -> byPeriod.put(period.apply(entry), take(entry, TableKind.TRAFFIC)));
    return byPeriod;
  }

  /** The sheets of traffic by their names. There are several only if the user assigns them. */
  Map<String, Sheet> traffic(boolean required) {
    List<Sheets.Entry> entries = entries(TableKind.TRAFFIC);
    Map<String, Sheet> matrices = new LinkedHashMap<>();
    if (entries.size() > 1 && entries.stream().allMatch(assigned::containsKey)) {
      entries.forEach(entry -> matrices.put(entry.title(), take(entry, TableKind.TRAFFIC)));
    } else {
      (required ? Optional.of(require(TableKind.TRAFFIC)) : find(TableKind.TRAFFIC))
          .ifPresent(sheet -> matrices.put("", sheet));
    }
    return matrices;
  }

  /** A table's sheet, or else a workbook's first. */
  Sheet require(TableKind kind) {
    Predicate<Sheets.Entry> willDo =
        entry ->
            !taken.contains(entry)
                && !assigned.containsKey(entry)
                && (kind != TableKind.LINKS || (mayBeLinks(entry) && !yieldsToLinks(entry)));
    if (!has(kind)) {
      Optional<Sheets.Entry> first =
          sheets.entries().stream().filter(entry -> !entry.hidden()).findFirst().filter(willDo);
      // The first release read the first sheet, whatever the others were called.
      boolean firstFits =
          !sheets.isFolder()
              && first
                  .filter(
                      entry ->
                          sheets.entries().size() == 1
                              || (TableKind.BASIC.stream()
                                      .noneMatch(
                                          other ->
                                              other != kind
                                                  && other.isMentionedIn(entry.title())
                                                  && (kind != TableKind.LINKS
                                                      || fits(entry, other)))
                                  && fits(entry, kind)))
                  .isPresent();
      List<Sheets.Entry> worded = firstFits ? List.of() : worded(kind);
      if (worded.size() > 1) {
        throw rivals(worded, kind);
      } else if (worded.isEmpty()) {
        return take(
            sheets.first(
                kind.label(),
                willDo,
                Message.format(
                    ", or say which it is, as in %s", option(likeliest(kind), kind.label()))),
            kind);
      }
    }
    return find(kind).orElseThrow();
  }

  /** Earlier releases read a first sheet named "Fibres" as the links. */
  private boolean mayBeLinks(Sheets.Entry entry) {
    return claim(entry)
        .map(
            kind ->
                kind == TableKind.FIBRES
                    && (SheetNames.speaksOfCapacity(sheets.glance(entry))
                        || worded(TableKind.LINKS).isEmpty()))
        .orElse(true);
  }

  /** Traffic has the header of links too, and must not stand in for those on another sheet. */
  private boolean yieldsToLinks(Sheets.Entry entry) {
    return sheets.entries().size() > 1
        && seemsTraffic(entry)
        && !open(other ->
                !other.hidden()
                    && claim(other).isEmpty()
                    && fits(other, TableKind.LINKS)
                    && !seemsTraffic(other))
            .isEmpty();
  }

  private boolean seemsTraffic(Sheets.Entry entry) {
    Glance sheet = sheets.glance(entry);
    return (TableKind.TRAFFIC.isMentionedIn(entry.title()) || sheet.hasCell(SheetNames::isTraffic))
        && sheet.hasHeader(TrafficTable.LAYOUT)
        && !SheetNames.speaksOfCapacity(sheet);
  }

  private String likeliest(TableKind kind) {
    return open(entry -> claim(entry).isEmpty() && fits(entry, kind)).stream()
        .min(Comparator.comparing(entry -> kind == TableKind.LINKS && seemsTraffic(entry)))
        .map(Sheets.Entry::title)
        .orElse("NAME");
  }

  private List<Sheets.Entry> entries(TableKind kind) {
    if (has(kind)) {
      return certain(kind);
    }
    List<Sheets.Entry> worded = worded(kind);
    if (worded.size() != 1) {
      return List.of();
    }
    Sheets.Entry entry = worded.get(0);
    guessed.put(kind, entry);
    String taking =
        "%s: %s is read as the %s table".formatted(sheets.path(), entry.label(), kind.label());
    if (SheetNames.isDoubtful(entry.title(), kind, sheets.glance(entry))) {
      reading.warn(
          Message.format(
              "%s. Confirm it with %s, or use %s",
              taking,
              option(entry.title(), kind.label()),
              option(entry.title(), ReadOptions.IGNORE)));
    } else {
      reading.noteOnce(taking);
    }
    return worded;
  }

  private List<Sheets.Entry> certain(TableKind kind) {
    List<Sheets.Entry> chosen = open(entry -> assigned.get(entry) == kind);
    return chosen.isEmpty() ? open(entry -> kind.equals(claim(entry).orElse(null))) : chosen;
  }

  /** A sheet with a column for each period yields to other traffic, which earlier releases read. */
  List<Sheets.Entry> worded(TableKind kind) {
    List<Sheets.Entry> all = mentioning(kind);
    if (kind != TableKind.TRAFFIC || all.size() < 2) {
      return all;
    }
    List<Sheets.Entry> plain =
        all.stream().filter(entry -> !TableKind.hasPeriodColumns(sheets.glance(entry))).toList();
    return plain.isEmpty() ? all : plain;
  }

  private List<Sheets.Entry> mentioning(TableKind kind) {
    return open(
        entry ->
            !entry.hidden()
                && claim(entry).isEmpty()
                && kind.isMentionedIn(entry.title())
                && !(kind == TableKind.TRAFFIC
                    && (SheetNames.rulesOutTraffic(entry.title())
                        || SheetNames.namesOtherMatrix(entry.title())))
                // "Link traffic" has the header of both, and may hold the links' loads.
                && (TableKind.BASIC.contains(kind) ? TableKind.BASIC : TableKind.RULES)
                    .stream()
                        .filter(other -> other.isMentionedIn(entry.title()) && fits(entry, other))
                        .toList()
                        .equals(List.of(kind))
                && !UnreadSheets.isOurs(sheets.glance(entry)));
  }

  private boolean fits(Sheets.Entry entry, TableKind kind) {
    return kind.fits(sheets.glance(entry), isNode);
  }

  Optional<TableKind> claim(Sheets.Entry entry) {
    return Optional.ofNullable(assigned.get(entry))
        .or(() -> named.computeIfAbsent(entry, any -> TableKind.of(entry, sheets)));
  }

  List<Sheets.Entry> open(Predicate<Sheets.Entry> test) {
    return sheets.entries().stream()
        .filter(entry -> !taken.contains(entry) && test.test(entry))
        .toList();
  }

  Sheet take(Sheets.Entry entry, TableKind kind) {
    taken.add(entry);
    found.add(kind);
    if (kind == TableKind.TRAFFIC) {
      traffic.add(entry);
    }
    return sheets.take(entry);
  }

  private InputException rivals(List<Sheets.Entry> entries, TableKind kind) {
    Sheets.Entry first = entries.get(0);
    String name = sheets.isFolder() ? first.label() : first.title();
    return sheets.rivals(
        entries,
        kind.label(),
        assigned.containsKey(first)
            ? Message.EMPTY
            : Message.format(", or choose as in %s", option(name, kind.label())));
  }

  private Message option(String name, String meaning) {
    return reading.sheets().typed(name, meaning);
  }

  /**
   * Names the sheets that were not read, and warns of those that may hold one of the wanted tables.
   *
   * @param anywhere the tables that any set had. One that stands in for a sheet sets that aside
   */
  void judgeUnread(List<TableKind> wanted, Set<TableKind> anywhere, Network network) {
    Stream.concat(
            open(
                entry ->
                    claim(entry).filter(k -> !wanted.contains(k) && anywhere.contains(k)).isEmpty())
                .stream(),
            sheets
                .otherFiles(
                    title ->
                        TableKind.named(title).filter(TableKind.ASSIGNABLE::contains).isPresent())
                .stream())
        .filter(entry -> !isInput(entry))
        .forEach(sheets::leaveUnread);
    List<TableKind> open = wanted.stream().filter(kind -> !replaced.contains(kind)).toList();
    List<Sheets.Entry> unread =
        open(
            entry ->
                !(claim(entry).filter(kind -> !wanted.contains(kind)).isPresent()
                    || isInput(entry)));
    new UnreadSheets(sheets, open, found, replaced, traffic, network, reading).judge(unread);
  }

  /** The tables that have been read from this set. */
  Set<TableKind> found() {
    return found;
  }

  /** A folder's file may have been named by an option. */
  boolean isInput(Sheets.Entry entry) {
    Path file =
        sheets.path().resolve(sheets.isFolder() ? entry.label() : "").toAbsolutePath().normalize();
    return sheets.isFolder()
        && reading.files().stream()
            .anyMatch(input -> input.toAbsolutePath().normalize().equals(file));
  }
}

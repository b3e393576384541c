package org.metricut.io.internal.problem;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.io.internal.unit.Step;

/**
 * Judges the unread columns of links.
 *
 * @param filledOnEmptyLinks the columns with a value on some link that is yet to be built
 * @param pairs the number of different pairs of ends
 */
record LinkDoubts(
    Table table, Bundles bundles, BitSet filledOnEmptyLinks, Repeats repeats, int pairs) {
  private static final int MOST_MEMBERS = 64;
  private static final Set<String> LOADS =
      Set.of(
          "load",
          "traffic",
          "used",
          "usage",
          "peak",
          "free",
          "spare",
          "headroom",
          "demand",
          "busy",
          "avg",
          "average");
  private static final Set<String> RULES =
      Set.of(
          "direction",
          "directed",
          "directional",
          "unidirectional",
          "bidirectional",
          "duplex",
          "simplex",
          "oneway",
          "upgradable",
          "upgradeable",
          "expandable",
          "decommission",
          "decommissioned",
          "decommissioning",
          "retired",
          "retirement",
          "retire",
          "ceased",
          "cease");
  private static final Set<String> SHARED_RISKS =
      Set.of(
          "cable",
          "cables",
          "shared",
          "fate",
          "corridor",
          "diversity",
          "tunnel",
          "bridge",
          "trasse",
          "rohr",
          "failure",
          "fault",
          "route",
          "routes");

  /** What a duct or a cable is like, which does not say which one it is. */
  private static final Set<String> PROPERTIES =
      Set.of(
          "type",
          "owner",
          "provider",
          "operator",
          "supplier",
          "vendor",
          "length",
          "size",
          "diameter",
          "material",
          "age",
          "rate",
          "probability",
          "count",
          "metric",
          "map",
          "policy",
          Heading.LENGTH);

  private static final Wording COUNTS =
      Wording.of(
          "count parallel multiplicity multiplier copies n anzahl stuck nombre cantidad",
          "number no link links circuits lag bundle");

  /** What links side by side differ in. */
  private static final Set<String> SIBLINGS =
      Set.of(
          "id",
          "key",
          "index",
          "no",
          "name",
          "member",
          "port",
          "interface",
          "lag",
          "channel",
          "plane",
          "path",
          "role",
          "provider",
          "carrier",
          "vendor",
          "owner");

  static final Set<String> PORTS = Set.of("members", "ports", "interfaces");
  private static final Pattern LINE_RATE =
      Pattern.compile("(?i)\\b(stm|oc|otu|odu)-?\\d|\\d ?[gm](b|e|ig|\\b)");

  /** The doubt about a column. It names a meaning only if the column could well have it. */
  Optional<UnreadColumns.Doubt> about(Content column) {
    Optional<UnreadColumns.Doubt> doubt = suspicion(column);
    if (doubt.isEmpty() || doubt.get().measure() == Measure.TEXT) {
      return doubt;
    }
    boolean wrong =
        mayBeMeasured(column)
            || (doubt.get().meaning().equals(LinkColumns.CAPACITY.name())
                && !mayBeCapacity(column));
    if (!wrong) {
      return doubt;
    } else if (doubt.get().aboutLengths()) {
      return Optional.empty();
    }
    return UnreadColumns.Doubt.of(
        bundles.hasCapacity()
            ? "holds amounts that play no part in the answer"
            : "holds amounts that may be measured traffic, and no capacity was found; that belongs in a column capacity");
  }

  /** A header that speaks of load, or has a number such as the 95 of a percentile. */
  private static boolean mayBeMeasured(Content column) {
    return column.heading().hasAny(LOADS)
        || (Step.in(column.heading()).isEmpty()
            && column.heading().words().stream().anyMatch(word -> word.matches("[5-9]\\d")));
  }

  /**
   * Ports come in round sizes and measurements do not. A measurement may be round by chance, so
   * beside a capacity the header must speak of one too.
   */
  private boolean mayBeCapacity(Content column) {
    List<String> words = column.heading().words();
    boolean named =
        words.stream()
            .filter(word -> !word.startsWith("<"))
            .anyMatch(word -> LinkColumns.CAPACITY.wording().isMentionedIn(Heading.of(word)));
    if ((named && LinkColumns.CAPACITY.wording().matches(column.heading()))
        || column.all(text -> text.matches("(?i).*\\d ?Gb?E"))) {
      return true;
    }
    return (named || !has(LinkColumns.CAPACITY))
        && (!column.isReadable()
            || Step.in(column.heading()).isPresent()
            || column.all(LinkDoubts::isRound));
  }

  /** Sizes such as 10, 2.5, 155, 400 and 1200. */
  private static boolean isRound(String cell) {
    String digits =
        cell.replaceFirst("^\\d+ ?[xX×*]", "").replaceAll("\\D", "").replaceFirst("^0+", "");
    return digits.matches("\\d?0*|\\d\\d?50*|\\d\\d0+");
  }

  private Optional<UnreadColumns.Doubt> suspicion(Content column) {
    boolean counts =
        column.holdsAmounts()
            && Step.in(column.heading()).isPresent()
            && column.holdsCountsUpTo(MOST_MEMBERS);
    if (!bundles.hasCapacity() && column.holds(Measure.RATE)) {
      return UnreadColumns.Doubt.of("holds rates, and no capacity was found", LinkColumns.CAPACITY);
    } else if (!bundles.hasCapacity() && namesLineRates(column)) {
      return UnreadColumns.Doubt.of(
          "may be the capacity, and none was found", LinkColumns.CAPACITY);
    } else if (UnreadColumns.isComment(column)) {
      return Optional.empty();
    } else if (Fibres.mayBeMeant(column)) {
      return UnreadColumns.Doubt.besides(
          "may name fibres, whose links fail together",
          Fibres.COLUMN,
          table.columns().positions(Fibres.COLUMN));
    } else if (!has(MemberRows.BUNDLE)
        && repeats.count() > 0
        && MemberRows.mayNameBundles(column)) {
      return UnreadColumns.Doubt.of(
          "may say which rows are members of one bundle", MemberRows.BUNDLE);
    } else if (has(LinkColumns.MEMBERS)
        && LinkColumns.MEMBERS.wording().matches(column.heading())
        && column.holdsCountsUpTo(MOST_MEMBERS)) {
      return UnreadColumns.Doubt.of("may count the members of bundles too", LinkColumns.MEMBERS);
    } else if (holdsVersions(column)) {
      return UnreadColumns.Doubt.of(
          "tells apart rows with the same ends, which are read as parallel links. Keep the rows of one version");
    } else if (counts && bundles.hasCapacity() && !column.heading().hasAny(LOADS)) {
      return UnreadColumns.Doubt.of("may count capacity of its own");
    } else if (!has(LinkColumns.CAPACITY)
        && !has(LinkColumns.MEMBERS)
        && !column.heading().hasAny(LOADS)
        && column.holdsAmounts()
        && !UnreadColumns.holdsOpenAmounts(column)
        && namesCapacity(column)) {
      // What is missing counts for more than the header's other words.
      return aboutNumbers(column);
    } else if (UnreadColumns.holdsCosts(column)) {
      return has(LinkColumns.SETUP) || column.heading().perLength().isPresent()
          ? UnreadColumns.Doubt.of("holds costs")
          : UnreadColumns.Doubt.of("holds costs", LinkColumns.SETUP);
    }
    return UnreadColumns.holdsOpenAmounts(column) && !column.all(YesNo::isEither)
        ? aboutNumbers(column)
        : aboutWords(column);
  }

  private Optional<UnreadColumns.Doubt> aboutNumbers(Content column) {
    Heading heading = column.heading();
    boolean load = heading.hasAny(LOADS);
    if (column.holds(Measure.LENGTH) || LinkColumns.LENGTH.wording().isMentionedIn(heading)) {
      return aboutLengths();
    } else if (!bundles.hasCapacity()) {
      return UnreadColumns.Doubt.of(
          "holds numbers, and no capacity was found", LinkColumns.CAPACITY);
    } else if (!load
        && (column.holds(Measure.RATE) || LinkColumns.CAPACITY.wording().isMentionedIn(heading))) {
      return bundles.agreesWith(column)
          ? Optional.empty()
          : UnreadColumns.Doubt.of("may be the capacity too", LinkColumns.CAPACITY);
    } else if (load) {
      return Optional.empty();
    } else if (!has(LinkColumns.MEMBERS)
        && column.holdsCountsUpTo(MOST_MEMBERS)
        && (bundles.mayLackCount()
            || COUNTS.matches(heading)
            || LinkColumns.MEMBERS.wording().isMentionedIn(heading))) {
      return UnreadColumns.Doubt.of("may count the members of bundles", LinkColumns.MEMBERS);
    } else if (!has(LinkColumns.CAPACITY) && !has(LinkColumns.MEMBERS)) {
      return UnreadColumns.Doubt.of(
          "holds numbers, and only a speed was found", LinkColumns.CAPACITY);
    } else if (!has(LinkColumns.SETUP) && filledOnEmptyLinks.get(column.position())) {
      return UnreadColumns.Doubt.of(
          "holds numbers for links that are not built, and no setup cost was found",
          LinkColumns.SETUP);
    }
    return aboutWords(column).or(this::aboutLengths);
  }

  private Optional<UnreadColumns.Doubt> aboutLengths() {
    return has(LinkColumns.LENGTH)
        ? Optional.empty()
        : Optional.of(
            new UnreadColumns.Doubt(
                "holds numbers, and prices per km or max_km found no length",
                LinkColumns.LENGTH.name(),
                Measure.LENGTH,
                true));
  }

  private Optional<UnreadColumns.Doubt> aboutWords(Content column) {
    Heading heading = column.heading();
    if (mayNameFibres(column)) {
      // Naming it as risk groups must not displace a column of those.
      Column meaning = has(LinkColumns.RISK_GROUPS) ? Fibres.COLUMN : LinkColumns.RISK_GROUPS;
      return UnreadColumns.Doubt.besides(
          "may name fibres, whose links fail together",
          meaning,
          table.columns().positions(meaning));
    } else if (mayNameRisks(column)) {
      return UnreadColumns.Doubt.of("may name links that fail together", LinkColumns.RISK_GROUPS);
    } else if (Validity.holdsStatuses(column)) {
      String reason = "may say that some links are not in service";
      return has(LinkColumns.STATUS)
          ? UnreadColumns.Doubt.of(reason)
          : UnreadColumns.Doubt.of(reason, LinkColumns.STATUS);
    } else if (!has(LinkColumns.STATUS) && Validity.holdsDeadlines(column)) {
      return UnreadColumns.Doubt.of(
          "may say when links start or end their service, and no status was found");
    } else if (heading.hasAny(RULES) || Validity.holdsTicks(column)) {
      return UnreadColumns.Doubt.of("may say how or whether a link can be used");
    } else if (bundles.mayLackCount()
        && heading.hasAny(PORTS)
        && !column.holdsNumbers()
        && column.any(text -> text.matches("(?s).*\\d[\\s,;|+]+\\S*\\d.*"))) {
      return UnreadColumns.Doubt.of("may list the members of bundles", LinkColumns.MEMBERS);
    } else if (!bundles.hasCapacity()
        && (UnreadColumns.holdsOpenAmounts(column) || namesCapacity(column))) {
      return UnreadColumns.Doubt.of(
          "may be the capacity, and none was found", LinkColumns.CAPACITY);
    }
    return Optional.empty();
  }

  private boolean mayNameFibres(Content column) {
    return !column.heading().hasAny(PROPERTIES) && Fibres.mayBeShared(column, table);
  }

  private boolean mayNameRisks(Content column) {
    Heading heading = column.heading();
    return !heading.hasAny(PROPERTIES)
        && (LinkColumns.RISK_GROUPS.wording().isMentionedIn(heading)
            || (Fibres.listsSharedNames(column) && !heading.hasAny(PORTS))
            || mayNameFibres(column)
            || (!has(LinkColumns.RISK_GROUPS)
                && heading.hasAny(SHARED_RISKS)
                && (column.hasRepeats()
                    || column.hasGaps()
                    || column.any(text -> GroupLists.items(text).size() > 1))));
  }

  /**
   * Whether the table may list the same links for several years or scenarios. A year may also be
   * that in which a parallel link was built, so at least half of the pairs must repeat.
   */
  private boolean holdsVersions(Content column) {
    Heading heading = column.heading();
    if (!repeats.areToldApartBy(column)) {
      return false;
    } else if (column.holdsTimes() || heading.hasAny(UnreadColumns.VERSIONS)) {
      return heading.words().contains("scenario")
          || (2 * repeats.count() >= pairs && column.variety() <= 2 + 2 * repeats.count() / pairs);
    }
    boolean oncePerValue = pairs > 1 && (long) pairs * column.variety() == pairs + repeats.count();
    return oncePerValue
        && !column.holdsNumbers()
        && !heading.hasAny(SIBLINGS)
        && !mayNameRisks(column);
  }

  private static boolean namesCapacity(Content column) {
    return LinkColumns.CAPACITY.wording().isMentionedIn(column.heading())
        || LinkColumns.MEMBER_SPEED.wording().matches(column.heading())
        || (!column.holdsNumbers()
            && LinkColumns.MEMBER_SPEED.wording().isMentionedIn(column.heading()));
  }

  /** Values such as STM-16, OC-192 and 100GBASE-LR4. */
  private static boolean namesLineRates(Content column) {
    return !column.holdsNumbers() && column.most(text -> LINE_RATE.matcher(text).find());
  }

  private boolean has(Column column) {
    return table.position(column) >= 0;
  }
}

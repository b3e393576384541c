package org.metricut.io.internal.problem;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Header;

/** Tells the unread columns which may say that some rows do not count. */
final class Validity {
  /** What may be on or off, or planned, while its link or demand is there all the same. */
  private static final Set<String> FEATURES =
      Set.of(
          "protected",
          "protection",
          "leased",
          "owned",
          "own",
          "encrypted",
          "encryption",
          "macsec",
          "bfd",
          "lacp",
          "lldp",
          "monitored",
          "monitoring",
          "checked",
          "verified",
          "internal",
          "subsea",
          "submarine",
          "dark",
          "critical",
          "tunable",
          "coherent",
          "pluggable");

  private static final Pattern STARTS_OR_ENDS =
      Pattern.compile(
          "decom.*|retire.*|cease.*|terminat.*|expir.*|cancel.*|remov.*|dismantl.*|eol|eos|rfs|until|valid|planned|due");
  private static final Set<String> RECORDS =
      Set.of("updated", "modified", "changed", "created", "checked", "last", "audit", "survey");
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)2\\d{3}(?!\\d)");

  /** Later dates count as ahead. It is fixed, so that a file reads the same on any day. */
  private static final int LAST_PAST_YEAR = 2026;

  private Validity() {}

  /** Whether it holds words of status, other than only those for "in service". */
  static boolean holdsStatuses(Content column) {
    if (isFeature(column)
        || column.all(text -> LinkStatus.parse(text).equals(Optional.of(LinkStatus.IN_SERVICE)))) {
      return false;
    }
    // What stands beside "existing" or "current" is likely its opposite, in words that we lack.
    return column.any(LinkStatus::isAbsence)
        || (column.variety() <= 4 && column.any(LinkStatus::isSure))
        || (column.variety() > 1 && column.heading().hasAny(LinkStatus.HEADERS));
  }

  /** Whether some rows are ticked and others are not. */
  static boolean holdsTicks(Content column) {
    return column.all(YesNo::isEither)
        && column.any(YesNo::isYes)
        && (column.any(YesNo::isNo) || (column.hasGaps() && !column.holdsNumbers()))
        && !isFeature(column)
        && !(column.holdsNumbers() && !UnreadColumns.holdsOpenAmounts(column));
  }

  /**
   * Whether it dates a start or an end: its header says so, only some rows have one, or it is
   * ahead.
   */
  static boolean holdsDeadlines(Content column) {
    return column.holdsTimes()
        && !column.heading().hasAny(RECORDS)
        && (column.heading().words().stream()
                .anyMatch(word -> STARTS_OR_ENDS.matcher(word).matches())
            || (!column.holdsNumbers() && (column.hasGaps() || column.any(Validity::isAhead))));
  }

  /** Whether it tells of something like encryption. MACsec would be two words in camel case. */
  static boolean isFeature(Content column) {
    return column.heading().hasAny(FEATURES)
        || Stream.of(column.heading().text().split("[ _]", -1))
            .map(Header::key)
            .anyMatch(FEATURES::contains);
  }

  private static boolean isAhead(String date) {
    Matcher year = YEAR.matcher(date);
    return year.find() && Integer.parseInt(year.group()) > LAST_PAST_YEAR;
  }
}

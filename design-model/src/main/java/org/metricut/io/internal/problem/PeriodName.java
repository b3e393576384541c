package org.metricut.io.internal.problem;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.Heading;

/**
 * A header or a sheet's name, parted into the period that it names and the rest.
 *
 * @param period such as {@code 2027}, {@code FY27}, {@code Q1 2028}, {@code 2028-06} or {@code Year
 *     2}
 */
record PeriodName(String period, Heading rest) {
  private static final String YEAR = "(?:19|2[01])\\d\\d";
  private static final String PART = "(?:Q[1-4]|H[12])";
  private static final Pattern PERIOD =
      Pattern.compile(
          "(?i)(?<!\\d)(?:(?:%2$s[ _/-]?)?(?:FY[ _-]?)?%1$s(?:[ _/-]?%2$s|(?:[-/]\\d\\d){1,2})?|FY[ _-]?\\d\\d|(?<!\\p{L})(?:year|period|y)[ _-]?\\d\\d?)(?!\\d)"
              .formatted(YEAR, PART));

  /** Empty unless the text names exactly one period. */
  static Optional<PeriodName> in(String text) {
    String plain = TrafficPeriods.withoutFormat(text);
    Matcher found = PERIOD.matcher(plain);
    if (!found.find()) {
      return Optional.empty();
    }
    String period = found.group();
    // As in 2027E and 2028F, which mark an estimate and a forecast.
    String after = plain.substring(found.end()).replaceFirst("^(?i)[aef]\\b", "");
    Heading rest = Heading.of(plain.substring(0, found.start()) + " " + after);
    return found.find() ? Optional.empty() : Optional.of(new PeriodName(period, rest));
  }

  /** Whether the rest is empty, or says no more than this. */
  boolean saysOnly(Wording wording) {
    return rest.words().stream().allMatch(wording::allows);
  }
}

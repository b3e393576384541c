package org.metricut.io.internal.unit;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds a unit in a header that is of another kind than a column's values can be. */
public final class ForeignUnit {
  /** Units that are words too count only alone in brackets, and not as the s of "Link(s)". */
  private static final Pattern TIME =
      Pattern.compile(
          "(?i:(?<![\\p{L}/])(ms|msecs?|[µμ]s|usecs?|(milli|micro)seconds?))(?!\\p{L})"
              + "|(?<=\\p{Ll})Ms(?!\\p{Ll})"
              + "|\\s[(\\[](in )?(s|us|ns|secs?|seconds|min|minutes|h|hours|days)[)\\]]");

  private static final Pattern POWER = Pattern.compile("[(\\[](dBm?|k?W)[)\\]]|[ _](dBm?|dbm?)$");

  /** Not the sign of "95% load". */
  private static final Pattern PERCENT = Pattern.compile("(?<!\\d ?)%\\W*$");

  private ForeignUnit() {}

  /**
   * What the header's unit measures, such as "a time", unless it also has one that suits.
   *
   * @param mayBePer whether the column may be a price for {@link Heading#PER_LENGTH} or {@link
   *     Heading#PER_RATE}, whose header may then name just that
   */
  public static Optional<String> in(Heading heading, Measure measure, Predicate<String> mayBePer) {
    Map<Measure, String> stated = new EnumMap<>(Measure.class);
    if (heading.words().contains(Heading.RATE) && !mayBePer.test(Heading.PER_RATE)) {
      stated.put(Measure.RATE, "a rate");
    }
    if (heading.words().contains(Heading.LENGTH) && !mayBePer.test(Heading.PER_LENGTH)) {
      stated.put(Measure.LENGTH, "a length");
    }
    if (heading.givesCurrency()) {
      stated.put(Measure.MONEY, "money");
    }
    if (PERCENT.matcher(heading.text()).find()) {
      stated.put(Measure.COUNT, "a percentage");
    }
    if (measure == Measure.TEXT || stated.containsKey(measure)) {
      return Optional.empty();
    } else if (TIME.matcher(heading.text()).find()) {
      return Optional.of("a time").filter(any -> measure != Measure.TIME);
    } else if (POWER.matcher(heading.text()).find()) {
      return Optional.of("a power or a loss");
    }
    return stated.values().stream().findFirst();
  }
}

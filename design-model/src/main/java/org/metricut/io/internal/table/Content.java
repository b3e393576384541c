package org.metricut.io.internal.table;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.LengthUnit;
import org.metricut.io.internal.unit.Measure;
import org.metricut.io.internal.unit.RateUnit;

/** What a column holds, as far as its first filled cells tell. */
public final class Content {
  private static final int MOST_CELLS = 2000;
  private static final int MOST_VALUES = 200;
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4}-\\d\\d(-\\d\\d)?|\\d\\d?[./]\\d\\d?[./]\\d{2,4})([T ].*)?|\\d\\d?:\\d\\d.*");
  private static final Set<String> BLANKS =
      Set.of("n/a", "na", "none", "null", "nan", "?", "tbd", "unknown");

  private final int position;
  private final Heading heading;
  private final Set<String> values = new LinkedHashSet<>();
  private final Map<String, Optional<Measure>> measureOfUnit = new HashMap<>();
  private final Map<Measure, Integer> withUnit = new EnumMap<>(Measure.class);
  private boolean gaps;
  private int filled;
  private int numbers;
  private int nonZero;
  private int fractions;
  private double largest;

  Content(int position, Heading heading) {
    this.position = position;
    this.heading = heading;
  }

  /** Whether a cell only says that there is no value. */
  public static boolean isBlank(String text) {
    return CellText.isNothing(text)
        || (text.length() < 8 && BLANKS.contains(text.toLowerCase(Locale.ROOT)));
  }

  /** Whether a cell holds a number, alone or with a known unit. */
  public static boolean isNumber(String text) {
    Quantity quantity = Quantity.of(text);
    return quantity.hasNumber() && measure(quantity.unit()).isPresent();
  }

  void add(Row row) {
    String text = filled < MOST_CELLS ? row.text(position) : "";
    if (isBlank(text)) {
      gaps |= filled < MOST_CELLS;
      return;
    }
    filled++;
    if (values.size() < MOST_VALUES) {
      values.add(text);
    }
    Quantity quantity = Quantity.of(text);
    if (!quantity.hasNumber()) {
      return;
    }
    Optional<Measure> measure = measureOfUnit.computeIfAbsent(quantity.unit(), Content::measure);
    if (measure.isPresent()) {
      NumberText number = NumberText.of(quantity.number());
      double value = Math.abs(number.with(number.provenMark()));
      numbers++;
      nonZero += value > 0 ? 1 : 0;
      fractions += value == Math.rint(value) ? 0 : 1;
      largest = Math.max(largest, value);
      withUnit.merge(measure.get(), 1, Integer::sum);
    }
  }

  /** The measure that a unit belongs to; that of no unit is a count. */
  static Optional<Measure> measure(String unit) {
    if (unit.isEmpty()) {
      return Optional.of(Measure.COUNT);
    } else if (RateUnit.parseShort(unit).isPresent()) {
      return Optional.of(Measure.RATE);
    } else if (LengthUnit.parse(unit).isPresent()) {
      return Optional.of(Measure.LENGTH);
    }
    Heading stated = Heading.of("(" + unit + ")");
    return stated
        .money()
        .filter(money -> stated.remarks(Measure.MONEY).isEmpty())
        .map(money -> Measure.MONEY);
  }

  /** The column's position, from 0. */
  public int position() {
    return position;
  }

  /** Its header, with the unit from a row of units. */
  public Heading heading() {
    return heading;
  }

  /** Whether no cell has a value. */
  public boolean isEmpty() {
    return filled == 0;
  }

  /** Whether at least half of its values are numbers, with or without a unit. */
  public boolean holdsNumbers() {
    return filled > 0 && 2 * numbers >= filled;
  }

  /** Whether it holds numbers, and not only zeros. */
  public boolean holdsAmounts() {
    return holdsNumbers() && nonZero > 0;
  }

  /** Whether it holds amounts that its header or its cells give a unit of this measure. */
  public boolean holds(Measure measure) {
    String mark =
        measure == Measure.RATE
            ? Heading.RATE
            : measure == Measure.MONEY ? Heading.MONEY : Heading.LENGTH;
    return holdsAmounts()
        && (heading.words().contains(mark) || 2 * withUnit.getOrDefault(measure, 0) >= numbers);
  }

  /** Whether it holds numbers, and no unit gives them another measure than this. */
  public boolean mayHold(Measure measure) {
    return holdsNumbers()
        && Stream.of(Measure.RATE, Measure.MONEY, Measure.LENGTH)
            .noneMatch(other -> other != measure && holds(other));
  }

  /** Whether it holds numbers, and nothing else that has a digit. */
  public boolean isReadable() {
    return holdsNumbers()
        && all(
            text ->
                Quantity.of(text).hasNumber()
                    ? measure(Quantity.of(text).unit()).isPresent()
                    : text.chars().noneMatch(Character::isDigit));
  }

  /** Whether some value stands in several rows. */
  public boolean hasRepeats() {
    return filled > values.size();
  }

  /** Whether some row has no value. */
  public boolean hasGaps() {
    return gaps;
  }

  /** Whether it holds bare whole numbers up to a limit. */
  public boolean holdsCountsUpTo(double most) {
    return holdsNumbers()
        && withUnit.getOrDefault(Measure.COUNT, 0) == numbers
        && fractions == 0
        && largest <= most;
  }

  /** Whether it holds dates, times or years. */
  public boolean holdsTimes() {
    return all(
        value -> DATE.matcher(value).matches() || value.matches("(?i)(FY ?)?20\\d\\d|FY ?\\d\\d"));
  }

  /** The number of different values, up to a few hundred. */
  public int variety() {
    return values.size();
  }

  /** Its different values, up to a few hundred. */
  public Set<String> values() {
    return Collections.unmodifiableSet(values);
  }

  /** Whether it has values, and all pass a test. */
  public boolean all(Predicate<String> test) {
    return !values.isEmpty() && values.stream().allMatch(test);
  }

  /** Whether it has values, and at least half of them pass a test. */
  public boolean most(Predicate<String> test) {
    return !values.isEmpty() && 2 * values.stream().filter(test).count() >= values.size();
  }

  /** Whether some value passes a test. */
  public boolean any(Predicate<String> test) {
    return values.stream().anyMatch(test);
  }
}

package org.metricut.io.internal.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit of time, for latencies and repairs. */
public enum DurationUnit {
  NANOSECONDS("0.000001", "ns|nsecs?|nanoseconds?"),
  MICROSECONDS("0.001", "[uµμ](s|secs?)|microseconds?"),
  MILLISECONDS("1", "ms|msecs?|millis|milliseconds?"),
  SECONDS("1000", "s|secs?|seconds?"),
  MINUTES("60000", "mins?|minutes?"),
  HOURS("3600000", "h|hrs?|hours?"),
  DAYS("86400000", "d|days?");

  private final BigDecimal ms;
  private final Pattern spelling;

  DurationUnit(String ms, String spelling) {
    this.ms = new BigDecimal(ms);
    this.spelling = Pattern.compile("(?iu)" + spelling);
  }

  /**
   * Reads a unit that is on the same side of a minute as this one, so that "Min latency" has none.
   */
  public Optional<DurationUnit> kindred(String text) {
    return Stream.of(values())
        .filter(unit -> unit.isBrief() == isBrief() && unit.spelling.matcher(text).matches())
        .findFirst();
  }

  /** The last such unit in a heading, which for {@code latency_ms (us)} is the one that counts. */
  public Optional<DurationUnit> kindredIn(Heading heading) {
    return heading.words().stream()
        .flatMap(word -> kindred(word).stream())
        .reduce((earlier, later) -> later);
  }

  private boolean isBrief() {
    return compareTo(MINUTES) < 0;
  }

  /** A time in this unit, in another. */
  public double in(DurationUnit other, double time) {
    return BigDecimal.valueOf(time)
        .multiply(ms)
        .divide(other.ms, MathContext.DECIMAL128)
        .doubleValue();
  }
}

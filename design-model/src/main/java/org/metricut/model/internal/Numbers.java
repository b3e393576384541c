package org.metricut.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final MathContext READABLE = new MathContext(7);

  private Numbers() {}

  /** A decimal without exponent that reads back as the very same value. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A decimal of at most seven significant digits, for messages. */
  public static String rounded(double value) {
    return plain(
        Double.isFinite(value) ? BigDecimal.valueOf(value).round(READABLE).doubleValue() : value);
  }

  /** Whether two speeds are equal, but for the rounding errors of converting their units. */
  public static boolean same(double a, double b) {
    return Math.abs(a - b) <= 1e-12 * Math.max(a, b);
  }
}

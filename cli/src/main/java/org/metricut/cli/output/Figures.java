package org.metricut.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;

/** Numbers for people to read, the same in every locale. */
public final class Figures {
  private static final MathContext SIX_DIGITS = new MathContext(6);

  private Figures() {}

  /** With thousands separators, and cents or six digits, whichever says more. */
  public static String amount(double value) {
    if (!Double.isFinite(value)) {
      return "unlimited";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) >= 1000 ? exact.setScale(2, RoundingMode.HALF_UP) : exact.round(SIX_DIGITS);
    int decimals = Math.max(0, rounded.stripTrailingZeros().scale());
    if (decimals == 1 && Math.abs(value) >= 1000) {
      decimals = 2;
    }
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }

  /** A load, which is as little exact as the traffic forecast behind it. */
  static String load(double value) {
    return amount(
        Math.abs(value) >= 1000
            ? Math.rint(value)
            : BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
  }

  /** A fraction in whole percent. */
  static String percent(double fraction) {
    return Double.isFinite(fraction) ? Math.round(100 * fraction) + "%" : "-";
  }

  /** The factor by which traffic can grow. */
  public static String headroom(double factor) {
    return String.format(Locale.ROOT, "%.3f", factor);
  }

  /** A gap in percent, rounded up, so that it never promises more than was proved. */
  public static String gap(double gap) {
    return BigDecimal.valueOf(Math.max(0, 100 * gap - 1e-7))
            .setScale(2, RoundingMode.CEILING)
            .toPlainString()
        + "%";
  }

  public static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1e3);
  }

  /** Such as "1 link" or "1,200 links". */
  public static String count(long count, String thing) {
    return amount((double) count) + " " + thing + (count == 1 ? "" : "s");
  }
}

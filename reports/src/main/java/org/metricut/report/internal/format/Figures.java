package org.metricut.report.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;
import org.metricut.solver.SolveResult;
import org.metricut.verify.Verifier;

/** Numbers for people to read, the same in every locale. */
public final class Figures {
  private static final MathContext SIX_DIGITS = new MathContext(6);
  private static final int MOST_DECIMALS = 5;

  /** What fits may be this much over its ceiling, and must not be shown as if it did not. */
  private static final double TOLERANCE = Verifier.DEFAULT_TOLERANCE;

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

  /** A lower bound, rounded down to the digits of {@link #amount} unless it is the cost itself. */
  public static double bound(double bound, double cost) {
    BigDecimal exact = BigDecimal.valueOf(bound);
    return bound >= cost
        ? bound
        : (bound >= 1000
                ? exact.setScale(2, RoundingMode.FLOOR)
                : exact.round(new MathContext(SIX_DIGITS.getPrecision(), RoundingMode.FLOOR)))
            .doubleValue();
  }

  /** A load, which is as little exact as the traffic forecast behind it. */
  public static String load(double value) {
    return amount(
        Math.abs(value) >= 1000
            ? Math.floor(value + 0.5)
            : BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
  }

  /** A fraction in whole percent. */
  public static String percent(double fraction) {
    return Double.isFinite(fraction) ? Math.round(100 * fraction) + "%" : "-";
  }

  /** A share in tenths of a percent, rounded one way once rounding errors are gone. */
  public static String share(double fraction, RoundingMode mode) {
    BigDecimal cleaned =
        BigDecimal.valueOf(100 * Math.max(0, fraction)).setScale(4, RoundingMode.HALF_UP);
    return amount(cleaned.setScale(1, mode).doubleValue()) + "%";
  }

  /** The most that could be saved, rounded up to three digits and to whole cents. */
  public static double roundedUp(double amount) {
    return BigDecimal.valueOf(amount)
        .round(new MathContext(9))
        .round(new MathContext(3, RoundingMode.CEILING))
        .setScale(2, RoundingMode.CEILING)
        .doubleValue();
  }

  /** A share of capacity that is over a ceiling, with the decimals that show it to be. */
  public static String percentOver(double fraction, double ceiling) {
    BigDecimal exact = BigDecimal.valueOf(100 * Math.min(fraction, Double.MAX_VALUE / 100));
    int decimals = 0;
    while (decimals < MOST_DECIMALS
        && exact.setScale(decimals, RoundingMode.HALF_UP).doubleValue() <= 100 * ceiling + 1e-9) {
      decimals++;
    }
    return exact.setScale(decimals, RoundingMode.HALF_UP).toPlainString() + "%";
  }

  /** The factor by which traffic can grow, rounded down: below 1 it never reads 1.000. */
  public static String headroom(double factor) {
    return thousandths(factor * (1 + TOLERANCE), RoundingMode.FLOOR);
  }

  /** What no headroom can exceed, rounded up from the five digits to which it is found. */
  public static String headroomBound(double factor) {
    return thousandths(factor * (1 - 2e-5), RoundingMode.CEILING);
  }

  private static String thousandths(double value, RoundingMode mode) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(3, mode).toPlainString()
        : amount(value);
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

  /** The lower bound as it is shown, which is never above what was proved. */
  public static OptionalDouble lowerBound(SolveResult result) {
    double cost = result.cost().orElse(Double.POSITIVE_INFINITY);
    return result.lowerBound().stream().map(bound -> Figures.bound(bound, cost)).findAny();
  }

  /** The tree that ran. */
  public static String tree(SolveResult result) {
    return result.engine().name().toLowerCase(Locale.ROOT);
  }
}

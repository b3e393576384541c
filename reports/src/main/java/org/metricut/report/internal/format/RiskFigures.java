package org.metricut.report.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.metricut.solver.RiskResult;

/** The figures of an analysis of risk, which never promise more than was found. */
public final class RiskFigures {
  /** Failure rates are rough, so more digits would say nothing. */
  private static final int DIGITS = 3;

  /** Bounds that differ by less than this share are the same but for rounding errors. */
  private static final double SAME = 1e-9;

  private RiskFigures() {}

  /** Such as "3.1 to 3.14 hours a year". The bounds are rounded outwards. */
  public static String hours(RiskResult.Period period) {
    double most = period.hoursPerYearUpperBound();
    String range =
        period.hoursPerYear() >= most * (1 - SAME)
            ? rounded(most, RoundingMode.HALF_UP)
            : (period.hoursPerYear() == 0
                    ? "at most "
                    : rounded(period.hoursPerYear(), RoundingMode.FLOOR) + " to ")
                + rounded(most, RoundingMode.CEILING);
    return range + (range.equals("1") ? " hour a year" : " hours a year");
  }

  /** In percent, rounded down to two digits of what is missing from 100. */
  public static String availability(RiskResult.Period period) {
    BigDecimal missing =
        BigDecimal.valueOf(100 * period.hoursPerYearUpperBound() / RiskResult.HOURS_PER_YEAR)
            .round(new MathContext(2, RoundingMode.CEILING));
    return BigDecimal.valueOf(100).subtract(missing).stripTrailingZeros().toPlainString() + "%";
  }

  /** With the few digits that mean something. */
  public static String rounded(double hours, RoundingMode mode) {
    return Figures.amount(
        BigDecimal.valueOf(hours).round(new MathContext(DIGITS, mode)).doubleValue());
  }

  /** What is down in a state, by the names of scenarios. */
  public static String failed(RiskResult.Risk risk) {
    return risk.failed().isEmpty() ? "nothing" : String.join(" + ", risk.failed());
  }
}

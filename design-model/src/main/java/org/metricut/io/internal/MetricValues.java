package org.metricut.io.internal;

import org.metricut.model.LinkMetric;

/** What every format asks of an IGP metric, and how it says so. */
public final class MetricValues {
  private MetricValues() {}

  /** Whether a number is whole and within the range of metrics. */
  public static boolean isMetric(double value) {
    return value >= 1 && value <= LinkMetric.MAX && value == Math.rint(value);
  }

  /**
   * Why a value is no metric.
   *
   * @param what such as "reverse metric"
   */
  public static String refusal(String what, String link, String quoted) {
    return "the "
        + what
        + " of link "
        + link
        + " is "
        + quoted
        + "; write a whole number from 1 to "
        + LinkMetric.MAX;
  }
}

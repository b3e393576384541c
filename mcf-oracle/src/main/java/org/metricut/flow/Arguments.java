package org.metricut.flow;

import java.util.Arrays;

/** Checks of callers' numbers, with messages that name the value. */
final class Arguments {
  // Lengths multiply and divide several inputs; within these limits the products fit a double.
  private static final double SMALLEST = 1e-30;
  private static final double LARGEST = 1e30;

  private Arguments() {}

  static double amount(double value, String what) {
    return amount(value, what, -1);
  }

  /** Takes the number apart from the name, so that valid input builds no string. */
  static double amount(double value, String what, int number) {
    if (value == 0) {
      return 0;
    }
    if (value >= SMALLEST && value <= LARGEST) {
      return value;
    }
    String rule =
        value > 0 && Double.isFinite(value)
            ? "0 or between " + SMALLEST + " and " + LARGEST
            : "finite and not negative";
    throw new IllegalArgumentException(
        what + (number < 0 ? "" : " " + number) + " is " + value + ", but must be " + rule);
  }

  static double[] amounts(double[] values, String what) {
    double[] copy = new double[values.length];
    Arrays.setAll(copy, index -> amount(values[index], what, index));
    return copy;
  }

  /** Lengths have no scale of their own, so any finite size will do. */
  static double[] lengths(double[] values) {
    double[] copy = values.clone();
    for (int link = 0; link < copy.length; link++) {
      if (!(copy[link] >= 0 && Double.isFinite(copy[link]))) {
        throw new IllegalArgumentException(
            "the length of link "
                + link
                + " is "
                + copy[link]
                + ", but must be finite and not negative");
      }
    }
    return copy;
  }

  static void count(int given, int expected, String what, String per) {
    if (given != expected) {
      throw new IllegalArgumentException(
          "there are " + given + " " + what + " for " + expected + " " + per);
    }
  }
}

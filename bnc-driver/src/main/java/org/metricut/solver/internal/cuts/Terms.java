package org.metricut.solver.internal.cuts;

import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.master.Variables;

/** An inequality Σ coefficient·variable ≥ least over non-negative variables, being worked on. */
final class Terms {
  /**
   * A rounded right-hand side is lowered by this fraction, so that 2.0000000001 stays 2 next time.
   */
  private static final double MARGIN = 1e-8;

  /** Coefficients are raised to this fraction of the largest, as LP solvers drop tiny ones. */
  private static final double LEAST_COEFFICIENT = 1e-7;

  /**
   * The same where modules differ so much in size that this would give the small ones more than the
   * oracle forgives. It is just above what SCIP takes for 0.
   */
  private static final double LEAST_IF_WIDE = 4e-9;

  /** Less than this many times the {@link #error} leaves too little to round. */
  private static final double LEAST_ERRORS = 1.1;

  final int[] variable;
  final double[] coefficient;
  int size;
  double least;

  /** By how much {@link #least} may be missed: rounding must not turn that into a whole module. */
  double error;

  private final boolean[] integer;
  private final double leastFraction;
  private final int[] position;

  Terms(Variables variables) {
    integer = variables.integer;
    variable = new int[variables.count];
    coefficient = new double[variables.count];
    position = new int[variables.count];
    leastFraction = variables.isWide() ? LEAST_IF_WIDE : LEAST_COEFFICIENT;
  }

  /** Starts afresh, for traffic of which the oracle would forgive a small fraction. */
  void clear(double least, double traffic) {
    size = 0;
    this.least = least;
    error = Tolerances.OVERLOAD * traffic;
  }

  /** Whether more is missing than the oracle forgives, by enough to round. */
  boolean asksForAnything() {
    return least > LEAST_ERRORS * error;
  }

  /** Appends a variable that is not there yet, clipping it if it is a whole number. */
  void append(int j, double a) {
    variable[size] = j;
    coefficient[size++] = integer[j] && a > least ? least : a;
  }

  void add(Terms other) {
    for (int i = 0; i < other.size; i++) {
      int j = other.variable[i];
      if (position[j] >= size || variable[position[j]] != j) {
        position[j] = size;
        variable[size] = j;
        coefficient[size++] = 0;
      }
      coefficient[position[j]] += other.coefficient[i];
    }
    least += other.least;
    error += other.error;
  }

  /** Applies mixed-integer rounding with this divisor. */
  void round(double divisor) {
    double ratio = (least - error) / divisor;
    double whole = Math.ceil(ratio);
    double fraction = ratio - (whole - 1);
    for (int i = 0; i < size; i++) {
      coefficient[i] = rounded(i, divisor, fraction, whole);
    }
    least = whole;
    error = MARGIN * whole;
  }

  /** What {@link #efficacy} would be after {@link #round}, but for rounding errors. */
  double efficacyIfRounded(double divisor, double[] value) {
    double whole = Math.ceil((least - error) / divisor);
    // This loop is the hottest of a node's, so it neither divides nor guesses at branches.
    double perDivisor = 1 / divisor;
    double perFraction = 1 / ((least - error) / divisor - (whole - 1));
    double missing = whole;
    double squares = 0;
    for (int i = 0; i < size; i++) {
      double ratio = coefficient[i] * perDivisor;
      double floor = Math.floor(ratio);
      double a =
          integer[variable[i]]
              ? Math.min(whole, floor + Math.min(1, (ratio - floor) * perFraction))
              : ratio * perFraction;
      missing -= a * value[variable[i]];
      squares += a * a;
    }
    return squares > 0 ? missing / Math.sqrt(squares) : missing;
  }

  private double rounded(int i, double divisor, double fraction, double whole) {
    double ratio = coefficient[i] / divisor;
    if (!integer[variable[i]]) {
      return ratio / fraction;
    }
    double floor = Math.floor(ratio);
    double rest = ratio - floor;
    // The margin on the right-hand side pays for ignoring a rest that is only a rounding error.
    double a =
        rest >= fraction ? floor + 1 : rest < 1e-12 * ratio ? floor : floor + rest / fraction;
    return a < whole ? a : whole;
  }

  /** The distance by which the values are cut off, among the variables listed. */
  double efficacy(double[] value) {
    double missing = least;
    double squares = 0;
    for (int i = 0; i < size; i++) {
      missing -= coefficient[i] * value[variable[i]];
      squares += coefficient[i] * coefficient[i];
    }
    return squares > 0 ? missing / Math.sqrt(squares) : 1;
  }

  /** The coefficients by variable. */
  double[] dense() {
    double largest = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, coefficient[i]);
    }
    double[] dense = new double[position.length];
    for (int i = 0; i < size; i++) {
      dense[variable[i]] =
          coefficient[i] > 0 ? Math.max(coefficient[i], leastFraction * largest) : 0;
    }
    return dense;
  }
}

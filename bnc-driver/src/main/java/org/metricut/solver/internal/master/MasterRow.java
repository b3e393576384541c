package org.metricut.solver.internal.master;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** The inequality Σ coefficient·variable ≥ least, scaled to coefficients near 1. */
public final class MasterRow {
  /** Whole coefficients up to this are not scaled, as SCIP's parity arguments need them whole. */
  private static final double MOST_UNSCALED = 1000;

  /** In ascending order. */
  public final int[] variable;

  public final double[] coefficient;
  public final double least;
  public final double norm;

  /** The family that it is counted under. */
  public final String origin;

  private MasterRow(int[] variable, double[] coefficient, double least, String origin) {
    this.variable = variable;
    this.coefficient = coefficient;
    this.least = least;
    this.origin = origin;
    double squares = 0;
    for (double a : coefficient) {
      squares += a * a;
    }
    norm = squares > 0 ? Math.sqrt(squares) : 1;
  }

  /** The row with these coefficients by variable. */
  public static MasterRow of(double[] dense, double least, String origin) {
    int count = 0;
    double largest = 0;
    boolean whole = least == Math.rint(least);
    for (double a : dense) {
      if (a != 0) {
        count++;
        largest = Math.max(largest, Math.abs(a));
        whole &= a == Math.rint(a);
      }
    }
    double scale =
        count == 0
            ? Math.max(Math.abs(least), Double.MIN_NORMAL)
            : whole && largest <= MOST_UNSCALED ? 1 : largest;
    int[] variable = new int[count];
    double[] coefficient = new double[count];
    for (int j = 0, i = 0; j < dense.length; j++) {
      if (dense[j] != 0) {
        variable[i] = j;
        coefficient[i++] = dense[j] / scale;
      }
    }
    return new MasterRow(variable, coefficient, least / scale, origin);
  }

  /** The same inequality times a positive factor. */
  public MasterRow times(double factor) {
    return new MasterRow(
        variable,
        Arrays.stream(coefficient).map(a -> factor * a).toArray(),
        factor * least,
        origin);
  }

  /** By how much the values fall short; negative if they meet it. */
  public double violation(double[] value) {
    double missing = least;
    for (int i = 0; i < variable.length; i++) {
      missing -= coefficient[i] * value[variable[i]];
    }
    return missing;
  }

  /** The distance by which it cuts the values off. */
  public double efficacy(double[] value) {
    return violation(value) / norm;
  }

  /** The same for rows that agree to about nine digits. */
  public long fingerprint() {
    long hash = Math.round(least * 1e9);
    for (int i = 0; i < variable.length; i++) {
      hash = HashCommon.mix(hash + variable[i]) + Math.round(coefficient[i] * 1e9);
    }
    return hash;
  }
}

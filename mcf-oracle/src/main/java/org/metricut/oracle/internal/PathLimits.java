package org.metricut.oracle.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Limits on what adds up along a commodity's path, such as its km and its ms. Immutable. */
public final class PathLimits {
  /** No commodity has any. */
  public static final PathLimits NONE = new PathLimits(new double[0][], new double[0][]);

  /** Those in which some commodity is limited. The others are left out. */
  final int measures;

  /** By measure and link. */
  final double[][] size;

  /** By measure and commodity; infinite where there is no limit. */
  final double[][] most;

  /** Takes arrays by measure: of the links' sizes, and of the commodities' limits. */
  public PathLimits(double[][] size, double[][] most) {
    int[] used =
        IntStream.range(0, most.length)
            .filter(m -> Arrays.stream(most[m]).anyMatch(Double::isFinite))
            .toArray();
    measures = used.length;
    this.size = Arrays.stream(used).mapToObj(m -> size[m]).toArray(double[][]::new);
    this.most = Arrays.stream(used).mapToObj(m -> most[m]).toArray(double[][]::new);
  }

  boolean limits(int k) {
    for (double[] limit : most) {
      if (limit[k] < Double.POSITIVE_INFINITY) {
        return true;
      }
    }
    return false;
  }

  /** Whether a commodity may take a path whose sums stand in an array from an offset on. */
  boolean allows(int k, double[] sums, int offset) {
    for (int m = 0; m < measures; m++) {
      if (sums[offset + m] > most[m][k]) {
        return false;
      }
    }
    return true;
  }

  /** Writes the sums of a path that is one link longer than another in the same array. */
  void extend(double[] sums, int from, int link, int to) {
    for (int m = 0; m < measures; m++) {
      sums[to + m] = sums[from + m] + size[m][link];
    }
  }
}

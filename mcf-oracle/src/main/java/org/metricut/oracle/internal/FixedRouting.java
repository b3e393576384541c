package org.metricut.oracle.internal;

/** Every commodity's paths and flows at one moment. It never changes, so it is shared freely. */
public final class FixedRouting {
  /** The paths of commodity k are those from firstPath[k] up to firstPath[k + 1]. */
  public final int[] firstPath;

  /** Resources from source to target. Routings share these arrays. */
  public final int[][] path;

  public final double[] flow;

  /** By resource. */
  public final double[] load;

  /** The traffic that it carries. For any other it is only a place to start from. */
  final Traffic traffic;

  FixedRouting(Traffic traffic, int[] firstPath, int[][] path, double[] flow, double[] load) {
    this.traffic = traffic;
    this.firstPath = firstPath;
    this.path = path;
    this.flow = flow;
    this.load = load;
  }

  /** Whether it carries this traffic within capacities by resource. */
  public boolean fits(Traffic wanted, double[] capacity) {
    return traffic == wanted && fits(load, capacity);
  }

  static boolean fits(double[] load, double[] capacity) {
    for (int r = 0; r < load.length; r++) {
      if (load[r] > capacity[r] * (1 + Tolerances.OVERLOAD)) {
        return false;
      }
    }
    return true;
  }

  /** The largest ratio of load to capacity. */
  public double congestion(double[] capacity) {
    return congestion(load, capacity);
  }

  static double congestion(double[] load, double[] capacity) {
    double worst = 0;
    for (int r = 0; r < load.length; r++) {
      worst = load[r] > 0 ? Math.max(worst, load[r] / capacity[r]) : worst;
    }
    return worst;
  }
}

package org.metricut.oracle.internal;

import java.util.Arrays;

/** How flows and loads change in one pivot of the {@link PathSimplex}. */
final class PivotDirection {
  /** For each row of the basis, its path's change for a unit increase of the entering quantity. */
  final double[] perUnit;

  /** The change of each resource's load; the first {@link #touched} of {@link #resources} count. */
  final double[] load;

  final int[] resources;
  int touched;

  /** The step at which the path that {@link #blockingPath} found runs dry. */
  double longestStep;

  private final PathFlows flows;
  private final WorkingBasis basis;
  private final int[] key;
  private final Meter meter;
  private final boolean[] listed;
  private final int[] movedPath;
  private final double[] movedRate;
  private final double[] keyRate;
  private int moved;

  PivotDirection(PathFlows flows, WorkingBasis basis, int[] key, Meter meter) {
    this.flows = flows;
    this.basis = basis;
    this.key = key;
    this.meter = meter;
    load = new double[flows.load.length];
    resources = new int[load.length];
    listed = new boolean[load.length];
    perUnit = new double[load.length + 1];
    movedPath = new int[2 * perUnit.length];
    movedRate = new double[movedPath.length];
    keyRate = new double[key.length];
  }

  /**
   * The direction that raises (1) or lowers (-1) a path's flow and keeps tight loads as they are.
   */
  void ofPath(int p, int sign) {
    clear();
    addPath(p, sign);
    Arrays.fill(perUnit, 0, basis.size, 0);
    for (int i = 0; i < touched; i++) {
      int column = basis.columnOf[resources[i]];
      double uses = sign * load[resources[i]];
      if (column >= 0 && uses != 0) {
        for (int j = 0; j < basis.size; j++) {
          perUnit[j] -= uses * basis.inverse[j][column];
        }
      }
    }
    addBasicPaths(sign);
  }

  /** The direction that raises or lowers the load of one tight resource. */
  void ofResource(int column, int sign) {
    clear();
    for (int j = 0; j < basis.size; j++) {
      perUnit[j] = basis.inverse[j][column];
    }
    addBasicPaths(sign);
  }

  /** The path that runs dry first, among those that lose flow at more than the given rate. */
  int blockingPath(double leastRate) {
    int blocking = PathFlows.NONE;
    double rate = 0;
    longestStep = Double.POSITIVE_INFINITY;
    for (int i = 0; i < moved; i++) {
      if (movedRate[i] < -leastRate) {
        double step = flows.flow[movedPath[i]] / -movedRate[i];
        if (step < longestStep || (step == longestStep && movedRate[i] < rate)) {
          longestStep = step;
          rate = movedRate[i];
          blocking = movedPath[i];
        }
      }
    }
    return blocking;
  }

  void move(double step) {
    for (int i = 0; i < moved; i++) {
      double flow = flows.flow[movedPath[i]] + step * movedRate[i];
      flows.flow[movedPath[i]] = flow > 0 ? flow : 0;
    }
    for (int i = 0; i < touched; i++) {
      flows.load[resources[i]] += step * load[resources[i]];
    }
  }

  private void clear() {
    for (int i = 0; i < touched; i++) {
      load[resources[i]] = 0;
      listed[resources[i]] = false;
    }
    touched = 0;
    moved = 0;
  }

  private void addBasicPaths(int sign) {
    for (int j = 0; j < basis.size; j++) {
      if (Math.abs(perUnit[j]) > PathSimplex.ZERO) {
        addPath(basis.path[j], sign * perUnit[j]);
      }
    }
    for (int i = 0, others = moved; i < others; i++) {
      int k = flows.commodity[movedPath[i]];
      if (keyRate[k] != 0) {
        movedPath[moved] = key[k];
        movedRate[moved++] = keyRate[k];
        keyRate[k] = 0;
      }
    }
    meter.spend(3L * PathFlows.WORK_PER_PATH * moved + 8L * basis.size);
  }

  private void addPath(int p, double rate) {
    int k = flows.commodity[p];
    movedPath[moved] = p;
    movedRate[moved++] = rate;
    keyRate[k] -= rate;
    addLoad(flows.path[p], rate);
    addLoad(flows.path[key[k]], -rate);
  }

  private void addLoad(int[] path, double rate) {
    for (int r : path) {
      load[r] += rate;
      if (!listed[r]) {
        listed[r] = true;
        resources[touched++] = r;
      }
    }
  }
}

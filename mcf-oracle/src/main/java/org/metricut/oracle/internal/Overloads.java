package org.metricut.oracle.internal;

import org.metricut.flow.internal.GroupFlow;
import org.metricut.flow.internal.Moves;

/**
 * Charges each resource weight·(load beyond its aim)²/2, and makes the moves that lower the sum.
 * The lengths are the charges' slopes, so they are 0 wherever there is room.
 */
final class Overloads {
  /** The weight of the tie-break that steers flow towards spare capacity. */
  private static final double TIE_BREAK = 1e-7;

  /** About the most that the tie-break adds to a path, in its own units. */
  private static final double LONGEST_TIE = 500;

  /** The part of the tie-break that a source pays on the resources that it uses already. */
  private static final double FAMILIAR = 0.3;

  /** By resource; infinite where barred. */
  final double[] length;

  final double[] load;

  private final double[] aim;
  private final double[] weight;
  private final double[] tieBreak;
  private final double[] searchLength;
  private double meanLoad;

  Overloads(int resources) {
    length = new double[resources];
    load = new double[resources];
    aim = new double[resources];
    weight = new double[resources];
    tieBreak = new double[resources];
    searchLength = new double[resources];
  }

  /** Takes weights of about 1. An infinite one bars a resource. */
  void start(double[] loads, double[] aims, double[] weights) {
    System.arraycopy(aims, 0, aim, 0, aim.length);
    System.arraycopy(weights, 0, weight, 0, weight.length);
    meanLoad = 0;
    for (double value : loads) {
      meanLoad += value / loads.length;
    }
    for (int r = 0; r < load.length; r++) {
      setLoad(r, loads[r]);
    }
  }

  private void setLoad(int r, double value) {
    load[r] = value;
    length[r] =
        weight[r] == Double.POSITIVE_INFINITY
            ? weight[r]
            : value > aim[r] ? weight[r] * (value - aim[r]) : 0;
    tieBreak[r] = TIE_BREAK * meanLoad * PathSimplex.crowding(aim[r] - value, meanLoad);
  }

  /** Σ load·length. */
  double paid() {
    double paid = 0;
    for (int r = 0; r < load.length; r++) {
      paid += load[r] > 0 ? load[r] * length[r] : 0;
    }
    return paid;
  }

  /**
   * The lengths with the tie-break, for a source that has these loads. It favours the resources
   * that the source uses already, which keeps moves short and most paths as they are.
   */
  double[] searchLengths(double[] own) {
    for (int r = 0; r < own.length; r++) {
      searchLength[r] = length[r] + (own[r] > 0 ? FAMILIAR : 1) * tieBreak[r];
    }
    return searchLength;
  }

  /** Detours below this are due to the tie-break alone. */
  double slack() {
    return LONGEST_TIE * TIE_BREAK * meanLoad;
  }

  /**
   * Makes a flow's moves, as multiples of Newton's step, and returns whether any shifted something.
   */
  boolean apply(GroupFlow flow, Moves moves, double step) {
    boolean moved = false;
    for (int move = 0; move < moves.count; move++) {
      int start = moves.boundary[2 * move];
      int middle = moves.boundary[2 * move + 1];
      int end = moves.boundary[2 * move + 2];
      double available = flow.least(moves, start, middle);
      double amount =
          middle == end || available == 0
              ? available
              : newtonStep(moves.row, start, middle, end, available, step);
      if (amount > 0) {
        flow.shift(moves, move, amount);
        for (int entry = start; entry < end; entry++) {
          int r = moves.row[entry];
          setLoad(r, load[r] + (entry < middle ? -amount : amount));
        }
        moved = true;
      }
    }
    return moved;
  }

  /**
   * One step from the first side to the second, damped where it would overload further resources.
   */
  private double newtonStep(
      int[] row, int start, int middle, int end, double available, double step) {
    double gain = 0;
    double curvature = 0;
    for (int entry = start; entry < end; entry++) {
      int r = row[entry];
      gain += entry < middle ? length[r] : -length[r];
      curvature += length[r] > 0 ? weight[r] : 0;
    }
    if (gain <= 0) {
      return 0;
    }
    gain *= step;
    double amount = Math.min(available, gain / curvature);
    for (int entry = middle; entry < end; entry++) {
      int r = row[entry];
      double spare = aim[r] - load[r];
      if (spare >= 0 && spare < amount) {
        gain += weight[r] * spare;
        curvature += weight[r];
        amount = Math.min(amount, gain / curvature);
      }
    }
    return amount;
  }
}

package org.metricut.flow.internal;

/**
 * Makes moves: shifts flow from the longer side to the shorter until their lengths about meet, or
 * the longer is empty. Lengths are exponential in the flow, so it takes Newton steps on the
 * logarithm of the two sides' ratio, which is nearly linear.
 */
final class LineSearch {
  /**
   * A move that ends with the sides this close, as a fraction of the first ratio, is good enough.
   */
  private static final double OVERSHOOT = 0.5;

  private static final int MOST_TRIALS = 12;

  /** Any row may grow by the factor e² in a move; beyond that, only up to its ceiling. */
  private static final double FREE_GROWTH = 2;

  /** Below this exponent, four terms of the series give exp to one part in ten thousand. */
  private static final double SERIES_RANGE = 0.2;

  private final FlowInstance instance;
  private final Potential potential;

  /** The rows of the move at hand, their change in load for a unit moved, and trial pressures. */
  private int[] rows;

  private double[] change;
  private double[] trial;
  private int count;

  /** The lengths of the sides that lose and gain flow, and the size of their derivatives. */
  private double losing;

  private double gaining;
  private double losingSlope;
  private double gainingSlope;

  LineSearch(FlowInstance instance, Potential potential) {
    this.instance = instance;
    this.potential = potential;
    rows = new int[2 * instance.graph.nodes + instance.budgets];
    change = new double[rows.length];
    trial = new double[rows.length];
  }

  void apply(Group group, GroupFlow flow, Moves moves) {
    for (int move = 0; move < moves.count; move++) {
      if (moves.member[move] != Moves.SPENT) {
        apply(group, flow, moves, move);
      }
    }
  }

  private void apply(Group group, GroupFlow flow, Moves moves, int move) {
    int start = moves.boundary[2 * move];
    int middle = moves.boundary[2 * move + 1];
    int end = moves.boundary[2 * move + 2];
    int member = moves.member[move];
    gather(group, flow, moves, start, middle, end);
    // A delivery's weight stands for the length of its empty first side.
    double weight = member == Moves.NO_MEMBER ? 0 : group.size[member];
    measure(weight, 0, 1);
    double sign = losing > gaining ? 1 : -1;
    double available = sign > 0 ? flow.least(moves, start, middle) : flow.least(moves, middle, end);
    if (sign < 0 && member != Moves.NO_MEMBER) {
      available = Math.min(available, flow.delivered[member]);
    }
    if (available == 0 || losing == gaining) {
      moves.member[move] = Moves.SPENT;
      return;
    }
    double amount = middle == end ? available : sign * search(weight, sign, available);
    if (amount == 0) {
      return;
    }
    for (int entry = 0; entry < count; entry++) {
      int row = rows[entry];
      potential.logPressure[row] += potential.rate[row] * change[entry] * amount;
      potential.pressure[row] = middle == end ? Math.exp(potential.logPressure[row]) : trial[entry];
    }
    flow.shift(moves, move, amount);
    if (member != Moves.NO_MEMBER) {
      flow.delivered[member] = GroupFlow.add(flow.delivered[member], amount);
    }
  }

  private void gather(Group group, GroupFlow flow, Moves moves, int start, int middle, int end) {
    if (end - start + instance.budgets > rows.length) {
      // Only listed paths with loops are so long.
      rows = new int[end - start + instance.budgets];
      change = new double[rows.length];
      trial = new double[rows.length];
    }
    count = 0;
    for (int entry = start; entry < end; entry++) {
      rows[count] = moves.row[entry];
      change[count++] = entry < middle ? -1 : 1;
    }
    for (int budget = 0; budget < instance.budgets; budget++) {
      double cost = 0;
      for (int entry = start; entry < end; entry++) {
        cost += change[entry - start] * instance.cost(group, budget, flow.arc[moves.slot[entry]]);
      }
      if (cost != 0) {
        rows[count] = instance.graph.resources + budget;
        change[count++] = cost;
      }
    }
  }

  /** The amount to move in the direction of the sign. It leaves that amount's trial pressures. */
  private double search(double weight, double sign, double available) {
    double firstRatio = sign * logRatio();
    double amount = cap(Math.min(available, firstRatio / logSlope()), sign);
    for (int attempt = 0; attempt < MOST_TRIALS; attempt++) {
      measure(weight, amount, sign);
      double ratio = sign * logRatio();
      if (ratio >= -OVERSHOOT * firstRatio) {
        return amount;
      }
      double newton = amount + ratio / logSlope();
      amount = newton > 0 ? newton : amount * firstRatio / (firstRatio - ratio);
    }
    return 0;
  }

  private double cap(double wanted, double sign) {
    double amount = wanted;
    for (int entry = 0; entry < count; entry++) {
      int row = rows[entry];
      double rate = sign * change[entry] * potential.rate[row];
      if (rate * amount > FREE_GROWTH) {
        double room = potential.logCeiling[row] - potential.logPressure[row];
        amount = Math.min(amount, Math.max(FREE_GROWTH, room) / rate);
      }
    }
    return amount;
  }

  private double logRatio() {
    return Math.log(losing / gaining);
  }

  private double logSlope() {
    return losingSlope / losing + gainingSlope / gaining;
  }

  /** Measures both sides as they would be after moving an amount. */
  private void measure(double weight, double amount, double sign) {
    double lost = weight;
    double gained = 0;
    double lostSlope = 0;
    double gainedSlope = 0;
    for (int entry = 0; entry < count; entry++) {
      int row = rows[entry];
      double rate = change[entry] * potential.rate[row];
      double exponent = rate * sign * amount;
      double pressure =
          Math.abs(exponent) < SERIES_RANGE
              ? potential.pressure[row]
                  * (1 + exponent * (1 + exponent * (0.5 + exponent * (1.0 / 6))))
              : Math.exp(potential.logPressure[row] + exponent);
      trial[entry] = pressure;
      double length = change[entry] * (pressure + potential.floor[row]);
      double slope = change[entry] * rate * pressure;
      if (change[entry] < 0) {
        lost -= length;
        lostSlope += slope;
      } else {
        gained += length;
        gainedSlope += slope;
      }
    }
    losing = lost;
    gaining = gained;
    losingSlope = lostSlope;
    gainingSlope = gainedSlope;
  }
}

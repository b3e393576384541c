package org.metricut.solver.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What branches on each decision have gained, for each unit that they moved it. */
final class Pseudocosts {
  /** A shorter move says little of a whole step. */
  private static final double LEAST_DISTANCE = 0.01;

  /** At 2·decision for the way down, and one further for the way up. The last two are for all. */
  private final double[] gains;

  private final int[] counts;

  /** The part of them that other workers have yet to hear of. */
  private final double[] newGains;

  private final int[] newCounts;
  private final int decisions;

  Pseudocosts(int decisions) {
    this.decisions = decisions;
    gains = new double[2 * decisions + 2];
    counts = new int[gains.length];
    newGains = new double[gains.length];
    newCounts = new int[gains.length];
  }

  void learn(int decision, double value, boolean up, double gain) {
    double perUnit = Math.max(0, gain) / Math.max(LEAST_DISTANCE, distance(value, up));
    add(at(decision, up), perUnit);
    add(at(decisions, up), perUnit);
  }

  private void add(int at, double perUnit) {
    gains[at] += perUnit;
    counts[at]++;
    newGains[at] += perUnit;
    newCounts[at]++;
  }

  private static int at(int decision, boolean up) {
    return 2 * decision + (up ? 1 : 0);
  }

  private static double distance(double value, boolean up) {
    return up ? Math.floor(value) + 1 - value : value - Math.floor(value);
  }

  /** The branches seen on the side that has had fewer. */
  int seen(int decision) {
    return Math.min(counts[at(decision, false)], counts[at(decision, true)]);
  }

  /** A side that has never been tried is taken for an average one. */
  double expected(int decision, double value, boolean up) {
    int at = at(counts[at(decision, up)] > 0 ? decision : decisions, up);
    return distance(value, up) * (counts[at] > 0 ? gains[at] / counts[at] : 1);
  }

  /** Adds what is new to the workers' common record, learns the rest of that, and returns it. */
  Pseudocosts mergeInto(@Nullable Pseudocosts known) {
    Pseudocosts common = known == null ? new Pseudocosts(decisions) : known;
    for (int at = 0; at < gains.length; at++) {
      common.gains[at] += newGains[at];
      common.counts[at] += newCounts[at];
    }
    System.arraycopy(common.gains, 0, gains, 0, gains.length);
    System.arraycopy(common.counts, 0, counts, 0, counts.length);
    Arrays.fill(newGains, 0);
    Arrays.fill(newCounts, 0);
    return common;
  }
}

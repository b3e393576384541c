package org.metricut.solver.internal.cuts;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.InequalityPool;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;

/**
 * One round of separation. The families offer their cuts, and a few deep and unlike ones are
 * chosen.
 */
public final class CutRound {
  /** A cut whose cosine with a chosen one is above this adds little to it. */
  private static final double MOST_PARALLEL = 0.9;

  /**
   * A cut must miss the point by this much of its largest coefficient: above the LP's tolerance.
   */
  public static final double LEAST_VIOLATION = 2e-6;

  /**
   * The oracle's cuts are dense, and so seem shallow. They need only this fraction of the efficacy.
   */
  private static final double DENSE_ALLOWANCE = 0.1;

  /** An LP's tolerance is absolute, so it sees more of a row that is multiplied by this. */
  private static final double MAGNIFYING = 100;

  /** The point to cut off. */
  final Point point;

  /** The point that the oracle is asked about: {@link #point}, or one nearer to feasibility. */
  final Point probe;

  final CutEffort effort;
  final double leastEfficacy;
  final MixedIntegerRounding mir;

  /** What the oracle said of the probe, once a family has asked. */
  Optional<SplittableOracle.Answer> answer = Optional.empty();

  /** The required cuts that were too shallow to add as they are, magnified. */
  final List<MasterRow> shallow = new ArrayList<>();

  private final InequalityPool pool;
  private final List<MasterRow> required = new ArrayList<>();
  private final List<Scored> found = new ArrayList<>();
  private final LongOpenHashSet seen = new LongOpenHashSet();

  private record Scored(MasterRow row, double efficacy, @Nullable Inequality source) {}

  CutRound(
      Point point, Point probe, CutEffort effort, MixedIntegerRounding mir, InequalityPool pool) {
    this.point = point;
    this.probe = probe;
    this.effort = effort;
    this.mir = mir;
    this.pool = pool;
    leastEfficacy = effort.leastEfficacy();
  }

  /** Adds a cut that does not compete with the others, if the point clearly violates it. */
  void require(@Nullable MasterRow row) {
    if (row == null) {
      return;
    }
    double violation = row.violation(point.value);
    if (violation <= Math.max(LEAST_VIOLATION, DENSE_ALLOWANCE * leastEfficacy * row.norm)) {
      if (MAGNIFYING * violation > LEAST_VIOLATION * Math.max(1, row.least)) {
        shallow.add(row.times(MAGNIFYING));
      }
    } else if (seen.add(~row.fingerprint())) {
      required.add(row);
    }
  }

  /** The number of cuts offered so far that are deep enough. */
  int size() {
    return found.size();
  }

  /** Offers a finished row, and returns whether it cuts deep enough. */
  boolean offer(@Nullable MasterRow row) {
    return offer(row, null);
  }

  /** Offers the best rounding of an inequality. */
  boolean offerRounded(Inequality inequality, String origin) {
    return offer(mir.best(inequality, point, leastEfficacy, origin), inequality);
  }

  /** Offers the best rounding of a sum. */
  boolean offerRoundedSum(List<Inequality> parts, String origin) {
    return parts.size() > 1 && offer(mir.bestSum(parts, point, leastEfficacy, origin), null);
  }

  private boolean offer(@Nullable MasterRow row, @Nullable Inequality source) {
    double efficacy = row == null ? 0 : row.efficacy(point.value);
    if (row == null || efficacy <= leastEfficacy) {
      return false;
    }
    if (seen.add(row.fingerprint())) {
      found.add(new Scored(row, efficacy, source));
    }
    return true;
  }

  /** The required cuts, then the deepest that differ enough. Their inequalities go to the pool. */
  List<MasterRow> choose() {
    found.sort(Comparator.comparingDouble(scored -> -scored.efficacy()));
    List<MasterRow> chosen = new ArrayList<>();
    double[] dense = new double[point.value.length];
    for (int i = 0; i < found.size() && chosen.size() < effort.mostCuts(); i++) {
      Scored scored = found.get(i);
      MasterRow row = scored.row();
      Arrays.fill(dense, 0);
      for (int t = 0; t < row.variable.length; t++) {
        dense[row.variable[t]] = row.coefficient[t] / row.norm;
      }
      if (chosen.stream()
          .allMatch(other -> (other.least - other.violation(dense)) / other.norm < MOST_PARALLEL)) {
        chosen.add(row);
        if (scored.source() != null) {
          pool.items.add(scored.source());
        }
      }
    }
    return Stream.concat(required.stream(), chosen.stream()).toList();
  }
}

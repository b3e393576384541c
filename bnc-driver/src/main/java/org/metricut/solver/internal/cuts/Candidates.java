package org.metricut.solver.internal.cuts;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Row;
import org.metricut.solver.internal.routing.Inequality;
import org.metricut.solver.internal.routing.Pool;

/** The cuts found for one point, from which a few deep and unlike ones are chosen. */
final class Candidates {
  /** A cut whose cosine with a chosen one is above this adds little to it. */
  private static final double MOST_PARALLEL = 0.9;

  final Point point;
  final double leastEfficacy;

  private final Rounding rounding;
  private final Pool<Inequality> inequalities;
  private final List<Scored> found = new ArrayList<>();
  private final LongOpenHashSet seen = new LongOpenHashSet();

  private record Scored(Row row, double efficacy, @Nullable Inequality source) {}

  Candidates(Point point, double leastEfficacy, Rounding rounding, Pool<Inequality> inequalities) {
    this.point = point;
    this.leastEfficacy = leastEfficacy;
    this.rounding = rounding;
    this.inequalities = inequalities;
  }

  int size() {
    return found.size();
  }

  /** Offers a finished row, and returns whether it cuts deep enough. */
  boolean add(@Nullable Row row) {
    return add(row, null);
  }

  /** Offers the best rounding of an inequality. */
  boolean round(Inequality inequality, String origin) {
    return add(rounding.best(inequality, point, leastEfficacy, origin), inequality);
  }

  /** Offers the best rounding of a sum. */
  boolean roundSum(List<Inequality> parts, String origin) {
    return parts.size() > 1 && add(rounding.bestSum(parts, point, leastEfficacy, origin), null);
  }

  private boolean add(@Nullable Row row, @Nullable Inequality source) {
    double efficacy = row == null ? 0 : row.efficacy(point.value);
    if (row == null || efficacy <= leastEfficacy) {
      return false;
    }
    if (seen.add(row.fingerprint())) {
      found.add(new Scored(row, efficacy, source));
    }
    return true;
  }

  /** The deepest cuts that differ enough from each other. Their inequalities go to the pool. */
  List<Row> choose(int most) {
    found.sort(Comparator.comparingDouble(scored -> -scored.efficacy()));
    List<Row> chosen = new ArrayList<>();
    double[] dense = new double[point.value.length];
    for (int i = 0; i < found.size() && chosen.size() < most; i++) {
      Scored scored = found.get(i);
      Row row = scored.row();
      Arrays.fill(dense, 0);
      for (int t = 0; t < row.variable.length; t++) {
        dense[row.variable[t]] = row.coefficient[t] / row.norm;
      }
      if (chosen.stream()
          .allMatch(other -> (other.least - other.violation(dense)) / other.norm < MOST_PARALLEL)) {
        chosen.add(row);
        if (scored.source() != null) {
          inequalities.add(scored.source());
        }
      }
    }
    return chosen;
  }
}

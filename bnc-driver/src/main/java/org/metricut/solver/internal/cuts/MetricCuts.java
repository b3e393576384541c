package org.metricut.solver.internal.cuts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.Step;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Row;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.routing.Inequality;
import org.metricut.solver.internal.routing.ScenarioOracle;

/** Cuts from the oracle's lengths. */
final class MetricCuts {
  static final String ROUNDED = "rounded-metric";
  static final String ROUTING_COST = "routing-cost";

  /** Lengths are scaled to whole numbers up to each of these in turn. */
  private static final int[] LONGEST = {1, 2, 3, 5};

  /** Pooled inequalities unused for this many uses of others are tried in every few scans only. */
  private static final int RECENT = 300;

  private static final int STALE_PERIOD = 5;

  private final Variables variables;
  private final Instance instance;
  private final ScenarioOracle oracle;
  private final Rounding rounding;
  private final boolean round;
  private int scans;

  MetricCuts(Variables variables, ScenarioOracle oracle, Rounding rounding, boolean round) {
    this.variables = variables;
    this.oracle = oracle;
    this.rounding = rounding;
    this.round = round;
    instance = variables.instance;
  }

  /** The inequality as it is: on the loads where they have variables, else on the modules. */
  @Nullable Row plain(Inequality inequality, Point point, String origin) {
    return variables.hasLoads() && inequality.shareClass >= 0
        ? rounding.onLoads(inequality, origin)
        : rounding.plain(inequality, point, origin);
  }

  /** Offers the roundings of a violated metric, and of the nearest one with small whole lengths. */
  void offerRoundings(ScenarioOracle.Violation violation, Candidates candidates) {
    if (!round || instance.linear) {
      return;
    }
    candidates.round(violation.inequality(), ROUNDED);
    double[] length = violation.metric().length;
    double longest = Arrays.stream(length).max().orElse(0);
    for (int most : LONGEST) {
      double[] whole = Arrays.stream(length).map(l -> Math.rint(most * l / longest)).toArray();
      if (IntStream.range(0, whole.length)
          .allMatch(r -> Math.abs(whole[r] - most * length[r] / longest) < 1e-9)) {
        return;
      }
      Metric metric = oracle.workers.own().metric(violation.scenario().traffic(), whole);
      if (candidates.round(Inequality.of(instance.graph, metric, violation.scenario()), ROUNDED)) {
        return;
      }
    }
  }

  /** Offers the roundings of the pooled inequalities. */
  void offerPooled(Candidates candidates) {
    scans++;
    for (int i = 0; i < oracle.inequalities.size(); i++) {
      if (oracle.inequalities.age(i) > RECENT && (i + scans) % STALE_PERIOD != 0) {
        continue;
      }
      Inequality inequality = oracle.inequalities.get(i);
      if (round) {
        candidates.round(inequality, ROUNDED);
      } else if (inequality.excludes(candidates.point.capacity)) {
        candidates.add(rounding.plain(inequality, candidates.point, Step.MEMORY.label()));
      }
    }
  }
}

package org.metricut.solver.internal.cuts;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.Metric;
import org.metricut.solver.Component;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.run.TreeContext;

/**
 * Metric inequalities (Iri, 1971; Onaga and Kakusho, 1971). Capacities u carry a scenario with
 * splittable flows exactly when, for all lengths l ≥ 0,
 *
 * <pre>Σ links l(e)·ceiling·u(e) ≥ Σ commodities volume(k)·distance under l(k).</pre>
 *
 * <p>The oracle finds violated lengths. Each inequality is added as it is, and is also offered
 * after mixed-integer rounding. Small whole lengths round best, so the nearest such are tried too;
 * their distances are worked out afresh, which keeps them valid.
 */
final class MetricCuts implements CutFamily {
  private static final String ROUNDED = Component.ROUNDED_METRIC.label();

  /** Lengths are scaled to whole numbers up to each of these in turn. */
  private static final int[] LONGEST = {1, 2, 3, 5};

  private final TreeContext context;
  private final boolean roundsMetrics;

  MetricCuts(TreeContext context) {
    this.context = context;
    roundsMetrics = context.run.uses(Component.ROUNDED_METRIC) && context.supply.isDiscrete();
  }

  @Override
  public String name() {
    return "oracle";
  }

  @Override
  public void separate(CutRound round) {
    CutEffort.OracleUse use = round.effort.oracle();
    if (round.size() > use.mostOtherCuts()) {
      return;
    }
    SplittableOracle.Answer answer =
        context.routing.oracle.check(
            round.probe.usable(), use.effort(), use.violations(), use.calls());
    round.answer = Optional.of(answer);
    context.run.statistics.noteEpsilon(use.effort().overload());
    for (SplittableOracle.Violation violation : answer.violations()) {
      context.run.statistics.time(ROUNDED, () -> offerRoundings(violation, round));
      round.require(
          round.mir.unrounded(violation.inequality(), round.point, violation.step().label()));
    }
  }

  private void offerRoundings(SplittableOracle.Violation violation, CutRound round) {
    if (!roundsMetrics) {
      return;
    }
    round.offerRounded(violation.inequality(), ROUNDED);
    double[] length = violation.metric().length;
    double longest = Arrays.stream(length).max().orElse(0);
    for (int most : LONGEST) {
      double[] whole = Arrays.stream(length).map(l -> Math.rint(most * l / longest)).toArray();
      if (IntStream.range(0, whole.length)
          .allMatch(r -> Math.abs(whole[r] - most * length[r] / longest) < 1e-9)) {
        return;
      }
      Metric metric = context.routing.oracles.own().metric(violation.scenario().traffic(), whole);
      if (round.offerRounded(
          Inequality.of(context.instance.graph, metric, violation.scenario()), ROUNDED)) {
        return;
      }
    }
  }
}

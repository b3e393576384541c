package org.metricut.oracle.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.FlowMethod;
import org.metricut.flow.LengthUpdate;
import org.metricut.flow.internal.ConcurrentBracket;
import org.metricut.flow.internal.FlowRun;
import org.metricut.flow.internal.Options;

/** Runs the flow library's concurrent flow on the scenario at hand, from a routing and lengths. */
final class Approximation {
  /**
   * The tuned method gives way to the exact step after this many idle sweeps, or more for a small
   * ε.
   */
  private static final double IDLE_SWEEPS = 20;

  private static final double PATIENCE = 0.3;

  /** Lengths that weigh less than this fraction of the heaviest may be left out of a cut. */
  private static final double LIGHT = 0.05;

  private final ScenarioFlows scenario;
  private final MetricMaker metrics;
  private final Meter meter;

  /** A routing, and the bound on λ that the lengths prove. */
  record Outcome(FixedRouting routing, double upperBound) {}

  Approximation(ScenarioFlows scenario, MetricMaker metrics, Meter meter) {
    this.scenario = scenario;
    this.metrics = metrics;
    this.meter = meter;
  }

  /**
   * Runs until λ is bracketed to ε, is at least enough, or is below too little.
   *
   * @param lengths where it starts, and leaves its best
   * @param stop ends it early, with what it has
   */
  Outcome run(
      FixedRouting start,
      double[] lengths,
      FlowMethod method,
      double epsilon,
      double enough,
      double tooLittle,
      int threads,
      BooleanSupplier stop) {
    double patience = Math.max(PATIENCE, IDLE_SWEEPS * epsilon);
    long treeWork = scenario.treeWork() + 5 * scenario.sourceWork() + 2L * lengths.length;
    meter.spend(150L * lengths.length);
    try (FlowRun run = FlowRun.metered(threads, stop, trees -> meter.spend(trees * treeWork))) {
      ConcurrentBracket bracket =
          new ConcurrentBracket(scenario.instance, scenario.open(start), lengths, run);
      bracket.narrow(
          new Options(
              epsilon, method, LengthUpdate.EXPONENTIAL, true, patience, enough, tooLittle));
      System.arraycopy(bracket.lengths(), 0, lengths, 0, lengths.length);
      SourceFlow[] sources = new SourceFlow[start.sources.length];
      Arrays.setAll(sources, g -> scenario.fix(bracket.flow(g), g));
      return new Outcome(scenario.routing(sources), bracket.upperBound());
    }
  }

  /**
   * The violated inequality of a run's lengths, or null. The library's lengths are all positive,
   * and a dense row slows the master, so the light ones are left out if it stays violated.
   */
  @Nullable Metric violated(Traffic traffic, double[] lengths) {
    double[] usable = scenario.usable;
    double heaviest = 0;
    for (int r = 0; r < lengths.length; r++) {
      heaviest = usable[r] > 0 ? Math.max(heaviest, lengths[r] * usable[r]) : heaviest;
    }
    double[] sparse = lengths.clone();
    for (int r = 0; r < sparse.length; r++) {
      sparse[r] = usable[r] > 0 && lengths[r] * usable[r] < LIGHT * heaviest ? 0 : lengths[r];
    }
    for (double[] candidate : List.of(sparse, lengths)) {
      Metric metric = metrics.tightened(traffic, candidate);
      if (metric.violatedBy(usable)) {
        return metric;
      }
    }
    return null;
  }
}

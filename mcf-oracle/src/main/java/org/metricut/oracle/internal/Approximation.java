package org.metricut.oracle.internal;

import java.util.Arrays;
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

  /**
   * Fractions of the heaviest link's length by which all lengths are lowered for a cut, in turn.
   */
  private static final double[] FLOORS = {0.5, 0.25, 0.1, 0};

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
   * and a dense row slows the master. So the first floor that leaves it violated is taken off, as
   * the paper's proof takes δ off.
   */
  @Nullable Metric violated(Traffic traffic, double[] lengths) {
    double[] usable = scenario.usable;
    double weight = 0;
    double heaviest = 0;
    for (int r = 0; r < lengths.length; r++) {
      if (usable[r] > 0 && lengths[r] * usable[r] > weight) {
        weight = lengths[r] * usable[r];
        heaviest = lengths[r];
      }
    }
    double[] lowered = new double[lengths.length];
    for (double floor : FLOORS) {
      for (int r = 0; r < lowered.length; r++) {
        lowered[r] = Math.max(0, lengths[r] - floor * heaviest);
      }
      Metric metric = metrics.tightened(traffic, lowered);
      if (metric.violatedBy(usable)) {
        return metric;
      }
    }
    return null;
  }
}

package org.metricut.flow.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Maximum total flow and its weighted form (Fleischer, §2.1 and §2.3; with budgets, §4).
 *
 * <p>With weights scaled to least 1 and greatest W, lengths start at δ = (1+ε)W·((1+ε)nW)^(−1/ε).
 * Each round raises a threshold by the factor 1+ε and visits the sources in turn. While a source
 * has a commodity whose distance/weight is below the threshold, that path takes its smallest
 * capacity. The schedule ends when the threshold reaches 1. One tree serves all of a source's
 * commodities, so the trees number O((m + n)·log(nW)/ε²) whatever the number of commodities.
 *
 * <p>Departures: a source whose last tree already clears the threshold is passed over, and so is a
 * round in which all do. Under budgets, lengths start at δ/capacity and the schedule ends at D(l) ≥
 * 1, as for concurrent flow.
 */
final class PaperTotalFlow {
  /** The paper proves the factor 1 + 4ε for steps below 0.15. */
  private static final double LARGEST_STEP = 0.14;

  private final Bounds bounds;
  private final FlowInstance instance;
  private final Options options;
  private final double step;
  private final double leastWeight;
  private final double logDelta;
  private final Augmenter augmenter;

  /** For each group, the logarithm of its least distance/weight when last seen. It only grows. */
  private final double[] logNearest;

  private double rawValue;

  private PaperTotalFlow(Bounds bounds, Options options) {
    this.bounds = bounds;
    this.options = options;
    instance = bounds.instance;
    step = Math.min(LARGEST_STEP, options.epsilon() / 4);
    DoubleSummaryStatistics weights =
        instance.groups.stream()
            .flatMapToDouble(group -> Arrays.stream(group.size))
            .summaryStatistics();
    leastWeight = weights.getMin();
    double[] length = instance.evenLengths();
    if (instance.budgets == 0) {
      double spread = (1 + step) * weights.getMax() / leastWeight;
      logDelta = Math.log(spread) - Math.log(spread * instance.graph.nodes) / step;
      Arrays.setAll(length, row -> instance.capacity[row] > 0 ? 1 : Double.POSITIVE_INFINITY);
    } else {
      logDelta = Math.log1p(step) - Math.log((1 + step) * instance.rows) / step;
    }
    augmenter = new Augmenter(bounds, options, step, length, logDelta);
    logNearest = new double[instance.groups.size()];
  }

  static void solve(Bounds bounds, Options options) {
    new PaperTotalFlow(bounds, options).run();
  }

  private void run() {
    for (int index = 0; index < logNearest.length; index++) {
      look(index);
    }
    double logStep = Math.log1p(step);
    double logLeast = Arrays.stream(logNearest).min().orElseThrow();
    double round = Double.NEGATIVE_INFINITY;
    while (!bounds.run.isStopped()) {
      round = Math.max(round + 1, Math.floor((logLeast - logDelta) / logStep) + 1);
      double logThreshold = logDelta + round * logStep;
      boolean capped = instance.budgets == 0 && logLeast < 0;
      for (int index = 0; index < logNearest.length; index++) {
        saturate(index, capped ? Math.min(0, logThreshold) : logThreshold);
      }
      bounds.run.countPhase();
      logLeast = Arrays.stream(logNearest).min().orElseThrow();
      offerLengths(Math.exp(logLeast - augmenter.logScale()));
      augmenter.offerFlow(bounds, options, rawValue);
      boolean ended = instance.budgets == 0 ? logLeast >= 0 : augmenter.isFull();
      if ((ended || options.earlyStop()) && bounds.meet(options)) {
        return;
      }
    }
  }

  private void saturate(int index, double logThreshold) {
    while (logNearest[index] < logThreshold && !bounds.run.isStopped()) {
      int member = look(index);
      if (logNearest[index] < logThreshold) {
        double amount = augmenter.augment(index, member, Double.POSITIVE_INFINITY);
        rawValue += amount * instance.groups.get(index).size[member];
      }
    }
  }

  /** Grows a group's tree, and returns its nearest member. */
  private int look(int index) {
    Group group = instance.groups.get(index);
    augmenter.growTree(index);
    int member = group.nearest(augmenter.router);
    double distance = group.weightedDistance(augmenter.router, member) * leastWeight;
    logNearest[index] = Math.log(distance) + augmenter.logScale();
    return member;
  }

  /** Offers the lengths, given a distance that no commodity of weight 1 or more is below. */
  private void offerLengths(double distance) {
    double[] length = augmenter.length;
    bounds.offerLengths(length, leastWeight * instance.volume(length) / distance);
    // The paper's proof is about l − δ, which is far better while large idle links dominate D(l).
    double delta = Math.exp(logDelta - augmenter.logScale());
    double shortened = distance - delta * instance.graph.nodes;
    if (instance.budgets == 0 && shortened > 0) {
      double[] grown = new double[instance.rows];
      Arrays.setAll(grown, row -> Math.max(0, length[row] - delta));
      bounds.offerLengths(grown, leastWeight * instance.volume(grown) / shortened);
    }
  }
}

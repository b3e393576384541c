package org.metricut.flow.internal;

import java.util.List;

/**
 * Maximum concurrent flow, with or without budgets (Fleischer, §3 and §4).
 *
 * <p>Lengths start at δ/capacity, with δ = (m/(1−ε))^(−1/ε). Each phase routes every demand once,
 * in steps of what is left or what the shortest path allows, and the schedule ends at D(l) ≥ 1.
 * That is within 1 − 3ε if the optimum is at least 1, so the demands are first scaled by {@link
 * WidestPathScaling}, then by a 2-approximation, and are doubled whenever (2/ε)·log_{1+ε}(m/(1−ε))
 * phases pass. The trees number O((m + k)·log m·(log(mk) + 1/ε²)).
 *
 * <p>Departures: the phase in which D(l) reaches 1 is completed, and each phase ends with one tree
 * a source to measure the dual bound.
 */
final class PaperConcurrentFlow {
  private static final double TWO_APPROXIMATION = 0.5;

  private PaperConcurrentFlow() {}

  static void solve(Bounds bounds, Options options) {
    // Widest paths ignore what a router forbids, so they may promise more than the bound allows.
    double scale =
        Math.min(WidestPathScaling.lowerBound(bounds.instance, bounds.run), bounds.upperBound());
    scale = Math.max(scale, bounds.value());
    if (options.epsilon() < TWO_APPROXIMATION) {
      runPhases(bounds, options.withEpsilon(TWO_APPROXIMATION), scale);
      scale = Math.max(scale, bounds.value());
    }
    if (!(options.earlyStop() && bounds.meet(options))) {
      runPhases(bounds, options, scale);
    }
  }

  private static void runPhases(Bounds bounds, Options options, double firstScale) {
    FlowInstance instance = bounds.instance;
    double step = options.epsilon() / 3;
    double logRows = Math.log(instance.rows / (1 - step));
    long patience = (long) Math.ceil(2 / step * logRows / Math.log1p(step));
    Augmenter augmenter =
        new Augmenter(bounds, options, step, instance.evenLengths(), -logRows / step);
    double scale = firstScale;
    double routed = 0;
    for (long phase = 1; routeDemands(bounds, augmenter, scale); phase++) {
      routed += scale;
      bounds.run.countPhase();
      bounds.offerLengths(augmenter.length);
      augmenter.offerFlow(bounds, options, routed);
      boolean ended = augmenter.isFull();
      if ((ended || options.earlyStop()) && bounds.meet(options)) {
        return;
      }
      if (!ended && phase % patience == 0) {
        scale *= 2;
      }
    }
  }

  /** One phase; false if the run was stopped before its end. */
  private static boolean routeDemands(Bounds bounds, Augmenter augmenter, double scale) {
    List<Group> groups = bounds.instance.groups;
    for (int index = 0; index < groups.size(); index++) {
      double[] demand = groups.get(index).size;
      for (int member = 0; member < demand.length; member++) {
        double left = scale * demand[member];
        while (left > 0) {
          if (bounds.run.isStopped()) {
            return false;
          }
          augmenter.growTree(index);
          left -= augmenter.augment(index, member, left);
        }
      }
    }
    return true;
  }
}

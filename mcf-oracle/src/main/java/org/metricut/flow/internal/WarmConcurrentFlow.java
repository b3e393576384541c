package org.metricut.flow.internal;

import java.util.Arrays;

/**
 * Fleischer's concurrent flow (§3) for the question whether λ ≥ 1, from an earlier flow and
 * lengths. It takes no budgets.
 *
 * <p>A phase routes every demand once, at its own size, and lengthens the links that it uses. One
 * tree serves a source's commodities until a path has grown by more than 1 + η, as in §2.1. The
 * step η starts at 1, and halves after 3/η phases. Both bounds are tested after each phase.
 *
 * <p>Nothing proves that so few phases are enough. If the question is still open below η = ε/4,
 * {@link PaperConcurrentFlow} takes over with the bounds so far, and so the guarantee holds.
 */
final class WarmConcurrentFlow {
  private static final double PHASES_PER_STEP = 3;

  /** The earlier flow lengthens each link as this many phases of it would. */
  private static final double HEAD_START = 2;

  /** A link counts as no fuller than this, or one that has shrunk would hide all others. */
  private static final double FULLEST = 2;

  /**
   * Where λ is tiny, a phase has some 1/λ steps. So the bound is measured within a phase too, each
   * time that the logarithm of D(l) has grown by this much.
   */
  private static final double RUNAWAY = 5;

  private static final int BISECTIONS = 8;

  private final Bounds bounds;
  private final Options options;
  private final FlowInstance instance;
  private final double[] length;

  /** The flow that the present step starts from. It delivers each demand once. */
  private Flow earlier;

  /** By row, load over capacity: of that flow, and of the mean of the present step's phases. */
  private final double[] earlierUse;

  private final double[] use;

  private WarmConcurrentFlow(Bounds bounds, Options options) {
    this.bounds = bounds;
    this.options = options;
    instance = bounds.instance;
    earlier = bounds.flow();
    earlierUse = new double[instance.rows];
    use = new double[instance.rows];
    utilization(earlier.loads(), 1, earlierUse);
    // An equal mix with even lengths, since the earlier ones may be those of another bottleneck.
    length = instance.evenLengths();
    double[] guess = bounds.lengths();
    double scale = instance.volume(length) / instance.volume(guess);
    for (int row = 0; row < length.length; row++) {
      length[row] += scale * guess[row];
      length[row] *= Math.exp(HEAD_START * Math.min(FULLEST, earlierUse[row]));
    }
  }

  /** Narrows bounds whose flow delivers each demand once, until the options accept them. */
  static void solve(Bounds bounds, Options options) {
    if (bounds.meet(options)) {
      return;
    }
    WarmConcurrentFlow scheme = new WarmConcurrentFlow(bounds, options);
    for (double step = 1; step >= options.epsilon() / 4; step /= 2) {
      if (scheme.ends(step)) {
        if (bounds.value() >= options.enough()) {
          bounds.guess(scheme.length);
        }
        return;
      }
    }
    PaperConcurrentFlow.solve(bounds, options);
  }

  /** Runs the phases of one step, and returns whether the bounds meet or the run was stopped. */
  private boolean ends(double step) {
    Augmenter augmenter = new Augmenter(bounds, options, step, length, 0);
    int phases = (int) (PHASES_PER_STEP / step);
    for (int phase = 1; phase <= phases; phase++) {
      if (!routeDemands(augmenter, step)) {
        return true;
      }
      bounds.run.countPhase();
      utilization(augmenter.load, phase, use);
      double share = bestShare();
      double value = 1 / blendedUse(fullest(share), share);
      // Measuring takes a tree a source. No demand is nearer than a flow shows it to be.
      double leastBound = 1 / Math.min(meanUse(use), meanUse(earlierUse));
      if (!options.accepts(value, bounds.upperBound()) && options.accepts(value, leastBound)) {
        bounds.offerLengths(length);
      }
      if (phase == phases || options.accepts(value, bounds.upperBound())) {
        earlier = blend(augmenter, phase, share);
        Arrays.setAll(earlierUse, row -> blendedUse(row, share));
        bounds.offerFlow(value, () -> earlier.copyFor(instance));
        if (bounds.meet(options)) {
          return true;
        }
      }
    }
    return false;
  }

  /** One phase; false if the bounds met or the run was stopped before its end. */
  private boolean routeDemands(Augmenter augmenter, double step) {
    double measuredAt = augmenter.logVolume();
    for (int index = 0; index < instance.groups.size(); index++) {
      Group group = instance.groups.get(index);
      if (group.size.length > 0) {
        augmenter.growTree(index);
      }
      for (int member = 0; member < group.size.length; member++) {
        double left = group.size[member];
        while (left > 0) {
          double now = augmenter.trace(index, member);
          if (now > (1 + step) * augmenter.router.distance(group, member)) {
            if (augmenter.logVolume() > measuredAt + RUNAWAY) {
              measuredAt = augmenter.logVolume();
              bounds.offerLengths(length);
            }
            if (bounds.meet(options) || bounds.run.isStopped()) {
              return false;
            }
            augmenter.growTree(index);
            augmenter.trace(index, member);
          }
          left -= augmenter.send(index, member, left);
        }
      }
    }
    return true;
  }

  private void utilization(double[] load, int phases, double[] into) {
    for (int row = 0; row < into.length; row++) {
      into[row] = instance.isOpen(row) ? load[row] / instance.capacity[row] / phases : 0;
    }
  }

  /** What a flow pays under the lengths, over D(l). */
  private double meanUse(double[] byRow) {
    double paid = 0;
    for (int row = 0; row < byRow.length; row++) {
      paid += instance.isOpen(row) ? byRow[row] * instance.capacity[row] * length[row] : 0;
    }
    return paid / instance.volume(length);
  }

  /** The earlier flow's share in about the least congested blend. Congestion is convex in it. */
  private double bestShare() {
    double low = 0;
    double high = 1;
    double best = 0;
    double least = blendedUse(fullest(0), 0);
    for (int i = 0; i < BISECTIONS; i++) {
      double share = (low + high) / 2;
      int row = fullest(share);
      if (blendedUse(row, share) < least) {
        least = blendedUse(row, share);
        best = share;
      }
      if (earlierUse[row] > use[row]) {
        high = share;
      } else {
        low = share;
      }
    }
    return best;
  }

  private int fullest(double share) {
    int fullest = 0;
    for (int row = 1; row < use.length; row++) {
      fullest = blendedUse(row, share) > blendedUse(fullest, share) ? row : fullest;
    }
    return fullest;
  }

  private double blendedUse(int row, double share) {
    return share * earlierUse[row] + (1 - share) * use[row];
  }

  private Flow blend(Augmenter augmenter, int phases, double share) {
    return new Flow(
        instance,
        index -> {
          GroupFlow flow = augmenter.sent[index].copy();
          flow.scale((1 - share) / phases);
          flow.add(earlier.groups[index], share);
          flow.compact();
          return flow;
        });
  }
}

package org.metricut.solver.internal.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.lp.DualSimplex;

/**
 * Reliability branching (Achterberg, Koch and Martin, 2005). A decision is judged by what its past
 * branches gained, and until it has had a few, by some pivots on each side.
 */
final class Branching {
  /** Trials cost pivots, so a decision gets none after so many branches on each side. */
  private static final int RELIABLE = 3;

  /** The likeliest decisions come first, so trials end after so many find no better one. */
  private static final int LOOKAHEAD = 6;

  /** The gain of the first few pivots ranks decisions nearly as well as the whole gain. */
  private static final int TRIAL_PIVOTS = 20;

  /** A node looks at no more decisions than this, however often a better one turns up. */
  private static final int MOST_TRIALS = 30;

  /**
   * No side's gain counts for less than this fraction of the node's gap, or a side that gains
   * nothing would hide the other in their product.
   */
  private static final double LEAST_GAIN = 1e-4;

  /**
   * A trial that passes the limit without a proof counts as at most this many expected gains. Paths
   * that the LP lacks would take back most of the rest.
   */
  private static final double MOST_UNPROVED_GAINS = 2;

  private final NodeRelaxation relaxation;
  private final NodeLp lp;
  private final Decisions decisions;

  final Pseudocosts pseudocosts;

  /**
   * A decision to branch on, with the gain expected on each side. An infinite gain is a proof that
   * the side holds nothing of interest.
   */
  record Choice(int decision, double value, double down, double up) {
    double score(double least) {
      return Math.max(down, least) * Math.max(up, least);
    }
  }

  Branching(NodeRelaxation relaxation) {
    this.relaxation = relaxation;
    lp = relaxation.lp;
    decisions = lp.decisions;
    pseudocosts = new Pseudocosts(decisions.count);
  }

  /** Chooses among the fractional decisions, of which there must be one. */
  Choice choose(double limit) {
    double[] values = relaxation.values;
    double objective = lp.simplex.objective();
    double least = LEAST_GAIN * Math.max(0, limit - relaxation.bound());
    List<Choice> candidates = new ArrayList<>();
    for (int j = 0; j < values.length; j++) {
      if (decisions.isFractional(j, values[j])) {
        candidates.add(
            new Choice(
                j,
                values[j],
                pseudocosts.expected(j, values[j], false),
                pseudocosts.expected(j, values[j], true)));
      }
    }
    candidates.sort(Comparator.comparingDouble(choice -> -choice.score(least)));
    Choice best = candidates.get(0);
    double bestScore = -1;
    for (int i = 0, fruitless = 0;
        i < Math.min(MOST_TRIALS, candidates.size()) && fruitless < LOOKAHEAD;
        i++) {
      Choice choice = candidates.get(i);
      int j = choice.decision();
      if (pseudocosts.seen(j) < RELIABLE) {
        choice =
            new Choice(
                j, values[j], trial(j, false, objective, limit), trial(j, true, objective, limit));
        if (Double.isInfinite(choice.down() + choice.up())) {
          return choice;
        }
      }
      fruitless = choice.score(least) > bestScore ? 0 : fruitless + 1;
      if (fruitless == 0) {
        best = choice;
        bestScore = choice.score(least);
      }
    }
    return best;
  }

  private double trial(int j, boolean up, double objective, double limit) {

    double value = relaxation.values[j];
    double lower = decisions.lower[j];
    double upper = decisions.upper[j];
    lp.simplex.beginTrial();
    decisions.lower[j] = up ? Math.ceil(value) : lower;
    decisions.upper[j] = up ? upper : Math.floor(value);
    lp.update(j);
    boolean above = lp.simplex.solve(limit, TRIAL_PIVOTS) == DualSimplex.Ending.ABOVE_LIMIT;
    double gain = (above ? limit : Math.min(limit, lp.simplex.objective())) - objective;
    boolean proved = above && relaxation.trialBound() >= limit;
    decisions.lower[j] = lower;
    decisions.upper[j] = upper;
    lp.update(j);
    lp.simplex.takeBack();
    if (above && !proved) {
      gain = Math.min(gain, MOST_UNPROVED_GAINS * pseudocosts.expected(j, value, up));
    }
    pseudocosts.learn(j, value, up, gain);
    return proved ? Double.POSITIVE_INFINITY : gain;
  }

  /** At a whole point, a choice that splits the node; null if all is fixed. */
  @Nullable Choice anyChoice() {
    double[] values = relaxation.values;
    return IntStream.range(0, lp.cost.length)
        .filter(j -> decisions.isInteger(j) && decisions.lower[j] < decisions.upper[j])
        .boxed()
        .max(Comparator.comparingDouble(j -> Math.abs(values[j] - Math.rint(values[j]))))
        .map(
            j ->
                new Choice(
                    j,
                    Math.max(
                            decisions.lower[j],
                            Math.min(decisions.upper[j] - 1, Math.floor(values[j])))
                        + 0.5,
                    0,
                    0))
        .orElse(null);
  }
}

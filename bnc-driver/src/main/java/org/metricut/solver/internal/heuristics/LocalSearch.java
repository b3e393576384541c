package org.metricut.solver.internal.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;

/**
 * Looks for purchases that cost less than the best design and meet every known inequality. It is a
 * weighting local search, like that of Gao, Yao, Weise and Li (2015) for set covering. It minimises
 *
 * <pre>Σ violated inequalities weight·(a constant + the shortfall in modules).</pre>
 *
 * <p>Each step buys the module that best mends one violated inequality, then gives up those that
 * hurt least until the cost is low enough again. The weight of each inequality that stays violated
 * grows by 1, which drives the search out of dead ends. The oracle is asked only when none is
 * violated. It then either confirms a better design or gives a new inequality.
 */
final class LocalSearch {
  /** Inequalities in hand before the search starts afresh: each slows every step. */
  private static final int MOST_ROWS = 800;

  /**
   * A step looks at so many links, and at so many larger or smaller purchases on each. That keeps
   * it quick on any network.
   */
  private static final int SAMPLE = 25;

  private static final int REACH = 2;

  /** A move may not be undone for fewer steps than this, drawn at random against cycles. */
  private static final int LONGEST_TABU = 4;

  /**
   * What any violation costs, in modules. No value suits all problems, so each restart draws one.
   */
  private static final double LEAST_FLAT_PENALTY = 0.5;

  private static final double MOST_FLAT_PENALTY = 4;

  /** Any removal counts as this harmful, so that the larger saving wins among harmless ones. */
  private static final double LEAST_HARM = 1e-3;

  private final TreeContext context;
  private final Supply supply;

  private final SplittableRandom random;
  private final long[] noBuyingUntil;
  private final long[] noDroppingUntil;
  private @Nullable PenalisedPurchases current;
  private double target;
  private long step;

  /** Starts without a design. */
  LocalSearch(TreeContext context, SplittableRandom random) {
    this.context = context;

    this.random = random;
    supply = context.supply;
    noBuyingUntil = new long[context.instance.links];
    noDroppingUntil = new long[context.instance.links];
  }

  /** Moves the search to a design. */
  void restartFrom(RoutedDesign design) {
    current =
        new PenalisedPurchases(
            context,
            design.purchases,
            MOST_ROWS,
            random.nextDouble(LEAST_FLAT_PENALTY, MOST_FLAT_PENALTY));
    target = current.cost;
    context.routing.startFrom(design.witness);
  }

  /** Searches on until the run's work reaches a limit, and says whether it could. */
  boolean run(long workLimit) {
    PenalisedPurchases state = current;
    while (state != null && context.work.total() < workLimit) {
      step++;
      context.work.spend(100);
      if (!dropBelowTarget(state) || (state.isMet() ? !consult(state) : !buy(state))) {
        current = null;
        state = null;
      } else if (state.cost < target) {
        state.raisePenalties();
      }
    }
    return state != null;
  }

  /** Finds out whether purchases that meet the inequalities in hand are a design. */
  private boolean consult(PenalisedPurchases state) {
    Optional<List<Inequality>> missed =
        new Acceptance(context).consult(state.purchases, state.capacity);
    if (missed.isEmpty()) {
      target = state.cost;
      return true;
    }
    for (Inequality inequality : missed.get()) {
      if (state.isFull()) {
        return false;
      }
      state.add(inequality);
    }
    return !state.isMet();
  }

  private boolean buy(PenalisedPurchases state) {
    int bestLink = -1;
    Purchase best = null;
    double bestScore = Double.NEGATIVE_INFINITY;
    int[] links = state.randomViolated(random).link;
    int first = random.nextInt(Math.max(1, links.length));
    for (int i = 0; i < Math.min(links.length, SAMPLE); i++) {
      int e =
          links.length > SAMPLE
              ? links[random.nextInt(links.length)]
              : links[(first + i) % links.length];
      Purchase purchase = state.purchases[e];
      for (int reach = 0;
          reach < REACH && supply.catalogue(e).larger(purchase).capacity > purchase.capacity;
          reach++) {
        purchase = supply.catalogue(e).larger(purchase);
        double gain =
            -state.penaltyChange(e, purchase)
                / Math.max(purchase.cost - state.purchases[e].cost, Double.MIN_NORMAL);
        double score = noBuyingUntil[e] > step ? -1 / gain : gain;
        if (score > bestScore) {
          bestScore = score;
          best = purchase;
          bestLink = e;
        }
      }
    }
    if (best == null) {
      return false;
    }
    state.set(bestLink, best);
    noDroppingUntil[bestLink] = step + random.nextInt(2, LONGEST_TABU);
    return true;
  }

  private boolean dropBelowTarget(PenalisedPurchases state) {
    IntArrayList links = new IntArrayList();
    while (state.cost >= target * (1 - 1e-9)) {
      links.clear();
      for (int e = 0; e < context.instance.links; e++) {
        if (state.purchases[e].cost > 0) {
          links.add(e);
        }
      }
      double before = state.cost;
      if (!links.isEmpty()) {
        drop(state, links);
      }
      if (state.cost >= before) {
        return false;
      }
    }
    return true;
  }

  private void drop(PenalisedPurchases state, IntArrayList links) {
    int bestLink = links.getInt(0);
    Purchase best = supply.catalogue(bestLink).smaller(state.purchases[bestLink]);
    double leastHarm = Double.POSITIVE_INFINITY;
    for (int i = 0; i < SAMPLE && !links.isEmpty(); i++) {
      int pick = random.nextInt(links.size());
      int e = links.set(pick, links.topInt());
      links.popInt();
      Purchase purchase = state.purchases[e];
      for (int reach = 0;
          reach < REACH && purchase.cost > 0 && noDroppingUntil[e] <= step;
          reach++) {
        purchase = supply.catalogue(e).smaller(purchase);
        double harm =
            (state.penaltyChange(e, purchase) + LEAST_HARM)
                / (state.purchases[e].cost - purchase.cost);
        if (harm < leastHarm) {
          leastHarm = harm;
          best = purchase;
          bestLink = e;
        }
      }
    }
    state.set(bestLink, best);
    noBuyingUntil[bestLink] = step + random.nextInt(1, LONGEST_TABU);
  }
}

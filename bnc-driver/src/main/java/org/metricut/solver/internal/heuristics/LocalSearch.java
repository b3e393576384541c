package org.metricut.solver.internal.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.Component;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.routing.Inequality;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.run.Candidate;
import org.metricut.solver.internal.run.Standings;

/**
 * Looks for a design that is cheaper than the best and meets every known inequality.
 *
 * <p>Each step buys the module that best mends a violated inequality, and gives up those that hurt
 * least until the design is cheap enough again. Inequalities that stay violated weigh more and
 * more, which drives the search out of dead ends. The oracle is asked only when none is violated,
 * and then either confirms a better design or adds an inequality, which the tree can use too.
 */
final class LocalSearch {
  /** Inequalities in hand before the search starts afresh: each slows every step. */
  private static final int MOST_ROWS = 800;

  /** Links sampled for one removal. */
  private static final int SAMPLE = 25;

  /** Larger or smaller purchases tried on a link. */
  private static final int REACH = 2;

  /** Pooled inequalities taken in hand at once. */
  private static final int RECALLED = 5;

  /** A move may not be undone for fewer steps than this, drawn at random. */
  private static final int LONGEST_TABU = 4;

  /**
   * What any violation costs, in modules. No value suits all problems, so each restart draws one.
   */
  private static final double LEAST_FLAT_PENALTY = 0.5;

  private static final double MOST_FLAT_PENALTY = 4;

  private final Instance instance;
  private final ScenarioOracle oracle;

  private final Finisher finisher;
  private final SplittableRandom random;
  private final long[] noBuyingUntil;
  private final long[] noDroppingUntil;
  private @Nullable Cover cover;
  private double target;
  private long step;

  /** Starts without a design. */
  LocalSearch(ScenarioOracle oracle, Standings standings, SplittableRandom random) {
    this.oracle = oracle;

    this.random = random;
    instance = oracle.instance;
    finisher = new Finisher(oracle, standings);
    noBuyingUntil = new long[instance.links];
    noDroppingUntil = new long[instance.links];
  }

  /** Moves the search to a design. */
  void restartFrom(Candidate design) {
    cover =
        new Cover(
            oracle,
            design.offers,
            MOST_ROWS,
            random.nextDouble(LEAST_FLAT_PENALTY, MOST_FLAT_PENALTY));
    target = cover.cost;
    oracle.remember(design.routings);
  }

  /** Searches on until the oracle's work counter reaches a limit, and says whether it could. */
  boolean run(long workLimit) {
    Cover state = cover;
    while (state != null && oracle.workers.work() < workLimit) {
      step++;
      oracle.spend(100);
      if (!dropBelowTarget(state) || (state.isMet() ? !consult(state) : !buy(state))) {
        cover = null;
        state = null;
      } else if (state.cost < target) {
        state.raisePenalties();
      }
    }
    return state != null;
  }

  /** Finds out whether purchases that meet the inequalities in hand are a design. */
  private boolean consult(Cover state) {
    List<Inequality> missed = oracle.recall(state.capacity, RECALLED);
    if (missed.isEmpty()) {
      ScenarioOracle.Answer answer = oracle.decide(state.capacity);
      if (answer.fits()) {
        finisher.finish(state.offers, Component.LOCAL_SEARCH.label());
        target = state.cost;
        return true;
      }
      missed = answer.violations().stream().map(ScenarioOracle.Violation::inequality).toList();
    }
    for (Inequality inequality : missed) {
      if (state.isFull()) {
        return false;
      }
      state.add(inequality);
    }
    return !state.isMet();
  }

  private boolean buy(Cover state) {
    int bestLink = -1;
    Offer best = null;
    double bestScore = Double.NEGATIVE_INFINITY;
    int[] links = state.randomViolated(random).link;
    for (int i = 0, first = random.nextInt(Math.max(1, links.length));
        i < Math.min(links.length, SAMPLE);
        i++) {
      int e =
          links.length > SAMPLE
              ? links[random.nextInt(links.length)]
              : links[(first + i) % links.length];
      Offer offer = state.offers[e];
      for (int reach = 0;
          reach < REACH && instance.menus[e].larger(offer).capacity > offer.capacity;
          reach++) {
        offer = instance.menus[e].larger(offer);
        double gain =
            -state.penaltyChange(e, offer)
                / Math.max(offer.cost - state.offers[e].cost, Double.MIN_NORMAL);
        double score = noBuyingUntil[e] > step ? -1 / gain : gain;
        if (score > bestScore) {
          bestScore = score;
          best = offer;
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

  private boolean dropBelowTarget(Cover state) {
    IntArrayList links = new IntArrayList();
    while (state.cost >= target * (1 - 1e-9)) {
      links.clear();
      for (int e = 0; e < instance.links; e++) {
        if (state.offers[e].cost > 0) {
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

  private void drop(Cover state, IntArrayList links) {
    int bestLink = links.getInt(0);
    Offer best = instance.menus[bestLink].smaller(state.offers[bestLink]);
    double leastHarm = Double.POSITIVE_INFINITY;
    for (int i = 0; i < SAMPLE && !links.isEmpty(); i++) {
      int pick = random.nextInt(links.size());
      int e = links.set(pick, links.topInt());
      links.popInt();
      Offer offer = state.offers[e];
      for (int reach = 0; reach < REACH && offer.cost > 0 && noDroppingUntil[e] <= step; reach++) {
        offer = instance.menus[e].smaller(offer);
        // The small constant makes the larger saving win among harmless removals.
        double harm = (state.penaltyChange(e, offer) + 1e-3) / (state.offers[e].cost - offer.cost);
        if (harm < leastHarm) {
          leastHarm = harm;
          best = offer;
          bestLink = e;
        }
      }
    }
    state.set(bestLink, best);
    noBuyingUntil[bestLink] = step + random.nextInt(1, LONGEST_TABU);
  }
}

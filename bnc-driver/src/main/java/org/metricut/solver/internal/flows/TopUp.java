package org.metricut.solver.internal.flows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;

/**
 * Buys capacity until splittable flows fit, on networks too large for {@link CheapRouting}. It
 * starts with the pool's inequalities. Then each pass relieves every scenario, and covers all the
 * inequalities found at once, greedily: the purchase that mends most of their shortfalls for its
 * cost comes first. It starts from the oracle's routings, and leaves its own there.
 */
public record TopUp(
    Instance instance, Supply supply, SplittableOracle oracle, InequalityPool pool) {
  /** After this many passes, what is still overloaded is simply bought, so that the work ends. */
  private static final int MOST_PASSES = 60;

  /** Passes in which nothing fits or is refuted before something is bought. Relief may yet fit. */
  private static final int PATIENCE = 2;

  /** Larger purchases tried on a link, since a large module may mend more for its cost. */
  private static final int REACH = 3;

  /**
   * Raises link capacities in place, each to one that can be bought.
   *
   * @param goesOn hears of the flows after each pass, which may not yet fit, and may end the work
   * @return flows that fit them, unless it was ended, or some link would need more than is on sale
   */
  Optional<SplittableFlows> untilFitting(double[] capacity, Predicate<SplittableFlows> goesOn) {
    if (!supply.isDiscrete()) {
      return buyOverloads(capacity);
    }
    cover(pool.violatedBy(capacity, Integer.MAX_VALUE), capacity);
    for (int pass = 0, idle = 0; pass < MOST_PASSES; pass++) {
      SplittableOracle.Answer answer = oracle.decideQuickly(capacity, Integer.MAX_VALUE);
      if (answer.flows().isPresent()) {
        return answer.flows();
      }
      if (oracle.lastFlows().filter(goesOn.negate()).isPresent()) {
        return Optional.empty();
      }
      idle = answer.violations().isEmpty() ? idle + 1 : 0;
      cover(idle < PATIENCE ? answer.cuts() : overloads(capacity), capacity);
    }
    return buyOverloads(capacity);
  }

  /**
   * For each scenario, a row that asks for as much as it overloads. It is not valid, and only
   * steers: relief spreads an overload over a cut, of which one link is enough to mend.
   */
  private List<Inequality> overloads(double[] capacity) {
    List<Inequality> rows = new ArrayList<>();
    Optional<SplittableFlows> flows = oracle.lastFlows();
    for (int s = 0; s < instance.searched.size() && flows.isPresent(); s++) {
      CompiledScenario scenario = instance.searched.get(s);
      double[] weights = new double[instance.graph.links];
      double traffic = 0;
      for (int e = 0; e < weights.length; e++) {
        double load = instance.load(flows.get().of(s), e);
        double usable = scenario.ceiling() * capacity[scenario.firstLink() + e];
        weights[e] = Math.max(0, load - usable * (1 + Tolerances.OVERLOAD));
        traffic += weights[e] * load;
      }
      rows.add(Inequality.of(weights, traffic, scenario));
    }
    return rows;
  }

  private Optional<SplittableFlows> buyOverloads(double[] capacity) {
    oracle.decideQuickly(capacity, Integer.MAX_VALUE);
    Optional<SplittableFlows> flows = oracle.lastFlows();
    if (flows.isPresent()) {
      double[] needed = flows.get().requiredCapacity();
      for (int e = 0; e < capacity.length; e++) {
        if (needed[e] > capacity[e]) {
          capacity[e] = instance.installed[e] + supply.cover(e, needed[e]).capacity;
        }
      }
    }
    return flows.filter(found -> found.fit(capacity));
  }

  private void cover(List<Inequality> inequalities, double[] capacity) {
    List<List<Term>> termsOf =
        Stream.<List<Term>>generate(ArrayList::new).limit(capacity.length).toList();
    for (Inequality inequality : inequalities) {
      Shortfall shortfall = new Shortfall(inequality, capacity);
      for (int i = 0; i < inequality.link.length; i++) {
        termsOf.get(inequality.link[i]).add(new Term(shortfall, inequality.weight[i]));
      }
    }
    // What a purchase is worth only falls as others are made, so only the best need be priced
    // again.
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble((Offer offer) -> -offer.worth())
                .thenComparingInt(Offer::link));
    for (int e = 0; e < capacity.length; e++) {
      bestOffer(e, capacity[e], termsOf.get(e)).ifPresent(offers::add);
    }
    while (!offers.isEmpty()) {
      Offer offer = offers.remove();
      int e = offer.link();
      if (bestOffer(e, capacity[e], termsOf.get(e)).equals(Optional.of(offer))) {
        for (Term term : termsOf.get(e)) {
          term.shortfall().missing -= term.weight() * (offer.capacity() - capacity[e]);
        }
        capacity[e] = offer.capacity();
      }
      bestOffer(e, capacity[e], termsOf.get(e)).ifPresent(offers::add);
    }
  }

  private Optional<Offer> bestOffer(int e, double capacity, List<Term> terms) {
    Purchase now = supply.cover(e, capacity);
    Offer best = null;
    Purchase purchase = now;
    for (int reach = 0; reach < REACH; reach++) {
      purchase = supply.catalogue(e).larger(purchase);
      double more = instance.installed[e] + purchase.capacity - capacity;
      double mended = 0;
      for (Term term : terms) {
        mended += Math.max(0, Math.min(term.shortfall().missing, term.weight() * more));
      }
      double worth = mended / Math.max(purchase.price - now.price, Double.MIN_NORMAL);
      if (worth > (best == null ? 0 : best.worth())) {
        best = new Offer(e, capacity + more, worth);
      }
    }
    return Optional.ofNullable(best);
  }

  /** A capacity for a link, and the shortfall that it mends for each unit of its cost. */
  private record Offer(int link, double capacity, double worth) {}

  private record Term(Shortfall shortfall, double weight) {}

  private static final class Shortfall {
    double missing;

    Shortfall(Inequality inequality, double[] capacity) {
      missing = inequality.shortfall(capacity);
    }
  }
}

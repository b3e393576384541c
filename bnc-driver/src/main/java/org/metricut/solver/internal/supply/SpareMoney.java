package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.Instance;

/**
 * Spends what the budgets have left on the links that a given routing overloads: period by period,
 * always on the worst link that can still be helped. It opens no link and takes no capacity away,
 * so the routing stays valid.
 */
public final class SpareMoney {
  /** A step adds at least this fraction, so that tiny modules take few steps. */
  private static final double STEP = 0.01;

  private final Objective objective;
  private final Instance instance;
  private final Supply supply;
  private final double[] need;
  private final double[] peakLoad;
  private Purchase[] purchases;
  private double[] capacity;

  private SpareMoney(Objective objective, Purchase[] start, double[] need, double[] peakLoad) {
    this.objective = objective;
    this.need = need;
    this.peakLoad = peakLoad;
    instance = objective.instance();
    supply = objective.supply();
    purchases = start;
    capacity = supply.capacity(start);
  }

  /**
   * Adds to some purchases.
   *
   * @param need by link, the capacity that would keep it within its ceilings
   */
  public static Purchase[] spend(
      Objective objective, Purchase[] start, double[] need, double[] peakLoad) {
    SpareMoney money = new SpareMoney(objective, start, need, peakLoad);
    IntStream.range(0, objective.instance().periods).forEach(money::relieve);
    return money.purchases;
  }

  private void relieve(int period) {
    Queue<Integer> worstFirst =
        new PriorityQueue<>(Comparator.comparingDouble(e -> capacity[e] / need[e]));
    int links = instance.graph.links;
    IntStream.range(period * links, (period + 1) * links)
        .filter(this::isOver)
        .forEach(worstFirst::add);
    while (!worstFirst.isEmpty()) {
      int e = worstFirst.remove();
      if (raise(e) && isOver(e)) {
        worstFirst.add(e);
      }
    }
  }

  private boolean isOver(int e) {
    return capacity[e] > 0 && need[e] > capacity[e] * (1 + Tolerances.PRECISION);
  }

  /** Gives a link the cheapest step up that the rules allow, if there is one. */
  private boolean raise(int e) {
    int link = e % instance.graph.links;
    double[] wanted = capacity.clone();
    wanted[e] = Math.min(need[e], capacity[e] * (1 + STEP));
    List<Purchase[]> designs = new ArrayList<>();
    for (Purchase[] schedule :
        supply.schedules(link, wanted, purchases[instance.lastPeriod() + link])) {
      designs.add(purchases.clone());
      Draft.put(link, schedule, designs.get(designs.size() - 1));
    }
    Optional<Purchase[]> best =
        designs.stream()
            .filter(design -> onlyRaises(design, e) && objective.allows(design, peakLoad))
            .filter(design -> objective.total(design, peakLoad) <= supply.mostCost())
            .min(Comparator.comparingDouble(supply::cost));
    purchases = best.orElse(purchases);
    capacity = supply.capacity(purchases);
    return best.isPresent();
  }

  private boolean onlyRaises(Purchase[] design, int e) {
    double[] after = supply.capacity(design);
    return after[e] > capacity[e]
        && IntStream.range(0, after.length)
            .allMatch(
                own ->
                    after[own] >= capacity[own] * (1 - LinkCatalogue.ROUNDING)
                        && (after[own] > 0) == (capacity[own] > 0));
  }
}

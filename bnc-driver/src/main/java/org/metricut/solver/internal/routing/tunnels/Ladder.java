package org.metricut.solver.internal.routing.tunnels;

import java.util.ArrayList;
import java.util.List;
import org.metricut.solver.internal.supply.LinkCatalogue;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;

/** What one link costs at each need: a staircase, and the line through the corners of its steps. */
final class Ladder {
  private final double[] capacity;
  private final double[] cost;
  private final double[] slope;
  private final double routingCost;

  /** The step of the last question, near which the next one lies. */
  private int step;

  /** Takes the purchases up to a capacity. Beyond the last, the cost is prohibitive. */
  Ladder(Objective objective, int link, double ceiling, double most) {
    LinkCatalogue catalogue = objective.supply().catalogue(link);
    double installed = objective.instance().installed[link];
    List<Purchase> steps = new ArrayList<>(List.of(catalogue.nothing));
    for (Purchase last = catalogue.nothing;
        installed + last.capacity < most && catalogue.larger(last).capacity > last.capacity; ) {
      last = catalogue.larger(last);
      steps.add(last);
    }
    capacity = new double[steps.size() + 1];
    cost = new double[capacity.length];
    slope = new double[capacity.length];
    for (int i = 0; i < steps.size(); i++) {
      // Sums of needs drift a little, so an empty link may seem to need something.
      capacity[i] = Math.max((installed + steps.get(i).capacity) * (1 + 1e-7), 1e-12 * most);
      cost[i] = steps.get(i).cost;
      slope[i] = i == 0 ? 0 : (cost[i] - cost[i - 1]) / (capacity[i] - capacity[i - 1]);
    }
    capacity[steps.size()] = Double.POSITIVE_INFINITY;
    cost[steps.size()] = Double.POSITIVE_INFINITY;
    routingCost = objective.instance().routingCost[link] * ceiling;
  }

  /** The cost of a need, less a fraction of the worth of the capacity that it leaves spare. */
  double cost(double need, double refund) {
    while (need > capacity[step]) {
      step++;
    }
    while (step > 0 && need <= capacity[step - 1]) {
      step--;
    }
    return cost[step]
        + routingCost * need
        - (slope[step] > 0 ? refund * slope[step] * (capacity[step] - need) : 0);
  }
}

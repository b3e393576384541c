package org.metricut.solver.internal.run;

import java.util.Map;
import java.util.stream.IntStream;
import org.metricut.model.Costs;
import org.metricut.model.Solution;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.solver.internal.instance.Case;
import org.metricut.solver.internal.instance.Designs;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.instance.Solutions;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** A feasible design: purchases, a routing for each searched scenario, and what they cost. */
public final class Candidate {
  public final Offer[] offers;
  public final FixedRouting[] routings;
  public final double[] peakLoad;
  public final double routingCost;
  public final double cost;

  private final Instance instance;

  /** A solution that the verifier has passed, with the costs that it found. */
  public record Verified(Solution solution, Costs costs) {}

  /** Costs purchases whose capacities hold the routings. */
  public Candidate(Instance instance, Offer[] offers, FixedRouting[] routings) {
    this.instance = instance;
    this.offers = offers.clone();
    this.routings = routings;
    peakLoad = instance.peakLoads(routings);
    double routing = 0;
    double purchases = 0;
    for (int e = 0; e < offers.length; e++) {
      routing += instance.routingCost[e] * peakLoad[e];
      purchases += offers[e].cost;
    }
    routingCost = routing;
    cost = instance.fixedCost + purchases + routing;
  }

  /** The cheapest purchases that hold these routings. */
  public static Candidate holding(Instance instance, FixedRouting[] routings) {
    return new Candidate(instance, instance.cover(instance.requiredCapacity(routings)), routings);
  }

  /** Whether every routing is within the capacities. */
  boolean holdsItsRoutings() {
    double[][] usable = instance.usable(instance.capacity(offers));
    return IntStream.range(0, routings.length)
        .allMatch(
            s -> {
              Case scenario = instance.searched.get(s);
              return routings[s].fits(scenario.traffic(), usable[scenario.shareClass()]);
            });
  }

  /**
   * Builds the solution and has it verified. Safe on any thread.
   *
   * @param better routings to use for some scenarios, by their position in the problem
   */
  public Verified verify(Map<Integer, FixedRouting> better, int threads) {
    Solution solution =
        Solutions.of(
            instance,
            Designs.of(instance, offers),
            c -> better.getOrDefault(c, routings[instance.standIn[c]]),
            threads);
    Verification verification =
        Verifier.verify(instance.problem, solution, Verifier.DEFAULT_TOLERANCE, threads);
    if (!verification.feasible()) {
      throw new IllegalStateException(
          "the verifier rejects the design found: " + verification.faults());
    }
    return new Verified(solution, verification.costs());
  }
}

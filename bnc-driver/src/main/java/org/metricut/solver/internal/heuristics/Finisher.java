package org.metricut.solver.internal.heuristics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.solver.internal.instance.Case;
import org.metricut.solver.internal.instance.Designs;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.routing.CheapRouting;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.run.Candidate;
import org.metricut.solver.internal.run.Standings;

/** Makes the most of purchases that are known to carry the traffic, and offers the result. */
public final class Finisher {
  private final Instance instance;
  private final ScenarioOracle oracle;
  private final CheapRouting cheapRouting;
  private final Standings standings;

  /** Works on the oracle's routings. */
  public Finisher(ScenarioOracle oracle, Standings standings) {
    this.oracle = oracle;
    this.standings = standings;
    instance = oracle.instance;
    cheapRouting = new CheapRouting(oracle);
  }

  /**
   * Takes purchases that the oracle's present routings fit. Reroutes them if routing costs, drops
   * what the routings do not need, and returns the design.
   */
  public Candidate finish(Offer[] offers, String origin) {
    Candidate design = offer(offers, oracle.routings(), origin);
    if (!instance.hasRoutingCost || design.cost - design.routingCost >= standings.cost()) {
      return design;
    }
    FixedRouting[] cheaper = cheaperRoutings(instance.capacity(offers), design);
    Candidate rerouted = cheaper == null ? design : offer(offers, cheaper, origin);
    return rerouted.cost < design.cost ? rerouted : design;
  }

  private Candidate offer(Offer[] offers, FixedRouting[] routings, String origin) {
    Candidate tight = Candidate.holding(instance, routings);
    Candidate given = new Candidate(instance, offers, routings);
    // Side constraints may demand what the routings do not need.
    Candidate design =
        tight.cost <= given.cost && Designs.allowed(instance, tight.offers) ? tight : given;
    standings.offer(design, origin);
    return design;
  }

  private FixedRouting @Nullable [] cheaperRoutings(double[] capacity, Candidate design) {
    Case first = instance.searched.get(0);
    double[] usable = instance.byResource(capacity, first.share());
    RoutabilityOracle.Priced priced =
        cheapRouting.leastCost(first, usable, instance.routingCost, design.routings[0]);
    if (priced == null || !priced.routing().fits(first.traffic(), usable)) {
      return null;
    }
    if (design.routings.length == 1) {
      oracle.remember(new FixedRouting[] {priced.routing()});
      return oracle.routings();
    }
    // Only peaks cost, so the other scenarios use what the first has paid for.
    double[] peak = new double[instance.links];
    Arrays.setAll(
        peak, e -> instance.routingCost[e] > 0 ? instance.load(priced.routing(), e) : capacity[e]);
    return cheapRouting.fill(
        peak,
        true,
        instance.routingCost,
        capacity,
        (link, load) -> load,
        IntStream.range(0, design.routings.length).toArray());
  }
}

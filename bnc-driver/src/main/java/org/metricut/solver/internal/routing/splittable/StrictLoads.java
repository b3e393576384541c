package org.metricut.solver.internal.routing.splittable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.solver.internal.flows.CheapRouting;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.flows.SplittableWitness;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;

/**
 * Takes the tolerance out of a final routing. The search lets loads exceed their limits by a few
 * parts in ten million, which would show in the last digits of the routing cost.
 */
final class StrictLoads {
  /** A load may exceed its limit by this fraction, which is the error of adding up flows. */
  private static final double ROUNDING = 1e-11;

  private final Instance instance;
  private final RoutabilityOracle oracle;
  private final double[] capacity;

  /** By link, the load that is paid for, unless costs are {@link #additive}. */
  private final double[] paid;

  /** Whether the routing cost is a sum over paths, and not over peaks. */
  private final boolean additive;

  private final SplittableWitness witness;

  StrictLoads(SplittableWitness witness, double[] capacity, RoutabilityOracle oracle) {
    this.witness = witness;
    this.capacity = capacity;
    this.oracle = oracle;
    instance = witness.instance();
    additive = instance.scenarios.size() == 1 && instance.graph.kind != Graph.Kind.BIDIRECTED;
    paid =
        additive
            ? new double[0]
            : LeastPeaks.of(instance, witness.searched(), capacity, oracle.meter())
                .orElseGet(witness::peakLoads);
  }

  /** The routing within its limits, unless it needs the tolerance to fit. */
  Optional<SplittableWitness> find() {
    FixedRouting[] searched = new FixedRouting[instance.searched.size()];
    Arrays.setAll(searched, witness.searched()::of);
    Map<Integer, FixedRouting> own = new HashMap<>(witness.own());
    for (CompiledScenario scenario : instance.scenarios) {
      int dominating = instance.dominating[scenario.index()];
      boolean hasOwn = own.containsKey(scenario.index());
      // A scenario that borrows a routing needs it within the limits of the one that lends it.
      FixedRouting strict =
          hasOwn
              ? within(scenario, Objects.requireNonNull(own.get(scenario.index())))
              : within(instance.searched.get(dominating), searched[dominating]);
      if (strict == null) {
        return Optional.empty();
      } else if (hasOwn) {
        own.put(scenario.index(), strict);
      } else {
        searched[dominating] = strict;
      }
    }
    return Optional.of(
        new SplittableWitness(instance, new SplittableFlows(instance, searched), own));
  }

  private @Nullable FixedRouting within(CompiledScenario scenario, FixedRouting routing) {
    double[] limit = instance.usable(capacity, scenario);
    for (int r = 0; r < limit.length && !additive; r++) {
      int e = scenario.firstLink() + instance.graph.link(r);
      limit[r] = instance.routingCost[e] > 0 ? Math.min(limit[r], paid[e]) : limit[r];
    }
    if (meets(routing, limit)) {
      return routing;
    }
    // Without prices the simplex moves only what is too much, and the routes stay as they are.
    double[] price =
        instance.byResource(instance.routingCost, scenario.firstLink(), additive ? 1 : 0);
    Arrays.setAll(price, r -> limit[r] > 0 ? price[r] : Double.POSITIVE_INFINITY);
    double[] overloadPrice = new double[price.length];
    Arrays.fill(
        overloadPrice, CheapRouting.PROHIBITIVE * Arrays.stream(instance.routingCost).sum());
    RoutabilityOracle.Priced strict =
        oracle.routeStrictly(scenario.traffic(), limit, price, overloadPrice, routing);
    return strict != null && meets(strict.routing(), limit) ? strict.routing() : null;
  }

  private static boolean meets(FixedRouting routing, double[] limit) {
    return routing.congestion(limit) <= 1 + ROUNDING;
  }
}

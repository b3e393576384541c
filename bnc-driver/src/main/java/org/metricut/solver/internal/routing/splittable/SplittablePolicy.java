package org.metricut.solver.internal.routing.splittable;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.flows.CheapRouting;
import org.metricut.solver.internal.flows.FlowOracles;
import org.metricut.solver.internal.flows.ShortestRoutes;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.flows.TopUp;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.policy.FinishBudget;
import org.metricut.solver.internal.policy.RoutingPolicy;
import org.metricut.solver.internal.policy.Verdict;
import org.metricut.solver.internal.policy.Witness;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Each demand may be split over any allowed paths, and rerouted freely in each scenario. The flows
 * that bound every policy are this one's own, so its verdicts are exact.
 */
final class SplittablePolicy implements RoutingPolicy {

  /** The usual work of a min-cost flow, for each commodity of a large network. */
  private static final long REROUTING_WORK = 3000;

  private static final long QUICK = 100 * WorkMeter.MILLISECOND;

  private final Objective objective;
  private final FlowOracles oracles;
  private final Instance instance;
  private final Supply supply;
  private final SplittableOracle oracle;
  private final CheapRouting cheapRouting;
  private long reroutingWork;

  /** Uses the search's own oracle, so that each starts from the other's routings. */
  SplittablePolicy(Objective objective, FlowOracles oracles, SplittableOracle oracle) {
    this.objective = objective;
    this.oracle = oracle;
    this.oracles = oracles;
    instance = objective.instance();
    supply = objective.supply();
    cheapRouting = new CheapRouting(instance, oracles, oracle);
  }

  private Witness witness(SplittableFlows flows) {
    return new SplittableWitness(instance, flows, Map.of());
  }

  @Override
  public Verdict decide(double[] capacity) {
    return verdict(oracle.decide(capacity));
  }

  @Override
  public Verdict decideQuickly(double[] capacity) {
    return instance.large ? verdict(oracle.relieve(capacity, 1)) : decide(capacity);
  }

  private Verdict verdict(SplittableOracle.Answer answer) {
    if (answer.flows().isPresent()) {
      return Verdict.fits(witness(answer.flows().get()));
    }
    return answer.violations().isEmpty()
        ? Verdict.UNDECIDED
        : Verdict.refuted(
            answer.violations().stream().map(SplittableOracle.Violation::inequality).toList());
  }

  @Override
  public Optional<Witness> imitate(SplittableFlows flows) {
    return Optional.of(witness(flows));
  }

  @Override
  public Optional<Rerouted> reroute(double[] capacity, double[] price, int[] order) {
    double[] level = capacity.clone();
    if (instance.large) {
      return new TopUp(objective, oracle)
          .untilFitting(level)
          .map(found -> new Rerouted(witness(found), level));
    }
    CheapRouting.Growth nextPurchase =
        (e, needed) -> instance.installed[e] + supply.cover(e, needed).capacity;
    Optional<SplittableFlows> flows =
        cheapRouting.fill(
            level, false, price, supply.capacity(supply.largest()), nextPurchase, order);
    flows.ifPresent(oracle::startFrom);
    return flows.map(found -> new Rerouted(witness(found), level));
  }

  @Override
  public void startFrom(Witness witness) {
    witness.flows().ifPresent(oracle::startFrom);
  }

  @Override
  public Optional<Witness> reduceRoutingCost(Witness witness, double[] capacity) {
    long expected = REROUTING_WORK * instance.commodities.count * instance.searched.size();
    long before = oracles.work();
    // On a large network this could take the whole run, so it gets a third, and waits to earn it.
    if (instance.large && expected > QUICK && before < 3 * reroutingWork + 2 * expected) {
      return Optional.empty();
    }
    Optional<Witness> rerouted = rerouteExactly(witness, capacity);
    reroutingWork += oracles.work() - before;
    return rerouted;
  }

  private Optional<Witness> rerouteExactly(Witness witness, double[] capacity) {
    // Only peaks cost, so a period's other scenarios use what its first has paid for.
    double[] peak = capacity.clone();
    int period = -1;
    for (CompiledScenario scenario : instance.searched) {
      if (scenario.original().period() == period) {
        continue;
      }
      period = scenario.original().period();
      Optional<FixedRouting> first = cheapest(scenario, capacity, witness);
      if (first.isEmpty()) {
        return Optional.empty();
      }
      if (instance.searched.size() == 1) {
        SplittableFlows flows = new SplittableFlows(instance, first.get());
        oracle.startFrom(flows);
        return Optional.of(witness(flows));
      }
      for (int link = 0; link < instance.graph.links; link++) {
        int e = scenario.firstLink() + link;
        peak[e] = instance.routingCost[e] > 0 ? instance.load(first.get(), link) : peak[e];
      }
    }
    int[] order = IntStream.range(0, instance.searched.size()).toArray();
    return cheapRouting
        .fill(peak, true, instance.routingCost, capacity, (link, load) -> load, order)
        .map(this::witness);
  }

  @Override
  public Witness tidy(Witness witness, double[] capacity, FinishBudget finishing) {
    // Routing costs have shaped the routing of an only scenario already.
    SplittableWitness tidied =
        instance.hasRoutingCost && instance.scenarios.size() == 1
            ? new SplittableWitness(instance, witness.flows().orElseThrow(), Map.of())
            : onShortestRoutes(witness, capacity, finishing);
    return instance.hasRoutingCost && !instance.large
        ? strict(tidied, capacity, finishing)
        : tidied;
  }

  private Witness strict(SplittableWitness witness, double[] capacity, FinishBudget finishing) {
    finishing.allowTime();
    double most =
        objective.routing(witness.peakLoads())
            + Tolerances.PRECISION * objective.total(supply.cover(capacity), witness.peakLoads());
    try {
      return new StrictLoads(witness, capacity, oracles.own())
          .find()
          .filter(strict -> objective.routing(strict.peakLoads()) <= most)
          .orElse(witness);
    } catch (Meter.Stopped stopped) {
      return witness;
    }
  }

  private SplittableWitness onShortestRoutes(
      Witness witness, double[] capacity, FinishBudget finishing) {
    double[] peak = witness.peakLoads();
    ShortestRoutes routes =
        new ShortestRoutes(
            objective,
            finishing.threads(),
            finishing.work(),
            scenario -> paidFor(scenario, capacity, peak));
    if (instance.large) {
      // There it is a few rounds of relief, which take little beside verifying.
      finishing.deadline().grace(Deadline.FOREVER);
    } else {
      finishing.allowTime();
    }
    routes.routeNormal(instance.scenarios);
    finishing.allowTime();
    routes.routeFailures(instance.scenarios, finishing.budget());
    return new SplittableWitness(instance, witness.flows().orElseThrow(), routes.found());
  }

  /** What a scenario may use without raising a peak load that has a cost, even by the tolerance. */
  private double[] paidFor(CompiledScenario scenario, double[] capacity, double[] peak) {
    double[] usable = instance.usable(capacity, scenario);
    for (int r = 0; r < usable.length; r++) {
      int e = scenario.firstLink() + instance.graph.link(r);
      if (instance.routingCost[e] > 0) {
        usable[r] = Math.min(usable[r], peak[e] / (1 + Tolerances.OVERLOAD));
      }
    }
    return usable;
  }

  @Override
  public boolean refutes(CompiledScenario scenario, double[] capacity, Witness near) {
    FixedRouting from = near.flows().orElseThrow().of(instance.dominating[scenario.index()]);
    return oracle.refutes(scenario, capacity, from);
  }

  private Optional<FixedRouting> cheapest(
      CompiledScenario scenario, double[] capacity, Witness start) {
    double[] usable = instance.usable(capacity, scenario);
    FixedRouting from = start.flows().orElseThrow().of(instance.dominating[scenario.index()]);
    return Optional.ofNullable(cheapRouting.leastCost(scenario, usable, instance.routingCost, from))
        .map(RoutabilityOracle.Priced::routing)
        .filter(routing -> routing.fits(scenario.traffic(), usable));
  }
}

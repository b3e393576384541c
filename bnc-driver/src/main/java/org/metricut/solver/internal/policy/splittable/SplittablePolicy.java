package org.metricut.solver.internal.policy.splittable;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.solver.internal.flows.CheapRouting;
import org.metricut.solver.internal.flows.FlowOracles;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.flows.TopUp;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.policy.RoutingPolicy;
import org.metricut.solver.internal.policy.Verdict;
import org.metricut.solver.internal.policy.Witness;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.WorkMeter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Each demand may be split over any allowed paths, and rerouted freely in each scenario. The flows
 * that bound every policy are this one's own, so its verdicts are exact.
 */
final class SplittablePolicy implements RoutingPolicy {
  private static final Logger LOG = LoggerFactory.getLogger(SplittablePolicy.class);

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
    Optional<FixedRouting> first =
        cheapest(instance.searched.get(0), capacity, instance.routingCost, witness);
    if (first.isEmpty()) {
      return Optional.empty();
    }
    if (instance.searched.size() == 1) {
      SplittableFlows flows = new SplittableFlows(instance, first.get());
      oracle.startFrom(flows);
      return Optional.of(witness(flows));
    }
    // Only peaks cost, so the other scenarios use what the first has paid for.
    double[] peak = new double[instance.links];
    Arrays.setAll(
        peak, e -> instance.routingCost[e] > 0 ? instance.load(first.get(), e) : capacity[e]);
    int[] order = IntStream.range(0, instance.searched.size()).toArray();
    return cheapRouting
        .fill(peak, true, instance.routingCost, capacity, (link, load) -> load, order)
        .map(this::witness);
  }

  /**
   * The search borrows the normal state's routing from a failure. Planners read normal loads, so
   * those are rerouted over the cheapest links, unless routing costs have shaped them already.
   */
  @Override
  public Witness tidy(Witness witness, double[] capacity) {
    Map<Integer, FixedRouting> normal = new HashMap<>();
    try {
      for (CompiledScenario scenario : instance.scenarios) {
        if (scenario.original().isNormal() && !instance.hasRoutingCost) {
          (instance.large
                  ? oracle.nearShortest(scenario, capacity)
                  : cheapest(scenario, capacity, objective.unitCosts(), witness))
              .ifPresent(routing -> normal.put(scenario.index(), routing));
        }
      }
    } catch (Meter.Stopped stopped) {
      LOG.debug("no time left to shorten the normal routings");
    }
    return new SplittableWitness(instance, witness.flows().orElseThrow(), normal);
  }

  private Optional<FixedRouting> cheapest(
      CompiledScenario scenario, double[] capacity, double[] cost, Witness start) {
    double[] usable = instance.byResource(capacity, scenario.ceiling());
    FixedRouting from = start.flows().orElseThrow().of(instance.dominating[scenario.index()]);
    return Optional.ofNullable(cheapRouting.leastCost(scenario, usable, cost, from))
        .map(RoutabilityOracle.Priced::routing)
        .filter(routing -> routing.fits(scenario.traffic(), usable));
  }
}

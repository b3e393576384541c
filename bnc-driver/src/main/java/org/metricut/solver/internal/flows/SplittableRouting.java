package org.metricut.solver.internal.flows;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Step;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.strategy.OracleStrategy;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * The splittable flows of one run, with the questions that heuristics ask of them. Capacities and
 * prices are by link. Only the thread that runs the search calls it.
 */
public final class SplittableRouting {
  /** The usual work of a min-cost flow, for each commodity of a large network. */
  private static final long REROUTING_WORK = 3000;

  /** So little work is never worth putting off. */
  private static final long QUICK = 100 * WorkMeter.MILLISECOND;

  /**
   * On a large network min-cost flows could take the whole run, so they get one of so many parts.
   */
  private static final int PARTS_OF_WORK = 3;

  public final OracleStrategy strategy;

  /** They answer questions about one scenario. */
  public final FlowOracles oracles;

  public final InequalityPool pool;

  /** It answers for all scenarios. */
  public final SplittableOracle oracle;

  private final Instance instance;
  private final Supply supply;
  private final CheapRouting cheapRouting;
  private long reroutingWork;

  /** A routing, with the capacities that hold it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Rerouted(Witness witness, double[] capacity) {}

  /** Starts without routings. */
  public SplittableRouting(
      Objective objective, OracleStrategy strategy, ParallelLoop threads, WorkMeter work) {
    this.strategy = strategy;
    instance = objective.instance();
    supply = objective.supply();
    oracles = new FlowOracles(objective, strategy, threads, work);
    pool = new InequalityPool(instance, strategy.poolSize(), work);
    oracle = new SplittableOracle(instance, oracles, pool, work, strategy);
    cheapRouting = new CheapRouting(instance, oracles, oracle);
  }

  /** How often each step of the oracle has run, and under memory how often none had to. */
  public long calls(Step step) {
    return step == Step.MEMORY ? pool.hits() + oracle.stillFitted() : oracles.calls(step);
  }

  /** Flows as the witness of a design. */
  public Witness witness(SplittableFlows flows) {
    return new SplittableWitness(instance, flows, Map.of());
  }

  /**
   * A routing that fits these capacities, unless the pool or the oracle refutes them.
   *
   * @param quickly whether to give up on capacities that would take long to judge
   */
  public Optional<Witness> fit(double[] capacity, boolean quickly) {
    return pool.violatedBy(capacity, 1).isEmpty()
        ? (quickly ? oracle.decideQuickly(capacity, 1) : oracle.decide(capacity))
            .flows()
            .map(this::witness)
        : Optional.empty();
  }

  /**
   * Routes within the capacities as far as possible, and buys more where that is cheapest.
   *
   * @param price of a unit beyond a link's capacity
   * @param order a random order of {@link Instance#searched}, for variety
   * @param goesOn hears of routings on the way, where that takes long, and may end the work
   */
  public Optional<Rerouted> reroute(
      double[] capacity, double[] price, int[] order, Predicate<Witness> goesOn) {
    double[] level = capacity.clone();
    if (!strategy.reroutesExactly()) {
      return new TopUp(instance, supply, oracle, pool)
          .untilFitting(level, flows -> goesOn.test(witness(flows)))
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

  /** A hint that the next questions are about capacities like those which this routing fits. */
  public void startFrom(Witness witness) {
    witness.flows().ifPresent(oracle::startFrom);
  }

  /** Another routing within the same capacities, made for a low routing cost. */
  public Optional<Witness> reduceRoutingCost(Witness witness, double[] capacity) {
    long expected = REROUTING_WORK * instance.commodities.count * instance.searched.size();
    long before = oracles.work();
    boolean earned = before + expected >= PARTS_OF_WORK * (reroutingWork + expected);
    if (!strategy.reroutesExactly() && expected > QUICK && !earned) {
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

  private Optional<FixedRouting> cheapest(
      CompiledScenario scenario, double[] capacity, Witness start) {
    double[] usable = instance.usable(capacity, scenario);
    FixedRouting from = start.flows().orElseThrow().of(instance.dominating[scenario.index()]);
    return Optional.ofNullable(cheapRouting.leastCost(scenario, usable, instance.routingCost, from))
        .map(RoutabilityOracle.Priced::routing)
        .filter(routing -> routing.fits(scenario.traffic(), usable));
  }
}

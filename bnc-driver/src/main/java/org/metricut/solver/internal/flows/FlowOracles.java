package org.metricut.solver.internal.flows;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Step;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.strategy.OracleStrategy;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * A one-scenario flow oracle for each of a run's threads. An answer does not depend on which gave
 * it.
 */
public final class FlowOracles {
  /** Up to this many commodities, the exact step is quick enough to spend on what people read. */
  public static final int MOST_EXACT_COMMODITIES = 5000;

  private final ParallelLoop threads;
  private final List<RoutabilityOracle> oracles;

  /** A commodity that has no path yet takes the cheapest under the objective's unit costs. */
  public FlowOracles(
      Objective objective, OracleStrategy strategy, ParallelLoop threads, WorkMeter work) {
    this(objective.instance(), strategy, unitCosts(objective), threads, work);
  }

  /** The same with preferred lengths by resource. */
  FlowOracles(
      Instance instance,
      OracleStrategy strategy,
      double[] preference,
      ParallelLoop threads,
      WorkMeter work) {
    this.threads = threads;
    oracles =
        work.byThread().stream()
            .map(meter -> single(instance, strategy, preference, meter))
            .toList();
  }

  /** One oracle by itself, which counts its work on a meter. */
  public static RoutabilityOracle single(
      Instance instance, OracleStrategy strategy, double[] preference, Meter meter) {
    return new RoutabilityOracle(instance.commodities, preference, !strategy.keepsPaths(), meter);
  }

  /** By resource, the objective's unit costs in the last period. */
  public static double[] unitCosts(Objective objective) {
    Instance instance = objective.instance();
    return instance.byResource(objective.unitCosts(), instance.lastPeriod(), 1);
  }

  /** The number of threads. */
  public int count() {
    return oracles.size();
  }

  /** The oracle of the thread that runs the search. */
  public RoutabilityOracle own() {
    return oracles.get(0);
  }

  /** How often a step has run on any thread. */
  public long calls(Step step) {
    return oracles.stream().mapToLong(oracle -> oracle.calls(step)).sum();
  }

  /** The work of all threads so far. */
  public long work() {
    return oracles.stream().mapToLong(oracle -> oracle.meter().work()).sum();
  }

  /** Runs the items 0 … count − 1 on all threads. */
  public void forEach(int count, ObjIntConsumer<RoutabilityOracle> task) {
    threads.forEach(count, (worker, item) -> task.accept(oracles.get(worker), item));
  }

  /** Runs the items 0 … count − 1 on all threads, and returns their results in that order. */
  public <T> List<T> map(int count, BiFunction<RoutabilityOracle, Integer, T> task) {
    return threads.map(count, (worker, item) -> task.apply(oracles.get(worker), item));
  }
}

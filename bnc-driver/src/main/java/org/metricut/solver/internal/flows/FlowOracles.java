package org.metricut.solver.internal.flows;

import java.util.List;
import java.util.function.ObjIntConsumer;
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
  private final ParallelLoop threads;
  private final List<RoutabilityOracle> oracles;

  /** Work for one item of a batch. */
  @FunctionalInterface
  public interface Task<T> {
    /** Does the item with the oracle of the thread that it runs on. */
    T run(RoutabilityOracle oracle, int item);
  }

  /** A commodity that has no path yet takes the cheapest under the objective's unit costs. */
  public FlowOracles(
      Objective objective, OracleStrategy strategy, ParallelLoop threads, WorkMeter work) {
    this(
        objective.instance(),
        strategy,
        objective
            .instance()
            .byResource(objective.unitCosts(), objective.instance().lastPeriod(), 1),
        threads,
        work);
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
            .map(
                meter ->
                    new RoutabilityOracle(
                        instance.commodities, preference, !strategy.keepsPaths(), meter))
            .toList();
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
  public <T> List<T> map(int count, Task<T> task) {
    return threads.map(count, (worker, item) -> task.run(oracles.get(worker), item));
  }
}

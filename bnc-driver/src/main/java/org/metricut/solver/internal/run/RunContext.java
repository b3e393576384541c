package org.metricut.solver.internal.run;

import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.Component;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.flows.FlowOracles;
import org.metricut.solver.internal.flows.InequalityPool;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.policy.RoutingPolicy;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.StatisticsRecorder;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * The parts of one run that cut families, heuristics and relaxations work with.
 *
 * @param oracles answer questions about one scenario
 * @param splittable answers for all scenarios, whatever the policy
 */
public record RunContext(
    SolverSettings settings,
    Objective objective,
    Deadline deadline,
    WorkMeter work,
    ParallelLoop threads,
    StatisticsRecorder statistics,
    FlowOracles oracles,
    InequalityPool pool,
    SplittableOracle splittable,
    RoutingPolicy policy,
    Incumbent incumbent)
    implements AutoCloseable {
  /** The same run, as a search under another policy sees it. */
  public RunContext with(SolverSettings own, RoutingPolicy other, Incumbent best) {
    return new RunContext(
        own,
        objective,
        deadline,
        work,
        threads,
        statistics,
        oracles,
        pool,
        splittable,
        other,
        best);
  }

  /** The compiled problem. */
  public Instance instance() {
    return objective.instance();
  }

  /** What can be bought. */
  public Supply supply() {
    return objective.supply();
  }

  /** Whether a component is switched on. */
  public boolean uses(Component component) {
    return !settings.disabled().contains(component);
  }

  @Override
  public void close() {
    threads.close();
  }
}

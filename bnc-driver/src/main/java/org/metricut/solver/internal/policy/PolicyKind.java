package org.metricut.solver.internal.policy;

import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.internal.flows.FlowOracles;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.Objective;

/** What the solver must know of a routing policy before a search, and outside one. */
public interface PolicyKind {
  /**
   * The most capacity that any link can need under this policy. Nothing beyond it is put on sale,
   * so too low a figure gives wrong bounds. Splittable flows need {@link Instance#mostTraffic}.
   */
  double mostCapacity(Instance instance);

  /** The policy for one search, which may use the search's own oracles. */
  RoutingPolicy open(Objective objective, FlowOracles oracles, SplittableOracle splittable);

  /** Checks given capacities, for {@code CapacityCheck}. */
  CheckResult check(Problem problem, Design design, CheckSettings settings);
}

package org.metricut.solver.internal.routing.splittable;

import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.internal.flows.FlowOracles;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.policy.PolicyKind;
import org.metricut.solver.internal.policy.RoutingPolicy;
import org.metricut.solver.internal.supply.Objective;

/** Continuous routing, with free rerouting after any failures. */
public final class SplittableKind implements PolicyKind {
  @Override
  public double mostCapacity(Instance instance) {
    return instance.mostTraffic;
  }

  @Override
  public RoutingPolicy open(Objective objective, FlowOracles oracles, SplittableOracle splittable) {
    return new SplittablePolicy(objective, oracles, splittable);
  }

  @Override
  public CheckResult check(Problem problem, Design design, CheckSettings settings) {
    return Headroom.check(problem, design, settings);
  }
}

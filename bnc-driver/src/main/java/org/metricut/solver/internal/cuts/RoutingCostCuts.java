package org.metricut.solver.internal.cuts;

import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.solver.Component;
import org.metricut.solver.internal.flows.CheapRouting;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.TreeContext;

/**
 * Benders' (1962) optimality cuts, where the routing cost of the only scenario is one variable.
 * With routing costs c, and the dual lengths l ≥ c of the min-cost flow on the probe's capacities,
 *
 * <pre>
 * routing cost + Σ links (l(e) − c(e))·ceiling·u(e) ≥ Σ commodities volume(k)·distance under l(k).
 * </pre>
 */
final class RoutingCostCuts implements CutFamily {
  private final TreeContext context;
  private final CheapRouting cheapRouting;
  private @Nullable FixedRouting last;

  RoutingCostCuts(TreeContext context) {
    this.context = context;
    cheapRouting =
        new CheapRouting(context.instance, context.routing.oracles, context.routing.oracle);
  }

  @Override
  public String name() {
    return "routing-cost";
  }

  @Override
  public void separate(CutRound round) {
    // The cost of a routing matters only once the oracle finds nothing against the capacities.
    if (round.answer.filter(answer -> answer.violations().isEmpty()).isEmpty()) {
      return;
    }
    Instance instance = context.instance;
    CompiledScenario scenario = instance.searched.get(0);
    RoutabilityOracle.Priced priced =
        cheapRouting.leastCost(
            scenario, round.probe.usable()[scenario.ceilingIndex()], instance.routingCost, last);
    if (priced != null) {
      last = priced.routing();
      Inequality inequality = Inequality.onRoutingCost(instance, priced.metric(), scenario);
      round.require(round.mir.onModules(inequality, round.point, name()));
      if (context.run.uses(Component.ROUNDED_METRIC)) {
        round.offerRounded(inequality, name());
      }
    }
  }
}

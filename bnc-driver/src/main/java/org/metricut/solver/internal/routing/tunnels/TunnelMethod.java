package org.metricut.solver.internal.routing.tunnels;

import org.metricut.solver.internal.routing.Check;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.RoutingMethod;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.run.Run;

/**
 * Traffic runs on paths that the planner chooses, under the rules of a scheme.
 *
 * @param splittable the method whose check bounds the headroom from above
 */
public record TunnelMethod(TunnelScheme.Kind kind, RoutingMethod splittable)
    implements RoutingMethod {
  @Override
  public RoutingSearch open(Run run) {
    return new TunnelSearch(run, kind);
  }

  @Override
  public Checked check(Check check) {
    return new TunnelCheck(check, kind).run(splittable);
  }
}

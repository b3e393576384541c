package org.metricut.solver.internal;

import org.metricut.model.Problem;
import org.metricut.solver.internal.routing.RoutingMethod;
import org.metricut.solver.internal.routing.ecmp.EcmpMethod;
import org.metricut.solver.internal.routing.splittable.SplittableMethod;
import org.metricut.solver.internal.routing.tunnels.TunnelMethod;
import org.metricut.solver.internal.routing.tunnels.dedicated.DedicatedScheme;
import org.metricut.solver.internal.routing.tunnels.rerouted.ReroutedScheme;
import org.metricut.solver.internal.routing.tunnels.shared.SharedScheme;

/**
 * The one place that knows every routing method. {@link Problem} refuses the models that have none.
 */
public final class RoutingMethods {
  private static final RoutingMethod SPLITTABLE = new SplittableMethod();

  private RoutingMethods() {}

  /** The one that a problem calls for. */
  public static RoutingMethod of(Problem problem) {
    return switch (problem.protection()) {
      case DEDICATED -> new TunnelMethod(DedicatedScheme::new, SPLITTABLE);
      case SHARED -> new TunnelMethod(SharedScheme::new, SPLITTABLE);
      case REROUTE ->
          switch (problem.routing()) {
            case SPLITTABLE -> SPLITTABLE;
            case ECMP -> new EcmpMethod();
            case INTEGER, SINGLE_PATH -> new TunnelMethod(ReroutedScheme::new, SPLITTABLE);
          };
    };
  }
}

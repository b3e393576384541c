package org.metricut.model.internal;

import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RoutingKind;

/** Tells the models in which traffic keeps to tunnels from those of free or ECMP flows. */
public final class Tunnelling {
  private Tunnelling() {}

  /** Whether the routing or the protection asks for more than splittable flows, freely rerouted. */
  public static boolean restricts(Problem problem) {
    return problem.routing() == RoutingKind.INTEGER
        || problem.routing() == RoutingKind.SINGLE_PATH
        || problem.protection() != Protection.REROUTE;
  }
}

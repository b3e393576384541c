package org.metricut.cli.output;

import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RoutingKind;

/** What the command line says of problems whose paths are restricted beyond splittable flows. */
public final class Tunnels {
  private Tunnels() {}

  /** Whether the problem has integer or single-path routing, or shared or dedicated protection. */
  public static boolean restrict(Problem problem) {
    return problem.routing() == RoutingKind.INTEGER
        || problem.routing() == RoutingKind.SINGLE_PATH
        || problem.protection() != Protection.REROUTE;
  }
}

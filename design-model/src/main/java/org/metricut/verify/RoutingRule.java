package org.metricut.verify;

import org.metricut.model.Scenario;

/** The verifier's rule for one kind of routing. Each thread has its own. */
interface RoutingRule {
  /** Each link's load in a scenario. What breaks the rule is added to the faults. */
  double[] loads(Scenario scenario);

  /** The most equal-cost next hops that a router used in the last scenario; 0 without routers. */
  default int nextHops() {
    return 0;
  }
}

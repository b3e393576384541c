package org.metricut.solver.internal.run;

import org.metricut.solver.Component;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.routing.ScenarioOracle;

/** What the parts of one search share. */
public record Context(
    SolverSettings settings,
    ScenarioOracle oracle,
    Standings standings,
    Deadline deadline,
    Ledger ledger) {
  /** Whether a component is switched on. */
  public boolean uses(Component component) {
    return !settings.disabled().contains(component);
  }
}

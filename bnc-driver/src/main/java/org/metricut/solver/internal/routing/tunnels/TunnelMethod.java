package org.metricut.solver.internal.routing.tunnels;

import java.util.ArrayList;
import java.util.List;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.routing.Check;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.RoutingMethod;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.routing.Verdict;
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

  /** Flows refute most of what does not fit, and much sooner. */
  @Override
  public List<Verdict> verdicts(Check check) {
    List<Verdict> verdicts = new ArrayList<>(splittable.verdicts(check));
    for (int s = 0; s < verdicts.size(); s++) {
      if (verdicts.get(s) == Verdict.FITS) {
        Scenario scenario = check.problem.scenarios().get(s);
        verdicts.set(
            s, check.deadline.passed() ? Verdict.UNDECIDED : briefly(check.only(scenario)));
      }
    }
    return verdicts;
  }

  private Verdict briefly(Check check) {
    try {
      return new TunnelCheck(check, kind).briefly();
    } catch (Meter.Stopped stopped) {
      return Verdict.UNDECIDED;
    }
  }
}

package org.metricut.solver.internal.routing.splittable;

import java.util.List;
import org.metricut.solver.internal.routing.Check;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.RoutingMethod;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.routing.Verdict;
import org.metricut.solver.internal.run.Run;

/**
 * Each demand may be split over any allowed paths, and rerouted freely in each scenario. The flows
 * that bound every method are this one's own, so the tree finds its designs, and its verdicts are
 * exact.
 */
public final class SplittableMethod implements RoutingMethod {
  @Override
  public RoutingSearch open(Run run) {
    return new SplittableSearch(run);
  }

  @Override
  public Checked check(Check check) {
    return new Headroom(check).run();
  }

  @Override
  public List<Verdict> verdicts(Check check) {
    return new FlowVerdicts(check).all();
  }
}

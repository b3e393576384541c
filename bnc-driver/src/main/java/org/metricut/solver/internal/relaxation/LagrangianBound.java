package org.metricut.solver.internal.relaxation;

import java.util.List;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.LinkCatalogue;
import org.metricut.solver.internal.supply.Objective;

/**
 * The Lagrangian bound (Geoffrion, 1974) with the capacity constraints relaxed. For any lengths l
 * in each scenario, no design costs less than
 *
 * <pre>Σ scenarios, commodities volume·distance under l − Σ links the most that a link can gain,
 * </pre>
 *
 * <p>where a link gains l on each unit of usable capacity, less what that unit costs.
 */
public final class LagrangianBound {
  private LagrangianBound() {}

  /** One that needs no routing: the first scenario pays what capacity costs on each link. */
  public static double rough(Objective objective, RoutabilityOracle oracle) {
    Instance instance = objective.instance();
    CompiledScenario first = instance.searched.get(0);
    double share = 1.0 / instance.graph.resourcesPerLink();
    double[] length = instance.byResource(objective.unitCosts(), first.firstLink(), share);
    return of(objective, List.of(oracle.metric(first.traffic(), length)));
  }

  /** Takes lengths for the first of the searched scenarios, or for all. */
  static double of(Objective objective, List<Metric> metrics) {
    Instance instance = objective.instance();
    double paid = objective.supply().sunkCost();
    double[] byLoad = new double[instance.links];
    double[] byCapacity = new double[instance.links];
    for (int s = 0; s < metrics.size(); s++) {
      Metric metric = metrics.get(s);
      // A design may be overloaded by the tolerance.
      paid += metric.traffic / (1 + Tolerances.OVERLOAD);
      for (int r = 0; r < metric.length.length; r++) {
        int e = instance.searched.get(s).firstLink() + instance.graph.link(r);
        byLoad[e] += metric.length[r];
        byCapacity[e] += metric.length[r] * instance.searched.get(s).ceiling();
      }
    }
    for (int e = 0; e < byLoad.length; e++) {
      LinkCatalogue catalogue = objective.supply().catalogue(e);
      double kept =
          byLoad[e] > instance.routingCost[e] ? 1 - instance.routingCost[e] / byLoad[e] : 0;
      double gain = kept * byCapacity[e];
      paid -=
          gain * instance.installed[e]
              + Math.max(0, gain - catalogue.unitCost) * catalogue.largest().capacity;
    }
    return paid;
  }
}

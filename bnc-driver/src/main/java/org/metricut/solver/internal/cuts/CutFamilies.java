package org.metricut.solver.internal.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.metricut.solver.Component;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.TreeContext;

/** The one list of the cut families. */
public final class CutFamilies {
  private CutFamilies() {}

  /** Those that are switched on and suit the problem, from the cheapest to the dearest. */
  public static List<CutFamily> of(
      TreeContext context, Variables variables, SplittableRandom random) {
    // Built even if unused, so that switching it off leaves the others' random numbers alone.
    CutFamily cutsets = new CutsetCuts(context, variables, random);
    List<CutFamily> families = new ArrayList<>(List.of(new PooledCuts(context)));
    if (context.run.uses(Component.PORT) && !variables.ports().isEmpty()) {
      families.add(new PortCuts(context, variables));
    }
    if (context.run.uses(Component.CUTSET)) {
      families.add(cutsets);
    }
    if (context.run.uses(Component.PARTITION)) {
      families.add(new PartitionCuts(context, random));
    }
    families.add(new MetricCuts(context));
    if (variables.detourCost != Variables.NONE) {
      families.add(new RoutingCostCuts(context));
    }
    return families;
  }
}

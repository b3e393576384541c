package org.metricut.solver.internal.routing.ecmp;

import java.util.Map;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.Network;
import org.metricut.model.Solution;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.routing.ecmp.loads.LoadTable;

/** A setting as the witness of a design, with the loads that follow from it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record EcmpWitness(
    Network network, MetricSetting setting, double[] requiredCapacity, double[] peakLoads)
    implements Witness {
  /** A little more than a cover allows, and less than the verifier does. */
  private static final double OVERLOAD = 1.5 * Tolerances.OVERLOAD;

  /** Takes a setting under which no demand is stranded. */
  static EcmpWitness of(RoutedSetting routed) {
    LoadTable loads = routed.loads();
    return new EcmpWitness(
        routed.instance.problem.network(),
        routed.setting(),
        loads.byLink(loads.need()),
        loads.byLink(loads.peak()));
  }

  static boolean holds(double capacity, double needed) {
    return needed <= capacity * (1 + OVERLOAD);
  }

  /** Capacity on a closed link would change the paths. An unused link may go without. */
  @Override
  public boolean fits(double[] capacity) {
    return IntStream.range(0, capacity.length)
        .allMatch(
            e -> setting.serves(e) ? holds(capacity[e], requiredCapacity[e]) : capacity[e] == 0);
  }

  @Override
  public boolean admits(int link) {
    return setting.serves(link);
  }

  @Override
  public Solution toSolution(Design design) {
    return new Solution(complete(design), Map.of());
  }

  @Override
  public Design complete(Design purchases) {
    return setting.addTo(purchases, network);
  }
}

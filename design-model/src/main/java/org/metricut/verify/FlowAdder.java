package org.metricut.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.metricut.model.Demand;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.FlowsBySource;
import org.metricut.model.internal.PathMeasure;

/**
 * Adds up a routing that comes as {@link FlowsBySource}. A flow from a root can be split into paths
 * for its demands exactly if each other node keeps at least what ends there.
 *
 * <p>It only ever passes a routing. Wherever it is in doubt, the paths decide, and name the fault.
 */
final class FlowAdder implements FlowsBySource.Sink {
  /** A node's balance may be off by this fraction of what passes through, from rounding alone. */
  private static final double ROUNDING = 1e-15;

  private final Problem problem;
  private final Network network;
  private final double tolerance;

  /** By side, the node at which it starts. */
  private final int[] starts;

  private final boolean[] barred;
  private final double[] kept;
  private final double[] passing;

  /** By root and node, the traffic between them; empty for a root without any. */
  private double[][] wanted = new double[0][];

  private boolean unlimited;
  private List<Object> wantedFor = List.of();
  private boolean[] served = new boolean[0];
  private boolean[] closed = new boolean[0];
  private double[] sideLoads = new double[0];
  private boolean sound;

  FlowAdder(Problem problem, double tolerance) {
    this.problem = problem;
    this.tolerance = tolerance;
    network = problem.network();
    starts = PathTracer.starts(network);
    barred = new boolean[network.nodes().size()];
    network.withoutTransit().forEach(node -> barred[network.nodeIndex(node)] = true);
    kept = new double[barred.length];
    passing = new double[barred.length];
  }

  /** The loads by side, if the flows are seen to carry the scenario within all rules on paths. */
  Optional<double[]> sideLoads(Scenario scenario, FlowsBySource flows) {
    if (!flows.hasFlows() || !turnTo(scenario, flows.rootedAtTarget())) {
      return Optional.empty();
    }
    closed = new boolean[starts.length];
    for (int side = 1; side < closed.length; side += 2) {
      closed[side] = problem.model().links() == LinkModel.DIRECTED;
    }
    for (String id : scenario.failedLinks()) {
      Arrays.fill(closed, 2 * network.linkIndex(id), 2 * network.linkIndex(id) + 2, true);
    }
    served = new boolean[wanted.length];
    sideLoads = new double[starts.length];
    sound = true;
    flows.forEachFlow(this);
    for (int root = 0; root < wanted.length; root++) {
      sound &= served[root] || wanted[root].length == 0;
    }
    return sound ? Optional.of(sideLoads) : Optional.empty();
  }

  /** Sums up a scenario's traffic unless it is that of the last, and says if flows can carry it. */
  private boolean turnTo(Scenario scenario, boolean[] atTarget) {
    List<Demand> demands = scenario.matrix().demands();
    List<Object> key =
        List.of(
            scenario.matrix().name(), atTarget, scenario.failedNodes(), scenario.skippedDemands());
    if (key.equals(wantedFor)) {
      return unlimited;
    }
    wantedFor = key;
    Model model = problem.model();
    unlimited = !model.pathLists() && atTarget.length == demands.size();
    wanted = new double[barred.length][0];
    for (int d = 0; d < atTarget.length && unlimited; d++) {
      Demand demand = demands.get(d);
      unlimited =
          !PathMeasure.anyLimits(demand)
              && !(model.hopLimits() && demand.maxHops().isPresent())
              && (!atTarget[d] || model.links() == LinkModel.UNDIRECTED);
      if (scenario.carries(demand)) {
        int root = network.nodeIndex(atTarget[d] ? demand.target() : demand.source());
        wanted[root] = wanted[root].length == 0 ? new double[barred.length] : wanted[root];
        wanted[root][network.nodeIndex(atTarget[d] ? demand.source() : demand.target())] +=
            demand.volume();
      }
    }
    return unlimited;
  }

  @Override
  public void flow(int root, int[] sides, double[] volumes, int count) {
    Arrays.fill(kept, 0);
    Arrays.fill(passing, 0);
    for (int i = 0; i < count; i++) {
      int side = sides[i];
      double volume = volumes[i];
      if (volume != 0) {
        int from = starts[side];
        sound &= volume > 0 && !closed[side] && (from == root || !barred[from]);
        kept[from] -= volume;
        kept[starts[side ^ 1]] += volume;
        passing[from] += volume;
        sideLoads[side] += volume;
      }
    }
    // Whatever is missing anywhere, or may hide in rounding, could all be the least demand's.
    double[] ending = wanted[root];
    double missing = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int node = 0; node < ending.length; node++) {
      if (node != root) {
        missing += Math.max(0, ending[node] - kept[node] + ROUNDING * passing[node]);
        least = ending[node] > 0 && ending[node] < least ? ending[node] : least;
      }
    }
    sound &= missing <= tolerance * least;
    served[root] = true;
  }
}

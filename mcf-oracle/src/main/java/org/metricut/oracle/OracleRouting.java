package org.metricut.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.metricut.flow.FlowPath;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.SourceFlows;
import org.metricut.oracle.internal.SourcePaths;

/** A routing of all the demands in full. Immutable. */
public final class OracleRouting {
  private final Commodities commodities;
  private final int[] numberOf;
  private final double[] volume;
  private final FixedRouting routing;
  private final double congestion;

  OracleRouting(
      Commodities commodities,
      int[] numberOf,
      double[] volume,
      FixedRouting routing,
      double congestion) {
    this.commodities = commodities;
    this.numberOf = numberOf;
    this.volume = volume;
    this.routing = routing;
    this.congestion = congestion;
  }

  /** The largest ratio of a load to the capacity that was asked about. */
  public double congestion() {
    return congestion;
  }

  /**
   * The capacity that a link needs for this routing. On a bidirected one, that of the fuller
   * direction.
   */
  public double load(int link) {
    Graph graph = commodities.graph;
    return Math.max(
        routing.load[graph.resource(link, true)], routing.load[graph.resource(link, false)]);
  }

  /** The paths, in order of commodity. Each call makes them anew. */
  public List<FlowPath> paths() {
    SourceFlows forms = new SourceFlows(commodities);
    List<FlowPath> all = new ArrayList<>();
    for (int g = 0; g < commodities.groups; g++) {
      SourcePaths paths = forms.paths(routing, g);
      for (int k = commodities.groupStart[g]; k < commodities.groupStart[g + 1]; k++) {
        for (int p = paths.first(k); p < paths.first(k + 1); p++) {
          List<Integer> links =
              Arrays.stream(paths.path[p]).map(commodities.graph::link).boxed().toList();
          all.add(new FlowPath(numberOf[k], links, paths.share[p] * volume[k]));
        }
      }
    }
    all.sort(Comparator.comparingInt(FlowPath::commodity));
    return Collections.unmodifiableList(all);
  }
}

package org.metricut.solver.internal.flows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.KnownPaths;
import org.metricut.oracle.internal.SourceFlows;
import org.metricut.oracle.internal.SourcePaths;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;

/**
 * The paths of one matrix's demands in the scenario that its others are told apart from. Immutable.
 */
final class MatrixPaths {
  final Commodities commodities;
  final List<Demand> demands;
  final boolean bySource;

  /** The positions of the demands, by the number of their commodity's source. */
  final int[][] demandsOf;

  /** By demand, whether its commodity runs the other way. */
  final boolean[] reversed;

  private final CompiledScenario scenario;
  private final FixedRouting routing;
  private final Routing written;
  private final int[] commodityOf;
  private final int[] sourceOf;

  private final String[] linkOf;
  private final KnownPaths[] known;

  /** Filled when first asked for. */
  private final Map<String, Integer> positions = new HashMap<>();

  MatrixPaths(Instance instance, CompiledScenario scenario, FixedRouting routing) {
    this.scenario = scenario;
    this.routing = routing;
    commodities = instance.commodities;
    bySource = instance.isVerifiedBySource();
    Network network = instance.problem.network();
    demands = scenario.original().matrix().demands();
    commodityOf = instance.commodityOf(scenario.original().matrix());
    linkOf = new String[instance.graph.resources];
    Arrays.setAll(linkOf, r -> network.links().get(instance.graph.link(r)).id());
    SourceFlows forms = new SourceFlows(commodities);
    known = new KnownPaths[commodities.groups];
    Arrays.setAll(known, g -> forms.known(routing, g));
    sourceOf = new int[commodityOf.length];
    reversed = new boolean[commodityOf.length];
    List<IntArrayList> members = Stream.generate(IntArrayList::new).limit(known.length).toList();
    Routing.Builder builder = Routing.builder();
    for (int d = 0; d < commodityOf.length; d++) {
      Demand demand = demands.get(d);
      int found = Arrays.binarySearch(commodities.groupStart, commodityOf[d]);
      sourceOf[d] = found >= 0 ? found : -found - 2;
      members.get(sourceOf[d]).add(d);
      reversed[d] = commodities.source[commodityOf[d]] != network.nodeIndex(demand.source());
      List<PathFlow> own =
          scenario.original().carries(demand) ? pathsOf(d, known[sourceOf[d]].paths) : List.of();
      if (!own.isEmpty()) {
        builder.route(demand.id(), own);
      }
    }
    written = builder.build();
    demandsOf = members.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  /** The matrix's routing in one of its scenarios, as changes to the one written out. */
  Routing routingIn(CompiledScenario other, FixedRouting flows) {
    return other.index() == scenario.index()
        ? written
        : Routing.viewOf(written, new ChangedPaths(this, other, flows));
  }

  /** The position of a demand in the matrix, or -1. */
  synchronized int position(Object id) {
    for (int d = positions.size(); d < demands.size(); d++) {
      positions.put(demands.get(d).id(), d);
    }
    return positions.getOrDefault(id, -1);
  }

  /** The number of a demand's source. */
  int sourceOf(int d) {
    return sourceOf[d];
  }

  /** The paths of a source in another routing. */
  SourcePaths pathsIn(FixedRouting other, int g, SourceFlows forms) {
    return other.agreesWith(routing, g) ? known[g].paths : forms.paths(other, g, known[g]);
  }

  /** A demand's paths in another scenario, given its source's there; null if they are the same. */
  @Nullable List<PathFlow> change(int d, Scenario other, SourcePaths otherPaths) {
    Demand demand = demands.get(d);
    if (!other.carries(demand)) {
      return List.of();
    }
    return scenario.original().carries(demand)
            && samePaths(otherPaths, known[sourceOf[d]].paths, commodityOf[d])
        ? null
        : pathsOf(d, otherPaths);
  }

  private static boolean samePaths(SourcePaths a, SourcePaths b, int k) {
    int end = a.first(k + 1);
    boolean same = end - a.first(k) == b.first(k + 1) - b.first(k);
    for (int p = a.first(k), q = b.first(k); same && p < end; p++, q++) {
      same = Arrays.equals(a.path[p], b.path[q]) && a.share[p] == b.share[q];
    }
    return same;
  }

  private List<PathFlow> pathsOf(int d, SourcePaths source) {
    int first = source.first(commodityOf[d]);
    PathFlow[] flows = new PathFlow[source.first(commodityOf[d] + 1) - first];
    for (int i = 0; i < flows.length; i++) {
      int[] resources = source.path[first + i];
      String[] links = new String[resources.length];
      for (int hop = 0; hop < links.length; hop++) {
        links[reversed[d] ? links.length - 1 - hop : hop] = linkOf[resources[hop]];
      }
      double share = flows.length == 1 ? 1 : source.share[first + i];
      flows[i] = new PathFlow(share * demands.get(d).value(), List.of(links));
    }
    return List.of(flows);
  }
}

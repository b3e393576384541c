package org.metricut.solver.internal.flows;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.internal.GroupFlow;
import org.metricut.graph.internal.Graph;
import org.metricut.model.PathFlow;
import org.metricut.model.Scenario;
import org.metricut.model.internal.FlowsBySource;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.SourceFlows;
import org.metricut.oracle.internal.SourcePaths;
import org.metricut.solver.internal.instance.CompiledScenario;

/**
 * The demands whose paths in a scenario differ from their {@link MatrixPaths}. The paths are made a
 * source at a time as they are read, and only the last source's are kept.
 */
final class ChangedPaths extends AbstractMap<String, List<PathFlow>> implements FlowsBySource {
  private final MatrixPaths matrix;
  private final Scenario scenario;
  private final FixedRouting routing;
  private final boolean hasFlows;
  private volatile @Nullable Looked last;

  private record Looked(int source, SourcePaths paths) {}

  ChangedPaths(MatrixPaths matrix, CompiledScenario scenario, FixedRouting routing) {
    this.matrix = matrix;
    this.scenario = scenario.original();
    this.routing = routing;
    hasFlows = matrix.bySource && routing.isByArcFor(scenario.traffic());
  }

  @Override
  public boolean hasFlows() {
    return hasFlows;
  }

  @Override
  public boolean[] rootedAtTarget() {
    return matrix.reversed;
  }

  @Override
  public void forEachFlow(Sink sink) {
    Commodities commodities = matrix.commodities;
    Graph graph = commodities.graph;
    int[] sideOf = new int[graph.arcHead.length];
    for (int arc = 0; arc < sideOf.length; arc++) {
      int link = graph.link(graph.arcResource[arc]);
      sideOf[arc] = 2 * link + (graph.arcTail[arc] == graph.linkSource[link] ? 0 : 1);
    }
    SourceFlows forms = new SourceFlows(commodities);
    int[] sides = new int[sideOf.length];
    for (int g = 0; g < commodities.groups; g++) {
      GroupFlow flow = forms.byArc(routing, g);
      for (int slot = 0; slot < flow.slots; slot++) {
        sides[slot] = sideOf[flow.arc[slot]];
      }
      sink.flow(commodities.source[commodities.groupStart[g]], sides, flow.amount, flow.slots);
    }
  }

  @Override
  public @Nullable List<PathFlow> get(Object id) {
    int d = matrix.position(id);
    if (d < 0) {
      return null;
    }
    int g = matrix.sourceOf(d);
    Looked looked = last;
    if (looked == null || looked.source() != g) {
      looked = new Looked(g, matrix.pathsIn(routing, g, new SourceFlows(matrix.commodities)));
      last = looked;
    }
    return matrix.change(d, scenario, looked.paths());
  }

  @Override
  public boolean containsKey(Object id) {
    return get(id) != null;
  }

  @Override
  public Set<Entry<String, List<PathFlow>>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<String, List<PathFlow>>> iterator() {
        return bySource().flatMap(List::stream).iterator();
      }

      @Override
      public int size() {
        return bySource().mapToInt(List::size).sum();
      }
    };
  }

  private Stream<List<Entry<String, List<PathFlow>>>> bySource() {
    SourceFlows forms = new SourceFlows(matrix.commodities);
    return IntStream.range(0, matrix.demandsOf.length).mapToObj(source -> changes(source, forms));
  }

  private List<Entry<String, List<PathFlow>>> changes(int source, SourceFlows forms) {
    SourcePaths paths = matrix.pathsIn(routing, source, forms);
    List<Entry<String, List<PathFlow>>> changes = new ArrayList<>();
    for (int d : matrix.demandsOf[source]) {
      List<PathFlow> change = matrix.change(d, scenario, paths);
      if (change != null) {
        changes.add(Map.entry(matrix.demands.get(d).id(), change));
      }
    }
    return changes;
  }
}

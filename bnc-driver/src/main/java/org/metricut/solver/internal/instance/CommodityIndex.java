package org.metricut.solver.internal.instance;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.AllTraffic;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.PathRule;
import org.metricut.model.internal.Reachability;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.PathLimits;

/**
 * Merges the demands of all matrices into commodities: one for each pair of ends and set of allowed
 * paths. As scenarios differ only in volumes, any one's routing can start another's.
 */
final class CommodityIndex {
  private static final List<Double> UNLIMITED =
      Collections.nCopies(PathMeasure.ALL.size(), Double.POSITIVE_INFINITY);

  final Commodities commodities;

  private final Problem problem;
  private final Network network;
  private final Graph graph;
  private final Reachability rules;
  private final Map<String, int[]> commodityOf = new HashMap<>();
  private final Map<String, double[]> wholeVolumes = new HashMap<>();

  private record Key(
      int source,
      int target,
      int hopLimit,
      List<Double> limits,
      List<AdmissiblePath> paths,
      boolean paired) {}

  CommodityIndex(Problem problem, Graph graph, Set<PathRule> waived) {
    this.problem = problem;
    this.graph = graph;
    network = problem.network();
    rules = new Reachability(network, problem.model(), waived);
    int[] rank = sourceRanks();
    Map<Key, Integer> positions = new LinkedHashMap<>();
    for (TrafficMatrix matrix : AllTraffic.matrices(problem)) {
      commodityOf.put(
          matrix.name(),
          matrix.demands().stream()
              .mapToInt(
                  demand -> positions.computeIfAbsent(key(demand, rank), key -> positions.size()))
              .toArray());
    }
    List<Key> keys =
        positions.keySet().stream().sorted(Comparator.comparingInt(Key::source)).toList();
    int[] sorted = new int[keys.size()];
    for (int k = 0; k < sorted.length; k++) {
      sorted[Objects.requireNonNull(positions.get(keys.get(k)))] = k;
    }
    commodityOf.values().forEach(of -> Arrays.setAll(of, d -> sorted[of[d]]));
    boolean lists = problem.model().pathLists();
    boolean[] paired = new boolean[keys.size()];
    IntStream.range(0, paired.length).forEach(k -> paired[k] = keys.get(k).paired());
    commodities =
        new Commodities(
                graph,
                keys.stream().mapToInt(Key::source).toArray(),
                keys.stream().mapToInt(Key::target).toArray(),
                keys.stream()
                    .mapToInt(key -> lists ? Commodities.UNLIMITED : key.hopLimit())
                    .toArray(),
                lists
                    ? keys.stream().map(this::listedPaths).toArray(int[][][]::new)
                    : new int[0][][])
            .with(limits(keys))
            .with(DedicatedPairs.diversity(problem, paired));
  }

  private PathLimits limits(List<Key> keys) {
    double[][] size = new double[UNLIMITED.size()][];
    double[][] most = new double[size.length][];
    Arrays.setAll(size, m -> PathMeasure.ALL.get(m).ofLinks(network));
    Arrays.setAll(most, m -> keys.stream().mapToDouble(key -> key.limits().get(m)).toArray());
    return new PathLimits(size, most);
  }

  /** The commodity of each of a matrix's demands. */
  int[] commodityOf(TrafficMatrix matrix) {
    return Objects.requireNonNull(commodityOf.get(matrix.name()));
  }

  /** Each commodity's volume. Scenarios that carry a whole matrix share one array. */
  double[] volumes(Scenario scenario) {
    boolean whole = scenario.failedNodes().isEmpty() && scenario.skippedDemands().isEmpty();
    return whole ? wholeVolumes(scenario.matrix()) : sum(scenario.matrix(), scenario::carries);
  }

  double[] wholeVolumes(TrafficMatrix matrix) {
    return wholeVolumes.computeIfAbsent(matrix.name(), name -> sum(matrix, demand -> true));
  }

  /** Volumes as they cross a cut: twice for a pair. The same array if there are no pairs. */
  double[] crossing(double[] volume) {
    return commodities.diversity.paired().length == 0
        ? volume
        : IntStream.range(0, volume.length)
            .mapToDouble(k -> commodities.diversity.isPaired(k) ? 2 * volume[k] : volume[k])
            .toArray();
  }

  private double[] sum(TrafficMatrix matrix, Predicate<Demand> carried) {
    double[] volume = new double[commodities.count];
    int[] of = commodityOf(matrix);
    List<Demand> demands = matrix.demands();
    for (int d = 0; d < of.length; d++) {
      volume[of[d]] += carried.test(demands.get(d)) ? demands.get(d).volume() : 0;
    }
    return volume;
  }

  /** On undirected links either end can be the source. The busier one is, so that trees are few. */
  private int[] sourceRanks() {
    int[] demandsAt = new int[graph.nodes];
    for (TrafficMatrix matrix : problem.matrices()) {
      for (Demand demand : matrix.demands()) {
        demandsAt[network.nodeIndex(demand.source())]++;
        demandsAt[network.nodeIndex(demand.target())]++;
      }
    }
    return demandsAt;
  }

  private Key key(Demand demand, int[] rank) {
    Model model = problem.model();
    int source = network.nodeIndex(demand.source());
    int target = network.nodeIndex(demand.target());
    int hops =
        model.hopLimits() ? demand.maxHops().orElse(Commodities.UNLIMITED) : Commodities.UNLIMITED;
    boolean paired = DedicatedPairs.isPaired(problem, demand);
    if (model.pathLists()) {
      List<AdmissiblePath> allowed =
          demand.admissiblePaths().stream().filter(path -> rules.allows(demand, path)).toList();
      return new Key(source, target, hops, UNLIMITED, allowed, paired);
    }
    int limit = hops < graph.nodes - 1 ? hops : Commodities.UNLIMITED;
    boolean swap =
        graph.kind == Graph.Kind.UNDIRECTED
            && (rank[target] > rank[source] || (rank[target] == rank[source] && target < source));
    return new Key(
        swap ? target : source,
        swap ? source : target,
        limit,
        PathMeasure.anyLimits(demand)
            ? PathMeasure.ALL.stream().map(measure -> rules.most(demand, measure)).toList()
            : UNLIMITED,
        List.of(),
        paired);
  }

  private int[][] listedPaths(Key key) {
    return key.paths().stream().map(path -> resources(path.links(), key)).toArray(int[][]::new);
  }

  /** A listed path from the source on. An undirected demand's may be written from its target. */
  private int[] resources(List<String> ids, Key key) {
    int[] resources = new int[ids.size()];
    int node = key.source();
    for (int i = 0; i < resources.length; i++) {
      int link = network.linkIndex(ids.get(i));
      boolean forward = graph.linkSource[link] == node;
      resources[i] = graph.resource(link, forward);
      node =
          forward
              ? graph.linkTarget[link]
              : graph.linkTarget[link] == node ? graph.linkSource[link] : -1;
    }
    return node == key.target() ? resources : IntArrays.reverse(resources);
  }
}

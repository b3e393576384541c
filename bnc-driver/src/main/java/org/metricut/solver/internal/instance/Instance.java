package org.metricut.solver.internal.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.graph.internal.Graph;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Reachability;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Traffic;

/**
 * A problem compiled to arrays. Links and nodes keep their positions in the network.
 *
 * <p>Demands are merged into commodities, and dominated scenarios are left out of {@link
 * #searched}. Both are sound for splittable flows, and so for every lower bound. A routing policy
 * for which they are not works from {@link #problem} and {@link #scenarios} instead.
 */
public final class Instance {
  /** Commodities times scenarios. */
  private static final long LARGE = 500_000;

  /** With fewer nodes, one scenario is quick for any method. */
  private static final int FEWEST_LARGE_NODES = 64;

  /** The exact step grows faster than the commodities, so few scenarios do not make up for many. */
  private static final int FEWEST_COUNTED = 16;

  public final Problem problem;
  public final Graph graph;
  public final int links;
  public final Commodities commodities;

  /** All the problem's scenarios, in its order. */
  public final List<CompiledScenario> scenarios;

  /** The scenarios that no other one dominates. */
  public final List<CompiledScenario> searched;

  /**
   * For each of {@link #scenarios}, the position in {@link #searched} of the one that dominates it.
   */
  public final int[] dominating;

  /** The scenarios' distinct ceilings. */
  public final double[] ceilings;

  public final double[] installed;
  public final double[] routingCost;
  public final boolean hasRoutingCost;

  /** A capacity at which one link could carry all the traffic of any scenario. */
  public final double mostTraffic;

  /**
   * Whether paths for all commodities in all scenarios would be too many to keep, or to run the
   * exact step on as a matter of course.
   */
  public final boolean large;

  private final CommodityIndex index;

  /** Compiles a problem to design. */
  public Instance(Problem problem) {
    this(problem, Reachability::canCarry);
  }

  /** Compiles a problem in which only some links can have capacity. */
  public Instance(Problem problem, Predicate<Link> canCarry) {
    this(problem, canCarry, false);
  }

  /** Compiles a problem to design, which counts as {@link #large} whatever its size. */
  public static Instance asLarge(Problem problem) {
    return new Instance(problem, Reachability::canCarry, true);
  }

  private Instance(Problem problem, Predicate<Link> canCarry, boolean alwaysLarge) {
    this.problem = problem;
    List<Link> all = problem.network().links();
    links = all.size();
    graph = graph(problem);
    index = new CommodityIndex(problem, graph);
    commodities = index.commodities;
    ceilings = problem.scenarios().stream().mapToDouble(Scenario::share).distinct().toArray();
    scenarios = compileScenarios(canCarry);
    int[] covering = Domination.find(scenarios, links);
    searched = scenarios.stream().filter(c -> covering[c.index()] == c.index()).toList();
    large =
        alwaysLarge
            || (graph.nodes >= FEWEST_LARGE_NODES
                && (long) commodities.count * Math.max(FEWEST_COUNTED, searched.size()) > LARGE);
    int[] searchedIndices = searched.stream().mapToInt(CompiledScenario::index).toArray();
    dominating =
        Arrays.stream(covering).map(c -> Arrays.binarySearch(searchedIndices, c)).toArray();
    mostTraffic =
        commodities.mostCrossings()
            * searched.stream()
                .mapToDouble(c -> Arrays.stream(c.traffic().volume).sum() / c.ceiling())
                .max()
                .orElse(0);

    installed = all.stream().mapToDouble(Link::installedCapacity).toArray();
    routingCost =
        all.stream().mapToDouble(link -> canCarry.test(link) ? link.routingCost() : 0).toArray();
    hasRoutingCost = Arrays.stream(routingCost).anyMatch(cost -> cost > 0);
  }

  /** A problem's nodes and links, by their positions. */
  public static Graph graph(Problem problem) {
    Network network = problem.network();
    return new Graph(
        Graph.Kind.valueOf(problem.model().links().name()),
        network.nodes().size(),
        network.links().stream().mapToInt(link -> network.nodeIndex(link.source())).toArray(),
        network.links().stream().mapToInt(link -> network.nodeIndex(link.target())).toArray());
  }

  private List<CompiledScenario> compileScenarios(Predicate<Link> canCarry) {
    Network network = problem.network();
    // A link that can never have capacity is as good as failed, and distances grow without it.
    int[] dead =
        IntStream.range(0, links).filter(e -> !canCarry.test(network.links().get(e))).toArray();
    List<Double> ceilingList = Arrays.stream(ceilings).boxed().toList();
    List<CompiledScenario> list = new ArrayList<>();
    for (Scenario scenario : problem.scenarios()) {
      int[] failed =
          IntStream.concat(
                  Arrays.stream(dead), scenario.failedLinks().stream().mapToInt(network::linkIndex))
              .sorted()
              .distinct()
              .toArray();
      list.add(
          new CompiledScenario(
              list.size(),
              scenario,
              new Traffic(index.volumes(scenario), failed),
              ceilingList.indexOf(scenario.share())));
    }
    return List.copyOf(list);
  }

  /** The scale of a link's load, for choosing units. */
  public double typicalLoad() {
    return mostTraffic > 0 ? mostTraffic / Math.max(1, links) : 1;
  }

  /** Refuses a design made for another network. */
  public static void requireKnownLinks(Network network, Design design) {
    for (String id :
        Stream.concat(design.links().stream(), design.metrics().keySet().stream()).toList()) {
      if (network.linkIndex(id) < 0) {
        throw new InputException(
            "the design names "
                + Names.unknown("link", id, network.links().stream().map(Link::id).toList()));
      }
    }
  }

  /** The commodity of each of a matrix's demands. */
  public int[] commodityOf(TrafficMatrix matrix) {
    return index.commodityOf(matrix);
  }

  /** A scenario's traffic without some of its demands, and without those merged with them. */
  public Traffic withoutDemands(CompiledScenario scenario, List<Demand> dropped) {
    if (dropped.isEmpty()) {
      return scenario.traffic();
    }
    Set<Demand> gone = new HashSet<>(dropped);
    List<Demand> demands = scenario.original().matrix().demands();
    int[] commodityOf = index.commodityOf(scenario.original().matrix());
    double[] volume = scenario.traffic().volume.clone();
    IntStream.range(0, commodityOf.length)
        .filter(d -> gone.contains(demands.get(d)))
        .forEach(d -> volume[commodityOf[d]] = 0);
    return new Traffic(volume, scenario.traffic().failedLinks);
  }

  /** Spreads values by link over the resources, times a factor. */
  public double[] byResource(double[] byLink, double factor) {
    double[] values = new double[graph.resources];
    Arrays.setAll(values, r -> factor * byLink[graph.link(r)]);
    return values;
  }

  /** For each ceiling, the usable part of these link capacities, by resource. */
  public double[][] usable(double[] capacity) {
    return Arrays.stream(ceilings)
        .mapToObj(ceiling -> byResource(capacity, ceiling))
        .toArray(double[][]::new);
  }

  /** A routing's load on a link: that of the fuller direction if they do not share the capacity. */
  public double load(FixedRouting routing, int link) {
    return Math.max(
        routing.load[graph.resource(link, true)], routing.load[graph.resource(link, false)]);
  }
}
